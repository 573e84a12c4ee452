import { type Changes, changesSince } from '../git/changes.js';
import { checkIgnore } from '../git/checkIgnore.js';
import { type Entries, listCommit, listStaged } from '../git/entries.js';
import { grep } from '../git/grep.js';
import type { Repository } from '../git/repository.js';
import { UnmergedError } from '../git/unmerged.js';
import { once } from '../text/once.js';
import { entryListing, filePaths, readEntries, withinAny } from './entryListing.js';
import type { Query, Snapshot } from './snapshot.js';

/** A snapshot whose files are Git objects. */
export interface StoredSnapshot extends Snapshot {
  /** Undefined for the index. */
  readonly commit: string | undefined;
  entries(): Promise<Entries>;
  changesSince(commit: string): Promise<Changes | undefined>;
}

/** Past this many changed files, Git's threaded search beats reading each of them. */
const MOST_CHANGES = 3000;

export function isStored(snapshot: Snapshot): snapshot is StoredSnapshot {
  return 'entries' in snapshot;
}

export function indexSnapshot(repository: Repository): StoredSnapshot {
  return storedSnapshot(repository, undefined, async () => {
    const entries = await listStaged(repository);
    const unmerged = new Set(
      entries.withState().flatMap(({ path, state }) => (state === 'unmerged' ? path : [])),
    );
    if (unmerged.size === 0) return entries;
    throw new UnmergedError([...unmerged]);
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
  const entries = once(listEntries);
  const list = once(async () => entryListing(await entries()));
  const since = (other: string): Promise<Changes | undefined> => changesSince(repository, other, target);

  async function search({ markers, suffixes, known }: Query, folders: readonly string[]): Promise<string[]> {
    const changed = known && folders.every(withinAny(known.folders)) ? await since(known.commit) : undefined;
    if (known && changed && changed.size <= MOST_CHANGES)
      return [...known.paths, ...changed.keys()].filter(withinAny(folders));
    const [found, all] = await Promise.all([grep(repository, target, markers, folders), entries()]);
    return [
      ...(found ?? folders.flatMap((folder) => filePaths(all.under(folder)))),
      ...filePaths(all.endingIn(suffixes)),
    ];
  }

  return {
    label: commit === undefined ? 'the index' : `commit ${commit.slice(0, 7)}`,
    commit,
    entries,
    list,
    search,
    changesSince: since,
    read: async (paths) => readEntries(repository, await entries(), paths),
    isUntrackable: async (path) => (await checkIgnore(repository, [path])).size > 0,
  };
}
