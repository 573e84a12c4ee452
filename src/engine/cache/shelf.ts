import type { CacheFile } from './cacheFile.js';

/** Results of one kind, by key. Only those that a run has used are saved, so old ones do not pile up. */
export class Shelf<T> {
  readonly #file: CacheFile<[string, T][]> | undefined;
  readonly #stored: Map<string, T>;
  readonly #used = new Map<string, T>();
  readonly #worthSaving: number;
  #newCount = 0;

  /** Without a file it lasts for this run. `worthSaving` new results take as long to compute as the file to write. */
  constructor(file: CacheFile<[string, T][]> | undefined, worthSaving: number) {
    this.#file = file;
    this.#stored = new Map(file?.read());
    this.#worthSaving = this.#stored.size === 0 ? 1 : worthSaving;
  }

  get(key: string): T | undefined {
    const value = this.#stored.get(key);
    if (value !== undefined) this.#used.set(key, value);
    return value;
  }

  /** A result that took long to compute counts as `cost` usual ones. */
  add(key: string, value: T, cost = 1): T {
    this.#stored.set(key, value);
    this.#used.set(key, value);
    this.#newCount += cost;
    return value;
  }

  save(): void {
    if (this.#newCount < this.#worthSaving) return;
    this.#file?.write([...this.#used]);
    this.#newCount = 0;
  }
}
