import { type Parse, type Read, readEach } from '../extract/readNotes.js';
import { blobId } from '../git/objects.js';
import type { Repository } from '../git/repository.js';
import { LIMITS } from '../model/limits.js';
import type { Findings, Reading } from '../model/note.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { once } from '../text/once.js';
import type { FoundFile } from '../traverse/foundFile.js';
import { CacheFile } from './cacheFile.js';
import { type KnownFiles, searchingFrom } from './knownFiles.js';

/** `text` is the number of the notes' JSON among the file's texts. */
type StoredReading = (Omit<Findings, 'notes'> & { text: number })[] | Extract<Reading, string>;

interface Stored {
  known: KnownFiles;
  readings: Record<string, StoredReading>;
}

/** Writing the cache takes about as long as reading this many files again. */
const WORTH_SAVING = 40;

/**
 * Stands around the search and the reading of files. It knows the notes of each blob, and which files
 * of one commit may hold any, so that any snapshot needs only the files that differ from that commit.
 */
export class NoteMemory {
  /** The settings that notes and the search depend on. */
  readonly key: string;
  readonly #repository: Repository;
  readonly #file: CacheFile<Stored> | undefined;
  readonly #earlier: { value: Stored; text(index: number): Buffer } | undefined;
  /** By blob id and path. The path decides how a file is read, and what its page is called. */
  readonly #used = new Map<string, Reading>();
  #known: KnownFiles | undefined;
  #misses = 0;

  /** Without `slot` it lasts for this run only. */
  constructor(repository: Repository, key: string, slot: string | undefined) {
    this.key = key;
    this.#repository = repository;
    this.#file = slot === undefined ? undefined : new CacheFile(repository, `notes ${slot}`, key);
    this.#earlier = this.#file?.readWithTexts();
    this.#known = this.#earlier?.value.known;
  }

  /** The commit that Git has been asked to compare with. */
  get commit(): string | undefined {
    return this.#known?.commit;
  }

  /** `learn` is for when the files that the search gave have been read. */
  around(plain: Snapshot, parse: Parse): { snapshot: Snapshot; read: Read; learn(): Promise<void> } {
    const recalls = this.#known !== undefined;
    let learn = async (): Promise<void> => {};
    const snapshot = searchingFrom(this.#known, plain, (searched) => {
      const near = plain.tracking?.near;
      // Asked only now: a file that was edited during the search must count as changed.
      const differing = once(async () =>
        near === undefined ? undefined : plain.tracking?.changesSince(near),
      );
      if (searched.drift >= WORTH_SAVING && this.#file) differing().catch(() => {});
      learn = async () => {
        if (near === undefined || searched.drift + this.#misses < WORTH_SAVING) return;
        const paths = await differing();
        const idOf = await plain.tracking?.ids();
        const mayHoldNotes = (path: string): boolean => {
          const reading = this.#used.get(`${idOf?.(path)} ${path}`);
          // Files that are asked for by their names stay, as the site compiles stylesheets that have no notes.
          const named = searched.query.suffixes.some((suffix) => path.toLowerCase().endsWith(suffix));
          return (
            named || !reading || reading === 'pointer' || (typeof reading === 'object' && reading.length > 0)
          );
        };
        if (!paths) return;
        const { folders, found } = searched;
        this.#save({
          commit: near,
          folders: [...folders],
          paths: [...new Set(found)].filter((path) => !paths.has(path) && mayHoldNotes(path)),
          unchecked: [...paths],
        });
      };
    });
    return { snapshot, read: (files) => this.#read(files, parse, recalls), learn: () => learn() };
  }

  async #read(files: readonly FoundFile[], parse: Parse, recalls: boolean): Promise<Map<FoundFile, Reading>> {
    const readings = new Map<FoundFile, Reading>();
    // The working tree takes time to tell its ids, which are of no use while nothing is known.
    for (const snapshot of recalls ? new Set(files.map((file) => file.snapshot)) : []) {
      const idOf = await snapshot.tracking?.ids();
      for (const file of files) {
        const id = file.snapshot === snapshot && idOf?.(file.rootPath);
        const reading = id && this.#recall(file, id);
        if (reading) readings.set(file, reading);
      }
    }
    const parsed = await readEach(
      files.filter((file) => !readings.has(file)),
      async (file, bytes) => {
        if (bytes.length > LIMITS.fileBytes) return parse(file, bytes);
        const id =
          (await file.snapshot.tracking?.identify(file.rootPath, bytes)) ?? blobId(this.#repository, bytes);
        return this.#recall(file, id) ?? this.#keep(file, id, await parse(file, bytes));
      },
    );
    return new Map([...readings, ...parsed]);
  }

  #recall({ rootPath }: FoundFile, id: string): Reading | undefined {
    const key = `${id} ${rootPath}`;
    const stored = this.#used.has(key) ? undefined : this.#earlier?.value.readings[key];
    if (typeof stored === 'string') this.#used.set(key, stored);
    else if (stored) {
      const load = (text: number): Findings['notes'] =>
        once(() => JSON.parse(String(this.#earlier?.text(text))));
      this.#used.set(
        key,
        stored.map(({ dialect, kinds, requests, text }) => ({
          dialect,
          kinds,
          requests,
          version: id,
          notes: load(text),
        })),
      );
    }
    return this.#used.get(key);
  }

  #keep({ rootPath }: FoundFile, id: string, parsed: Reading): Reading {
    const reading =
      typeof parsed === 'string' ? parsed : parsed.map((findings) => ({ ...findings, version: id }));
    this.#used.set(`${id} ${rootPath}`, reading);
    this.#misses++;
    return reading;
  }

  #save(known: KnownFiles): void {
    this.#known = known;
    this.#misses = 0;
    if (!this.#file) return;
    const texts: (string | Buffer)[] = [];
    const readings: Stored['readings'] = {};
    for (const [key, reading] of this.#used) {
      const earlier = this.#earlier?.value.readings[key];
      readings[key] =
        typeof reading === 'string'
          ? reading
          : reading.map(({ dialect, kinds, requests, notes }, index) => {
              const kept =
                typeof earlier === 'object' ? this.#earlier?.text(earlier[index]?.text as number) : undefined;
              return { dialect, kinds, requests, text: texts.push(kept ?? JSON.stringify(notes())) - 1 };
            });
    }
    this.#file.write({ known, readings }, texts);
  }
}
