import { setImmediate } from 'node:timers/promises';
import { isMarkdown, isWithin } from '../../base/text/paths.js';
import type { Search } from '../git/grep.js';

export type Kind = 'file' | 'folder' | 'symlink' | 'submodule';

export interface Listing {
  /** What lies at exactly this path, letter case included. Symlinks are never followed. */
  kind(path: string): Kind | undefined;
  /** The files at any depth below a folder, in no particular order. */
  filesIn(folder: string): string[];
  /** The files that have this name, where ignore files can have an effect. */
  named(name: string): string[];
}

/** Asks for the files that hold one of the markers, and for those whose name ends in one of the suffixes. */
export interface Query extends Omit<Search, 'folders'> {
  suffixes: readonly string[];
}

/** Whether a file is one of the Markdown pages that a query looks in. */
export function isPageOf({ pages }: Pick<Query, 'pages'>, path: string): boolean {
  return pages !== undefined && isMarkdown(path) && isWithin(pages.folder, path);
}

/** What Git knows about a snapshot's files without reading them. */
export interface Tracking {
  /** A commit that it equals, or is likely to be near. */
  near: string | undefined;
  /** At least the paths at which it differs from a commit. Undefined when Git no longer has that commit. */
  changesSince(commit: string): Promise<ReadonlySet<string> | undefined>;
  /** Gives the blob that an existing file equals, line ends aside, where that is certain. */
  ids(): Promise<(path: string) => string | undefined>;
  /** The blob that the bytes read at a path equal. A file on disk may have changed since Git looked. */
  identify(path: string, bytes: Buffer): Promise<string>;
}

export const WORKING_TREE = 'the working tree';

/** The files of the working tree, the index or a commit. Paths start at the top of the repository. */
export interface Snapshot {
  /** For messages: "the index". */
  readonly label: string;
  list(): Promise<Listing>;
  /** Undefined for files that Git does not hold. */
  readonly tracking?: Tracking;
  /**
   * At least those files below the folders that the query asks for; possibly other paths, and some twice.
   * `onFound` may get some of them earlier.
   */
  search(query: Query, folders: readonly string[], onFound?: (paths: string[]) => void): Promise<string[]>;
  /** Paths that are not regular files are left out of the result. */
  read(paths: readonly string[]): Promise<Map<string, Buffer>>;
}

/** Returns once Git has started, so that it works while more code loads. Whoever needs the listing meets its failure. */
export async function startListing(snapshot: Snapshot): Promise<void> {
  snapshot.list().catch(() => {});
  await setImmediate();
}
