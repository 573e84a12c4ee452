import { keepsPages } from '../engine/config/keepsPages.js';
import type { Project } from '../engine/config/project.js';
import { generate, withLinksChecked } from '../engine/generate.js';
import { dropSparse, outputOnDisk, planFor } from '../engine/output/plan.js';
import { explainCorrections } from '../engine/output/protectEdits.js';
import { branchesAt } from '../repository/git/branches.js';
import { isStored } from '../repository/snapshot/storedSnapshot.js';
import type { Outcome } from './build.js';

/**
 * Finds the stale pages on disk, or in the index or commit (`rev`) that the project was read from.
 * `judged` is false when the setting `branches` keeps no pages on this branch, so that none count as stale.
 */
export async function check(project: Project, rev = 'HEAD'): Promise<Outcome & { judged: boolean }> {
  const documentation = await withLinksChecked(await generate(project));
  const stored = isStored(project.snapshot);
  const target = stored ? project.snapshot : outputOnDisk(project);
  const { changes, diagnostics } = await planFor(documentation, target);
  if (!(await wantsPages(project, rev))) return { changes: [], diagnostics, documentation, judged: false };
  return {
    changes: stored ? changes : await dropSparse(changes, project),
    diagnostics: [...diagnostics, ...(await explainCorrections(documentation, changes))],
    documentation,
    judged: true,
  };
}

async function wantsPages(
  { workspace: { repository }, config: { branches } }: Project,
  rev: string,
): Promise<boolean> {
  if (!branches || !repository) return true;
  for (const branch of await branchesAt(repository, rev)) if (await keepsPages(branches, branch)) return true;
  return false;
}
