import { checkIgnore } from '../git/checkIgnore.js';
import { type Entries, listIndex, listUntracked } from '../git/entries.js';
import { grep } from '../git/grep.js';
import type { Repository } from '../git/repository.js';
import { once } from '../model/once.js';
import { isWithin } from '../text/paths.js';
import { diskListing, readFiles } from './diskSnapshot.js';
import { entryListing, readEntries } from './entryListing.js';
import type { Listing, Snapshot } from './snapshot.js';

const UNTRACKED = '';

/** Tracked files and untracked ones that Git does not ignore. What a sparse checkout omits comes from the index. */
export function worktreeSnapshot(repository: Repository): Snapshot {
  const disk = diskListing(repository.root);

  const entries = once(async (): Promise<Entries> => {
    const [all, untracked] = await Promise.all([listIndex(repository), listUntracked(repository)]);
    for (const path of untracked) {
      all.set(path.replace(/\/$/, ''), { mode: path.endsWith('/') ? '160000' : '100644', id: UNTRACKED });
    }
    return all;
  });

  const list = once(async (): Promise<Listing> => {
    const all = await entries();
    const known = entryListing(all);
    const kind: Listing['kind'] = (path) => {
      const listed = known.kind(path);
      if (listed === undefined || listed === 'submodule' || listed === 'symlink') return listed;
      const actual = disk.kind(path);
      if (actual) return actual;
      const inside = listed === 'folder' ? known.filesIn(path) : [path];
      return inside.some((file) => all.get(file)?.state === 'sparse') ? listed : undefined;
    };
    return {
      kind,
      idOf: () => undefined,
      filesIn: (folder) => known.filesIn(folder).filter((path) => kind(path) === 'file'),
    };
  });

  return {
    label: 'the working tree',
    list,

    async search(markers, folders) {
      const [found, all] = await Promise.all([grep(repository, 'worktree', markers, folders), entries()]);
      let sparse = false;
      const unsearched: string[] = [];
      for (const [path, { id, state }] of all) {
        if (found && id !== UNTRACKED && state === undefined) continue;
        if (!folders.some((folder) => isWithin(folder, path))) continue;
        if (found && state === 'sparse' && disk.kind(path) === undefined) sparse = true;
        else unsearched.push(path);
      }
      const absent = sparse ? ((await grep(repository, 'index', markers, folders)) ?? [...all.keys()]) : [];
      return [...new Set([...(found ?? []), ...unsearched, ...absent])];
    },

    async read(paths) {
      const contents = readFiles(
        repository.root,
        paths.filter((path) => disk.kind(path) === 'file'),
      );
      if (contents.size === paths.length) return contents;
      const all = await entries();
      const sparse = paths.filter((path) => !contents.has(path) && all.get(path)?.state === 'sparse');
      return new Map([...contents, ...(await readEntries(repository, all, sparse))]);
    },

    isUntrackable: async (path) => (await checkIgnore(repository, [path])).size > 0,
  };
}
