import { join } from 'node:path';
import { hasErrors } from '../base/model/diagnostic.js';
import { valuesIn } from '../base/model/note.js';
import type { Rendered } from '../base/model/page.js';
import { joinPath } from '../base/text/paths.js';
import type { Project } from '../engine/config/project.js';
import { type Documentation, generate, withLinksChecked } from '../engine/generate.js';
import { outputOnDisk, planFor } from '../engine/output/plan.js';
import type { Plan } from '../engine/output/planPages.js';
import { protectEdits } from '../engine/output/protectEdits.js';
import { sweepBeside, writePages } from '../engine/output/writePages.js';
import { adviceInWords, valueAdvice } from '../review/values/valueAdvice.js';
import { historyOf } from './history.js';
import { adviceOnStrayRegions } from './strayRegions.js';

const LONG_PAGE_KIB = 500;

export interface Advised extends Plan {
  /** Suggestions for the user. Unlike warnings, they never fail a run under `strict`. */
  advice?: string[];
}

export interface Outcome extends Advised {
  documentation: Documentation;
}

/** Writes the pages to disk, unless the documentation has errors. */
export async function build(project: Project): Promise<Outcome> {
  const documentation = await withLinksChecked(await generate(project));
  const { changes, diagnostics } = await planFor(documentation, outputOnDisk(project));
  if (hasErrors(diagnostics)) return { changes, diagnostics, documentation };

  const rendered = await documentation.rendered();
  diagnostics.push(...(await protectEdits(documentation, changes, historyOf(documentation))));
  sweepBeside(join(project.workspace.directory, project.config.out), rendered.pages.keys());
  writePages(project.workspace.root, changes).keep();
  const advice = [
    ...adviceOnLongPages(documentation, rendered),
    ...adviceOnComputing(documentation),
    ...(await adviceOnStrayRegions(documentation)),
    ...valueAdvice(documentation).map(adviceInWords),
  ];
  return { changes, diagnostics, documentation, advice };
}

/** One suggestion for the whole project, unless its settings have already decided. */
function adviceOnComputing({ project, files }: Documentation): string[] {
  if (project.config.computeValues !== undefined) return [];
  for (const { path, notes } of files) {
    for (const [target, { computed }] of valuesIn(notes)) {
      if (computed === undefined) continue;
      return [
        `{@value ${target}} in ${path} is shown as written. To show its result, and work out other values too, add "computeValues": true to the settings.`,
      ];
    }
  }
  return [];
}

function adviceOnLongPages({ dialects, project }: Documentation, rendered: Rendered): string[] {
  return dialects.flatMap(({ name, dialect: { splittable }, options: { folder = '' } }) => {
    if (!splittable || splittable.split) return [];
    const page = joinPath(folder, splittable.path);
    const bytes = Buffer.byteLength(rendered.pages.get(page) ?? '');
    if (bytes <= LONG_PAGE_KIB * 1024) return [];
    return `${joinPath(project.config.out, page)} is ${Math.ceil(bytes / 1024)} KiB, and GitHub cuts a README off at ${LONG_PAGE_KIB}. To give each ## heading a page, add "${name}": { "split": 2 } to the settings.`;
  });
}
