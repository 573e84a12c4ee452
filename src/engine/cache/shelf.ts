import type { CacheFile } from './cacheFile.js';

type Entries<T> = CacheFile<[key: string, value: T][]>;

/** So many results take as long to compute again as all of a large project take to write. */
export const MOST_RECENT = 40;

/**
 * Results of one kind, by key. Only those that a run has used are saved, so old ones do not pile up.
 * The newest few have a file of their own, so that one edit does not cost the writing of all.
 */
export class Shelf<T> {
  readonly #files: { older: Entries<T>; recent: Entries<T> } | undefined;
  readonly #stored: Map<string, T>;
  readonly #recent: Set<string>;
  readonly #used = new Map<string, T>();
  #isWorthSaving = false;

  /** Without files it lasts for this run. */
  constructor(older: Entries<T> | undefined, recent: Entries<T> | undefined) {
    this.#files = older && recent && { older, recent };
    const newest = recent?.read() ?? [];
    this.#stored = new Map([...(older?.read() ?? []), ...newest]);
    this.#recent = new Set(newest.map(([key]) => key));
  }

  get(key: string): T | undefined {
    const value = this.#stored.get(key);
    if (value !== undefined) this.#used.set(key, value);
    return value;
  }

  /** A result that `isCheap` takes less time to compute than to save, unless there are many. */
  add(key: string, value: T, isCheap = false): T {
    this.#stored.set(key, value);
    this.#used.set(key, value);
    this.#recent.add(key);
    this.#isWorthSaving ||= !isCheap || this.#recent.size >= Math.min(MOST_RECENT, this.#stored.size);
    return value;
  }

  save(): void {
    if (!this.#isWorthSaving) return;
    this.#isWorthSaving = false;
    for (const key of this.#recent) if (!this.#used.has(key)) this.#recent.delete(key);
    if (this.#recent.size >= MOST_RECENT) {
      this.#files?.older.write([...this.#used]);
      this.#recent.clear();
    }
    this.#files?.recent.write([...this.#used].filter(([key]) => this.#recent.has(key)));
  }
}
