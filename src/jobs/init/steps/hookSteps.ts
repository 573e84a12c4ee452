import { existsSync, lstatSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import HOOK_SCRIPT from '../../../../hooks/pre-commit?raw';
import { UsageError } from '../../../base/model/errors.js';
import { leadsOutside } from '../../../base/text/paths.js';
import type { Repository } from '../../../repository/git/repository.js';
import { gitPath, readSetting } from '../../../repository/git/settings.js';
import { relativePath, type Workspace } from '../../../repository/snapshot/workspace.js';
import {
  flagsFor,
  type HookTarget,
  isShellScript,
  runsDocstrata,
  shellQuote,
  withCommand,
} from '../hookText.js';
import { readRaw, type Step } from './step.js';

const SCRIPT_NAME = 'docstrata-hook.sh';
const NEW_HOOK = '#!/bin/sh\nset -e\n';

interface HookFolder {
  path: string;
  husky: boolean;
  /** Other repositories may use it too. */
  shared: boolean;
}

/** Git makes some commits without the pre-commit hook. Each `when` spares the other commits a start of Node.js. */
const HOOKS = [
  { name: 'pre-commit', flag: '', when: '', purpose: 'updates the pages at each commit' },
  {
    name: 'post-merge',
    flag: ' --after merge',
    when: '[ "$1" = 0 ]',
    purpose: 'mends the pages after a merge',
  },
  { name: 'post-rewrite', flag: ' --after rebase', when: '[ "$1" = rebase ]', purpose: 'after a rebase' },
  {
    name: 'post-commit',
    flag: ' --after pick',
    when: "git log -g -1 --format=%gs | grep -Eq '^(cherry-pick|revert)'",
    purpose: 'after a cherry-pick or revert',
  },
];

/** `settingsFile` starts at the top of the repository. */
export async function hookSteps(
  workspace: Workspace,
  repository: Repository,
  target: HookTarget,
  settingsFile: string,
): Promise<Step[]> {
  const folder = await findHookFolder(workspace, repository);
  const steps = await inactiveHuskyNote(workspace, repository);

  // husky puts the top-level node_modules/.bin on the PATH. Anything else needs the script that looks.
  const direct = folder.husky && existsSync(join(workspace.root, 'node_modules/.bin/docstrata'));
  const script = join(folder.path, SCRIPT_NAME);
  if ((!direct || existsSync(script)) && readRaw(script) !== HOOK_SCRIPT)
    steps.push({
      action: 'write',
      path: script,
      content: Buffer.from(HOOK_SCRIPT),
      purpose: 'finds docstrata',
    });

  const flags = flagsFor(target);
  const sign = basename(settingsFile) === 'package.json' ? `grep -qs '"docstrata": *{'` : 'test -f';
  for (const { name, flag, when, purpose } of HOOKS) {
    const conditions = [folder.shared ? `${sign} ${shellQuote(settingsFile)}` : '', when].filter(Boolean);
    const call = direct
      ? `docstrata${flags.folder} hook${flags.config}${flag}`
      : `sh "$(dirname -- "$0")/${SCRIPT_NAME}"${flags.folder}${flags.config}${flag} # docstrata hook`;
    const command = [...conditions.map((condition) => `! ${condition}`), call].join(' || ');
    steps.push(...addToHook(folder, name, command, target, purpose));
  }
  return steps;
}

function addToHook(
  { path: folder, husky }: HookFolder,
  name: string,
  command: string,
  target: HookTarget,
  purpose: string,
): Step[] {
  const path = join(folder, name);
  const existing = readRaw(path);
  if (existing !== undefined && runsDocstrata(existing, target)) return [];
  const steps: Step[] = [];
  if (/lefthook|pre-commit\.com/.test(existing ?? '') && !husky) {
    steps.push({
      action: 'note',
      purpose: `a hook manager wrote the ${name} hook and may write it again. Add docstrata to its own settings; the manual shows how.`,
    });
  }

  const to = `${path}.before-docstrata`;
  const moves = existing !== undefined && !husky && !canEditInPlace(path, existing);
  if (moves && existsSync(to))
    throw new UsageError(`${to} is in the way of keeping the existing hook. Move it.`);
  if (moves) steps.push({ action: 'move', path, to, purpose: 'the existing hook, which still runs first' });
  // A run that failed may have got as far as the move.
  const raw =
    moves || (existing === undefined && existsSync(to))
      ? `${NEW_HOOK}earlier=$(dirname -- "$0")/${basename(to)}\n[ ! -x "$earlier" ] || "$earlier" "$@"\n`
      : (existing ?? (husky ? '' : NEW_HOOK));
  const content = withCommand(raw, command, target, husky);
  return [...steps, { action: 'write', path, content, executable: !husky, purpose }];
}

/**
 * Says what to run where husky is to start the hooks, but cannot. Its `_` folder is not committed, so a new
 * worktree shares the `core.hooksPath` that names the folder and lacks the folder. Git then runs no hook.
 */
export async function inactiveHuskyNote(workspace: Workspace, repository: Repository): Promise<Step[]> {
  const folder = await findHuskyFolder(workspace, repository);
  if (!folder || folder.active) return [];
  const path = relativePath(workspace.root, folder.path);
  const command = path === '.husky' ? 'npx husky' : `npx husky ${shellQuote(path)}`;
  const purpose = `husky is not active in this working tree, so no hook runs and commits get no pages. Install the packages here, or run ${command} in its top folder.`;
  return [{ action: 'note', purpose }];
}

export function wantsHusky({ root }: Workspace): boolean {
  return existsSync(join(root, '.husky')) || /"husky":\s*"/.test(readRaw(join(root, 'package.json')) ?? '');
}

/** A hook without the executable bit is switched off, and must stay so. */
function canEditInPlace(path: string, raw: string): boolean {
  const stats = lstatSync(path);
  return stats.isFile() && isShellScript(raw) && (process.platform === 'win32' || (stats.mode & 0o100) !== 0);
}

/** The folder for the user's husky scripts, and whether Git runs them now. Undefined without husky. */
async function findHuskyFolder(
  workspace: Workspace,
  repository: Repository,
): Promise<{ path: string; active: boolean } | undefined> {
  const path = await gitPath(repository, 'hooks');
  // husky 9 points core.hooksPath at its own `_` folder, inside the one for the user's scripts.
  if (basename(path) === '_') return { path: dirname(path), active: existsSync(path) };
  if (wantsHusky(workspace) && (await readSetting(repository, 'core.hooksPath')) === undefined)
    return { path: join(workspace.root, '.husky'), active: false };
  return undefined;
}

async function findHookFolder(workspace: Workspace, repository: Repository): Promise<HookFolder> {
  const husky = await findHuskyFolder(workspace, repository);
  if (husky) return { path: husky.path, husky: true, shared: false };
  const path = await gitPath(repository, 'hooks');
  const configured = (await readSetting(repository, 'core.hooksPath')) !== undefined;
  if (existsSync(path) && !statSync(path).isDirectory()) {
    throw new UsageError(`core.hooksPath is ${path}, which switches hooks off. Unset it first.`);
  }
  return {
    path,
    husky: false,
    shared: configured && leadsOutside(relativePath(workspace.root, path)),
  };
}
