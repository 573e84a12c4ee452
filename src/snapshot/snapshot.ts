export type Kind = 'file' | 'folder' | 'symlink' | 'submodule';

export interface Listing {
  /** What lies at exactly this path, letter case included. Symlinks are never followed. */
  kind(path: string): Kind | undefined;
  /** The files at any depth below a folder, in no particular order. */
  filesIn(folder: string): string[];
  /** The Git object id of a file's content, where that is known without reading it. */
  idOf(path: string): string | undefined;
}

/** The files of the working tree, the index or a commit. Paths start at the top of the repository. */
export interface Snapshot {
  /** For messages: "the index". */
  readonly label: string;
  list(): Promise<Listing>;
  /** At least those files below the folders that hold one of the markers; possibly others. */
  search(markers: readonly string[], folders: readonly string[]): Promise<string[]>;
  /** Paths that are not regular files are left out of the result. */
  read(paths: readonly string[]): Promise<Map<string, Buffer>>;
  /** Whether Git would never offer to track this path. */
  isUntrackable(path: string): Promise<boolean>;
}
