import { ancestorsOf } from '../../base/text/paths.js';
import { withinAny } from '../../repository/snapshot/entryListing.js';
import { isPageOf, type Query, type Snapshot } from '../../repository/snapshot/snapshot.js';

/** The result of searching one commit for documentation. With Git's list of changes since, it spares the next search. */
export interface KnownFiles {
  commit: string;
  /** The folders that were searched. */
  folders: readonly string[];
  found: [path: string, blob: string][];
  /** The searched snapshot differed from the commit at these paths, so the search says nothing about them. */
  unchecked: string[];
}

/** The files of a snapshot that may hold documentation. */
export interface Candidates {
  /** The known files that are still as the commit has them, with their blob ids. */
  unchanged: Map<string, string>;
  /** The files that must be read to see whether they hold any. */
  changed: string[];
  /** How many changes are newer than the search. */
  newChangeCount: number;
}

/** Past this many changed files, Git's threaded search is quicker than reading each of them. */
const MOST_CHANGES = 3000;

/** Undefined when only a full search can tell. */
export async function candidatesIn(
  snapshot: Snapshot,
  query: Query,
  folders: readonly string[],
  known: KnownFiles,
): Promise<Candidates | undefined> {
  if (!folders.every(withinAny(known.folders))) return undefined;
  const changes = await snapshot.tracking?.changesSince(known.commit);
  if (!changes || changes.size > MOST_CHANGES) return undefined;

  const listing = await snapshot.list();
  const doubtful = [...new Set([...known.unchecked, ...changes])];
  // When a folder has become a symlink, Git may take the files behind it for unchanged.
  const links = new Set(doubtful.filter((path) => listing.kind(path) === 'symlink'));
  const isInside = withinAny(folders);
  const isWanted = (path: string): boolean =>
    (isInside(path) || isPageOf(query, path)) &&
    (links.size === 0 || !ancestorsOf(path).some((folder) => links.has(folder)));
  return {
    unchanged: new Map(known.found.filter(([path]) => !changes.has(path) && isWanted(path))),
    changed: doubtful.filter((path) => listing.kind(path) === 'file' && isWanted(path)),
    newChangeCount: doubtful.length - known.unchecked.length,
  };
}

/**
 * Describes a search of a snapshot as one of the commit that the snapshot is near. Call it after the
 * files were read: one that was edited meanwhile then counts as unchecked.
 */
export async function describeSearch(
  { tracking }: Snapshot,
  folders: readonly string[],
  paths: Iterable<string>,
): Promise<KnownFiles | undefined> {
  const commit = tracking?.near;
  const changes = commit && (await tracking.changesSince(commit));
  if (!changes) return undefined;
  const idOf = await tracking.ids();
  const [found, unchecked]: [KnownFiles['found'], Set<string>] = [[], new Set(changes)];
  for (const path of paths) {
    const blob = changes.has(path) ? undefined : idOf(path);
    if (blob) found.push([path, blob]);
    else unchecked.add(path);
  }
  return { commit, folders, found, unchecked: [...unchecked] };
}
