import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checksum } from '../../base/text/checksum.js';
import { cacheFolder } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import { writeAtomically } from '../output/disk/writeAtomically.js';

/** A digest of docstrata's own source, which the bundler puts here. */
declare const BUILD_ID: string | undefined;

const MOST_BYTES = 128 * 1024 * 1024;
const MOST_FILES = 200;

/**
 * One JSON value, stored in the Git folder. It is read back only under the same key, by the same build of
 * docstrata, and if it is undamaged. A failure to read or write it is no error, since it only saves time.
 */
export class CacheFile<T> {
  readonly #folder: string;
  readonly #file: string;
  readonly #key: string;

  /** `name` chooses the file, so values with one name replace each other. */
  constructor(repository: Repository, name: string, key: unknown) {
    this.#folder = cacheFolder(repository);
    this.#file = join(this.#folder, checksum(name));
    this.#key = JSON.stringify([typeof BUILD_ID === 'string' ? BUILD_ID : 'unbundled', name, key]);
  }

  read(): T | undefined {
    try {
      const bytes = readFileSync(this.#file);
      const start = bytes.indexOf('\n') + 1;
      const json = bytes.subarray(start);
      return bytes.toString('utf8', 0, start) === this.#header(json) ? JSON.parse(String(json)) : undefined;
    } catch {
      return undefined;
    }
  }

  write(value: T): void {
    try {
      const json = Buffer.from(JSON.stringify(value));
      writeAtomically(this.#file, Buffer.concat([Buffer.from(this.#header(json)), json]));
      this.#prune();
    } catch {
      // The next run does without.
    }
  }

  #header(json: Buffer): string {
    return `${checksum(json)} ${this.#key}\n`;
  }

  /** Keeps the newest files that fit the bounds. */
  #prune(): void {
    const files = readdirSync(this.#folder).map((name) => ({
      path: join(this.#folder, name),
      stats: statSync(join(this.#folder, name)),
    }));
    let total = 0;
    for (const [index, { path, stats }] of files
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)
      .entries()) {
      if (index < MOST_FILES && total + stats.size <= MOST_BYTES) total += stats.size;
      else rmSync(path, { force: true, recursive: true });
    }
  }
}
