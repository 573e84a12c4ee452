import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ignoreUsageError } from '../../../base/model/errors.js';
import { commonFolder } from '../../../repository/git/gitFolder.js';
import type { Repository } from '../../../repository/git/repository.js';
import { relativePath, type Workspace } from '../../../repository/snapshot/workspace.js';
import { findHookFolder } from '../hookFolder.js';
import {
  callingEarlier,
  type HookTarget,
  MOVED,
  runsDocstrata,
  SCRIPT_NAME,
  withoutCommand,
} from '../hookText.js';
import { upwards } from '../packages.js';
import { HOOKS, USERS_FILE } from '../steps/hookSteps.js';
import { fromRaw, rawLines, readRaw, type Step, toRaw } from '../steps/step.js';
import { removalSteps, textAfter } from './removalSteps.js';

export interface Hooks {
  folder: string;
  /** Other repositories may use the folder too. */
  shared: boolean;
  files: { path: string }[];
}

/** Every place where `init` may have put hooks, since a team can change its hook manager afterwards. */
export async function findHooks(workspace: Workspace, repository: Repository): Promise<Hooks[]> {
  const current = await findHookFolder(workspace, repository).catch(ignoreUsageError);
  const folders = new Set([
    ...(current ? [current.path] : []),
    join(commonFolder(repository), 'hooks'),
    ...upwards(workspace.toRoot('.')).map((folder) => join(workspace.root, folder, '.husky')),
  ]);
  return [...folders].filter(existsSync).map((folder) => ({
    folder,
    shared: folder === current?.path && current.shared === true,
    // The pre-commit framework and lefthook rename the hook that they find.
    files: HOOKS.flatMap(({ name }) =>
      ['', '.legacy', '.old'].map((ending) => ({ path: join(folder, name + ending) })),
    ).filter(({ path }) => statSync(path, { throwIfNoEntry: false })?.isFile()),
  }));
}

export async function undoHookSteps(
  repository: Repository,
  { folder, shared, files }: Hooks,
  target: HookTarget,
  settings: string,
): Promise<Step[]> {
  const script = join(folder, SCRIPT_NAME);
  const usersFile = join(folder, USERS_FILE);
  if (shared && existsSync(script)) {
    const kept = sharedHookSteps(repository, folder, usersFile);
    if (kept.length > 0) return kept;
  }

  const removals = files.map((file) => ({ ...file, without: (raw: string) => withoutCommand(raw, target) }));
  const steps = (await removalSteps(repository, removals, settings)).flatMap(withMovedHookBack);
  const left = files.map(({ path }) => ({ path, raw: textAfter(steps, path) }));
  if (!left.some(({ raw }) => raw.includes(SCRIPT_NAME)))
    for (const path of [script, usersFile].filter(existsSync))
      steps.push({ action: 'delete', path, purpose: 'no hook needs it' });
  const deleted = steps.filter(({ action }) => action === 'delete').length;
  // An empty one would still be taken for a sign of husky.
  if (basename(folder) === '.husky' && deleted > 0 && deleted === readdirSync(folder).length)
    steps.push({ action: 'delete', path: folder, purpose: 'is empty' });

  for (const { path, raw } of left) {
    const shown = relativePath(repository.root, path);
    if (runsDocstrata(raw, target))
      steps.push({ action: 'keep', purpose: `your own call of docstrata in ${shown}` });
    else if (raw.includes(MOVED) && !raw.includes(SCRIPT_NAME))
      steps.push({
        action: 'keep',
        purpose: `${shown}, which has lines of yours and calls the earlier hook`,
      });
  }
  return steps;
}

/** None if this repository is the last that uses the shared hooks. */
function sharedHookSteps(repository: Repository, folder: string, usersFile: string): Step[] {
  const purpose = `the hooks in ${folder}, which other repositories may use. They stop here once the settings are deleted`;
  const users = readRaw(usersFile);
  if (users === undefined) return [{ action: 'keep', purpose }];
  const others = rawLines(users).filter(
    (line) => line.trimEnd() !== toRaw(commonFolder(repository)) && existsSync(fromRaw(line.trimEnd())),
  );
  if (others.length === 0) return [];
  const content = Buffer.from(others.join(''), 'latin1');
  const update: Step = {
    action: 'write',
    path: usersFile,
    content,
    purpose: 'who shares these hooks',
    undoes: true,
  };
  return [...(others.join('') === users ? [] : [update]), { action: 'keep', purpose }];
}

/** A hook that only calls the one that `init` moved away gives that its place back. */
function withMovedHookBack(step: Step): Step {
  if (step.action !== 'write') return step;
  const name = basename(step.path).replace(/\..*/, '');
  const moved = join(step.path, '..', name + MOVED);
  if (step.content.toString() !== callingEarlier(name)) return step;
  return existsSync(moved)
    ? { action: 'move', path: moved, to: step.path, purpose: 'the hook that you had' }
    : { action: 'delete', path: step.path, purpose: 'the hook that it calls is gone' };
}
