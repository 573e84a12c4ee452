import { hasErrors } from '../base/model/diagnostic.js';
import { ignoreUsageError } from '../base/model/errors.js';
import { keepsPages } from '../engine/config/keepsPages.js';
import { type Project, projectAt } from '../engine/config/project.js';
import { generate } from '../engine/generate.js';
import { planFor } from '../engine/output/plan.js';
import { currentBranch } from '../repository/git/branches.js';
import type { Replayed } from '../repository/git/merging/replayed.js';
import { commitSnapshot } from '../repository/snapshot/storedSnapshot.js';
import type { Workspace } from '../repository/snapshot/workspace.js';
import { isOutOfUse } from './init/outOfUse.js';

/** Finds those commits of the current branch whose pages are stale, and those whose errors keep pages from being built. */
export async function findStaleCommits(
  workspace: Workspace,
  commits: readonly Replayed[],
  options: Project['overrides'],
): Promise<{ stale: Replayed[]; broken: Replayed[] }> {
  const repository = workspace.requireRepository('docstrata hook');
  const branch = await currentBranch(repository);
  const call = { folder: workspace.toRoot('.'), overrides: options };
  const stale: Replayed[] = [];
  const broken: Replayed[] = [];
  for (const commit of commits) {
    const snapshot = commitSnapshot(repository, commit.id);
    if (await isOutOfUse(repository, call, snapshot, commit.id)) continue;
    try {
      const project = await projectAt(workspace, snapshot, options);
      if (!(await keepsPages(project.config.branches, branch))) continue;
      const { changes, diagnostics } = await planFor(await generate(project), project.snapshot);
      if (hasErrors(diagnostics)) broken.push(commit);
      else if (changes.length > 0) stale.push(commit);
    } catch (error) {
      // An earlier commit may not have the project's settings or source folders yet.
      ignoreUsageError(error);
    }
  }
  return { stale, broken };
}
