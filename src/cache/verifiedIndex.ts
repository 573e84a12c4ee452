import { currentBranch } from '../git/branches.js';
import { type Changes, changesSince } from '../git/changes.js';
import { indexIdentity } from '../git/gitFolder.js';
import { readBlobs } from '../git/objects.js';
import { missingObjects } from '../git/partialClone.js';
import type { Repository } from '../git/repository.js';
import { escapeRegExp } from '../text/escapeRegExp.js';
import { isWithin, nameOf } from '../text/paths.js';
import { CacheFile } from './cacheFile.js';

/** An index whose pages the hook found or made current, and what they depended on. */
export interface Verified {
  /** The index was this commit plus `changes`. Git objects say what it is now, whatever skipped the hook since. */
  commit: string;
  changes: [path: string, state: string][];
  /** The files that gave notes or settings, or would have. */
  inputs: string[];
  /** Names of files that were looked for in any folder. */
  names: string[];
  out: string;
  markers: string[];
  /** False when a deletion could leave a source without files, which is an error. */
  mayDelete: boolean;
  /** Set when the pages were left stale, which is right on this branch alone. Empty for a detached commit. */
  onlyOn?: string;
}

/** Past this, the full run is as quick, and starts afresh from HEAD. */
const MOST_CHANGES = 500;
const MOST_NEW_CHANGES = 100;

/** Lets the hook skip its work when no file that matters has changed since it last ran. */
export class VerifiedIndex {
  readonly #repository: Repository;
  readonly #file: CacheFile<Verified>;
  readonly #identity: string;

  /** `run` holds everything besides the index that the result depends on. */
  constructor(repository: Repository, run: unknown) {
    this.#repository = repository;
    this.#file = new CacheFile(repository, `verified ${JSON.stringify(run)}`, '');
    this.#identity = indexIdentity(repository);
  }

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

  async #areHarmless(
    changes: Changes,
    { inputs, names, out, markers, mayDelete }: Verified,
  ): Promise<boolean> {
    const ids: string[] = [];
    for (const [path, state] of changes) {
      const inOutput = isWithin(path, out) || (isWithin(out, path) && /\.md$|docstrata-images/i.test(path));
      if (
        inOutput ||
        /\.(?:git|doc)ignore$/.test(path) ||
        inputs.includes(path) ||
        names.includes(nameOf(path))
      )
        return false;
      if (state.startsWith('100')) ids.push(state.slice(7));
      else if (!state.startsWith('000') || !mayDelete) return false;
    }
    // The full run knows whether a file that a partial clone lacks is worth fetching.
    if ((await missingObjects(this.#repository, 'blob', ids)).length > 0) return false;
    // Without its NULs, UTF-16 spells the markers as ASCII does.
    const marker = new RegExp(markers.map(escapeRegExp).join('|'), 'i');
    const blobs = await readBlobs(this.#repository, ids);
    return blobs.every(
      (blob) => blob.length < 2 ** 26 && !marker.test(blob.toString('latin1').replaceAll('\0', '')),
    );
  }
}
