import { indexIdentity } from '../../repository/git/gitFolder.js';
import { mergedTree } from '../../repository/git/merging/mergeTrees.js';
import {
  type Clues,
  findRunningMerge,
  mergedHeads,
  type RunningMerge,
} from '../../repository/git/merging/runningMerge.js';
import type { Repository } from '../../repository/git/repository.js';
import { CacheFile } from './cacheFile.js';

interface Stored<T> {
  merge: RunningMerge | undefined;
  tree: string | undefined;
  results: Record<string, T>;
}

/** Caches the result of the running merge. Git starts the driver once for each file, so only the first run builds. */
export class MergeMemory<T> {
  readonly #file: CacheFile<Stored<T>>;
  readonly #stored: Stored<T>;

  private constructor(file: CacheFile<Stored<T>>, stored: Stored<T>) {
    this.#file = file;
    this.#stored = stored;
  }

  static async open<T>(repository: Repository, clues: Clues): Promise<MergeMemory<T>> {
    const key = [repository.head, indexIdentity(repository), mergedHeads()];
    const file = new CacheFile<Stored<T>>(repository, 'merge', key);
    const stored = file.read();
    if (stored?.merge?.blobs.includes(clues.theirs)) return new MergeMemory(file, stored);
    const merge = await findRunningMerge(repository, clues);
    return new MergeMemory(file, {
      merge,
      tree: merge && (await mergedTree(repository, merge)),
      results: {},
    });
  }

  /** The commits that are being merged. Undefined when they cannot be found out. */
  get merge(): RunningMerge | undefined {
    return this.#stored.merge;
  }

  /** The tree that the merge will give. */
  get tree(): string | undefined {
    return this.#stored.tree;
  }

  /** Computes a result once in this merge. */
  async once(key: string, compute: () => Promise<T>): Promise<T> {
    const { results } = this.#stored;
    if (!Object.hasOwn(results, key)) {
      results[key] = await compute();
      this.#file.write(this.#stored);
    }
    return results[key] as T;
  }
}
