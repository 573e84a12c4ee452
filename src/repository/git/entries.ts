import { cached } from '../../base/text/cached.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { nameOf } from '../../base/text/paths.js';
import { EMPTY_BLOB, EMPTY_TREE } from './objects.js';
import type { Repository } from './repository.js';
import { gitList, runGit } from './runGit.js';

export interface Entry {
  path: string;
  mode: string;
  id: string;
  /** `sparse`: not expected on disk. `assumed`: Git does not look at the copy on disk. */
  state: 'sparse' | 'assumed' | 'unmerged' | undefined;
}

const STATES: Record<string, Entry['state']> = {
  S: 'sparse',
  s: 'sparse',
  h: 'assumed',
  M: 'unmerged',
  m: 'unmerged',
};
const NOT_ASCII = /[\x80-\uffff]/;

/**
 * A listing of the index or of a commit. A run asks about few of its paths, so it is searched as Git
 * printed it, sorted by bytes, and not parsed.
 */
export class Entries {
  /** One character for each byte. Each record ends in a NUL. */
  readonly #text: string;
  readonly #ofIndex: boolean;
  readonly #found = new Map<string, Entry | undefined>();
  readonly #hidden = new Set<string>();

  constructor(output: Buffer, kind: 'index' | 'commit') {
    this.#text = output.toString('latin1');
    this.#ofIndex = kind === 'index';
  }

  get(path: string): Entry | undefined {
    return cached(this.#found, path, () => {
      const start = this.#firstFrom(toBytes(path));
      return this.#pathAt(start) === toBytes(path) ? this.#entryAt(start) : undefined;
    });
  }

  /** The entries at any depth below a folder. */
  *under(folder: string): Generator<Entry> {
    const prefix = folder === '' ? '' : `${toBytes(folder)}/`;
    for (let at = this.#firstFrom(prefix); this.#pathAt(at)?.startsWith(prefix); at = this.#after(at)) {
      const entry = this.#entryAt(at);
      if (entry) yield entry;
    }
  }

  /** Those whose path ends in one of these ASCII strings, in any letter case. */
  endingIn(suffixes: readonly string[]): Entry[] {
    if (suffixes.length === 0) return [];
    return this.#matching(new RegExp(`(?:${suffixes.map(escapeRegExp).join('|')})(?=\0)`, 'gi'));
  }

  withState(): Entry[] {
    return this.#ofIndex ? this.#matching(/(?<![^\0])[SshMm] /g) : [];
  }

  withId(id: string): Entry[] {
    return this.#holding(` ${id}`).filter((entry) => entry.id === id);
  }

  named(name: string): Entry[] {
    return this.#holding(`${toBytes(name)}\0`).filter(({ path }) => nameOf(path) === name);
  }

  hide(path: string): void {
    this.#hidden.add(path);
  }

  #holding(piece: string): Entry[] {
    return this.#matching(new RegExp(escapeRegExp(piece), 'g'));
  }

  #matching(pattern: RegExp): Entry[] {
    return [...this.#text.matchAll(pattern)].flatMap(
      ({ index }) => this.#entryAt(this.#startOf(index)) ?? [],
    );
  }

  /** The start of the first record whose path is not less than `bytes`. */
  #firstFrom(bytes: string): number {
    let [low, high] = [0, this.#text.length];
    while (low < high) {
      const start = this.#startOf((low + high) >> 1);
      if ((this.#pathAt(start) as string) < bytes) low = this.#after(start);
      else high = start;
    }
    return low;
  }

  #startOf(position: number): number {
    return this.#text.lastIndexOf('\0', position - 1) + 1;
  }

  #after(start: number): number {
    return this.#text.indexOf('\0', start) + 1;
  }

  #pathAt(start: number): string | undefined {
    return start < this.#text.length
      ? this.#text.slice(this.#text.indexOf('\t', start) + 1, this.#after(start) - 1)
      : undefined;
  }

  #entryAt(start: number): Entry | undefined {
    const text = this.#text;
    const tab = text.indexOf('\t', start);
    if (tab === -1) return undefined;
    const bytes = text.slice(tab + 1, text.indexOf('\0', tab));
    const path = NOT_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
    if (this.#hidden.has(path)) return undefined;
    // The index has TAG MODE ID STAGE before the tab, and a commit MODE TYPE ID.
    const modeAt = this.#ofIndex ? start + 2 : start;
    const id = this.#ofIndex
      ? text.slice(start + 9, tab - 2)
      : text.slice(text.indexOf(' ', start + 7) + 1, tab);
    return { path, mode: text.slice(modeAt, modeAt + 6), id, state: STATES[text.charAt(start)] };
  }
}

function toBytes(path: string): string {
  return NOT_ASCII.test(path) ? Buffer.from(path).toString('latin1') : path;
}

export async function listIndex(repository: Repository): Promise<Entries> {
  return new Entries(await runGit(repository, ['ls-files', '-z', '--stage', '-v']), 'index');
}

/** What a commit of the index would hold: `git add -N` placeholders are left out. */
export async function listStaged(repository: Repository): Promise<Entries> {
  const entries = await listIndex(repository);
  const empty = entries.withId(EMPTY_BLOB[repository.hash]);
  if (empty.length === 0) return entries;

  // `ls-files` shows a placeholder as an empty file. Only a diff can tell the two apart.
  const args = ['diff-index', '--cached', '-z', '--name-only', '--ita-invisible-in-index'];
  const real = new Set(await gitList(repository, [...args, EMPTY_TREE[repository.hash]]));
  for (const { path } of empty) if (!real.has(path)) entries.hide(path);
  return entries;
}

export async function listCommit(repository: Repository, commit: string): Promise<Entries> {
  return new Entries(await runGit(repository, ['ls-tree', '-r', '-z', commit]), 'commit');
}

/** Untracked files that Git does not ignore. A nested repository is listed as `folder/`. */
export function listUntracked(repository: Repository): Promise<string[]> {
  return gitList(repository, ['ls-files', '-z', '--others', '--exclude-standard']);
}

/** What Git ignores in the working tree. A folder that is ignored as a whole is listed as `folder/`. */
export function listIgnored(repository: Repository): Promise<string[]> {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  return gitList(repository, args);
}
