import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../snapshot/decodeText.js';
import type { Workspace } from '../snapshot/workspace.js';
import { flagsFor, type HookTarget } from './hookText.js';
import type { Step } from './step.js';
import { withJsonValue } from './withJsonValue.js';

interface Manifest {
  dependencies?: { docstrata?: string };
  devDependencies?: { docstrata?: string };
  scripts?: { prepare?: unknown };
}

/** Installing the packages is the one thing that everybody does in a fresh clone, so it sets the clone up too. */
export function prepareSteps(workspace: Workspace, target: HookTarget, planned: readonly Step[]): Step[] {
  for (const [folder, way] of [
    [workspace.directory, ''],
    [workspace.root, target.folder],
  ] as const) {
    const path = join(folder, 'package.json');
    // The settings may lie in this file too.
    const rewrite = planned.find((step) => step.action === 'write' && step.path === path);
    const bytes = rewrite?.action === 'write' ? rewrite.content : existsSync(path) && readFileSync(path);
    if (!bytes) continue;
    const { dependencies, devDependencies, scripts } = parse(bytes);
    if (!(devDependencies?.docstrata ?? dependencies?.docstrata)) continue;

    const flags = flagsFor({ ...target, folder: way });
    // The same in sh and in cmd. An install without development packages has no docstrata, and must not fail.
    const command = `docstrata${flags.folder} install${flags.config} || exit 0`;
    const earlier = typeof scripts?.prepare === 'string' ? scripts.prepare.trim() : '';
    if (earlier.includes(command)) return [];
    const script = earlier ? `${earlier.replace(/^.*\|\|.*$/, '($&)')} && (${command})` : command;
    const content = withJsonValue(bytes, ['scripts', 'prepare'], script);
    return [
      { action: 'write', path, content, purpose: 'sets up each clone when its packages are installed' },
    ];
  }
  return [];
}

function parse(bytes: Buffer): Manifest {
  try {
    return JSON.parse(decodeText(bytes) ?? '') ?? {};
  } catch {
    return {};
  }
}
