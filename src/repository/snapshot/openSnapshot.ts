import { UsageError } from '../../base/model/errors.js';
import { resolveCommit } from '../git/repository.js';
import { diskSnapshot } from './diskSnapshot.js';
import type { Snapshot } from './snapshot.js';
import { commitSnapshot, indexSnapshot } from './storedSnapshot.js';
import type { Workspace } from './workspace.js';
import { worktreeSnapshot } from './worktreeSnapshot.js';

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
