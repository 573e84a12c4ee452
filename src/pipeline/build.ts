import { join } from 'node:path';
import type { Project } from '../config/project.js';
import { hasErrors } from '../model/diagnostic.js';
import { outputOnDisk, planFor } from '../output/plan.js';
import type { Plan } from '../output/planPages.js';
import { protectEdits } from '../output/protectEdits.js';
import { sweepBeside, writePages } from '../output/writePages.js';
import { joinPath } from '../text/paths.js';
import { historyOf } from './history.js';
import { type Published, publish } from './publish.js';

const LONG_PAGE_KIB = 500;

export interface Outcome extends Plan {
  published: Published;
  /** Not diagnostics, as nothing is wrong, even under `strict`. */
  advice?: string[];
}

export async function build(project: Project): Promise<Outcome> {
  const published = await publish(project, true);
  const { rendered } = published;
  const { changes, diagnostics } = await planFor(project, rendered, outputOnDisk(project));
  if (hasErrors(diagnostics)) return { changes, diagnostics, published };
  diagnostics.push(...(await protectEdits(project, rendered, changes, historyOf(published))));
  sweepBeside(join(project.workspace.directory, project.config.out), rendered.pages.keys());
  writePages(project.workspace.root, changes);
  return { changes, diagnostics, published, advice: adviceOnLongPages(published) };
}

function adviceOnLongPages({ dialects, rendered, project }: Published): string[] {
  return dialects.flatMap(({ name, dialect: { splittable }, options: { folder = '' } }) => {
    if (!splittable || splittable.split) return [];
    const page = joinPath(folder, splittable.path);
    const bytes = Buffer.byteLength(rendered.pages.get(page) ?? '');
    if (bytes <= LONG_PAGE_KIB * 1024) return [];
    return `${joinPath(project.config.out, page)} is ${Math.ceil(bytes / 1024)} KiB, and GitHub cuts a README off at ${LONG_PAGE_KIB}. To give each ## heading a page, add "${name}": { "split": 2 } to the settings.`;
  });
}
