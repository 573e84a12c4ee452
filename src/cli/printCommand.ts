import type { Scope } from '../engine/config/scope.js';
import { surroundingsOf } from '../engine/links/addresses.js';
import { renderPage } from '../engine/render/renderPage.js';
import { toModel } from '../engine/render/toModel.js';
import { generateEach, problemsOf, requireProjects } from '../jobs/projects/generateEach.js';
import { failureOf, labelOf, reportIfEmpty, reportProblems } from './report.js';
import { writeDocument, writeJson } from './terminal.js';

/** `build --json` and `build --stdout`. */
export async function printCommand(scope: Scope, asJson: boolean): Promise<number> {
  requireProjects(scope);
  const generated = await generateEach(scope);
  const { built, refused } = generated;
  const ok = reportProblems(problemsOf(generated), '');
  if (ok) for (const each of built) await reportIfEmpty(each.documentation, labelOf(scope, each));
  if (asJson) {
    const projects = [
      ...built.map(({ folder, documentation }) => ({ folder, ...toModel(documentation) })),
      ...refused.map(({ folder, diagnostics }) => ({ folder, pages: [], navigation: [], diagnostics })),
    ];
    const json = scope.all
      ? {
          version: 1,
          projects: projects.map((each) => ({ ...each, folder: each.folder || '.', version: undefined })),
        }
      : { ...projects[0], folder: undefined };
    writeJson(`${JSON.stringify(json, undefined, 2)}\n`);
  } else if (ok) {
    const texts = built.flatMap(({ documentation: { pages, project } }) =>
      pages.map((page) => renderPage(page, surroundingsOf(project))),
    );
    writeDocument(texts.join('\n'));
  }
  return ok ? 0 : failureOf(generated);
}
