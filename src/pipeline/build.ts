import { join } from 'node:path';
import type { Project } from '../config/project.js';
import { hasErrors } from '../model/diagnostic.js';
import { outputOnDisk, planFor } from '../output/plan.js';
import type { Plan } from '../output/planPages.js';
import { protectEdits } from '../output/protectEdits.js';
import { sweepBeside, writePages } from '../output/writePages.js';
import { historyOf } from './history.js';
import { type Published, publish } from './publish.js';

export interface Outcome extends Plan {
  published: Published;
}

export async function build(project: Project): Promise<Outcome> {
  const published = await publish(project, true);
  const { rendered } = published;
  const { changes, diagnostics } = await planFor(project, rendered, outputOnDisk(project));
  if (hasErrors(diagnostics)) return { changes, diagnostics, published };
  diagnostics.push(...(await protectEdits(project, rendered, changes, historyOf(published))));
  sweepBeside(join(project.workspace.directory, project.config.out), rendered.pages.keys());
  writePages(project.workspace.root, changes);
  return { changes, diagnostics, published };
}
