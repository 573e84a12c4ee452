import { type Options, openProject } from '../config/project.js';
import { adoptDriver } from '../init/adoptDriver.js';
import { generateChecked } from '../links/checkLinks.js';
import { hasErrors } from '../model/diagnostic.js';
import { describeChanges } from '../output/describeChanges.js';
import { surroundingsOf } from '../output/plan.js';
import { build, check, type Outcome } from '../pipeline/build.js';
import { renderPage } from '../render/renderPage.js';
import { toModel } from '../render/toModel.js';
import { count, listInWords, printable } from '../text/wording.js';
import { printPatches, reportIfEmpty, reportProblems, totals } from './report.js';
import { print, tell, write } from './terminal.js';

export interface BuildOptions extends Options {
  stdout?: boolean;
  json?: boolean;
  watch?: boolean;
}

export async function buildCommand(options: BuildOptions): Promise<number> {
  if (options.stdout || options.json) return printDocumentation(options);
  if (!options.watch) {
    const outcome = await build(options);
    await adoptDriver(outcome.generated.project.workspace);
    return reportBuild(outcome, true);
  }
  const { keepWatching } = await import('./keepWatching.js');
  await keepWatching((await openProject(options)).workspace, async (isFirst) => {
    const outcome = await build(options);
    await reportBuild(outcome, isFirst);
    return outcome;
  });
  return 0;
}

/** While watching, a run that changes nothing says nothing. */
async function reportBuild({ generated, changes, diagnostics }: Outcome, always: boolean): Promise<number> {
  if (!always && changes.length === 0 && !hasErrors(diagnostics)) return 0;
  if (!reportProblems(diagnostics, 'No page was written.')) return 1;
  await reportIfEmpty(generated);
  if (generated.pages.length > 0 || changes.length > 0) {
    print(printable(`${totals(generated)}: ${describeChanges(changes) || 'up to date'}.`));
  }
  return 0;
}

async function printDocumentation(options: BuildOptions): Promise<number> {
  const generated = await generateChecked(await openProject(options));
  const ok = reportProblems(generated.diagnostics, '');
  if (ok) await reportIfEmpty(generated);
  if (options.json) print(JSON.stringify(toModel(generated), undefined, 2));
  else if (ok) {
    const texts = await Promise.all(
      generated.pages.map((page) => renderPage(page, surroundingsOf(generated.project))),
    );
    write(texts.join('\n'));
  }
  return ok ? 0 : 1;
}

export async function checkCommand(options: Options): Promise<number> {
  const { generated, changes, diagnostics, judged } = await check(options);
  if (!reportProblems(diagnostics, '')) return 1;
  await reportIfEmpty(generated);
  if (changes.length === 0) {
    const kept = listInWords(generated.project.config.branches ?? []);
    const verdict = judged ? 'up to date' : `no errors. Pages are compared only on ${kept}`;
    if (generated.pages.length > 0) print(printable(`${totals(generated)}: ${verdict}.`));
    return 0;
  }
  await printPatches(changes);
  tell(
    `${count(changes.length, 'stale page')}: ${listInWords(changes.map(({ path }) => path))}. Run docstrata build.`,
  );
  return 1;
}
