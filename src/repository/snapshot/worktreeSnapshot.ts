import { once } from '../../base/text/once.js';
import { ancestorsOf, isWithin, nameOf } from '../../base/text/paths.js';
import { changesOnDisk, changesSince, convertedFiles } from '../git/changes.js';
import { type Entries, listIndex, listUntracked } from '../git/entries.js';
import { grep } from '../git/grep.js';
import { blobId, EMPTY_TREE } from '../git/objects.js';
import type { Repository } from '../git/repository.js';
import { kindOnDisk, readFiles } from './diskSnapshot.js';
import { blobAt, entryListing, filePaths, kindOfEntry, readEntries } from './entryListing.js';
import { searchEntries, searchedIn } from './searchEntries.js';
import { type Kind, type Listing, type Snapshot, WORKING_TREE } from './snapshot.js';

interface Differences {
  /** From HEAD. Undefined when Git could not tell. */
  changed: string[] | undefined;
  /** The tracked files that may not be what the index says. */
  unsure: Set<string>;
}

/** Tracked files and untracked ones that Git does not ignore. What a sparse checkout omits comes from the index. */
export function worktreeSnapshot(repository: Repository): Snapshot {
  const { root } = repository;
  const entries = once(() => listIndex(repository));
  const untracked = once(async () => new Set(await listUntracked(repository)));
  const list = once(async () => worktreeListing(root, ...(await Promise.all([entries(), untracked()]))));

  // Git looks neither at the files that it assumes unchanged nor at those that a sparse checkout omits.
  const unwatched = once(async () => {
    const unusual = (await entries()).withState();
    const present = unusual.filter(({ path, state }) => state !== 'sparse' || kindOnDisk(root, path));
    return { unusual, present };
  });
  const head = repository.head ?? EMPTY_TREE[repository.hash];
  const converted = once(() => convertedFiles(repository));
  const compare = (): (() => Promise<Differences>) =>
    once(async () => {
      const [changes, others, { present }] = await Promise.all([
        changesOnDisk(repository, head),
        converted(),
        unwatched(),
      ]);
      const unsure = new Set([...others, ...present.map(({ path }) => path)]);
      for (const [path, state] of changes ?? []) if (!/ 0*[1-9a-f]/.test(state)) unsure.add(path);
      return { changed: changes && [...changes.keys(), ...unsure], unsure };
    });
  let differences = compare();

  /** A tracked folder that was replaced by a symlink shows as an untracked file. */
  async function reachable(paths: string[]): Promise<string[]> {
    const others = await untracked();
    if (others.size === 0) return paths;
    return paths.filter((path) => !ancestorsOf(path).some((folder) => others.has(folder)));
  }

  return {
    label: WORKING_TREE,
    list,

    tracking: {
      near: repository.head,
      async changesSince(commit) {
        const [committed, { changed }, others] = await Promise.all([
          changesSince(repository, commit, { commit: head }),
          differences(),
          untracked(),
        ]);
        return committed && changed && new Set([...committed.keys(), ...changed, ...others]);
      },
      async ids() {
        const [all, { changed, unsure }] = await Promise.all([entries(), differences()]);
        return (path) => (changed && !unsure.has(path) ? blobAt(all, path) : undefined);
      },
      async identify(path, bytes) {
        const [id, staged] = [blobId(repository, bytes), blobAt(await entries(), path)];
        if (id === staged || !bytes.includes('\r\n') || bytes.includes(0)) return id;
        const withLf = Buffer.from(bytes.toString('latin1').replace(/(?<!\r)\r\n/g, '\n'), 'latin1');
        return blobId(repository, withLf);
      },
    },

    async search({ suffixes, ...query }, folders, onFound) {
      const search = { ...query, folders };
      // A failure shows in the search's own result.
      const early = (paths: string[]): void => void reachable(paths).then(onFound, () => {});
      const named = entries().then((all) => filePaths(all.endingIn(suffixes)));
      const [found, all, others, { unusual, present }] = await Promise.all([
        grep(repository, 'worktree', search, early),
        entries(),
        untracked(),
        unwatched(),
        named.then(early),
      ]);
      const tracked = found ?? filePaths(searchedIn(all, search));
      const absent =
        present.length < unusual.length
          ? ((await searchEntries(repository, 'index', entries(), search)) ?? filePaths(unusual))
          : [];
      // Whoever concludes something from this search must see the files that were edited while it ran.
      differences = compare();
      return reachable([...tracked, ...filePaths(present), ...(await named), ...absent, ...others]);
    },

    async read(paths) {
      const contents = readFiles(root, paths);
      if (contents.size === paths.length) return contents;
      const all = await entries();
      const sparse = paths.filter((path) => !contents.has(path) && all.get(path)?.state === 'sparse');
      return new Map([...contents, ...(await readEntries(repository, all, sparse))]);
    },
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

  const present = (paths: string[], isWanted: (untracked: string) => boolean): string[] =>
    [...paths, ...[...untracked].filter(isWanted)].filter((path) => kind(path) === 'file');
  return {
    kind,
    filesIn: (folder) =>
      present(tracked.filesIn(folder), (path) => path !== folder && isWithin(folder, path)),
    named: (name) => present(tracked.named(name), (path) => nameOf(path) === name),
  };
}
