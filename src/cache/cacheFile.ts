import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Repository } from '../git/repository.js';
import { writeAtomically } from '../output/writeAtomically.js';

/** A digest of docstrata's own source, which the bundler puts here. */
declare const BUILD_ID: string | undefined;

const MOST_BYTES = 128 * 1024 * 1024;
const MOST_FILES = 200;

/**
 * One value in the Git folder. It comes back only under the same key, from the same build of docstrata,
 * and undamaged. No failure to read or write it is an error, since it only ever saves time.
 */
export class CacheFile<T> {
  readonly #folder: string;
  readonly #file: string;
  readonly #key: string;

  /** Values of one `slot` replace each other. */
  constructor({ gitDir }: Repository, slot: string, key: unknown) {
    this.#folder = join(gitDir, 'docstrata', 'cache');
    this.#file = join(this.#folder, crc32(slot).toString(16));
    this.#key = JSON.stringify([typeof BUILD_ID === 'string' ? BUILD_ID : 'unbundled', slot, key]);
  }

  read(): T | undefined {
    return this.readWithTexts()?.value;
  }

  /** Texts are kept beside the value, and each is decoded only when it is asked for. */
  readWithTexts(): { value: T; texts: Buffer[] } | undefined {
    try {
      const bytes = readFileSync(this.#file);
      const body = bytes.subarray(bytes.indexOf('\n') + 1);
      if (bytes.toString('utf8', 0, bytes.length - body.length) !== this.#header(body)) return undefined;
      let end = body.indexOf('\n') + 1;
      const [value, lengths] = JSON.parse(body.toString('utf8', 0, end)) as [T, number[]];
      const texts = lengths.map((length) => {
        end += length;
        return body.subarray(end - length, end);
      });
      return { value, texts };
    } catch {
      return undefined;
    }
  }

  write(value: T, texts: readonly (string | Buffer)[] = []): void {
    try {
      const pieces = texts.map((text) => (typeof text === 'string' ? Buffer.from(text) : text));
      const start = `${JSON.stringify([value, pieces.map(({ length }) => length)])}\n`;
      const body = Buffer.concat([Buffer.from(start), ...pieces]);
      writeAtomically(this.#file, Buffer.concat([Buffer.from(this.#header(body)), body]));
      this.#prune();
    } catch {
      // The next run does without.
    }
  }

  #header(body: Buffer): string {
    return `${crc32(body)} ${body.length} ${this.#key}\n`;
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
      else rmSync(path, { force: true });
    }
  }
}
