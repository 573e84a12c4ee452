import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../base/model/errors.js';
import { leadsOutside } from '../../base/text/paths.js';
import type { Repository } from '../../repository/git/repository.js';
import { gitPath, readSetting } from '../../repository/git/settings.js';
import { relativePath, type Workspace } from '../../repository/snapshot/workspace.js';
import { shellQuote } from './hookText.js';
import { dependenciesOf, readManifest, upwards } from './packages.js';
import type { Step } from './steps/step.js';

/** Where the team's hooks go. */
export interface HookFolder {
  path: string;
  husky?: 'active' | 'inactive';
  /** husky 9 starts each hook with `sh -e`. Under husky 8 Git starts it, by its mode and its first line. */
  startedByHusky: boolean;
  /** Other repositories may use it too. */
  shared?: boolean;
}

/** `husky`, or `husky install`, in a package's script, and the folder that it is given. */
const ACTIVATION = /(?<![\w./-])husky(?: install| init)?(?: +([\w.][\w./-]*))?(?=$|[\s;&|)])/m;

export async function findHookFolder(workspace: Workspace, repository: Repository): Promise<HookFolder> {
  const husky = await findHusky(workspace, repository);
  if (husky) return husky;
  const path = await gitPath(repository, 'hooks');
  const configured = (await readSetting(repository, 'core.hooksPath')) !== undefined;
  if (existsSync(path) && !statSync(path).isDirectory()) {
    throw new UsageError(`core.hooksPath is ${path}, which switches hooks off. Unset it first.`);
  }
  const shared = configured && leadsOutside(relativePath(workspace.root, path));
  return { path, startedByHusky: false, shared };
}

/** The folder for the team's husky scripts. Undefined without husky. */
export async function findHusky(
  workspace: Workspace,
  repository: Repository,
): Promise<HookFolder | undefined> {
  const path = await gitPath(repository, 'hooks');
  // husky 9 points core.hooksPath at its own `_` folder, and husky 8 at the team's folder around that.
  if (basename(path) === '_')
    return { path: dirname(path), husky: existsSync(path) ? 'active' : 'inactive', startedByHusky: true };
  if (existsSync(join(path, '_/husky.sh'))) return { path, husky: 'active', startedByHusky: false };
  return (await readSetting(repository, 'core.hooksPath')) === undefined
    ? awaitedHusky(workspace)
    : undefined;
}

/** Where husky will look once the nearest package that has it is installed. */
function awaitedHusky(workspace: Workspace): HookFolder | undefined {
  const { root } = workspace;
  for (const folder of upwards(workspace.toRoot('.'))) {
    const manifest = readManifest(root, folder);
    const range = dependenciesOf(manifest).husky;
    const own = join(root, folder, '.husky');
    const major = Number(/^[\^~=v]*(\d+)/.exec(range ?? '')?.[1] ?? 9);
    // Before 5, husky wrote to Git's own folder.
    if (!existsSync(own) && (range === undefined || major < 5)) continue;
    // husky runs only at the top of the repository, so its argument starts there.
    const named = ACTIVATION.exec(Object.values(manifest?.scripts ?? {}).join('\n'))?.[1];
    const isInside = named !== undefined && !named.includes('..') && !/^\d$/.test(named);
    const path = isInside ? join(root, named) : existsSync(own) ? own : join(root, '.husky');
    return { path, husky: 'inactive', startedByHusky: major >= 9 };
  }
  return undefined;
}

/**
 * Says what to run where husky is to start the hooks, but cannot. Its `_` folder is not committed, so a new
 * worktree shares the `core.hooksPath` that names the folder and lacks the folder. Git then runs no hook.
 */
export function inactiveHuskyNote({ root }: Workspace, folder: HookFolder | undefined): Step[] {
  if (folder?.husky !== 'inactive') return [];
  const path = relativePath(root, folder.path);
  const command = `npx husky${folder.startedByHusky ? '' : ' install'}${path === '.husky' ? '' : ` ${shellQuote(path)}`}`;
  const purpose = `husky is not active in this working tree, so no hook runs and commits get no pages. Install the packages here, or run ${command} in its top folder.`;
  return [{ action: 'note', purpose }];
}
