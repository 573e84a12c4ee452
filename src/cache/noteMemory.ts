import type { Repository } from '../git/repository.js';
import type { Reading } from '../model/note.js';
import type { KnownFiles } from '../snapshot/snapshot.js';
import type { StoredSnapshot } from '../snapshot/storedSnapshot.js';
import { CacheFile } from './cacheFile.js';

interface Stored {
  known: KnownFiles;
  readings: [key: string, reading: Reading][];
}

/** Writing the cache takes about as long as reading this many files again. */
const WORTH_SAVING = 40;

/**
 * What earlier runs learned from Git objects: the notes of each blob, and which files of one commit
 * may hold any. With that, another snapshot needs only the files that differ from that commit.
 */
export class NoteMemory {
  /** The settings that notes and the search depend on. */
  readonly key: string;
  known: KnownFiles | undefined;
  readonly #file: CacheFile<Stored> | undefined;
  readonly #earlier: Map<string, Reading>;
  readonly #used = new Map<string, Reading>();
  #misses = 0;

  /** Without `storage` it lasts for this run only. */
  constructor(key: string, storage?: { repository: Repository; slot: string }) {
    this.key = key;
    this.#file = storage && new CacheFile(storage.repository, `notes ${storage.slot}`, key);
    const stored = this.#file?.read();
    this.known = stored?.known;
    this.#earlier = new Map(stored?.readings);
  }

  /** The path counts too, because it decides how a file is read and what its page is called. */
  get(path: string, id: string): Reading | undefined {
    const key = `${id} ${path}`;
    const reading = this.#used.get(key) ?? this.#earlier.get(key);
    if (reading) this.#used.set(key, reading);
    return reading;
  }

  set(path: string, id: string, reading: Reading): void {
    this.#used.set(`${id} ${path}`, reading);
    this.#misses++;
  }

  /** Call after a snapshot was read, with the paths its search gave. `head` is the commit that the index is near. */
  async learn(
    snapshot: StoredSnapshot,
    { found, folders }: { found: string[]; folders: string[] },
    head: string | undefined,
  ): Promise<void> {
    const commit = snapshot.commit ?? head;
    const drift =
      String(this.known?.folders) === String(folders) &&
      this.known &&
      (await snapshot.changesSince(this.known.commit));
    if (
      commit === undefined ||
      (drift && drift.size + this.#misses < WORTH_SAVING) ||
      (!snapshot.commit && !this.#file)
    )
      return;
    const differing = snapshot.commit ? new Map() : await snapshot.changesSince(commit);
    if (!differing) return;

    const entries = await snapshot.entries();
    const mayHoldNotes = (path: string): boolean => {
      const id = entries.get(path)?.id;
      const reading = id && this.#used.get(`${id} ${path}`);
      return (
        id !== undefined && (!reading || (typeof reading === 'object' && Object.keys(reading).length > 0))
      );
    };
    this.known = {
      commit,
      folders,
      paths: [...new Set([...found.filter(mayHoldNotes), ...differing.keys()])],
    };
    this.#misses = 0;
    this.#file?.write({ known: this.known, readings: [...this.#used] });
  }
}
