import { OperationError } from '../../base/model/errors.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { driverSteps, wantsDriver } from './mergeDriver.js';

/** Gives a fresh clone the merge driver, on the side of another job, which a read-only Git folder must not stop. */
export async function adoptDriver(workspace: Workspace): Promise<void> {
  const { repository } = workspace;
  if (!repository || !wantsDriver(workspace)) return;
  try {
    for (const step of driverSteps(repository))
      await (await import('./steps/applyStep.js')).applyStep(step, repository);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
  }
}
