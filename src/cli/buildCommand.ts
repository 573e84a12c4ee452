import { hasErrors } from '../base/model/diagnostic.js';
import { UsageError } from '../base/model/errors.js';
import { count, listInWords, printable } from '../base/text/wording.js';
import { type Options, projectAt } from '../engine/config/project.js';
import { openScope, type Scope } from '../engine/config/scope.js';
import { watchedForValues } from '../engine/extract/extract.js';
import { isEmpty } from '../engine/generate.js';
import { watchedForMarkers } from '../engine/markers/pages/taggedPages.js';
import { describeChanges } from '../engine/output/describeChanges.js';
import { formatterHint } from '../engine/output/formatterHint.js';
import { build } from '../jobs/build.js';
import { checkAt } from '../jobs/check.js';
import { adoptDriver } from '../jobs/init/adoptDriver.js';
import { type Built, fromStart, type Generated, generateEach } from '../jobs/projects/generateEach.js';
import { projectsBelow } from '../jobs/projects/projectsBelow.js';
import { describePages, failureOf, labelOf, printPatches, reportIfEmpty, reportProblems } from './report.js';
import { print, tell } from './terminal.js';

export async function buildCommand(scope: Scope): Promise<number> {
  const generated = await refusingStrayPage('build', await generateEach(scope));
  const outcome = await build(generated);
  for (const { workspace } of scope.members) await adoptDriver(workspace);
  return (await reportBuild(scope, outcome, true)) ? 0 : failureOf(generated);
}

export async function watchCommand({ workspace, snapshot }: Scope, options: Options): Promise<number> {
  // Wrong flags or settings end the command, unless they come about while it runs.
  await projectAt(workspace, snapshot, options);
  const { keepWatching } = await import('./keepWatching.js');
  await keepWatching(workspace, async (isFirst) => {
    const generated = await refusingStrayPage('build', await generateEach(await openScope(options)));
    await reportBuild(generated.scope, await build(generated), isFirst);
    const { project, files, markerInputs } = (generated.built[0] as Built).documentation;
    return {
      project,
      inputs: [...watchedForValues(files, workspace), ...watchedForMarkers(markerInputs, workspace)],
    };
  });
  return 0;
}

async function refusingStrayPage(command: string, generated: Generated): Promise<Generated> {
  const below = await projectsBelow(generated);
  if (!below) return generated;
  throw new UsageError(
    `${below} Run docstrata ${command} --all for every project, docstrata -C FOLDER ${command} for one, or docstrata ${command} . to read this whole folder as one project.`,
  );
}

/** False when there were errors. While watching, a run that changes nothing says nothing, and only the first gives advice. */
async function reportBuild(
  scope: Scope,
  outcome: Awaited<ReturnType<typeof build>>,
  always: boolean,
): Promise<boolean> {
  if (!always && outcome.changes.length === 0 && !hasErrors(outcome.diagnostics)) return true;
  if (!reportProblems(outcome.diagnostics, 'No page was written.')) return false;
  for (const project of outcome.projects) {
    const { documentation, advice = [] } = project;
    const label = labelOf(scope, project);
    const changes = project.changes.map((change) => fromStart(scope, project, change));
    if (always) for (const each of advice) tell(label + each);
    await reportIfEmpty(documentation, label);
    if (!isEmpty(documentation) || changes.length > 0)
      print(
        printable(`${label}${describePages(documentation)}: ${describeChanges(changes) || 'up to date'}.`),
      );
  }
  return true;
}

export async function checkCommand(scope: Scope, rev: string | undefined): Promise<number> {
  const generated = await refusingStrayPage('check', await generateEach(scope));
  const { projects, changes, diagnostics } = await checkAt(generated, rev);
  const isSound = reportProblems(diagnostics, '');
  for (const project of projects.filter((each) => !hasErrors(each.diagnostics))) {
    const { documentation, kept } = project;
    const label = labelOf(scope, project);
    await reportIfEmpty(documentation, label);
    if (project.changes.length > 0 || isEmpty(documentation)) continue;
    const branches = listInWords(documentation.project.config.branches ?? []);
    const verdict = kept ? 'up to date' : `no errors. Pages are compared only on ${branches}`;
    print(printable(`${label}${describePages(documentation)}: ${verdict}.`));
  }
  if (changes.length === 0) return isSound ? 0 : failureOf(generated);
  await printPatches(changes);
  const hint = await formatterHint(changes, scope.workspace.repository);
  tell(
    `${count(changes.length, 'stale page')}: ${listInWords(changes.map(({ path }) => path))}. Run docstrata build${scope.all ? ' --all' : ''}.${hint}`,
  );
  return failureOf(generated);
}
