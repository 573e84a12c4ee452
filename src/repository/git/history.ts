import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isRebasing, readShared } from './gitFolder.js';
import type { Repository } from './repository.js';
import { gitValue, optionalGitValue, pathspecs } from './runGit.js';

/** The best common ancestor of the first commit and any of the others, as far as the history at hand shows. */
export function mergeBase(repository: Repository, ...commits: string[]): Promise<string | undefined> {
  return optionalGitValue(repository, ['merge-base', ...commits]);
}

/** The commits whose parents a shallow clone lacks. Empty for a full clone. */
export function shallowBoundary(repository: Repository): Set<string> {
  return new Set(readShared(repository, 'shallow').split('\n').filter(Boolean));
}

export async function commitsSince(repository: Repository, base: string, tips: string[]): Promise<string[]> {
  return (await gitValue(repository, ['rev-list', ...tips, `^${base}`])).split('\n');
}

/** Read from the object itself, which names its parents even where a shallow clone hides them. */
export async function readCommit(
  repository: Repository,
  commit: string,
): Promise<{ parents: string[]; message: string }> {
  const object = await gitValue(repository, ['cat-file', 'commit', commit]);
  const [header = '', ...message] = object.split('\n\n');
  return {
    parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id ?? ''),
    message: message.join('\n\n'),
  };
}

export async function lastCommitTouching(repository: Repository, path: string): Promise<string | undefined> {
  return (await optionalGitValue(repository, ['rev-list', '-1', 'HEAD', ...pathspecs([path])])) || undefined;
}

/** Whether a commit on any branch has, or had, this blob at this path. */
export async function isCommitted(repository: Repository, path: string, blob: string): Promise<boolean> {
  const args = ['log', '-1', '--format=%H', '--all', '--full-history', '-m', `--find-object=${blob}`];
  return Boolean(await optionalGitValue(repository, [...args, ...pathspecs([path])]));
}

export function isMerging(repository: Repository): boolean {
  // These two are files however refs are stored.
  const signs = ['MERGE_HEAD', 'SQUASH_MSG'];
  return (
    repository.isPicking ||
    isRebasing(repository) ||
    signs.some((name) => existsSync(join(repository.gitDir, name)))
  );
}

/** Whether what is checked out is this commit, or a merge of it. */
export async function holdsCommit(repository: Repository, commit: string): Promise<boolean> {
  return repository.head === commit || (await readCommit(repository, 'HEAD')).parents.includes(commit);
}

export function treeOf(repository: Repository, commit: string): Promise<string> {
  return gitValue(repository, ['rev-parse', `${commit}^{tree}`]);
}

/** Up to `most` states that a branch has been in, newest first. With `paths`, only those that changed one of them. */
export async function firstParents(
  repository: Repository,
  tip: string,
  most: number,
  paths: readonly string[] = [],
): Promise<string[]> {
  // There can be more paths than a command line holds.
  const input = [tip, '--', ...paths.map((path) => `:(literal)${path}`), ''].join('\n');
  const args = ['rev-list', '--first-parent', `--max-count=${most}`, '--stdin'];
  return (await gitValue(repository, args, { input })).split('\n').filter(Boolean);
}
