import { resolve } from 'node:path';
import { ignoreUsageError, UsageError } from '../base/model/errors.js';
import { listInWords } from '../base/text/wording.js';
import { loadConfig } from '../engine/config/loadConfig.js';
import { type Options, snapshotIn } from '../engine/config/project.js';
import { presentIn, type Scope, scopeAt, without } from '../engine/config/scope.js';
import { mergeBase } from '../repository/git/history.js';
import { EMPTY_TREE } from '../repository/git/objects.js';
import { type Repository, resolveCommit } from '../repository/git/repository.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';
import { commitSnapshot, isStored } from '../repository/snapshot/storedSnapshot.js';
import { openWorkspace } from '../repository/snapshot/workspace.js';
import { worktreeSnapshot } from '../repository/snapshot/worktreeSnapshot.js';
import type { PrintOptions } from './printReview.js';
import { tell } from './terminal.js';

export async function diffCommand(
  options: Options & PrintOptions & { all?: boolean },
  args: string[],
): Promise<number> {
  const workspace = await openWorkspace(resolve(options.cwd ?? '.'));
  const repository = workspace.requireRepository('docstrata diff');
  const commits = await resolveRange(repository, args, options);
  const scopeOf = (snapshot: Snapshot): Promise<Scope> =>
    scopeAt(workspace, snapshot, options, options.all ?? false);
  const [base, head] = await Promise.all([
    scopeOf(commitSnapshot(repository, commits.base)),
    commits.head
      ? scopeOf(commitSnapshot(repository, commits.head))
      : snapshotIn(workspace, options).then(scopeOf),
  ]);
  const { printReview } = await import('./printReview.js');
  if (isStored(head.snapshot) && options.config === undefined)
    await borrowSettings(base, head, worktreeSnapshot(repository));
  return printReview(base, head, commits, options, args.length === 0 && !commits.head);
}

/** Straight after `init`, only the working tree has a project's settings. The head's members get them from there. */
async function borrowSettings(base: Scope, head: Scope, present: Snapshot): Promise<void> {
  const { workspace, all } = head;
  const hasSettings = (snapshot: Snapshot): Promise<boolean> =>
    loadConfig(workspace, snapshot, {}).then(
      ({ file }) => file !== undefined,
      (error: unknown) => ignoreUsageError(error) ?? true,
    );
  let members = head.members;
  if (all) {
    const found = await (await import('../engine/config/findProjects.js')).findProjects(workspace, present);
    members = await presentIn(head.snapshot, without(found, [...base.members, ...head.members]));
    if (members.length === 0) return;
  } else if (
    (await hasSettings(head.snapshot)) ||
    (await hasSettings(base.snapshot)) ||
    !(await hasSettings(present))
  )
    return;
  const which = all ? ` for ${listInWords(members.map(({ folder }) => folder || '.'))}` : '';
  tell(`neither side has settings${which}, so those in the working tree are used.`);
  const borrowed = members.map((member) => ({ ...member, settingsFrom: present, borrowed: true }));
  head.members = [...without(head.members, borrowed), ...borrowed];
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
