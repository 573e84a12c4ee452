import type { Entries, Entry } from '../git/entries.js';
import { readBlobs } from '../git/objects.js';
import type { Repository } from '../git/repository.js';
import { once } from '../model/once.js';
import { isWithin, parentOf } from '../text/paths.js';
import type { Kind, Listing } from './snapshot.js';

export function kindOfEntry({ mode }: Entry): Kind {
  return mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';
}

export function entryListing(entries: Entries): Listing {
  const folders = once(() => {
    const found = new Set(['']);
    for (const path of entries.keys()) {
      for (let folder = parentOf(path); !found.has(folder); folder = parentOf(folder)) found.add(folder);
    }
    return found;
  });
  return {
    kind(path) {
      const entry = entries.get(path);
      if (entry) return kindOfEntry(entry);
      return path === '' || folders().has(path) ? 'folder' : undefined;
    },
    idOf: (path) => entries.get(path)?.id,
    filesIn(folder) {
      const files: string[] = [];
      for (const [path, entry] of entries) {
        if (path !== folder && isWithin(folder, path) && kindOfEntry(entry) === 'file') files.push(path);
      }
      return files;
    },
  };
}

export async function readEntries(
  repository: Repository,
  entries: Entries,
  paths: readonly string[],
): Promise<Map<string, Buffer>> {
  const files = paths.flatMap((path) => {
    const entry = entries.get(path);
    return entry && kindOfEntry(entry) === 'file' ? { path, id: entry.id } : [];
  });
  const blobs = await readBlobs(
    repository,
    files.map(({ id }) => id),
  );
  return new Map(files.map(({ path }, index) => [path, blobs[index] as Buffer]));
}
