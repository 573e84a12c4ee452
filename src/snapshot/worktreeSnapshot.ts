import { checkIgnore } from '../git/checkIgnore.js';
import { type Entries, listIndex, listUntracked } from '../git/entries.js';
import { grep } from '../git/grep.js';
import type { Repository } from '../git/repository.js';
import { once } from '../text/once.js';
import { ancestorsOf, isWithin, nameOf } from '../text/paths.js';
import { kindOnDisk, readFiles } from './diskSnapshot.js';
import { entryListing, filePaths, kindOfEntry, readEntries, withinAny } from './entryListing.js';
import { type Kind, type Listing, type Snapshot, WORKING_TREE } from './snapshot.js';

/** Tracked files and untracked ones that Git does not ignore. What a sparse checkout omits comes from the index. */
export function worktreeSnapshot(repository: Repository): Snapshot {
  const { root } = repository;
  const entries = once(() => listIndex(repository));
  const untracked = once(async () => new Set(await listUntracked(repository)));
  const list = once(async () => worktreeListing(root, ...(await Promise.all([entries(), untracked()]))));

  return {
    label: WORKING_TREE,
    list,

    async search({ markers, suffixes }, folders) {
      const [found, all, others] = await Promise.all([
        grep(repository, 'worktree', markers, folders),
        entries(),
        untracked(),
      ]);
      const tracked = found ?? folders.flatMap((folder) => filePaths(all.under(folder)));
      // Git searches neither the files that it assumes unchanged nor those that a sparse checkout omits.
      const unusual = all.withState().filter(({ path }) => withinAny(folders)(path));
      const present = unusual.filter(({ path, state }) => state !== 'sparse' || kindOnDisk(root, path));
      const absent =
        present.length < unusual.length
          ? ((await grep(repository, 'index', markers, folders)) ?? filePaths(unusual))
          : [];
      const paths = [...tracked, ...filePaths([...present, ...all.endingIn(suffixes)]), ...absent, ...others];
      // A tracked folder that was replaced by a symlink shows as an untracked file.
      return others.size === 0
        ? paths
        : paths.filter((path) => !ancestorsOf(path).some((folder) => others.has(folder)));
    },

    async read(paths) {
      const contents = readFiles(root, paths);
      if (contents.size === paths.length) return contents;
      const all = await entries();
      const sparse = paths.filter((path) => !contents.has(path) && all.get(path)?.state === 'sparse');
      return new Map([...contents, ...(await readEntries(repository, all, sparse))]);
    },

    isUntrackable: async (path) => (await checkIgnore(repository, [path])).size > 0,
  };
}

function worktreeListing(root: string, entries: Entries, untracked: Set<string>): Listing {
  const tracked = entryListing(entries);
  const untrackedFolders = once(() => new Set([...untracked].flatMap(ancestorsOf)));

  function kind(path: string): Kind | undefined {
    if (untracked.has(`${path}/`)) return 'submodule';
    if (ancestorsOf(path).some((folder) => untracked.has(folder))) return undefined;
    const entry = entries.get(path);
    if (entry && kindOfEntry(entry) !== 'file') return kindOfEntry(entry);
    if (!entry && !untracked.has(path) && !tracked.kind(path) && !untrackedFolders().has(path))
      return undefined;
    const actual = kindOnDisk(root, path);
    if (actual) return actual;
    for (const { state } of entry ? [entry] : entries.under(path))
      if (state === 'sparse') return tracked.kind(path);
    return undefined;
  }

  const present = (paths: string[]): string[] => paths.filter((path) => kind(path) === 'file');
  return {
    kind,
    idOf: () => undefined,
    filesIn: (folder) =>
      present([
        ...tracked.filesIn(folder),
        ...[...untracked].filter((path) => path !== folder && isWithin(folder, path)),
      ]),
    named: (name) =>
      present([...tracked.named(name), ...[...untracked].filter((path) => nameOf(path) === name)]),
  };
}
