import { once } from '../../base/text/once.js';
import { openBlobReader } from '../git/blobReader.js';
import { changesSince } from '../git/changes.js';
import { type Entries, listCommit, listStaged } from '../git/entries.js';
import { UnmergedError } from '../git/merging/unmerged.js';
import type { Repository } from '../git/repository.js';
import { blobAt, entryListing, filePaths, readEntries } from './entryListing.js';
import { searchEntries, searchedIn } from './searchEntries.js';
import type { Snapshot, Tracking } from './snapshot.js';

/** A snapshot whose files are Git objects. */
export interface StoredSnapshot extends Snapshot {
  readonly repository: Repository;
  readonly tracking: Tracking;
  entries(): Promise<Entries>;
}

export function isStored(snapshot: Snapshot): snapshot is StoredSnapshot {
  return 'entries' in snapshot;
}

export function indexSnapshot(repository: Repository): StoredSnapshot {
  return storedSnapshot(repository, undefined, async () => {
    const entries = await listStaged(repository);
    const unmerged = entries.withState().flatMap(({ path, state }) => (state === 'unmerged' ? path : []));
    if (unmerged.length === 0) return entries;
    throw new UnmergedError([...new Set(unmerged)]);
  });
}

export function commitSnapshot(repository: Repository, commit: string): StoredSnapshot {
  return storedSnapshot(repository, commit, () => listCommit(repository, commit));
}

function storedSnapshot(
  repository: Repository,
  commit: string | undefined,
  listEntries: () => Promise<Entries>,
): StoredSnapshot {
  const target = commit === undefined ? 'index' : { commit };
  const entries = once(() => {
    openBlobReader(repository);
    return listEntries();
  });
  const list = once(async () => entryListing(await entries()));

  return {
    label: commit === undefined ? 'the index' : `commit ${commit.slice(0, 7)}`,
    repository,
    entries,
    list,
    read: async (paths) => readEntries(repository, await entries(), paths),
    tracking: {
      near: commit ?? repository.head,
      async changesSince(other) {
        const changes = await changesSince(repository, other, target);
        return changes && new Set(changes.keys());
      },
      ids: () => entries().then((all) => (path) => blobAt(all, path)),
      identify: async (path) => blobAt(await entries(), path) as string,
    },
    async search({ suffixes, ...query }, folders, onFound) {
      const search = { ...query, folders };
      const named = entries().then((all) => filePaths(all.endingIn(suffixes)));
      const [found] = await Promise.all([
        searchEntries(repository, target, entries(), search, onFound),
        named.then(onFound),
      ]);
      const all = await entries();
      return [...(found ?? filePaths(searchedIn(all, search))), ...(await named)];
    },
  };
}
