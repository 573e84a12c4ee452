import { withinAny } from '../snapshot/entryListing.js';
import type { Query, Snapshot } from '../snapshot/snapshot.js';
import { ancestorsOf } from '../text/paths.js';

/** In these folders of this commit, no file gives notes but those in the two lists. */
export interface KnownFiles {
  commit: string;
  folders: string[];
  paths: string[];
  /** The snapshot that was searched differed from the commit here, so the commit may not even have them. */
  unchecked: string[];
}

/** What a search looked through and gave. */
interface Searched {
  query: Query;
  folders: readonly string[];
  found: string[];
  /** How many of those were not known. */
  drift: number;
}

/** Past this many changed files, Git's threaded search beats reading each of them. */
const MOST_CHANGES = 3000;

/** The snapshot with a search that looks at nothing but the known files and what has changed since. */
export function searchingFrom(
  known: KnownFiles | undefined,
  snapshot: Snapshot,
  onSearched: (searched: Searched) => void,
): Snapshot {
  // Asked at once, so that Git works while the dialects load.
  const since = known && snapshot.tracking?.changesSince(known.commit);
  since?.catch(() => {});
  return {
    ...snapshot,
    async search(query, folders, onFound) {
      const changed = known && folders.every(withinAny(known.folders)) ? await since : undefined;
      if (!known || !changed || changed.size > MOST_CHANGES) {
        const found = await snapshot.search(query, folders, onFound);
        onSearched({ query, folders, found, drift: Number.POSITIVE_INFINITY });
        return found;
      }
      const listing = await snapshot.list();
      const paths = new Set([...known.paths, ...known.unchecked]);
      const unchanged = known.paths.filter((path) => !changed.has(path));
      const doubtful = [...new Set([...changed, ...known.unchecked])];
      const files = doubtful.filter((path) => listing.kind(path) === 'file');
      // A folder that has become a symlink is a change, although the files behind it may look the same.
      const links = new Set(doubtful.filter((path) => listing.kind(path) === 'symlink'));
      const found = [...unchanged, ...files]
        .filter(withinAny(folders))
        .filter((path) => links.size === 0 || !ancestorsOf(path).some((folder) => links.has(folder)));
      onSearched({ query, folders, found, drift: [...changed].filter((path) => !paths.has(path)).length });
      return found;
    },
  };
}
