import { realpathSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { findRepository, type Repository, resolveCommit } from '../git/repository.js';
import { UsageError } from '../model/errors.js';
import { diskSnapshot } from './diskSnapshot.js';
import type { Snapshot } from './snapshot.js';
import { commitSnapshot, indexSnapshot } from './storedSnapshot.js';
import { worktreeSnapshot } from './worktreeSnapshot.js';

/**
 * The project folder and the repository around it. Users see paths from the project folder;
 * snapshots use paths from `root`.
 */
export class Workspace {
  readonly directory: string;
  readonly repository: Repository | undefined;
  /** The top of the repository, or the project folder outside Git. */
  readonly root: string;

  constructor(directory: string, repository: Repository | undefined) {
    this.directory = directory;
    this.repository = repository;
    this.root = repository?.root ?? directory;
  }

  toRoot(projectPath: string): string {
    return relativePath(this.root, resolve(this.directory, projectPath));
  }

  toProject(rootPath: string): string {
    return this.root === this.directory ? rootPath : this.between('', resolve(this.root, rootPath));
  }

  /** The way from a folder to a file, both given from the project folder. */
  between(folder: string, path: string): string {
    return relativePath(resolve(this.directory, folder), resolve(this.directory, path));
  }

  requireRepository(feature: string): Repository {
    if (this.repository) return this.repository;
    throw new UsageError(`${feature} needs Git and a repository, and ${this.directory} is not in one.`);
  }
}

export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

export async function openWorkspace(directory: string): Promise<Workspace> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${directory} is not a folder.`);
  }
  const real = realpathSync.native(directory);
  return new Workspace(real, await findRepository(real));
}

export interface SnapshotChoice {
  /** Read the index instead of the working tree. */
  staged?: boolean | undefined;
  /** Read this commit instead of the working tree. */
  rev?: string | undefined;
}

export async function openSnapshot(workspace: Workspace, { staged, rev }: SnapshotChoice): Promise<Snapshot> {
  if (staged && rev !== undefined) throw new UsageError('--staged and --rev exclude each other.');
  if (staged) return indexSnapshot(workspace.requireRepository('--staged'));
  if (rev !== undefined) {
    const repository = workspace.requireRepository('--rev');
    return commitSnapshot(repository, await resolveCommit(repository, rev));
  }
  return workspace.repository ? worktreeSnapshot(workspace.repository) : diskSnapshot(workspace.root);
}
