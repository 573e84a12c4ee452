import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { isMarkdown, isWithin, parentOf } from '../../base/text/paths.js';
import { readBlobs } from '../../repository/git/blobReader.js';
import { currentBranch } from '../../repository/git/branches.js';
import { type Changes, changesSince } from '../../repository/git/changes.js';
import { indexIdentity } from '../../repository/git/gitFolder.js';
import { missingObjects } from '../../repository/git/partialClone.js';
import type { Repository } from '../../repository/git/repository.js';
import { CacheFile } from './cacheFile.js';

/** What the pages depend on. Paths start at the top of the repository. */
export interface Dependencies {
  /** The files that gave notes, values or settings, and missing files that would have. */
  inputs: string[];
  /** The folders of packages, in which any file may give a value. */
  folders: string[];
  /** The ends of paths that were looked for in every folder: `/button.hbs`, or `.go`. */
  endings: string[];
  /** The output folder. */
  out: string;
  /** A file that gains one of these strings may have gained documentation. */
  markers: string[];
  /** A Markdown file that gains one of these may have gained a marker. */
  pageMarkers: string[];
  /** False when deleting a file could leave a source folder empty, which is an error. */
  mayDelete: boolean;
}

/** The last index whose pages the hook found or made current. */
export interface Verified extends Dependencies {
  /** The index is stored as a commit plus `changes`, because Git can quickly compare a later index with a commit. */
  commit: string;
  changes: [path: string, state: string][];
  /** Limits the record to one branch, where the setting `branches` allows stale pages. '' is a detached HEAD. */
  onlyOn?: string;
}

/** With more changes than these, in all or since the last run, a full run is as quick as checking them. */
const MOST_CHANGES = 500;
const MOST_NEW_CHANGES = 100;

/** Lets the hook skip its work when no file that matters has changed since it last ran. */
export class VerifiedIndex {
  readonly #repository: Repository;
  readonly #file: CacheFile<Verified>;
  readonly #identity: string;

  /** Each set of hook `flags` has its own record, since other flags give other pages. */
  constructor(repository: Repository, flags: unknown) {
    this.#repository = repository;
    this.#file = new CacheFile(repository, `verified ${JSON.stringify(flags)}`, '');
    this.#identity = indexIdentity(repository);
  }

  /** Whether the pages in the index are still current, judged by what was staged since the last run. */
  async stillHolds(): Promise<boolean> {
    const verified = this.#file.read();
    const now = verified && (await changesSince(this.#repository, verified.commit, 'index'));
    if (!verified || !now || now.size > MOST_CHANGES) return false;
    if (verified.onlyOn !== undefined && verified.onlyOn !== ((await currentBranch(this.#repository)) ?? ''))
      return false;
    const then = new Map(verified.changes);
    if ([...then.keys()].some((path) => !now.has(path))) return false;
    const fresh = [...now].filter(([path, state]) => then.get(path) !== state);
    if (fresh.length === 0) return true;
    if (fresh.length > MOST_NEW_CHANGES || !(await this.#areHarmless(new Map(fresh), verified))) return false;
    this.#file.write({ ...verified, changes: [...now] });
    return true;
  }

  /** Whether the index is still the one that this run began with. */
  isUndisturbed(): boolean {
    return this.#identity === indexIdentity(this.#repository);
  }

  record(verified: Verified): void {
    this.#file.write(verified);
  }

  /** Whether none of these changed files can alter a page. */
  async #areHarmless(
    changes: Changes,
    { inputs, folders, endings, out, markers, pageMarkers, mayDelete }: Dependencies,
  ): Promise<boolean> {
    const files: { id: string; isPage: boolean }[] = [];
    for (const [path, state] of changes) {
      const inOutput = isWithin(path, out) || (isWithin(out, path) && /\.md$|docstrata-images/i.test(path));
      if (
        inOutput ||
        /\.(?:git|doc)ignore$/.test(path) ||
        inputs.includes(path) ||
        folders.includes(parentOf(path)) ||
        endings.some((ending) => `/${path}`.endsWith(ending))
      )
        return false;
      // The state starts with Git's mode: 100 for a regular file, and zeros for a deleted one.
      if (state.startsWith('100')) files.push({ id: state.slice(7), isPage: isMarkdown(path) });
      else if (!state.startsWith('000') || !mayDelete) return false;
    }
    const ids = files.map(({ id }) => id);
    // A partial clone may lack a blob. Leave it to the full run to decide whether to fetch it.
    if ((await missingObjects(this.#repository, 'blob', ids)).length > 0) return false;
    // Removing NUL bytes lets the same search find markers in UTF-16 files.
    const anyOf = (words: string[]): RegExp => new RegExp(words.map(escapeRegExp).join('|'), 'i');
    const [inCode, inPage] = [anyOf(markers), anyOf([...markers, ...pageMarkers])];
    const blobs = await readBlobs(this.#repository, ids);
    return blobs.every(
      (blob, index) =>
        blob.length < 2 ** 26 &&
        !(files[index]?.isPage ? inPage : inCode).test(blob.toString('latin1').replaceAll('\0', '')),
    );
  }
}
