import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { below } from '../../../base/text/paths.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import { flagsFor, type HookTarget } from '../hookText.js';
import { findDependent, installationOf, readManifest } from '../packages.js';
import { withJsonValue } from '../withJsonValue.js';
import type { Step } from './step.js';

/** Installing the packages is the one thing that everybody does in a fresh clone, so it sets the clone up too. */
export function prepareSteps({ root }: Workspace, target: HookTarget, planned: readonly Step[]): Step[] {
  const folder = findDependent(root, target.folder);
  if (folder === undefined) return [];
  const manifest = readManifest(root, folder);
  const flags = flagsFor({ ...target, folder: folder === target.folder ? '' : below(folder, target.folder) });
  const install = `docstrata${flags.folder} install${flags.config}`;
  // The same in sh and in cmd. An install without development packages has no docstrata, and must not fail.
  const command = `${install} || exit 0`;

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
  const script = earlier ? `${earlier.replace(/^.*\|\|.*$/, '($&)')} && (${command})` : command;
  const content = withJsonValue(bytes, ['scripts', name], script);
  return [{ action: 'write', path, content, purpose: 'sets up each clone when its packages are installed' }];
}
