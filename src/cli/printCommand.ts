import type { Project } from '../config/project.js';
import { surroundingsOf } from '../links/addresses.js';
import { generateChecked } from '../pipeline/publish.js';
import { renderPage } from '../render/renderPage.js';
import { toModel } from '../render/toModel.js';
import { reportIfEmpty, reportProblems } from './report.js';
import { writeDocument, writeJson } from './terminal.js';

/** `build --json` and `build --stdout`. */
export async function printCommand(project: Project, asJson: boolean): Promise<number> {
  const generated = await generateChecked(project);
  const ok = reportProblems(generated.diagnostics, '');
  if (ok) await reportIfEmpty(generated, generated.pages.length);
  if (asJson) writeJson(`${JSON.stringify(toModel(generated), undefined, 2)}\n`);
  else if (ok)
    writeDocument(generated.pages.map((page) => renderPage(page, surroundingsOf(project))).join('\n'));
  return ok ? 0 : 1;
}
