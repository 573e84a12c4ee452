import { readState } from './gitFolder.js';
import type { Repository } from './repository.js';
import { optionalGitValue } from './runGit.js';

/** The branch that a commit made now would end up on, which during a rebase is the one being rebased. */
export async function currentBranch(repository: Repository): Promise<string | undefined> {
  const ref =
    (await optionalGitValue(repository, ['symbolic-ref', 'HEAD'])) ??
    readState(repository, 'rebase-merge/head-name') ??
    readState(repository, 'rebase-apply/head-name');
  return ref && branchOf(ref);
}

/** The branch that a revision names, or else those whose tip it is: many CI systems check out no branch. */
export async function branchesAt(repository: Repository, revision: string): Promise<string[]> {
  const named =
    revision === 'HEAD'
      ? await currentBranch(repository)
      : branchOf((await optionalGitValue(repository, ['rev-parse', '--symbolic-full-name', revision])) ?? '');
  if (named) return [named];
  const args = ['for-each-ref', '--format=%(refname)', `--points-at=${revision}^{commit}`];
  return ((await optionalGitValue(repository, args)) ?? '').split('\n').flatMap((ref) => branchOf(ref) ?? []);
}

export async function defaultBranch(repository: Repository): Promise<string> {
  const ref = await optionalGitValue(repository, ['symbolic-ref', 'refs/remotes/origin/HEAD']);
  return branchOf(ref ?? '') ?? (await currentBranch(repository)) ?? 'main';
}

function branchOf(ref: string): string | undefined {
  return /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1];
}
