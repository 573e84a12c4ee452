import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { cacheFolder } from '../git/gitFolder.js';
import type { Repository } from '../git/repository.js';
import { writeAtomically } from '../output/writeAtomically.js';
import { checksum } from '../text/checksum.js';

/** A digest of docstrata's own source, which the bundler puts here. */
declare const BUILD_ID: string | undefined;

const MOST_BYTES = 128 * 1024 * 1024;
const MOST_FILES = 200;
const CHECKSUM_BYTES = 8;

function checksumOf(file: Buffer): string {
  return checksum(file.subarray(CHECKSUM_BYTES));
}

/**
 * One value in the Git folder. It comes back only under the same key, from the same build of docstrata,
 * and undamaged. No failure to read or write it is an error, since it only ever saves time.
 */
export class CacheFile<T> {
  readonly #folder: string;
  readonly #file: string;
  readonly #key: string;

  /** Values of one `slot` replace each other. */
  constructor(repository: Repository, slot: string, key: unknown) {
    this.#folder = cacheFolder(repository);
    this.#file = join(this.#folder, crc32(slot).toString(16));
    this.#key = JSON.stringify([typeof BUILD_ID === 'string' ? BUILD_ID : 'unbundled', slot, key]);
  }

  read(): T | undefined {
    return this.readWithTexts()?.value;
  }

  /** Texts are kept beside the value, and each is decoded only when it is asked for. */
  readWithTexts(): { value: T; text(index: number): Buffer } | undefined {
    try {
      const bytes = readFileSync(this.#file);
      const start = bytes.indexOf('\n') + 1;
      if (bytes.toString('utf8', 0, start) !== `${checksumOf(bytes)}${this.#key}\n`) return undefined;
      let end = bytes.indexOf('\n', start) + 1;
      const [value, lengths] = JSON.parse(bytes.toString('utf8', start, end)) as [T, number[]];
      const ends = [end];
      for (const length of lengths) {
        end += length;
        ends.push(end);
      }
      return { value, text: (index) => bytes.subarray(ends[index], ends[index + 1]) };
    } catch {
      return undefined;
    }
  }

  write(value: T, texts: readonly (string | Buffer)[] = []): void {
    try {
      const lengths = texts.map((text) => Buffer.byteLength(text));
      const start = `${' '.repeat(CHECKSUM_BYTES)}${this.#key}\n${JSON.stringify([value, lengths])}\n`;
      const bytes = Buffer.allocUnsafe(
        lengths.reduce((sum, length) => sum + length, Buffer.byteLength(start)),
      );
      let end = 0;
      for (const text of [start, ...texts])
        end += typeof text === 'string' ? bytes.write(text, end) : text.copy(bytes, end);
      bytes.write(checksumOf(bytes));
      writeAtomically(this.#file, bytes);
      this.#prune();
    } catch {
      // The next run does without.
    }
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
