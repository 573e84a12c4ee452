import { MARKDOWN_EXTENSIONS } from '../../base/text/paths.js';
import type { Repository } from './repository.js';
import { splitOnNul, tryGit } from './runGit.js';

export type GrepTarget = 'worktree' | 'index' | { commit: string };

/** What to look for, and where. */
export interface Search {
  markers: readonly string[];
  folders: readonly string[];
  /** Also looks in the Markdown files below this folder, and for these markers too. */
  pages?: { folder: string; markers: readonly string[] } | undefined;
}

/**
 * The tracked files that hold one of the markers, in any letter case, as ASCII or UTF-16.
 * Undefined when Git could not tell: it was built without PCRE, or a file was unreadable.
 * `onFound` gets the same paths earlier, a few at a time.
 */
export async function grep(
  repository: Repository,
  target: GrepTarget,
  search: Search,
  onFound?: (paths: string[]) => void,
  except: readonly string[] = [],
): Promise<string[] | undefined> {
  const markers = [...search.markers, ...(search.pages?.markers ?? [])];
  if (markers.length === 0) return [];
  const pattern = patternFor(markers);
  const options = ['-l', '-z', '-a', '-i', '-P', '--no-color', '--no-recurse-submodules', '-e', pattern];
  const where = target === 'worktree' ? [] : [target === 'index' ? '--cached' : target.commit];
  const pathsIn = (output: Buffer): string[] =>
    splitOnNul(output).map((path) =>
      typeof target === 'string' ? path : path.slice(target.commit.length + 1),
    );
  let unfinished: Buffer = Buffer.alloc(0);
  const onOutput = (chunk: Buffer): void => {
    const output = Buffer.concat([unfinished, chunk]);
    unfinished = output.subarray(output.lastIndexOf(0) + 1);
    onFound?.(pathsIn(output));
  };
  const paths = ['--', ...placesOf(search), ...except.map((path) => `:(exclude,literal)${path}`)];
  const result = await tryGit(repository, ['grep', ...options, ...where, ...paths], { onOutput });
  return result.exitCode > 1 || result.exitCode < 0 || result.stderr !== ''
    ? undefined
    : pathsIn(result.stdout);
}

/** As pathspecs. None means everywhere. */
function placesOf({ markers, folders, pages }: Search): string[] {
  const searched = markers.length > 0 ? folders : [];
  if (searched.includes('')) return [];
  const start = pages?.folder.replace(/[\\*?[\]]/g, '\\$&').replace(/.$/, '$&/');
  const anyCase = (word: string): string =>
    word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return [
    ...searched.map((folder) => `:(literal)${folder}`),
    ...(pages ? MARKDOWN_EXTENSIONS.map((each) => `:(glob)${start}**/*.${anyCase(each)}`) : []),
  ];
}

/**
 * PCRE is fastest when a match can start with few different bytes. So markers that end in the same two
 * signs, as `//@@` and `## @@` do, are found by those, and the rest is checked backwards. A tag is found by
 * its `@name` or `@`, because code is full of braces, and a region by its `:begin`.
 */
function patternFor(markers: readonly string[]): string {
  const spell = (text: string, between: string): string =>
    [...text].map((sign) => `\\x{${sign.charCodeAt(0).toString(16)}}`).join(between);
  const groups = new Map<string, string[]>();
  for (const marker of new Set(markers)) {
    const end = /(?!\{)[^\w\s]{2}$|(?:@\{?|:)\w+$|@$/.exec(marker)?.[0] ?? marker;
    groups.set(end, [...(groups.get(end) ?? []), spell(marker, ''), spell(marker, '\\x00')]);
  }
  return [...groups]
    .map(([end, spellings]) => `${spell(end, '\\x00?')}(?<=${spellings.join('|')})`)
    .join('|');
}
