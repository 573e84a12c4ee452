import { join } from 'node:path';
import { ignoringErrors } from '../../base/model/errors.js';
import { ancestorsOf } from '../../base/text/paths.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { textOf } from './compiler.js';

/** The compiler that a project's own build uses. */
export interface Intended {
  name: string;
  /** As much of it as is known: `3` or `3.9.0`. */
  version: string;
  /** The file that says so. */
  file: string;
  /** Whether package.json asks for it, so that a plain install brings it. */
  isDeclared: boolean;
}

type NamedText = { name: string; text: string };

/** Bun's older `bun.lockb` is binary, so package.json has to do there. */
const LOCK_FILES = ['pnpm-lock.yaml', 'bun.lock', 'yarn.lock', 'npm-shrinkwrap.json', 'package-lock.json'];

/** Build plugins that bring their own compiler. The list has its package and version for each major version of theirs, from 0. */
const PLUGINS: Record<string, { name: string; versions: string[] }> = {
  'gulp-less': { name: 'less', versions: ['1', '1', '2', '2', '3'] },
  'grunt-contrib-less': { name: 'less', versions: ['1', '2', '3'] },
  'gulp-sass': { name: 'node-sass', versions: ['0', '2', '3', '4', '4'] },
  'grunt-sass': { name: 'node-sass', versions: ['0', '3', '4'] },
};

/** `names` are the packages that can be the compiler, the likeliest first. */
export function intendedVersion(workspace: Workspace, names: readonly string[]): Intended | undefined {
  const declared = declaredRanges(workspace);
  const lock = nearestFile(workspace, LOCK_FILES);
  const lockedOf = (name: string): string[] => (lock ? lockedVersions(lock, name) : []);
  const exact = (name: string, version: string, isDeclared: boolean): Intended => {
    const locked = lockedOf(name).find((each) => seriesOf(each) === seriesOf(version));
    return { name, version: locked ?? version, file: (locked && lock?.name) || 'package.json', isDeclared };
  };

  // A plugin compiles with its own copy, whatever else has been installed beside it.
  for (const [plugin, { name, versions }] of Object.entries(PLUGINS)) {
    const version = versions[Number.parseInt(versionIn(declared[plugin]) ?? '', 10)];
    if (version && names.includes(name)) return exact(name, version, false);
  }
  for (const name of names) {
    const range = declared[name];
    const version = versionIn(range);
    // An open range such as `>=2` says less than the lock file does.
    if (version && !(/[>|]/.test(range ?? '') && lockedOf(name).length > 0))
      return exact(name, version, true);
  }
  for (const name of names) {
    const [version] = lockedOf(name);
    if (version) return exact(name, version, name in declared);
  }
  return undefined;
}

/** The part of a version that changes when old code breaks: `3` of 3.9.0, but `0.54` of 0.54.8. */
export function seriesOf(version: string): string {
  return /^(?:0\.)?\d+/.exec(version)?.[0] ?? version;
}

export function lockFileOf(workspace: Workspace): NamedText | undefined {
  return nearestFile(workspace, [...LOCK_FILES, 'bun.lockb']);
}

export function installedVersion(workspace: Workspace, name: string): string | undefined {
  const manifest = nearestFile(workspace, [`node_modules/${name}/package.json`]);
  return versionIn(ignoringErrors(() => JSON.parse(manifest?.text ?? '').version));
}

function versionIn(range: unknown): string | undefined {
  return typeof range === 'string' ? /^[\s^~>=v]*(\d+(?:\.\d+){0,2})/.exec(range)?.[1] : undefined;
}

/** The project folder and those around it in the repository, nearest first. */
function foldersOf(workspace: Workspace): string[] {
  const own = workspace.toRoot('.');
  return [...ancestorsOf(own), own].reverse().map((folder) => join(workspace.root, folder));
}

function nearestFile(workspace: Workspace, names: readonly string[]): NamedText | undefined {
  for (const folder of foldersOf(workspace))
    for (const name of names) {
      const text = ignoringErrors(() => textOf(join(folder, name)));
      if (text !== undefined) return { name, text };
    }
  return undefined;
}

function declaredRanges(workspace: Workspace): Record<string, string> {
  const ranges = foldersOf(workspace).map((folder) => {
    const manifest = ignoringErrors(() => JSON.parse(textOf(join(folder, 'package.json'))));
    return { ...manifest?.peerDependencies, ...manifest?.dependencies, ...manifest?.devDependencies };
  });
  return Object.assign({}, ...ranges.reverse());
}

/** Every version of a package in a lock file, oldest first. One pattern serves all generations of a format. */
function lockedVersions({ name: file, text }: NamedText, name: string): string[] {
  const version = '(\\d+\\.\\d+\\.\\d+)';
  const npm = `"(?:[^"\\n]*node_modules/)?${name}":\\s*\\{\\s*"version":\\s*"${version}`;
  const patterns: Record<string, string> = {
    'pnpm-lock.yaml': `^ +['"]?/?${name}[@/]${version}`,
    'bun.lock': `\\["${name}@${version}`,
    'yarn.lock': `^"?${name}@.*\\s+version:? "?${version}`,
  };
  return [...text.matchAll(new RegExp(patterns[file] ?? npm, 'gm'))]
    .map(([, found = '']) => found)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}
