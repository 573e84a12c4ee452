import type { Reading } from '../../base/model/note.js';
import type { Remember } from '../../base/model/remember.js';
import { cached } from '../../base/text/cached.js';
import { blobId } from '../../repository/git/objects.js';
import type { Repository } from '../../repository/git/repository.js';
import type { Project } from '../config/project.js';
import type { ActiveDialect } from '../extract/activeDialects.js';
import { CacheFile } from './cacheFile.js';
import type { KnownFiles } from './knownFiles.js';
import { Shelf } from './shelf.js';

type Kind = Parameters<Remember>[0] | 'notes';

/** A longer input is replaced by its hash in a key. */
const LONGEST_INPUT = 300;

/** What results depend on besides the files. A base is built without `strict`, which changes none of them. */
export function settingsOf({ config }: Project, dialects: readonly ActiveDialect[]): string {
  return JSON.stringify([{ ...config, strict: undefined }, dialects.map(({ options }) => options)]);
}

/** All that is cached for one project and its settings. It serves any snapshot of that project. */
export class Store {
  readonly repository: Repository;
  readonly settings: string;
  #known: KnownFiles | undefined;
  readonly #name: string | undefined;
  readonly #shelves = new Map<Kind, Shelf<unknown>>();

  /** `name` tells the projects of a repository apart. Without it, no file is read or written. */
  constructor(repository: Repository, settings: string, name: string | undefined) {
    this.repository = repository;
    this.settings = settings;
    this.#name = name;
    this.#known = this.#file<KnownFiles>('known files')?.read();
  }

  get known(): KnownFiles | undefined {
    return this.#known;
  }

  setKnown(known: KnownFiles): void {
    this.#known = known;
    this.#file('known files')?.write(known);
  }

  /** Reads the notes' file now, where that would otherwise happen on first use. */
  loadNotes(): void {
    this.#shelf('notes');
  }

  /** The path is part of the key, because it decides how a file is read and what its page is called. */
  readingOf(blob: string, path: string): Reading | undefined {
    return this.#shelf<Reading>('notes').get(`${blob} ${path}`);
  }

  addReading(blob: string, path: string, reading: Reading): Reading {
    // Settling a tag loads a grammar, which takes longer than saving the result.
    const hasTags =
      typeof reading !== 'string' && reading.some(({ notes }) => notes.some(({ kind }) => kind === 'value'));
    return this.#shelf<Reading>('notes').add(`${blob} ${path}`, reading, !hasTags);
  }

  readonly remember: Remember = async <T>(
    kind: Kind,
    inputs: readonly string[],
    compute: () => Promise<T>,
  ) => {
    const ids = inputs.map((input) =>
      input.length > LONGEST_INPUT ? blobId(this.repository, input) : input,
    );
    const [shelf, key] = [this.#shelf<T>(kind), ids.join('\0')];
    return shelf.get(key) ?? shelf.add(key, await compute());
  };

  save(): void {
    for (const shelf of this.#shelves.values()) shelf.save();
  }

  #shelf<T>(kind: Kind): Shelf<T> {
    const open = (): Shelf<unknown> => new Shelf(this.#file(kind), this.#file(`recent ${kind}`));
    return cached(this.#shelves, kind, open) as Shelf<T>;
  }

  #file<T>(content: string): CacheFile<T> | undefined {
    if (this.#name === undefined) return undefined;
    return new CacheFile(this.repository, `${content} ${this.#name}`, this.settings);
  }
}
