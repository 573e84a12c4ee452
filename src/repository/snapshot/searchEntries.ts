import type { Entries, Entry } from '../git/entries.js';
import { type GrepTarget, grep, type Search } from '../git/grep.js';
import { isPartialClone, missingObjects } from '../git/partialClone.js';
import type { Repository } from '../git/repository.js';
import { kindOfEntry } from './entryListing.js';
import { isPageOf } from './snapshot.js';

/** Windows takes 32,767 characters in a command line, and each path has a prefix of about 20. */
const MOST_CHARACTERS = 20_000;

/**
 * As `grep`, in the index or a commit. Git would fetch each blob that a partial clone lacks, so those
 * count as found instead: ignore rules and the cache then leave few of them to be read.
 */
export async function searchEntries(
  repository: Repository,
  target: Exclude<GrepTarget, 'worktree'>,
  entries: Promise<Entries>,
  search: Search,
  onFound?: (paths: string[]) => void,
): Promise<string[] | undefined> {
  if (!isPartialClone(repository)) return grep(repository, target, search, onFound);
  const files = searchedIn(await entries, search);
  const ids = files.map(({ id }) => id);
  const missing = new Set(await missingObjects(repository, 'blob', ids));
  const absent = files.flatMap(({ id, path }) => (missing.has(id) ? path : []));
  if (absent.reduce((sum, path) => sum + path.length + 20, 0) > MOST_CHARACTERS) return undefined;
  const found = await grep(repository, target, search, onFound, absent);
  return found && [...found, ...absent];
}

/** The files that a search looks in. */
export function searchedIn(all: Entries, search: Search): Entry[] {
  const { markers, folders, pages } = search;
  return [
    ...(markers.length > 0 ? folders : []).flatMap((folder) => all.get(folder) ?? [...all.under(folder)]),
    ...(pages ? [...all.under(pages.folder)].filter(({ path }) => isPageOf(search, path)) : []),
  ].filter((entry) => kindOfEntry(entry) === 'file');
}
