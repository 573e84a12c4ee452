import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { listInWords } from '../../../base/text/wording.js';
import { SETTINGS_FILE } from '../../../engine/config/loadConfig.js';
import { type Project, projectIn } from '../../../engine/config/project.js';
import { commonFolder } from '../../../repository/git/gitFolder.js';
import type { Repository } from '../../../repository/git/repository.js';
import { relativePath, type Workspace } from '../../../repository/snapshot/workspace.js';
import { type HookTarget, isSameTarget, MANAGER_SETTINGS, targetsIn, workflowFile } from '../hookText.js';
import { MERGE_ATTRIBUTE, undoDriverSteps } from '../mergeDriver.js';
import { FOLDED } from '../steps/attributeSteps.js';
import { PNP_LAUNCHER } from '../steps/launcherSteps.js';
import { prepareRemovals } from '../steps/prepareSteps.js';
import { type Removal, readRaw, type Step } from '../steps/step.js';
import { JSONC_HEADING } from '../withIgnores.js';
import { claimsOf } from './claims.js';
import { attributeRemovals, cli2Removals, ignoreRemovals } from './lineRemovals.js';
import { removalSteps, textAfter } from './removalSteps.js';
import { findHooks, undoHookSteps } from './undoHooks.js';

/** What is left to undo of one project's `init` and `install`, and then what stays. */
export async function planUninstall(workspace: Workspace, config: string | undefined): Promise<Step[]> {
  const repository = workspace.requireRepository('docstrata uninstall');
  const target = { folder: workspace.toRoot('.'), config };
  // In a colleague's clone the settings may be gone already.
  const named = config !== undefined && existsSync(resolve(workspace.directory, config)) ? config : undefined;
  const project = await projectIn(workspace, { config: named, cache: false });
  const settings = workspace.toRoot(project.config.file ?? config ?? SETTINGS_FILE);
  const remove = (removals: Removal[]): Promise<Step[]> => removalSteps(repository, removals, settings);

  const hooks = await findHooks(workspace, repository);
  const hooked = hooks
    .flatMap(({ files, shared }) => (shared ? [] : files))
    .flatMap(({ path }) => targetsIn(readRaw(path) ?? ''));
  const claims = await claimsOf(project, target, hooked);
  const steps = await remove([
    ...prepareRemovals(workspace, target),
    ...attributeRemovals(project, repository, claims),
  ]);
  for (const each of hooks) steps.push(...(await undoHookSteps(repository, each, target, settings)));

  const linters = await remove(cli2Removals(project, claims));
  const released = linters.flatMap((step) =>
    'path' in step && !textAfter(linters, step.path).includes(JSONC_HEADING)
      ? relativePath(workspace.root, step.path)
      : [],
  );
  steps.push(
    ...linters,
    ...(await remove(ignoreRemovals(project, claims, [settings, workflowFile(target), ...released]))),
  );

  const others = [
    ...hooked.flatMap((each) =>
      isSameTarget(each, target) ? [] : (each.config ?? `${each.folder || '.'}/`),
    ),
    ...(await project.snapshot.list())
      .named('.gitattributes')
      .filter((file) => textAfter(steps, join(workspace.root, file)).includes(MERGE_ATTRIBUTE)),
  ];
  if (others.length === 0) steps.push(...undoDriverSteps(repository), ...gitFolderSteps(repository));
  else steps.push(keep(`the merge driver, which ${listInWords([...new Set(others)])} may still need`));
  steps.push(...keptFiles(project, target, steps));
  return [
    ...steps.filter(({ action }) => action !== 'keep'),
    ...steps.filter(({ action }) => action === 'keep'),
  ];
}

function keep(purpose: string): Step {
  return { action: 'keep', purpose };
}

/** The copies of pages that were edited by hand are the user's. */
function gitFolderSteps(repository: Repository): Step[] {
  const remove = (path: string): Step => ({ action: 'delete', path, purpose: 'records of this clone' });
  const own = [...new Set([repository.gitDir, commonFolder(repository)])].flatMap((gitDir) => {
    const folder = join(gitDir, 'docstrata');
    const edits = join(folder, 'edits');
    if (!existsSync(edits)) return existsSync(folder) ? remove(folder) : [];
    return [
      ...readdirSync(folder).flatMap((name) => (name === 'edits' ? [] : remove(join(folder, name)))),
      keep(`your edits of generated pages, in ${relativePath(repository.root, edits)}`),
    ];
  });
  return [...[join(commonFolder(repository), PNP_LAUNCHER)].filter(existsSync).map(remove), ...own];
}

function keptFiles({ workspace, config }: Project, target: HookTarget, steps: readonly Step[]): Step[] {
  const { root, directory } = workspace;
  const holding = (pattern: RegExp, files: string[]): string[] =>
    [...new Set(files)].filter((file) => pattern.test(textAfter(steps, resolve(directory, file))));
  const managers = readdirSync(root).flatMap((name) =>
    MANAGER_SETTINGS.test(name) ? workspace.toProject(name) : [],
  );
  const runners = [
    ...holding(/docstrata/, managers),
    ...holding(/./, [workspace.toProject(workflowFile(target))]),
  ];
  const regions = holding(
    /docstrata:begin/,
    (config.regions ?? []).map(({ file }) => file),
  );
  const folded = holding(new RegExp(`^"?/?${escapeRegExp(config.out)}.* ${FOLDED}`, 'm'), ['.gitattributes']);
  const advice = "If you remove the package, remove them too, so that colleagues' hooks step aside";
  return [
    ...(existsSync(join(directory, config.out)) ? [`the pages in ${config.out || '.'}/`] : []),
    ...folded.map((file) => `the lines in ${file} that may be yours`),
    ...regions.map((file) => `the regions in ${file}, and the comments around them`),
    ...runners.map((file) => `${file}, which still runs docstrata`),
    ...(config.file ? [`the settings in ${config.file}. ${advice}`] : []),
  ].map(keep);
}
