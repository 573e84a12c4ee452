import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../model/errors.js';
import { diskSnapshot } from '../snapshot/diskSnapshot.js';
import { type Listing, type Snapshot, WORKING_TREE } from '../snapshot/snapshot.js';
import { relativePath, type Workspace } from '../snapshot/workspace.js';
import { ancestorsOf, below, entersGitFolder, isWithin, leadsOutside, nameOf } from '../text/paths.js';
import { hidesFolder, type IgnoreFiles, IgnoreMatcher } from './ignoreRules.js';

export interface Source {
  /** From the top of the repository. */
  path: string;
  /** From the project folder. */
  layer: string;
  /** Read from disk whichever snapshot was chosen, because Git does not hold it. */
  external: boolean;
  snapshot: Snapshot;
  gitignore: IgnoreMatcher;
  docignore: IgnoreMatcher;
}

interface SourceContext {
  workspace: Workspace;
  snapshot: Snapshot;
  ignoreFiles: IgnoreFiles;
  /** Leave out a missing source instead of failing: an older commit may not have it yet. */
  lenient: boolean;
}

export async function resolveSources(names: readonly string[], context: SourceContext): Promise<Source[]> {
  const { workspace, snapshot, ignoreFiles } = context;
  const sources: Source[] = [];
  for (const name of names) {
    const found = await locate(name, context);
    if (!found || sources.some(({ path }) => path === found.path)) continue;
    const { path, external } = found;
    sources.push({
      path,
      layer: workspace.toProject(path) || '.',
      external,
      snapshot: external ? diskSnapshot(workspace.root, path) : snapshot,
      // The project's `dist/` rule is not about the `dist` folder of a package it installed.
      gitignore: new IgnoreMatcher(ignoreFiles, '.gitignore', path, !external),
      docignore: new IgnoreMatcher(ignoreFiles, '.docignore', path, true),
    });
  }
  return sources;
}

async function locate(
  name: string,
  context: SourceContext,
): Promise<{ path: string; external: boolean } | undefined> {
  const { workspace, snapshot } = context;
  const path = workspace.toRoot(name);
  if (path === '') return { path, external: false };
  const absolute = join(workspace.root, path);
  const real = existsSync(absolute) ? relativePath(workspace.root, realpathSync.native(absolute)) : undefined;
  if (entersGitFolder(path) || entersGitFolder(real ?? '')) {
    throw new UsageError(`the source ${name} lies in a .git folder, which is never read.`);
  }
  if (await holds(path, context)) return { path, external: false };
  // A workspace package that is linked into node_modules is the repository's own, staged edits and all.
  if (real !== undefined && real !== path && (await holds(real, context)))
    return { path: real, external: false };

  const listing = await snapshot.list();
  const foreign = await isForeign(path, listing, context);
  if (real !== undefined && foreign) {
    if (listing.kind(path) !== 'submodule' || readdirSync(absolute).length > 0)
      return { path, external: true };
    throw new UsageError(
      `the source ${name} is a submodule that is not checked out. Run git submodule update --init.`,
    );
  }
  if (context.lenient) return undefined;
  if (real === undefined) {
    const hint = path.includes('node_modules/') ? ' Install the packages first.' : '';
    throw new UsageError(`the source ${name} does not exist in ${snapshot.label}.${hint}`);
  }
  if (snapshot.label === WORKING_TREE) return { path, external: false };
  throw new UsageError(`the source ${name} is on disk but not in ${snapshot.label}. Add its files to Git.`);
}

/** Whether the snapshot is the place to read this source from. */
async function holds(path: string, { workspace, snapshot, ignoreFiles }: SourceContext): Promise<boolean> {
  const listing = await snapshot.list();
  const kind = listing.kind(path);
  if (kind !== 'file' && kind !== 'folder') return false;
  if (!workspace.repository) return !inNodeModules(path) && !(await hidesFolder(snapshot, ignoreFiles, path));
  // A tracked `.gitkeep` does not make an ignored folder the repository's own.
  if (kind === 'file' || !(await hidesFolder(snapshot, ignoreFiles, path))) return true;
  return listing.filesIn(path).some((file) => !nameOf(file).startsWith('.'));
}

/** Whether Git has a reason not to hold this path, as opposed to it just not being added. */
async function isForeign(
  path: string,
  listing: Listing,
  { snapshot, ignoreFiles }: SourceContext,
): Promise<boolean> {
  if (leadsOutside(path) || inNodeModules(path)) return true;
  const kinds = [...ancestorsOf(path), path].map((folder) => listing.kind(folder));
  if (kinds.includes('symlink') || kinds.includes('submodule')) return true;
  return (await hidesFolder(snapshot, ignoreFiles, path)) || snapshot.isUntrackable(path);
}

function inNodeModules(path: string): boolean {
  return path.split('/').includes('node_modules');
}

/** The most specific source that a path lies under. */
export function sourceOf(sources: readonly Source[], path: string): Source | undefined {
  let best: Source | undefined;
  for (const source of sources) {
    if (isWithin(source.path, path) && (!best || source.path.length > best.path.length)) best = source;
  }
  return best;
}

/** The dot file, dot folder or `node_modules` on the way from the source to a path. */
export function skippedName(source: Source, path: string): string | undefined {
  return /(?:^|\/)(\.[^/]*|node_modules(?=\/))/.exec(below(source.path, path))?.[1];
}
