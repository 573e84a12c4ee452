import ignore, { type Ignore } from 'ignore';
import { cached } from '../../base/text/cached.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { ancestorsOf, isWithin, parentOf } from '../../base/text/paths.js';
import { decodeText } from '../snapshot/decodeText.js';
import type { Listing, Snapshot } from '../snapshot/snapshot.js';

type IgnoreFile = '.gitignore' | '.docignore';

export interface Rule {
  path: string;
  line: number;
  pattern: string;
}

interface Matcher {
  rules: Ignore;
  /** Every path that a rule hides has this in it. Most paths do not, and are spared the rules. */
  clue: RegExp;
}

/** A name that only a rule about a whole folder matches. */
const ANY_FILE = '\u{10fffd}\u{10fffd}\u{10fffd}';

/** The projects of a monorepo share a listing, and so read its ignore files once. */
const rulesByListing = new WeakMap<Listing, Promise<[path: string, Rule[]][]>>();

async function readRules(snapshot: Snapshot, listing: Listing): Promise<[path: string, Rule[]][]> {
  const contents = await snapshot.read([...listing.named('.gitignore'), ...listing.named('.docignore')]);
  return [...contents].map(([path, bytes]) => [
    path,
    (decodeText(bytes) ?? '')
      .split('\n')
      .flatMap((pattern, index) =>
        /^(?:#|!?\/* *$)/.test(pattern) ? [] : { path, line: index + 1, pattern },
      ),
  ]);
}

/** The ignore files of the snapshots that were loaded. */
export class IgnoreFiles {
  readonly #rules = new Map<string, Rule[]>();
  readonly #loaded = new Map<Snapshot, Promise<void>>();

  load(snapshot: Snapshot): Promise<void> {
    return cached(this.#loaded, snapshot, () => this.#read(snapshot));
  }

  async #read(snapshot: Snapshot): Promise<void> {
    const listing = await snapshot.list();
    for (const [path, rules] of await cached(rulesByListing, listing, () => readRules(snapshot, listing)))
      this.#rules.set(path, rules);
  }

  rulesIn(folder: string, name: IgnoreFile): Rule[] {
    return this.#rules.get(folder === '' ? name : `${folder}/${name}`) ?? [];
  }
}

/** Decides for the files of one source, by one kind of ignore file. */
export class IgnoreMatcher {
  readonly #byFolder = new Map<string, Matcher | undefined>();
  readonly #marked: Rule[] = [];

  /** With `inherit`, rules from above the source apply too, except those that would hide all of it. */
  constructor(
    private readonly files: IgnoreFiles,
    private readonly name: IgnoreFile,
    private readonly source: string,
    private readonly inherit: boolean,
  ) {}

  /** The rule that hides this file, if any. */
  match(path: string): Rule | undefined {
    if (path === this.source) return undefined;
    const matcher = this.#matcherFor(parentOf(path));
    const result = matcher?.clue.test(path) ? matcher.rules.test(insideRoot(path)) : undefined;
    return result?.ignored ? this.#marked[Number(result.rule?.mark)] : undefined;
  }

  // One matcher holds the rules of a folder and of all above it. With one for each file, an outer
  // rule about a folder would beat an inner rule that includes the folder again.
  #matcherFor(folder: string): Matcher | undefined {
    return cached(this.#byFolder, folder, () => {
      const outer = folder === this.source ? this.#inherited() : this.#matcherFor(parentOf(folder));
      return this.#extend(outer, this.files.rulesIn(folder, this.name));
    });
  }

  #inherited(): Matcher | undefined {
    if (!this.inherit || !isWithin('', this.source)) return undefined;
    const probe = `${this.source}/${ANY_FILE}`;
    const rules = ancestorsOf(this.source)
      .flatMap((folder) => this.files.rulesIn(folder, this.name))
      .filter((rule) => !newMatcher().add(patternFromRoot(rule)).ignores(probe));
    return this.#extend(undefined, rules);
  }

  #extend(outer: Matcher | undefined, own: Rule[]): Matcher | undefined {
    if (own.length === 0) return outer;
    const rules = outer ? newMatcher().add(outer.rules) : newMatcher();
    for (const rule of own)
      rules.add({ pattern: patternFromRoot(rule), mark: String(this.#marked.push(rule) - 1) });
    const clues = [
      ...(outer ? [outer.clue.source] : []),
      ...own.map(({ pattern }) => escapeRegExp(literalIn(pattern))),
    ];
    return { rules, clue: new RegExp(clues.join('|')) };
  }
}

/** Whether the snapshot's `.gitignore` files hide a folder as a whole. */
export async function hidesFolder(snapshot: Snapshot, files: IgnoreFiles, folder: string): Promise<boolean> {
  const probe = `${folder}/${ANY_FILE}`;
  await files.load(snapshot);
  return new IgnoreMatcher(files, '.gitignore', '', false).match(probe) !== undefined;
}

/** The longest stretch of a pattern that stands for itself. */
function literalIn(pattern: string): string {
  const stretches = pattern.replace(/[[\\].*/, '').match(/[\w.-]+/g) ?? [];
  return stretches.sort((a, b) => b.length - a.length)[0] ?? '';
}

function newMatcher(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** Gives the `..` of a source outside the repository an ordinary name. */
function insideRoot(path: string): string {
  return path.replace(/^(?:\.\.(?:\/|$))+/, (dots) => dots.replaceAll('..', '@up'));
}

/** The rule as the top-level ignore file would have to spell it. */
function patternFromRoot({ path, pattern }: Rule): string {
  const folder = parentOf(path);
  if (folder === '') return pattern;
  const negation = pattern.startsWith('!') ? '!' : '';
  const glob = pattern.slice(negation.length);
  const anchored = glob.replace(/\/? *$/, '').includes('/');
  const prefix = insideRoot(folder).replace(/[\\*?[\]]/g, '\\$&');
  return `${negation}/${prefix}/${anchored ? glob.replace(/^\//, '') : `**/${glob}`}`;
}
