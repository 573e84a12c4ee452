import type { Project } from '../config/project.js';
import { surroundingsOf } from '../links/addresses.js';
import { generate, withLinksChecked } from '../pipeline/generate.js';
import { renderPage } from '../render/renderPage.js';
import { toModel } from '../render/toModel.js';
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
