import { checkIgnore } from '../git/checkIgnore.js';
import { type Entries, listCommit, listStaged } from '../git/entries.js';
import { type GrepTarget, grep } from '../git/grep.js';
import type { Repository } from '../git/repository.js';
import { OperationError } from '../model/errors.js';
import { once } from '../model/once.js';
import { listInWords } from '../text/wording.js';
import { entryListing, readEntries } from './entryListing.js';
import type { Snapshot } from './snapshot.js';

/** A snapshot whose files are Git objects. */
export interface StoredSnapshot extends Snapshot {
  entries(): Promise<Entries>;
}

export function indexSnapshot(repository: Repository): StoredSnapshot {
  return storedSnapshot(repository, 'the index', 'index', async () => {
    const entries = await listStaged(repository);
    const unmerged: string[] = [];
    for (const [path, { state }] of entries) if (state === 'unmerged') unmerged.push(path);
    if (unmerged.length === 0) return entries;
    throw new OperationError(
      `the index has merge conflicts in ${listInWords(unmerged)}. Resolve the sources, run docstrata build, and git add the result.`,
    );
  });
}

export function commitSnapshot(repository: Repository, commit: string): StoredSnapshot {
  return storedSnapshot(repository, `commit ${commit.slice(0, 7)}`, { commit }, () =>
    listCommit(repository, commit),
  );
}

function storedSnapshot(
  repository: Repository,
  label: string,
  target: GrepTarget,
  listEntries: () => Promise<Entries>,
): StoredSnapshot {
  const entries = once(listEntries);
  const list = once(async () => entryListing(await entries()));
  return {
    label,
    entries,
    list,
    async search(markers, folders) {
      const [found, listing] = await Promise.all([grep(repository, target, markers, folders), list()]);
      return found ?? folders.flatMap((folder) => listing.filesIn(folder));
    },
    read: async (paths) => readEntries(repository, await entries(), paths),
    isUntrackable: async (path) => (await checkIgnore(repository, [path])).size > 0,
  };
}
