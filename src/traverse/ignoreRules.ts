import ignore, { type Ignore } from 'ignore';
import { decodeText } from '../snapshot/decodeText.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { ancestorsOf, isWithin, joinPath, parentOf } from '../text/paths.js';

export type IgnoreFile = '.gitignore' | '.docignore';

export interface Rule {
  path: string;
  line: number;
  pattern: string;
}

/** A name that only a rule about a whole folder matches. */
const ANY_FILE = '\u{10fffd}\u{10fffd}\u{10fffd}';

/** The ignore files of a snapshot. Call `load` for the paths of interest before asking about them. */
export class IgnoreFiles {
  readonly #rules = new Map<string, Rule[]>();

  async load(snapshot: Snapshot, paths: readonly string[]): Promise<void> {
    const listing = await snapshot.list();
    const folders = new Set<string>();
    for (const path of paths) {
      for (let folder = parentOf(path); !folders.has(folder); folder = parentOf(folder)) folders.add(folder);
    }
    const wanted = [...folders]
      .flatMap((folder) => [joinPath(folder, '.gitignore'), joinPath(folder, '.docignore')])
      .filter((path) => !this.#rules.has(path) && listing.kind(path) === 'file');
    for (const [path, bytes] of await snapshot.read(wanted)) {
      const lines = (decodeText(bytes) ?? '').split('\n');
      const rules = lines.map((pattern, index) => ({ path, line: index + 1, pattern }));
      this.#rules.set(
        path,
        rules.filter(({ pattern }) => !/^(?:#|!?\/* *$)/.test(pattern)),
      );
    }
  }

  rulesIn(folder: string, name: IgnoreFile): Rule[] {
    return this.#rules.get(joinPath(folder, name)) ?? [];
  }
}

/** Decides for the files of one source, by one kind of ignore file. */
export class IgnoreMatcher {
  readonly #files: IgnoreFiles;
  readonly #name: IgnoreFile;
  readonly #source: string;
  readonly #inherit: boolean;
  readonly #byFolder = new Map<string, Ignore | undefined>();
  readonly #marked: Rule[] = [];

  /** With `inherit`, rules from above the source apply too, except those that would hide all of it. */
  constructor(files: IgnoreFiles, name: IgnoreFile, source: string, inherit: boolean) {
    this.#files = files;
    this.#name = name;
    this.#source = source;
    this.#inherit = inherit;
  }

  /** The rule that hides this file, if any. */
  match(path: string): Rule | undefined {
    if (path === this.#source) return undefined;
    const result = this.#matcherFor(parentOf(path))?.test(insideRoot(path));
    return result?.ignored ? this.#marked[Number(result.rule?.mark)] : undefined;
  }

  // One matcher holds the rules of a folder and of all above it. With one for each file, an outer
  // rule about a folder would beat an inner rule that includes the folder again.
  #matcherFor(folder: string): Ignore | undefined {
    if (this.#byFolder.has(folder)) return this.#byFolder.get(folder);
    const outer =
      folder === this.#source
        ? this.#extend(undefined, this.#inherited())
        : this.#matcherFor(parentOf(folder));
    const matcher = this.#extend(outer, this.#files.rulesIn(folder, this.#name));
    this.#byFolder.set(folder, matcher);
    return matcher;
  }

  #inherited(): Rule[] {
    if (!this.#inherit || !isWithin('', this.#source)) return [];
    const probe = `${this.#source}/${ANY_FILE}`;
    return ancestorsOf(this.#source)
      .flatMap((folder) => this.#files.rulesIn(folder, this.#name))
      .filter((rule) => !newMatcher().add(fromRoot(rule)).ignores(probe));
  }

  #extend(outer: Ignore | undefined, rules: Rule[]): Ignore | undefined {
    if (rules.length === 0) return outer;
    const matcher = outer ? newMatcher().add(outer) : newMatcher();
    for (const rule of rules)
      matcher.add({ pattern: fromRoot(rule), mark: String(this.#marked.push(rule) - 1) });
    return matcher;
  }
}

/** Whether the snapshot's `.gitignore` files hide a folder as a whole. */
export async function hidesFolder(snapshot: Snapshot, files: IgnoreFiles, folder: string): Promise<boolean> {
  const probe = `${folder}/${ANY_FILE}`;
  await files.load(snapshot, [folder]);
  return new IgnoreMatcher(files, '.gitignore', '', false).match(probe) !== undefined;
}

function newMatcher(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** Gives the `..` of a source outside the repository an ordinary name. */
function insideRoot(path: string): string {
  return path.replace(/^(?:\.\.(?:\/|$))+/, (dots) => dots.replaceAll('..', '@up'));
}

/** The rule as the top-level ignore file would have to spell it. */
function fromRoot({ path, pattern }: Rule): string {
  const folder = parentOf(path);
  if (folder === '') return pattern;
  const negation = pattern.startsWith('!') ? '!' : '';
  const glob = pattern.slice(negation.length);
  const anchored = glob.replace(/\/? *$/, '').includes('/');
  const prefix = insideRoot(folder).replace(/[\\*?[\]]/g, '\\$&');
  return `${negation}/${prefix}/${anchored ? glob.replace(/^\//, '') : `**/${glob}`}`;
}
