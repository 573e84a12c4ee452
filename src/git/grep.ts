import type { Repository } from './repository.js';
import { pathspecs, splitOnNul, tryGit } from './runGit.js';

export type GrepTarget = 'worktree' | 'index' | { commit: string };

/**
 * The tracked files that hold one of the markers, in any letter case, as ASCII or UTF-16.
 * Undefined when Git could not tell: it was built without PCRE, or a file was unreadable.
 */
export async function grep(
  repository: Repository,
  target: GrepTarget,
  markers: readonly string[],
  folders: readonly string[],
): Promise<string[] | undefined> {
  if (markers.length === 0) return [];
  const pattern = patternFor(markers);
  const options = ['-l', '-z', '-a', '-i', '-P', '--no-color', '--no-recurse-submodules', '-e', pattern];
  const where = target === 'worktree' ? [] : [target === 'index' ? '--cached' : target.commit];
  const result = await tryGit(repository, ['grep', ...options, ...where, ...pathspecs(folders)]);
  if (result.exitCode > 1 || result.exitCode < 0 || result.stderr !== '') return undefined;
  const paths = splitOnNul(result.stdout);
  return typeof target === 'string' ? paths : paths.map((path) => path.slice(target.commit.length + 1));
}

/**
 * PCRE is fastest when a match can start with few different bytes. So markers that end in the same two
 * signs, as `//@@` and `## @@` do, are found by those, and the rest is checked backwards.
 */
function patternFor(markers: readonly string[]): string {
  const spell = (text: string, between: string): string =>
    [...text].map((sign) => `\\x{${sign.charCodeAt(0).toString(16)}}`).join(between);
  const groups = new Map<string, string[]>();
  for (const marker of new Set(markers)) {
    const end = /[^\w\s]{2}$/.exec(marker)?.[0] ?? marker;
    groups.set(end, [...(groups.get(end) ?? []), spell(marker, ''), spell(marker, '\\x00')]);
  }
  return [...groups]
    .map(([end, spellings]) => `${spell(end, '\\x00?')}(?<=${spellings.join('|')})`)
    .join('|');
}
