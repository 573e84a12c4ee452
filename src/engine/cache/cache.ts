import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '../../base/model/limits.js';
import type { Reading } from '../../base/model/note.js';
import { type Remember, rememberNothing } from '../../base/model/remember.js';
import { blobId } from '../../repository/git/objects.js';
import { isPageOf, type Query, type Snapshot } from '../../repository/snapshot/snapshot.js';
import { isStored } from '../../repository/snapshot/storedSnapshot.js';
import type { FoundFile } from '../../repository/traverse/foundFile.js';
import type { Project } from '../config/project.js';
import type { ActiveDialect } from '../extract/activeDialects.js';
import { type Parse, type Read, readEach } from '../extract/readNotes.js';
import { type Candidates, candidatesIn, describeSearch } from './knownFiles.js';
import { MOST_RECENT } from './shelf.js';
import { Store, settingsOf } from './store.js';

/** Quicker ways to do three steps of a run. Each gives the same result as without a cache. */
export interface Cache {
  /** The project's snapshot. Its search looks only at the files that changed since an earlier search. */
  snapshot: Snapshot;
  /** Parses only the files whose notes are not cached. */
  read: Read;
  remember: Remember;
  /** Keeps what is new for later runs, if that is enough to be worth the writing. `plainPages` were read, and have no tags. */
  save(plainPages?: ReadonlySet<string>): Promise<void>;
  /** What another snapshot's cache can share. Absent where nothing is cached. */
  store?: Store;
}

/** `other` is the cache of another snapshot in this run. The two share their results if their settings agree. */
export function openCache(
  project: Project,
  dialects: readonly ActiveDialect[],
  parse: Parse,
  other: Cache | undefined,
): Cache {
  const { workspace, snapshot, config, overrides, plugins } = project;
  const settings = settingsOf(project, dialects);
  if (other?.store?.settings === settings)
    return { ...cacheOn(other.store, snapshot, parse), save: async () => {} };

  // No key could tell when a plugin, or something that it imports, has changed.
  const usesFiles = !other && overrides.cache !== false && plugins.length === 0;
  // Without a cache file, hashing the working tree costs more than one run saves. Git's objects have their ids.
  if (!workspace.repository || !(usesFiles || isStored(snapshot)))
    return {
      snapshot,
      read: (files) => readEach(files, parse),
      remember: rememberNothing,
      save: async () => {},
    };
  const name = usesFiles ? JSON.stringify([workspace.toRoot('.'), config.owner]) : undefined;
  return cacheOn(new Store(workspace.repository, settings, name), snapshot, parse);
}

function cacheOn(store: Store, snapshot: Snapshot, parse: Parse): Cache {
  let candidates: Candidates | undefined;
  /** Set after a search that the next run should start from. */
  let fresh: { query: Query; folders: readonly string[]; found: string[] } | undefined;

  const search: Snapshot['search'] = async (query, folders, onFound) => {
    // The notes load while Git lists the changes. Git has started by the next turn of the event loop.
    [candidates] = await Promise.all([
      store.known && candidatesIn(snapshot, query, folders, store.known),
      setImmediate().then(() => store.loadNotes()),
    ]);
    const found = candidates
      ? [...candidates.unchanged.keys(), ...candidates.changed]
      : await snapshot.search(query, folders, onFound);
    if (!candidates || candidates.newChangeCount >= MOST_RECENT) fresh = { query, folders, found };
    return found;
  };
  const searchable = { ...snapshot, search };

  /** The id of a file's content, where that is known without reading the file. */
  async function knownIds(): Promise<(file: FoundFile) => string | undefined> {
    const storedId = isStored(snapshot) ? await snapshot.tracking.ids() : undefined;
    return ({ snapshot: home, rootPath }) =>
      home === searchable ? (candidates?.unchanged.get(rootPath) ?? storedId?.(rootPath)) : undefined;
  }

  const parseUnlessCached: Parse = async (file, bytes) => {
    if (bytes.length > LIMITS.fileBytes) return parse(file, bytes);
    const { snapshot: home, rootPath } = file;
    const blob = (await home.tracking?.identify(rootPath, bytes)) ?? blobId(store.repository, bytes);
    return store.readingOf(blob, rootPath) ?? store.addReading(blob, rootPath, await parse(file, bytes));
  };

  const read: Read = async (files) => {
    const idOf = await knownIds();
    const readings = new Map<FoundFile, Reading>();
    const others: FoundFile[] = [];
    for (const file of files) {
      const blob = idOf(file);
      const reading = blob && store.readingOf(blob, file.rootPath);
      if (reading) readings.set(file, reading);
      else others.push(file);
    }
    for (const [file, reading] of await readEach(others, parseUnlessCached)) readings.set(file, reading);
    return readings;
  };

  async function save(plainPages?: ReadonlySet<string>): Promise<void> {
    const known = fresh && (await describeSearch(snapshot, fresh.folders, new Set(fresh.found)));
    if (fresh && known) {
      const { query } = fresh;
      // Files that are asked for by name stay, because the site also compiles stylesheets without notes.
      const mayMatter = ([path, blob]: [string, string]): boolean =>
        !isEmpty(store.readingOf(blob, path)) ||
        (isPageOf(query, path) && !plainPages?.has(path)) ||
        query.suffixes.some((suffix) => path.toLowerCase().endsWith(suffix));
      store.setKnown({ ...known, found: known.found.filter(mayMatter) });
    }
    fresh = undefined;
    store.save();
  }

  return { snapshot: searchable, read, remember: store.remember, save, store };
}

/** False for a file that was not read, such as an ignored one: the rule that hides it may go. */
function isEmpty(reading: Reading | undefined): boolean {
  return typeof reading === 'string' ? reading !== 'pointer' : reading?.length === 0;
}
