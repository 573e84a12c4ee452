import { existsSync, lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import HOOK_SCRIPT from '../../../../hooks/pre-commit?raw';
import { UsageError } from '../../../base/model/errors.js';
import { commonFolder } from '../../../repository/git/gitFolder.js';
import type { Repository } from '../../../repository/git/repository.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import { findHookFolder, type HookFolder, inactiveHuskyNote } from '../hookFolder.js';
import {
  callingEarlier,
  type HookTarget,
  isShellScript,
  MOVED,
  NEW_HOOK,
  runsDocstrata,
  SCRIPT_NAME,
  scriptCall,
  shellQuote,
  targetsIn,
  withCommand,
  withoutCommand,
  withScriptCalls,
} from '../hookText.js';
import { readRaw, type Step, toRaw, withLines } from './step.js';

/** In a hooks folder that repositories share: those that had `init`, so that the last to leave removes the hooks. */
export const USERS_FILE = 'docstrata-repositories';

/** Git makes some commits without the pre-commit hook. Each `when` spares the other commits a start of Node.js. */
export const HOOKS = [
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
  const steps = [...inactiveHuskyNote(workspace, folder), ...scriptSteps(folder.path)];
  const sign = basename(settingsFile) === 'package.json' ? `grep -qs '"docstrata": *{'` : 'test -f';
  for (const { name, flag, when, purpose } of HOOKS) {
    const conditions = [folder.shared ? `${sign} ${shellQuote(settingsFile)}` : '', when].filter(Boolean);
    const command = [...conditions.map((condition) => `! ${condition}`), scriptCall(target, flag)].join(
      ' || ',
    );
    steps.push(...addToHook(folder, name, command, target, purpose));
  }
  return folder.shared ? [...steps, ...userSteps(folder.path, repository)] : steps;
}

/** Every hook calls this script, since what is on the PATH differs between versions of husky and Git clients. */
export function scriptSteps(folder: string): Step[] {
  const path = join(folder, SCRIPT_NAME);
  return readRaw(path)?.replaceAll('\r\n', '\n') === HOOK_SCRIPT
    ? []
    : [{ action: 'write', path, content: Buffer.from(HOOK_SCRIPT), purpose: 'finds docstrata' }];
}

function userSteps(folder: string, repository: Repository): Step[] {
  const path = join(folder, USERS_FILE);
  const [raw, user] = [readRaw(path), commonFolder(repository)];
  // Hooks that came without this list serve repositories that nobody knows.
  const isUnknown = raw === undefined && existsSync(join(folder, SCRIPT_NAME));
  if (isUnknown || raw?.split('\n').includes(toRaw(user))) return [];
  return [
    { action: 'write', path, content: withLines(raw ?? '', [user]), purpose: 'who shares these hooks' },
  ];
}

function addToHook(
  { path: folder, husky, startedByHusky }: HookFolder,
  name: string,
  command: string,
  target: HookTarget,
  purpose: string,
): Step[] {
  const path = join(folder, name);
  const existing = readRaw(path);
  if (existing !== undefined && runsDocstrata(existing, target))
    return husky ? mendSteps(path, existing, target) : [];
  const steps: Step[] = [];
  if (/lefthook|pre-commit\.com/.test(existing ?? '') && !husky) {
    steps.push({
      action: 'note',
      purpose: `a hook manager wrote the ${name} hook and may write it again. Add docstrata to its own settings; the manual shows how.`,
    });
  }

  const to = path + MOVED;
  const moves = existing !== undefined && !startedByHusky && !canEditInPlace(path, existing);
  if (moves && existsSync(to))
    throw new UsageError(`${to} is in the way of keeping the existing hook. Move it.`);
  if (moves) steps.push({ action: 'move', path, to, purpose: 'the existing hook, which still runs first' });
  // A run that failed may have got as far as the move.
  const kept = moves ? undefined : existing;
  const raw = kept ?? (moves || existsSync(to) ? callingEarlier(name) : NEW_HOOK);
  const content = withCommand(raw, command, target, startedByHusky);
  return [...steps, { action: 'write', path, content, executable: kept === undefined, purpose }];
}

/** Earlier releases called docstrata by name, in files that only husky 9 could start. */
function mendSteps(path: string, raw: string, target: HookTarget): Step[] {
  const isBare = targetsIn(raw).reduce(withoutCommand, raw) === '';
  const mended = (isBare ? NEW_HOOK : '') + withScriptCalls(raw, target);
  if (mended === raw) return [];
  const content = Buffer.from(mended, 'latin1');
  return [{ action: 'write', path, content, executable: isBare, purpose: 'works with any version of husky' }];
}

/** A hook without the executable bit is switched off, and must stay so. */
function canEditInPlace(path: string, raw: string): boolean {
  const stats = lstatSync(path);
  return stats.isFile() && isShellScript(raw) && (process.platform === 'win32' || (stats.mode & 0o100) !== 0);
}
