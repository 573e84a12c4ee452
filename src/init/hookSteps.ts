import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import HOOK_SCRIPT from '../../hooks/pre-commit?raw';
import type { Repository } from '../git/repository.js';
import { gitPath, readSetting } from '../git/settings.js';
import { UsageError } from '../model/errors.js';
import { relativePath, type Workspace } from '../snapshot/workspace.js';
import { leadsOutside } from '../text/paths.js';
import {
  flagsFor,
  type HookTarget,
  isShellScript,
  runsDocstrata,
  shellQuote,
  withCommand,
} from './hookText.js';
import { readRaw, type Step } from './step.js';

const SCRIPT_NAME = 'docstrata-hook.sh';
const EARLIER_HOOK = 'pre-commit.before-docstrata';
const NEW_HOOK = '#!/bin/sh\nset -e\n';

interface HookFolder {
  path: string;
  husky: boolean;
  /** Whether Git runs the hooks in it now. */
  active: boolean;
  /** Other repositories may use it too. */
  shared: boolean;
}

/** `settingsFile` starts at the top of the repository. */
export async function hookSteps(
  workspace: Workspace,
  repository: Repository,
  target: HookTarget,
  settingsFile: string,
): Promise<Step[]> {
  const folder = await findHookFolder(workspace, repository);
  const path = join(folder.path, 'pre-commit');
  const existing = readRaw(path);
  const steps: Step[] = [];
  if (!folder.active)
    steps.push({
      action: 'note',
      purpose: 'husky is not active in this clone yet. Run npm run prepare, or husky.',
    });
  if (existing !== undefined && runsDocstrata(existing, target)) return steps;
  if (/lefthook|pre-commit\.com/.test(existing ?? '') && !folder.husky) {
    steps.push({
      action: 'note',
      purpose:
        'a hook manager wrote the pre-commit hook and may write it again. Add docstrata to its own settings; the manual shows how.',
    });
  }

  const flags = flagsFor(target);
  const installed = ['node_modules/.bin/docstrata', join(target.folder, 'node_modules/.bin/docstrata')].map(
    (bin) => existsSync(join(workspace.root, bin)),
  );
  let command = `docstrata${flags.folder} hook${flags.config}`;
  // husky puts the top-level node_modules/.bin on the PATH. Anything else needs the script that looks.
  if (!folder.husky || !installed[0]) {
    command = `sh "$(dirname -- "$0")/${SCRIPT_NAME}"${flags.folder}${flags.config} # docstrata hook`;
    const script = join(folder.path, SCRIPT_NAME);
    if (readRaw(script) !== HOOK_SCRIPT)
      steps.push({
        action: 'write',
        path: script,
        content: Buffer.from(HOOK_SCRIPT),
        purpose: 'finds docstrata',
      });
  }
  if (!installed.includes(true)) {
    const value = realpathSync(process.argv[1] ?? '');
    steps.push({
      action: 'configure',
      key: 'docstrata.cli',
      value,
      purpose: 'docstrata is not in node_modules, so other clones must install it',
    });
  }
  if (folder.shared) {
    const sign = basename(settingsFile) === 'package.json' ? `grep -qs '"docstrata": *{'` : 'test -f';
    command = `! ${sign} ${shellQuote(settingsFile)} || ${command}`;
  }

  let raw = existing ?? (folder.husky ? '' : NEW_HOOK);
  if (existing !== undefined && !folder.husky && !canEditInPlace(path, existing)) {
    const to = join(folder.path, EARLIER_HOOK);
    if (existsSync(to)) throw new UsageError(`${to} is in the way of keeping the existing hook. Move it.`);
    steps.push({ action: 'move', path, to, purpose: 'the existing hook, which still runs first' });
    raw = `${NEW_HOOK}earlier=$(dirname -- "$0")/${EARLIER_HOOK}\n[ ! -x "$earlier" ] || "$earlier" "$@"\n`;
  }
  const content = withCommand(raw, command, target, folder.husky);
  return [
    ...steps,
    {
      action: 'write',
      path,
      content,
      executable: !folder.husky,
      purpose: 'updates the pages at each commit',
    },
  ];
}

/** A hook without the executable bit is switched off, and must stay so. */
function canEditInPlace(path: string, raw: string): boolean {
  const stats = lstatSync(path);
  return stats.isFile() && isShellScript(raw) && (process.platform === 'win32' || (stats.mode & 0o100) !== 0);
}

async function findHookFolder(workspace: Workspace, repository: Repository): Promise<HookFolder> {
  const path = await gitPath(repository, 'hooks');
  const configured = (await readSetting(repository, 'core.hooksPath')) !== undefined;
  // husky 9 points core.hooksPath at its own `_` folder, inside the one for the user's scripts.
  if (basename(path) === '_')
    return { path: dirname(path), husky: true, active: existsSync(path), shared: false };
  const husky = join(workspace.root, '.husky');
  const wantsHusky =
    existsSync(husky) || /"husky":\s*"/.test(readRaw(join(workspace.root, 'package.json')) ?? '');
  if (wantsHusky && !configured) return { path: husky, husky: true, active: false, shared: false };
  if (existsSync(path) && !statSync(path).isDirectory()) {
    throw new UsageError(`core.hooksPath is ${path}, which switches hooks off. Unset it first.`);
  }
  return {
    path,
    husky: false,
    active: true,
    shared: configured && leadsOutside(relativePath(workspace.root, path)),
  };
}
