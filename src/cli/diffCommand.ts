import { resolve } from 'node:path';
import { UsageError } from '../base/model/errors.js';
import { type Options, projectAt, projectIn } from '../engine/config/project.js';
import { mergeBase } from '../repository/git/history.js';
import { EMPTY_TREE } from '../repository/git/objects.js';
import { type Repository, resolveCommit } from '../repository/git/repository.js';
import { startListing } from '../repository/snapshot/snapshot.js';
import { commitSnapshot } from '../repository/snapshot/storedSnapshot.js';
import { openWorkspace } from '../repository/snapshot/workspace.js';
import type { PrintOptions } from './printReview.js';

export async function diffCommand(options: Options & PrintOptions, args: string[]): Promise<number> {
  const workspace = await openWorkspace(resolve(options.cwd ?? '.'));
  const repository = workspace.requireRepository('docstrata diff');
  const commits = await resolveRange(repository, args, options);
  const base = commitSnapshot(repository, commits.base);
  const [project] = await Promise.all([
    commits.head
      ? projectAt(workspace, commitSnapshot(repository, commits.head), options)
      : projectIn(workspace, options),
    startListing(base),
  ]);
  const isUncommittedWork = args.length === 0 && !commits.head;
  return (await import('./printReview.js')).printReview(project, base, commits, options, isUncommittedWork);
}

/** As `git diff` reads its arguments. Without a head commit, the head is the working tree or the index. */
async function resolveRange(
  repository: Repository,
  [first, second]: string[],
  { staged, rev }: Options,
): Promise<{ base: string; head: string | undefined }> {
  const [, left, dots, right] = /^(.*?)(\.\.\.?)(.*)$/.exec(first ?? '') ?? [];
  const heads = [dots && (right || 'HEAD'), second, rev].filter((name) => name !== undefined);
  if (heads.length + Number(staged ?? false) > 1)
    throw new UsageError('the head is named twice. Give one of A..B, A B, --rev and --staged.');
  const named = dots ? left || 'HEAD' : first;
  const [base, head] = await Promise.all([
    named === undefined ? repository.head : resolveCommit(repository, named),
    heads[0] === undefined ? undefined : resolveCommit(repository, heads[0]),
  ]);
  // Before the first commit, everything is new.
  if (dots !== '...' || !base || !head) return { base: base ?? EMPTY_TREE[repository.hash], head };
  const shared = await mergeBase(repository, base, head);
  if (!shared)
    throw new UsageError(`${first} has no merge base. In a shallow clone, run git fetch --unshallow.`);
  return { base: shared, head };
}
