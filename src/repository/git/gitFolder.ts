import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Repository } from './repository.js';

/** One of the small files in which Git notes what it is busy with. No command prints them. */
export function readState({ gitDir }: Pick<Repository, 'gitDir'>, name: string): string | undefined {
  const file = join(gitDir, name);
  return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
}

/** The Git folder that all worktrees share. */
export function commonFolder(repository: Repository): string {
  return resolve(repository.gitDir, readState(repository, 'commondir') ?? '.');
}

/** A file in that folder. Empty if there is none. */
export function readShared(repository: Repository, name: string): string {
  return readState({ gitDir: commonFolder(repository) }, name) ?? '';
}

export function cacheFolder({ gitDir }: Repository): string {
  return join(gitDir, 'docstrata', 'cache');
}

export function isRebasing({ gitDir }: Repository): boolean {
  return ['rebase-merge', 'rebase-apply'].some((name) => existsSync(join(gitDir, name)));
}

/** Differs after every write to the index. */
export function indexIdentity({ indexFile }: Repository): string {
  const stats = statSync(indexFile, { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`;
}
