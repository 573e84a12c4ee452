import type { Plan } from '../output/planPages.js';
import { writePages } from '../output/writePages.js';
import { type Generated, generate } from './generate.js';
import { outputOnDisk, planFor } from './pages.js';
import { type Options, openProject } from './project.js';

export interface Outcome extends Plan {
  generated: Generated;
}

export async function build(options: Options): Promise<Outcome> {
  const project = await openProject(options);
  const generated = await generate(project);
  const plan = await planFor(generated, outputOnDisk(project));
  writePages(project.workspace.root, plan.changes);
  return { ...plan, generated };
}

/** With `staged` or `rev`, the pages that are judged come from that snapshot too. */
export async function check(options: Options): Promise<Outcome> {
  const project = await openProject(options);
  const generated = await generate(project);
  const stored = options.staged || options.rev !== undefined;
  return { ...(await planFor(generated, stored ? project.snapshot : outputOnDisk(project))), generated };
}
