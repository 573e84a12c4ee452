import { join } from 'node:path';
import { hasErrors } from '../base/model/diagnostic.js';
import { valuesIn } from '../base/model/note.js';
import type { Rendered } from '../base/model/page.js';
import { cached } from '../base/text/cached.js';
import { joinPath } from '../base/text/paths.js';
import type { Documentation } from '../engine/generate.js';
import { outputOnDisk } from '../engine/output/plan.js';
import type { Plan } from '../engine/output/planPages.js';
import { protectEdits } from '../engine/output/protectEdits.js';
import { sweepBeside, writePages } from '../engine/output/writePages.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';
import { adviceInWords, valueAdvice } from '../review/values/valueAdvice.js';
import { historyOf } from './history.js';
import type { Generated } from './projects/generateEach.js';
import { type Outcome, type Planned, planEach, together } from './projects/planEach.js';
import { adviceOnStrayRegions } from './strayRegions.js';

const LONG_PAGE_KIB = 500;

export interface Advised extends Plan {
  /** Suggestions for the user. Unlike warnings, they never fail a run under `strict`. */
  advice?: string[];
}

/** Writes the pages of all projects to disk, unless one of them has errors. */
export async function build(generated: Generated): Promise<Outcome<Planned & Advised>> {
  const projects: (Planned & Advised)[] = await planEach(generated, outputOnDisk);
  const planned = together(generated, projects);
  if (hasErrors(planned.diagnostics)) return { ...planned, changes: [] };

  // The pages of many projects were last written by the same commit, which is then listed only once.
  const commits = new Map<string | undefined, Snapshot>();
  for (const { documentation, workspace, changes, diagnostics } of projects) {
    const { now, at } = historyOf(documentation);
    const atShared: typeof at = (commit) => at(cached(commits, commit.tracking?.near, () => commit));
    diagnostics.push(...(await protectEdits(documentation, changes, { now, at: atShared })));
    const { pages } = await documentation.rendered();
    sweepBeside(join(workspace.directory, documentation.project.config.out), pages.keys());
  }
  writePages(generated.scope.workspace.root, planned.changes).keep();
  for (const project of projects) {
    const { documentation } = project;
    project.advice = [
      ...adviceOnLongPages(documentation, await documentation.rendered()),
      ...adviceOnComputing(documentation),
      ...(await adviceOnStrayRegions(documentation)),
      ...valueAdvice(documentation).map(adviceInWords),
    ];
  }
  return together(generated, projects);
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
