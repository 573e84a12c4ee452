import { hasErrors } from '../base/model/diagnostic.js';
import { count, listInWords, printable } from '../base/text/wording.js';
import { type Options, openProject, type Project } from '../engine/config/project.js';
import { watchedForValues } from '../engine/extract/extract.js';
import { isEmpty } from '../engine/generate.js';
import { watchedForMarkers } from '../engine/markers/pages/taggedPages.js';
import { describeChanges } from '../engine/output/describeChanges.js';
import { formatterHint } from '../engine/output/formatterHint.js';
import { build, type Outcome } from '../jobs/build.js';
import { check } from '../jobs/check.js';
import { adoptDriver } from '../jobs/init/adoptDriver.js';
import { describePages, printPatches, reportIfEmpty, reportProblems } from './report.js';
import { print, tell } from './terminal.js';

export async function buildCommand(project: Project): Promise<number> {
  const outcome = await build(project);
  await adoptDriver(project.workspace);
  return reportBuild(outcome, true);
}

export async function watchCommand({ workspace }: Project, options: Options): Promise<number> {
  const { keepWatching } = await import('./keepWatching.js');
  await keepWatching(workspace, async (isFirst) => {
    const outcome = await build(await openProject(options));
    await reportBuild(outcome, isFirst);
    const { project, files, markerInputs } = outcome.documentation;
    return {
      project,
      inputs: [...watchedForValues(files, workspace), ...watchedForMarkers(markerInputs, workspace)],
    };
  });
  return 0;
}

/** While watching, a run that changes nothing says nothing, and only the first gives advice. */
async function reportBuild(
  { documentation, changes, diagnostics, advice = [] }: Outcome,
  always: boolean,
): Promise<number> {
  if (!always && changes.length === 0 && !hasErrors(diagnostics)) return 0;
  if (!reportProblems(diagnostics, 'No page was written.')) return 1;
  if (always) for (const each of advice) tell(each);
  await reportIfEmpty(documentation);
  if (!isEmpty(documentation) || changes.length > 0)
    print(printable(`${describePages(documentation)}: ${describeChanges(changes) || 'up to date'}.`));
  return 0;
}

export async function checkCommand(project: Project, rev: string | undefined): Promise<number> {
  const { documentation, changes, diagnostics, judged } = await check(project, rev);
  if (!reportProblems(diagnostics, '')) return 1;
  await reportIfEmpty(documentation);
  if (changes.length === 0) {
    const kept = listInWords(project.config.branches ?? []);
    const verdict = judged ? 'up to date' : `no errors. Pages are compared only on ${kept}`;
    if (!isEmpty(documentation)) print(printable(`${describePages(documentation)}: ${verdict}.`));
    return 0;
  }
  await printPatches(changes);
  const hint = await formatterHint(changes, project.workspace.repository);
  tell(
    `${count(changes.length, 'stale page')}: ${listInWords(changes.map(({ path }) => path))}. Run docstrata build.${hint}`,
  );
  return 1;
}
