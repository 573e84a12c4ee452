import { keepsPages } from '../engine/config/keepsPages.js';
import type { Project } from '../engine/config/project.js';
import { dropSparse, outputOnDisk } from '../engine/output/plan.js';
import { explainCorrections } from '../engine/output/protectEdits.js';
import { branchesAt } from '../repository/git/branches.js';
import type { Repository } from '../repository/git/repository.js';
import { isStored } from '../repository/snapshot/storedSnapshot.js';
import type { Generated } from './projects/generateEach.js';
import { type Outcome, type Planned, planEach, together } from './projects/planEach.js';

/**
 * Finds the stale pages on disk, or in the index or commit that the projects were read from.
 * A project's `kept` is false when its setting `branches` wants no pages on any of the branches that
 * `branchesHere` gives, so that none count as stale.
 */
export async function check(
  generated: Generated,
  branchesHere: (repository: Repository) => Promise<(string | undefined)[]>,
): Promise<Outcome<Planned & { kept: boolean }>> {
  const {
    snapshot,
    workspace: { repository },
  } = generated.scope;
  let here: (string | undefined)[] | undefined;
  async function wantsPages({ config: { branches } }: Project): Promise<boolean> {
    if (!branches || !repository) return true;
    here ??= await branchesHere(repository);
    for (const branch of here) if (await keepsPages(branches, branch)) return true;
    return false;
  }

  const stored = isStored(snapshot);
  const projects = await planEach(generated, stored ? () => snapshot : outputOnDisk, wantsPages);
  for (const { documentation, changes, diagnostics } of projects)
    diagnostics.push(...(await explainCorrections(documentation, changes)));
  const outcome = together(generated, projects);
  if (stored || !projects[0]) return outcome;
  const changes = await dropSparse(outcome.changes, projects[0].documentation.project);
  const stale = new Set(changes.map(({ rootPath }) => rootPath));
  for (const project of projects)
    project.changes = project.changes.filter(({ rootPath }) => stale.has(rootPath));
  return { ...outcome, changes };
}

/** As `check`, on the branches that a revision is on. */
export function checkAt(generated: Generated, rev = 'HEAD'): ReturnType<typeof check> {
  return check(generated, (repository) => branchesAt(repository, rev));
}
