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

export async function initCommand(options: InitOptions): Promise<number> {
  // Before the project is opened, which would run them.
  if (options.plugins?.length)
    throw new UsageError(
      'init stores no plugins. Run it without --plugin, then add that flag to the hook and the plugins input to the workflow.',
    );
  const project = await openProject(options);
  const { workspace } = project;
  const steps = await planInit(project, options);
  for (const step of steps) {
    const line = describe(step, workspace);
    if (!options.dryRun) await applyStep(step, workspace.requireRepository('docstrata init'));
    print(printable(line));
  }
  if (steps.every(({ action }) => action === 'note')) print('Already set up; nothing to change.');
  else
    print(
      options.dryRun
        ? 'Dry run: nothing was changed.'
        : 'Add the new files to Git and commit. The hook adds the pages.',
    );
  return 0;
}

/** Package managers run it, also in copies without Git, where there is nothing to do. */
export async function installCommand({ cwd, config }: Options): Promise<number> {
  const workspace = await openWorkspace(resolve(cwd ?? '.'));
  const { repository } = workspace;
  if (!repository) return 0;
  for (const step of await planInstall(workspace, repository, config)) {
    print(printable(describe(step, workspace)));
    await applyStep(step, repository);
  }
  return 0;
}

function describe(step: Step, workspace: Workspace): string {
  const shown = (path: string): string => workspace.between('', path);
  switch (step.action) {
    case 'write':
      return `${existsSync(step.path) ? 'update' : 'create'}  ${shown(step.path)} (${step.purpose})`;
    case 'move':
      return `move    ${shown(step.path)} to ${shown(step.to)} (${step.purpose})`;
    case 'configure':
      return `set     git config ${step.key} (${step.purpose})`;
    case 'note':
      return `note    ${step.purpose}`;
  }
}
