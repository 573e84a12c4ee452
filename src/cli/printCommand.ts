import type { Project } from '../engine/config/project.js';
import { generate, withLinksChecked } from '../engine/generate.js';
import { surroundingsOf } from '../engine/links/addresses.js';
import { renderPage } from '../engine/render/renderPage.js';
import { toModel } from '../engine/render/toModel.js';
import { reportIfEmpty, reportProblems } from './report.js';
import { writeDocument, writeJson } from './terminal.js';

/** `build --json` and `build --stdout`. */
export async function printCommand(project: Project, asJson: boolean): Promise<number> {
  const documentation = await withLinksChecked(await generate(project));
  const ok = reportProblems(documentation.diagnostics, '');
  if (ok) await reportIfEmpty(documentation);
  if (asJson) writeJson(`${JSON.stringify(toModel(documentation), undefined, 2)}\n`);
  else if (ok)
    writeDocument(documentation.pages.map((page) => renderPage(page, surroundingsOf(project))).join('\n'));
  return ok ? 0 : 1;
}
