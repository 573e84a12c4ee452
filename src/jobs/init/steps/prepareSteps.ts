import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { below } from '../../../base/text/paths.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import { flagsFor, type HookTarget } from '../hookText.js';
import { findDependent, installationOf, readManifest, upwards } from '../packages.js';
import { withJsonValue } from '../withJsonValue.js';
import type { Removal, Step } from './step.js';

/** The same in sh and in cmd. An install without development packages has no docstrata, and must not fail. */
const OR_SUCCEED = ' || exit 0';

/** Installing the packages is the one thing that everybody does in a fresh clone, so it sets the clone up too. */
export function prepareSteps({ root }: Workspace, target: HookTarget, planned: readonly Step[]): Step[] {
  const folder = findDependent(root, target.folder);
  if (folder === undefined) return [];
  const manifest = readManifest(root, folder);
  const install = installCall(target, folder);
  const command = install + OR_SUCCEED;

  const name = installationOf(root, folder).manager === 'berry' ? 'postinstall' : 'prepare';
  const stored = manifest?.scripts?.[name];
  const earlier = typeof stored === 'string' ? stored.trim() : '';
  if (earlier.includes(command)) return [];
  if (name === 'postinstall' && !manifest?.private) {
    const purpose = `Yarn runs no prepare script, and postinstall would also run for those who install this package. Run yarn ${install} in each clone, or set "private": true and run init again.`;
    return [{ action: 'note', purpose }];
  }

  const path = join(root, folder, 'package.json');
  // The settings may lie in this file too.
  const rewrite = planned.find((step) => step.action === 'write' && step.path === path);
  const bytes = rewrite?.action === 'write' ? rewrite.content : readFileSync(path);
  const content = withJsonValue(bytes, ['scripts', name], chained(earlier, command));
  return [{ action: 'write', path, content, purpose: 'sets up each clone when its packages are installed' }];
}

/** Looks in every package around the project, since the dependency may be gone already. */
export function prepareRemovals({ root }: Workspace, target: HookTarget): Removal[] {
  return upwards(target.folder).map((folder) => ({
    path: join(root, folder, 'package.json'),
    without(raw) {
      const command = installCall(target, folder) + OR_SUCCEED;
      const scripts = { ...readManifest(root, folder)?.scripts };
      let bytes: Buffer = Buffer.from(raw, 'latin1');
      for (const name of ['prepare', 'postinstall']) {
        const script = scripts[name];
        if (typeof script !== 'string' || !script.includes(command)) continue;
        scripts[name] = unchained(script, command) || undefined;
        const isNeeded = Object.values(scripts).some((each) => each !== undefined);
        bytes = withJsonValue(bytes, isNeeded ? ['scripts', name] : ['scripts'], scripts[name]);
      }
      return bytes.toString('latin1');
    },
  }));
}

/** As the package in `folder` runs it. */
function installCall(target: HookTarget, folder: string): string {
  const flags = flagsFor({ ...target, folder: folder === target.folder ? '' : below(folder, target.folder) });
  return `docstrata${flags.folder} install${flags.config}`;
}

function chained(script: string, command: string): string {
  return script ? `${script.replace(/^.*\|\|.*$/, '($&)')} && (${command})` : command;
}

function unchained(script: string, command: string): string {
  // Each project has added a link, and perhaps brackets around all before it.
  const [, start, last = ''] = /^(.*) && \((docstrata [^|]*\|\| exit 0)\)$/.exec(script) ?? [];
  const earlier = [start?.slice(1, -1), start].find((each) => each && chained(each, last) === script);
  if (earlier) return last === command ? earlier : chained(unchained(earlier, command), last);
  // The team has added commands after ours.
  const ours = `\\(${escapeRegExp(command)}\\)|${escapeRegExp(command)}`;
  return script.replace(new RegExp(`^(?:${ours})(?: *(?:&&|;) *|$)| *(?:&&|;) *(?:${ours})`), '');
}
