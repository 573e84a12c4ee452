import { resolve } from 'node:path';
import { VerifiedIndex } from '../cache/verifiedIndex.js';
import { hookCalls, isSameProject, noteHookCall } from '../config/hookFlags.js';
import { isRebasing, readState } from '../git/gitFolder.js';
import type { Repository } from '../git/repository.js';
import { mergedHeads } from '../git/runningMerge.js';
import { adoptDriver } from '../init/adoptDriver.js';
import type { HookOptions } from '../pipeline/hook.js';
import { startListing } from '../snapshot/snapshot.js';
import { openWorkspace } from '../snapshot/workspace.js';

/** Most commits touch no documentation. For those, nothing but this file and Git's wrapper is loaded. */
export async function hookCommand(given: HookOptions): Promise<number> {
  const workspace = await openWorkspace(resolve(given.cwd ?? '.'));
  const repository = workspace.requireRepository('docstrata hook');
  const folder = workspace.toRoot('.');
  await adoptDriver(workspace);
  if (!given.after) noteHookCall(repository, folder, given);
  else if (!mayStage(repository, given.after)) return 0;
  const call =
    given.after && hookCalls(repository).find((each) => isSameProject(each, { folder, overrides: given }));
  const options = { ...given, ...call?.overrides };

  const { sources, out, dialects, order, strict, config } = options;
  const verified =
    options.cache === false || options.plugins?.length
      ? undefined
      : new VerifiedIndex(repository, [folder, sources, out, dialects, order, strict, config]);
  if (await verified?.stillHolds()) return 0;
  const index = (await import('../snapshot/storedSnapshot.js')).indexSnapshot(repository);
  await startListing(index);
  return (await import('./runHook.js')).runHook(workspace, index, options, verified);
}

/** Staged pages would stop the next step of a rebase or a series of picks. A fast-forward has made no commit. */
function mayStage(repository: Repository, after: HookOptions['after']): boolean {
  if (after === 'rebase') return true;
  if (isRebasing(repository)) return false;
  if (after === 'pick') return !readState(repository, 'sequencer/todo')?.includes('\n');
  return mergedHeads().length > 0 && !mergedHeads().includes(repository.head ?? '');
}
