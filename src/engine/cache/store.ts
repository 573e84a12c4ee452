import type { Note, Reading } from '../../base/model/note.js';
import type { Remember } from '../../base/model/remember.js';
import { blobId } from '../../repository/git/objects.js';
import type { Repository } from '../../repository/git/repository.js';
import type { Project } from '../config/project.js';
import type { ActiveDialect } from '../extract/activeDialects.js';
import { CacheFile } from './cacheFile.js';
import type { KnownFiles } from './knownFiles.js';
import { Shelf } from './shelf.js';

type Kind = Parameters<Remember>[0] | 'notes';

/** For each kind of result, how many take as long to compute again as their shelf takes to write. */
export const WORTH_SAVING: Record<Kind, number> = { notes: 40, section: 100, 'adapted page': 1, facts: 1 };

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
  /** A stage that changes a note makes a new one. That has no id here, so nothing made from it is remembered. */
  readonly #noteIds = new Map<Note, string>();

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
    const key = `${blob} ${path}`;
    const reading = this.#shelf<Reading>('notes').get(key);
    return reading && this.#identified(key, reading);
  }

  addReading(blob: string, path: string, reading: Reading): Reading {
    const key = `${blob} ${path}`;
    // Settling a tag loads a grammar, which takes longer than writing the shelf.
    const hasTags =
      typeof reading !== 'string' && reading.some(({ notes }) => notes.some(({ kind }) => kind === 'value'));
    const cost = hasTags ? WORTH_SAVING.notes : 1;
    return this.#identified(key, this.#shelf<Reading>('notes').add(key, reading, cost));
  }

  readonly remember: Remember = <T>(kind: Kind, inputs: readonly (string | Note)[], compute: () => T) => {
    const ids = inputs.map((input) => this.#idOf(input));
    if (ids.includes(undefined)) return compute();
    const [shelf, key] = [this.#shelf<Awaited<T>>(kind), ids.join('\0')];
    const earlier = shelf.get(key);
    if (earlier !== undefined) return earlier;
    const result = compute();
    const add = (value: unknown): Awaited<T> => shelf.add(key, value as Awaited<T>);
    return result instanceof Promise ? (result.then(add) as T) : add(result);
  };

  save(): void {
    for (const shelf of this.#shelves.values()) shelf.save();
  }

  #idOf(input: string | Note): string | undefined {
    if (typeof input !== 'string') return this.#noteIds.get(input);
    return input.length > LONGEST_INPUT ? blobId(this.repository, input) : input;
  }

  #identified(key: string, reading: Reading): Reading {
    let count = 0;
    for (const { notes } of typeof reading === 'string' ? [] : reading)
      for (const note of notes) if (note.kind === 'section') this.#noteIds.set(note, `${key} ${count++}`);
    return reading;
  }

  #shelf<T>(kind: Kind): Shelf<T> {
    if (!this.#shelves.has(kind)) this.#shelves.set(kind, new Shelf(this.#file(kind), WORTH_SAVING[kind]));
    return this.#shelves.get(kind) as Shelf<T>;
  }

  #file<T>(content: string): CacheFile<T> | undefined {
    if (this.#name === undefined) return undefined;
    return new CacheFile(this.repository, `${content} ${this.#name}`, this.settings);
  }
}
