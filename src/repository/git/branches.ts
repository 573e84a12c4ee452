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

/**
 * The branch that `origin/HEAD` names. A repository that was pushed rather than cloned has no such ref, and
 * then the name is a guess. The branch that is checked out comes last, because it is often a topic branch.
 */
export async function defaultBranch(repository: Repository): Promise<{ name: string; guessed: boolean }> {
  const candidates = ['refs/remotes/origin', 'refs/heads'].flatMap((place) => [
    `${place}/main`,
    `${place}/master`,
  ]);
  // This leaves out an `origin/HEAD` whose branch is gone, as after a renaming.
  const args = ['for-each-ref', '--format=%(refname) %(symref)', 'refs/remotes/origin/HEAD', ...candidates];
  const listed = ((await optionalGitValue(repository, args)) ?? '').split('\n');
  const targets = new Map(listed.map((line) => line.split(' ') as [string, string | undefined]));
  const named = branchOf(targets.get('refs/remotes/origin/HEAD') ?? '');
  if (named) return { name: named, guessed: false };
  const usual = branchOf(candidates.find((ref) => targets.has(ref)) ?? '');
  return { name: usual ?? (await currentBranch(repository)) ?? 'main', guessed: true };
}

/**
 * The default branch's name as a revision, if `HEAD` has commits that it lacks. Of the local branch and that of
 * `origin` it is the one nearer to `HEAD`, since either may be out of date.
 */
export async function baseBehindHead(repository: Repository): Promise<string | undefined> {
  const { name } = await defaultBranch(repository);
  const isCheckedOut = name === (await currentBranch(repository));
  const bases = [
    ...(isCheckedOut ? [] : [{ revision: name, ref: `refs/heads/${name}` }]),
    { revision: `origin/${name}`, ref: `refs/remotes/origin/${name}` },
  ];
  let nearest: { revision: string; ahead: number } | undefined;
  for (const { revision, ref } of bases) {
    const ahead = await optionalGitValue(repository, ['rev-list', '--count', `${ref}..HEAD`, '--']);
    if (ahead && Number(ahead) < (nearest?.ahead ?? Infinity)) nearest = { revision, ahead: Number(ahead) };
  }
  return nearest?.ahead ? nearest.revision : undefined;
}

function branchOf(ref: string): string | undefined {
  return /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1];
}
