import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { VerifiedIndex } from '../engine/cache/verifiedIndex.js';
import { hookCalls, isSameProject, noteHookCall } from '../engine/config/hookFlags.js';
import type { HookOptions } from '../jobs/hook.js';
import { adoptDriver } from '../jobs/init/adoptDriver.js';
import { isRebasing, readState } from '../repository/git/gitFolder.js';
import { mergedHeads } from '../repository/git/merging/runningMerge.js';
import type { Repository } from '../repository/git/repository.js';
import { type Snapshot, startListing } from '../repository/snapshot/snapshot.js';
import { openWorkspace, relativePath, type Workspace } from '../repository/snapshot/workspace.js';

/** Most commits touch no documentation. For those, nothing but this file and Git's wrapper is loaded. */
export async function hookCommand(given: HookOptions): Promise<number> {
  const directory = resolve(given.cwd ?? '.');
  // A branch from before the project may lack its very folder.
  const here = existsSync(directory) ? undefined : await openWorkspace(resolve('.'));
  if (here?.repository && (await isIdle(here.repository, relativePath(here.root, directory), given)))
    return 0;
  const workspace = await openWorkspace(directory);
  const repository = workspace.requireRepository('docstrata hook');
  const folder = workspace.toRoot('.');
  await adoptDriver(workspace);
  if (!given.after) noteHookCall(repository, folder, given);
  else if (!mayStage(repository, given.after)) return 0;
  const call =
    given.after && hookCalls(repository).find((each) => isSameProject(each, { folder, overrides: given }));
  const options = { ...given, ...call?.overrides };

  const exitCode = await updatePages(workspace, repository, options);
  const endsSeries = given.after ? given.after !== 'merge' : exitCode === 0 && isLastPickByHand(repository);
  if (endsSeries) {
    const { pickedCommits, rebasedCommits } = await import('../repository/git/merging/replayed.js');
    const commits = await (given.after === 'rebase' ? rebasedCommits : pickedCommits)(repository);
    if (commits.length > (given.after ? 1 : 0))
      await (await import('./reportStaleCommits.js')).reportStaleCommits(workspace, commits, options);
  }
  return exitCode;
}

async function updatePages(
  workspace: Workspace,
  repository: Repository,
  options: HookOptions,
): Promise<number> {
  const folder = workspace.toRoot('.');
  const { sources, out, dialects, order, strict, config } = options;
  const verified =
    options.cache === false || options.plugins?.length
      ? undefined
      : new VerifiedIndex(repository, [folder, sources, out, dialects, order, strict, config]);
  if (await verified?.stillHolds()) return 0;
  const index = (await import('../repository/snapshot/storedSnapshot.js')).indexSnapshot(repository);
  await startListing(index);
  if (await isIdle(repository, folder, options, index)) return 0;
  return (await import('./runHook.js')).runHook(workspace, index, options, verified);
}

async function isIdle(
  repository: Repository,
  folder: string,
  options: HookOptions,
  index?: Snapshot,
): Promise<boolean> {
  const { commitSnapshot, indexSnapshot } = await import('../repository/snapshot/storedSnapshot.js');
  const { UnmergedError } = await import('../repository/git/merging/unmerged.js');
  const { isOutOfUse } = await import('../jobs/init/outOfUse.js');
  const call = { folder, overrides: options };
  try {
    // After a merge, a rebase or a pick, the index holds the commit that Git has made.
    return await isOutOfUse(repository, call, index ?? indexSnapshot(repository), options.after && 'HEAD');
  } catch (error) {
    // An index with conflicts cannot be read, and the hook may yet resolve them.
    if (!(error instanceof UnmergedError)) throw error;
    return isOutOfUse(repository, call, commitSnapshot(repository, 'HEAD'));
  }
}

function hasMorePicks(repository: Repository): boolean {
  return readState(repository, 'sequencer/todo')?.includes('\n') ?? false;
}

/** When the last pick of a series had a conflict, its commit runs the pre-commit hook, and none of ours after it. */
function isLastPickByHand(repository: Repository): boolean {
  return repository.isPicking && !isRebasing(repository) && !hasMorePicks(repository);
}

/** Staged pages would stop the next step of a rebase or a series of picks. A fast-forward has made no commit. */
function mayStage(repository: Repository, after: HookOptions['after']): boolean {
  if (after === 'rebase') return true;
  if (isRebasing(repository)) return false;
  if (after === 'pick') return !hasMorePicks(repository);
  return mergedHeads().length > 0 && !mergedHeads().includes(repository.head ?? '');
}
