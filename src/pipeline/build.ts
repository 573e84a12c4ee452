import { join } from 'node:path';
import { keepsPages } from '../config/keepsPages.js';
import { type Options, openProject, type Project } from '../config/project.js';
import { branchesAt } from '../git/branches.js';
import { generateChecked } from '../links/checkLinks.js';
import { hasErrors } from '../model/diagnostic.js';
import { dropSparse, outputOnDisk, planFor, renderAll } from '../output/plan.js';
import type { Plan } from '../output/planPages.js';
import { protectEdits } from '../output/protectEdits.js';
import { sweepBeside, writePages } from '../output/writePages.js';
import type { Generated } from './generate.js';

export interface Outcome extends Plan {
  generated: Generated;
}

export async function build(options: Options): Promise<Outcome> {
  const project = await openProject(options);
  const generated = await generateChecked(project);
  const rendered = await renderAll(generated);
  const { changes, diagnostics } = await planFor(generated, rendered, outputOnDisk(project));
  if (hasErrors(diagnostics)) return { changes, diagnostics, generated };
  diagnostics.push(...(await protectEdits(generated, rendered, changes)));
  sweepBeside(join(project.workspace.directory, project.config.out), rendered.pages.keys());
  writePages(project.workspace.root, changes);
  return { changes, diagnostics, generated };
}

/** With `staged` or `rev`, the pages that are judged come from that snapshot too. */
export async function check(options: Options): Promise<Outcome & { judged: boolean }> {
  const project = await openProject(options);
  const generated = await generateChecked(project);
  const stored = options.staged || options.rev !== undefined;
  const target = stored ? project.snapshot : outputOnDisk(project);
  const { changes, diagnostics } = await planFor(generated, await renderAll(generated), target);
  if (!(await wantsPages(project, options.rev)))
    return { changes: [], diagnostics, generated, judged: false };
  return {
    changes: stored ? changes : await dropSparse(changes, project),
    diagnostics,
    generated,
    judged: true,
  };
}

async function wantsPages(
  { workspace: { repository }, config: { branches } }: Project,
  rev = 'HEAD',
): Promise<boolean> {
  if (!branches || !repository) return true;
  for (const branch of await branchesAt(repository, rev)) if (await keepsPages(branches, branch)) return true;
  return false;
}
