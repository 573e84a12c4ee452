import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../base/model/errors.js';
import { printable } from '../base/text/wording.js';
import { type Options, openProject } from '../engine/config/project.js';
import { type InitOptions, planInit } from '../jobs/init/planInit.js';
import { planInstall } from '../jobs/init/planInstall.js';
import { applyStep } from '../jobs/init/steps/applyStep.js';
import type { Step } from '../jobs/init/steps/step.js';
import { openWorkspace, type Workspace } from '../repository/snapshot/workspace.js';
import { print } from './terminal.js';

const DRY_RUN = 'Dry run: nothing was changed.';

export async function initCommand(options: InitOptions): Promise<number> {
  // Before the project is opened, which would run them.
  if (options.plugins?.length)
    throw new UsageError(
      'init stores no plugins. Run it without --plugin, then add that flag to the hook and the plugins input to the workflow.',
    );
  const project = await openProject(options);
  const hasChanges = await takeSteps(await planInit(project, options), project.workspace, options.dryRun);
  if (!hasChanges) print('Already set up; nothing to change.');
  else print(options.dryRun ? DRY_RUN : 'Add the new files to Git and commit. The hook adds the pages.');
  return 0;
}

export async function uninstallCommand({ cwd, config, dryRun }: InitOptions): Promise<number> {
  const workspace = await openWorkspace(resolve(cwd ?? '.'));
  const { planUninstall } = await import('../jobs/init/undo/planUninstall.js');
  const hasChanges = await takeSteps(await planUninstall(workspace, config), workspace, dryRun);
  if (!hasChanges) print('Not set up here; nothing to change.');
  else print(dryRun ? DRY_RUN : 'Done. Commit any files that changed.');
  return 0;
}

/** Package managers run it, also in copies without Git, where there is nothing to do. */
export async function installCommand({ cwd, config }: Options): Promise<number> {
  const workspace = await openWorkspace(resolve(cwd ?? '.'));
  const { repository } = workspace;
  if (repository) await takeSteps(await planInstall(workspace, repository, config), workspace);
  return 0;
}

/** Lists the steps as it takes them, and returns whether any is a change. */
async function takeSteps(steps: readonly Step[], workspace: Workspace, dryRun = false): Promise<boolean> {
  for (const step of steps) {
    const line = describe(step, workspace);
    if (!dryRun) await applyStep(step, workspace.requireRepository('docstrata init'));
    print(printable(line));
  }
  return steps.some(({ action }) => action !== 'note' && action !== 'keep');
}

function describe(step: Step, workspace: Workspace): string {
  const shown = (path: string): string => workspace.between('', path);
  switch (step.action) {
    case 'write':
      return `${existsSync(step.path) ? 'update' : 'create'}  ${shown(step.path)} (${step.purpose})`;
    case 'move':
      return `move    ${shown(step.path)} to ${shown(step.to)} (${step.purpose})`;
    case 'delete':
      return `delete  ${shown(step.path)} (${step.purpose})`;
    case 'configure':
      return `${step.value === undefined ? 'unset' : 'set  '}   git config ${step.key} (${step.purpose})`;
    case 'note':
    case 'keep':
      return `${step.action}    ${step.purpose}`;
  }
}
