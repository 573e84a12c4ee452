import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ignoreUsageError } from '../../base/model/errors.js';
import { SETTINGS_FILE } from '../../engine/config/loadConfig.js';
import { projectIn } from '../../engine/config/project.js';
import { findMarkers } from '../../engine/markers/findMarkers.js';
import { taggedPages } from '../../engine/markers/pages/taggedPages.js';
import { traversePages } from '../../engine/markers/traversePages.js';
import { commonFolder } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import { readSetting } from '../../repository/git/settings.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { findHusky, inactiveHuskyNote } from './hookFolder.js';
import { MANAGER_SETTINGS, SCRIPT_NAME } from './hookText.js';
import { driverSteps, wantsDriver } from './mergeDriver.js';
import { localAttributeSteps } from './steps/attributeSteps.js';
import { hookSteps, scriptSteps } from './steps/hookSteps.js';
import type { Step } from './steps/step.js';

/** The part of `init` that a clone does not bring along. It changes nothing outside the Git folder. */
export async function planInstall(
  workspace: Workspace,
  repository: Repository,
  config: string | undefined,
): Promise<Step[]> {
  if (!wantsDriver(workspace)) return [];
  const husky = await findHusky(workspace, repository);
  const ownHooks = join(commonFolder(repository), 'hooks');
  const managed =
    husky !== undefined ||
    readdirSync(workspace.root).some((name) => MANAGER_SETTINGS.test(name)) ||
    (await readSetting(repository, 'core.hooksPath')) !== undefined;
  const target = { folder: workspace.toRoot('.'), config };
  // Broken settings must not fail the package manager that runs this.
  const marked = await markedPaths(workspace, config).catch(ignoreUsageError);
  return [
    ...(managed
      ? [
          ...inactiveHuskyNote(workspace, husky),
          ...(existsSync(join(ownHooks, SCRIPT_NAME)) ? scriptSteps(ownHooks) : []),
        ]
      : await hookSteps(workspace, repository, target, SETTINGS_FILE)),
    ...driverSteps(repository),
    ...(await localAttributeSteps(repository, marked ?? [])),
  ];
}

async function markedPaths(workspace: Workspace, config: string | undefined): Promise<string[]> {
  const { tagged } = await taggedPages(await traversePages(await projectIn(workspace, { config })));
  return tagged.flatMap(({ file, text }) =>
    findMarkers(text, file.path).markers.length ? file.rootPath : [],
  );
}
