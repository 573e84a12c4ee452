import { realpathSync, statSync } from 'node:fs';
import nativePaths from 'node:path';
import { UsageError } from '../../base/model/errors.js';
import { isPlain } from '../../base/text/paths.js';
import { findRepository, type Repository } from '../git/repository.js';

/**
 * The project folder and the repository around it. Users see paths from the project folder;
 * snapshots use paths from `root`.
 */
export class Workspace {
  /** The top of the repository, or the project folder outside Git. */
  readonly root: string;
  readonly #prefix: string;

  constructor(
    readonly directory: string,
    readonly repository: Repository | undefined,
    private readonly paths = nativePaths,
  ) {
    this.root = repository?.root ?? directory;
    // On Windows, Git and Node.js may spell the same folder differently.
    const folder = this.root === directory ? '' : relativePath(this.root, directory, paths);
    this.#prefix = folder && `${folder}/`;
  }

  toRoot(projectPath: string): string {
    if (isPlain(projectPath)) return this.#prefix + projectPath;
    return relativePath(this.root, this.paths.resolve(this.directory, projectPath), this.paths);
  }

  toProject(rootPath: string): string {
    if (isPlain(rootPath) && rootPath.startsWith(this.#prefix)) return rootPath.slice(this.#prefix.length);
    return this.between('', this.paths.resolve(this.root, rootPath));
  }

  /** The way from a folder to a file, both given from the project folder. */
  between(folder: string, path: string): string {
    const [top] = folder.split('/');
    if (top && isPlain(folder) && isPlain(path) && !`${path}/`.startsWith(`${top}/`))
      return folder.replace(/[^/]+/g, '..').concat('/', path);
    const { directory, paths } = this;
    return relativePath(paths.resolve(directory, folder), paths.resolve(directory, path), paths);
  }

  requireRepository(feature: string): Repository {
    if (this.repository) return this.repository;
    throw new UsageError(`${feature} needs Git and a repository, and ${this.directory} is not in one.`);
  }
}

export function relativePath(from: string, to: string, paths = nativePaths): string {
  return paths.relative(from, to).replaceAll(paths.sep, '/');
}

export async function openWorkspace(directory: string): Promise<Workspace> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${directory} is not a folder.`);
  }
  const real = realpathSync.native(directory);
  return new Workspace(real, await findRepository(real));
}
