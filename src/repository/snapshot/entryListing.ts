import { isWithin } from '../../base/text/paths.js';
import { readBlobs } from '../git/blobReader.js';
import type { Entries, Entry } from '../git/entries.js';
import type { Repository } from '../git/repository.js';
import type { Kind, Listing } from './snapshot.js';

export function kindOfEntry({ mode }: Entry): Kind {
  return mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';
}

export function blobAt(entries: Entries, path: string): string | undefined {
  const entry = entries.get(path);
  return entry && kindOfEntry(entry) === 'file' ? entry.id : undefined;
}

export function filePaths(entries: Iterable<Entry>): string[] {
  return [...entries].filter((entry) => kindOfEntry(entry) === 'file').map(({ path }) => path);
}

export function withinAny(folders: readonly string[]): (path: string) => boolean {
  return (path) => folders.some((folder) => isWithin(folder, path));
}

export function entryListing(entries: Entries): Listing {
  return {
    kind(path) {
      const entry = entries.get(path);
      if (entry) return kindOfEntry(entry);
      return path === '' || !entries.under(path).next().done ? 'folder' : undefined;
    },
    filesIn: (folder) => filePaths(entries.under(folder)),
    named: (name) => filePaths(entries.named(name)),
  };
}

export async function readEntries(
  repository: Repository,
  entries: Entries,
  paths: readonly string[],
): Promise<Map<string, Buffer>> {
  const files = paths.filter((path) => blobAt(entries, path));
  const ids = files.map((path) => blobAt(entries, path) as string);
  const blobs = await readBlobs(repository, ids);
  return new Map(files.map((path, index) => [path, blobs[index] as Buffer]));
}
