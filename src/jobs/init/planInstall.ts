import { readdirSync } from 'node:fs';
import { SETTINGS_FILE } from '../../engine/config/loadConfig.js';
import type { Repository } from '../../repository/git/repository.js';
import { readSetting } from '../../repository/git/settings.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { driverSteps, wantsDriver } from './mergeDriver.js';
import { hookSteps, inactiveHuskyNote, wantsHusky } from './steps/hookSteps.js';
import type { Step } from './steps/step.js';

/** The part of `init` that a clone does not bring along. It changes nothing outside the Git folder. */
export async function planInstall(
  workspace: Workspace,
  repository: Repository,
  config: string | undefined,
): Promise<Step[]> {
  if (!wantsDriver(workspace)) return [];
  const managed =
    wantsHusky(workspace) ||
    readdirSync(workspace.root).some((name) => /^\.?lefthook\.|^\.pre-commit-config\./.test(name)) ||
    (await readSetting(repository, 'core.hooksPath')) !== undefined;
  const target = { folder: workspace.toRoot('.'), config };
  return [
    ...(managed
      ? await inactiveHuskyNote(workspace, repository)
      : await hookSteps(workspace, repository, target, SETTINGS_FILE)),
    ...driverSteps(repository),
  ];
}
