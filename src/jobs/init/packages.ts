import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { parseDocument } from 'yaml';
import { ignoringErrors } from '../../base/model/errors.js';
import { ancestorsOf, below, joinPath } from '../../base/text/paths.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { readRaw } from './steps/step.js';

// Folders and files are given from the top of the repository.

interface Manifest {
  private?: boolean;
  packageManager?: string;
  workspaces?: string[] | { packages?: string[] };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  scripts?: Record<string, unknown>;
}

export type Manager = 'npm' | 'pnpm' | 'yarn' | 'berry' | 'bun';

/** Where a package's dependencies are installed from, and by what. */
export interface Installation {
  top: string;
  manager: Manager;
  lockFile: string | undefined;
  /** Whether a folder is the top or a package of its workspace. */
  includes(folder: string): boolean;
}

const LOCK_FILES: [string, Manager][] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['yarn.lock', 'yarn'],
  ['npm-shrinkwrap.json', 'npm'],
  ['package-lock.json', 'npm'],
];

export function readManifest(root: string, folder: string): Manifest | undefined {
  return (
    ignoringErrors(() => JSON.parse(decodeText(readFileSync(join(root, folder, 'package.json'))) ?? '')) ??
    undefined
  );
}

export function dependenciesOf(manifest: Manifest | undefined): Record<string, string> {
  return { ...manifest?.dependencies, ...manifest?.devDependencies };
}

/** The folder and those around it, nearest first. */
export function upwards(folder: string): string[] {
  return [...ancestorsOf(folder), folder].reverse();
}

/** The package that an import or a path in node_modules names, and the path inside it. */
export function packageOf(path: string): { name: string; inner: string } {
  const [, name = '', inner = ''] = /^(?:.*node_modules\/|~)?((?:@[^/]+\/)?[^/]*)\/?(.*)/.exec(path) ?? [];
  return { name, inner };
}

/** The folder of an installed package. This path alone starts at the project folder. */
export function installedAt(workspace: Workspace, name: string): string | undefined {
  return upwards(workspace.toRoot('.'))
    .map((folder) => workspace.toProject(joinPath(folder, 'node_modules', name)))
    .find((path) => existsSync(join(workspace.directory, path)));
}

/** The nearest package that depends on docstrata. */
export function findDependent(root: string, folder: string): string | undefined {
  return upwards(folder).find((each) => dependenciesOf(readManifest(root, each)).docstrata);
}

export function installationOf(root: string, folder: string): Installation {
  const top = upwards(folder).find((each) => each !== folder && isMember(root, each, folder)) ?? folder;
  const [, named, major] =
    /^(npm|pnpm|yarn|bun)@(\d+)/.exec(readManifest(root, top)?.packageManager ?? '') ?? [];
  const [lockName, locker] =
    LOCK_FILES.find(
      ([name, manager]) => (named ?? manager) === manager && existsSync(join(root, top, name)),
    ) ?? [];
  const manager = (named as Manager | undefined) ?? locker ?? 'npm';
  const isBerry =
    manager === 'yarn' &&
    (named ? major !== '1' : /^__metadata:/m.test(readRaw(join(root, top, 'yarn.lock')) ?? ''));
  return {
    top,
    manager: isBerry ? 'berry' : manager,
    lockFile: lockName && joinPath(top, lockName),
    includes: (other) => other === top || isMember(root, top, other),
  };
}

function isMember(root: string, top: string, folder: string): boolean {
  if (!upwards(folder).includes(top)) return false;
  const pnpm = readRaw(join(root, top, 'pnpm-workspace.yaml'));
  const declared = (pnpm ? parseDocument(pnpm).toJSON() : readManifest(root, top)?.workspaces) ?? [];
  const globs: string[] = [declared.packages ?? declared]
    .flat()
    .filter((glob) => glob && typeof glob === 'string');
  const matches = (glob: string): boolean =>
    picomatch.isMatch(below(top, folder), glob.replace(/^!|\/$/g, '') || '.');
  return globs.findLast(matches)?.startsWith('!') === false;
}
