export type Kind = 'file' | 'folder' | 'symlink' | 'submodule';

export interface Listing {
  /** What lies at exactly this path, letter case included. Symlinks are never followed. */
  kind(path: string): Kind | undefined;
  /** The files at any depth below a folder, in no particular order. */
  filesIn(folder: string): string[];
  /** The files that have this name, where ignore files can have an effect. */
  named(name: string): string[];
  /** The Git object id of a file's content, where that is known without reading it. */
  idOf(path: string): string | undefined;
}

/** In these folders of this commit, no file but these gives notes. */
export interface KnownFiles {
  commit: string;
  folders: string[];
  paths: string[];
}

/** Asks for the files that hold one of the markers, and for those whose name ends in one of the suffixes. */
export interface Query {
  markers: readonly string[];
  suffixes: readonly string[];
  /** Spares the search of files that have not changed since. */
  known?: KnownFiles | undefined;
}

export const WORKING_TREE = 'the working tree';

/** The files of the working tree, the index or a commit. Paths start at the top of the repository. */
export interface Snapshot {
  /** For messages: "the index". */
  readonly label: string;
  list(): Promise<Listing>;
  /** At least those files below the folders that the query asks for; possibly other paths, and some twice. */
  search(query: Query, folders: readonly string[]): Promise<string[]>;
  /** Paths that are not regular files are left out of the result. */
  read(paths: readonly string[]): Promise<Map<string, Buffer>>;
  /** Whether Git would never offer to track this path. */
  isUntrackable(path: string): Promise<boolean>;
}
