import { keepsPages } from '../config/keepsPages.js';
import type { Project } from '../config/project.js';
import { branchesAt } from '../git/branches.js';
import { dropSparse, outputOnDisk, planFor } from '../output/plan.js';
import { isStored } from '../snapshot/storedSnapshot.js';
import type { Outcome } from './build.js';
import { publish } from './publish.js';

/** For the index or a commit, the pages that are judged come from that snapshot too. `rev` is the commit's name. */
export async function check(project: Project, rev = 'HEAD'): Promise<Outcome & { judged: boolean }> {
  const published = await publish(project, true);
  const stored = isStored(project.snapshot);
  const target = stored ? project.snapshot : outputOnDisk(project);
  const { changes, diagnostics } = await planFor(project, published.rendered, target);
  if (!(await wantsPages(project, rev))) return { changes: [], diagnostics, published, judged: false };
  return {
    changes: stored ? changes : await dropSparse(changes, project),
    diagnostics,
    published,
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
