import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../base/model/errors.js';
import { ancestorsOf, entersGitFolder, leadsOutside, nameOf } from '../../base/text/paths.js';
import { checkIgnore } from '../git/checkIgnore.js';
import { diskSnapshot } from '../snapshot/diskSnapshot.js';
import { type Kind, type Snapshot, WORKING_TREE } from '../snapshot/snapshot.js';
import { isStored } from '../snapshot/storedSnapshot.js';
import { enterSubmodules, NoCloneError, submoduleSnapshot } from '../snapshot/submoduleSnapshot.js';
import { relativePath, type Workspace } from '../snapshot/workspace.js';
import { hidesFolder, IgnoreFiles } from './ignoreRules.js';
import { isInPackage } from './uses.js';

/** The base of a pull request whose head is not trusted. It alone decides what is read from outside the head. */
export interface TrustedBase {
  snapshot: Snapshot;
  sources: readonly string[];
  /** False when the files on disk may be the head's, whose symlinks could lead anywhere. */
  trustsCheckout(): Promise<boolean>;
}

export interface SourceContext {
  workspace: Workspace;
  snapshot: Snapshot;
  ignoreFiles: IgnoreFiles;
  /** Leave out a missing source instead of failing: an older commit may not have it yet. */
  lenient: boolean;
  trustedBase?: TrustedBase | undefined;
}

interface Location {
  /** From the top of the repository. */
  path: string;
  origin: 'repository' | 'submodule' | 'disk';
  snapshot: Snapshot;
  /** For a submodule: its recorded commit alone decides the files, whatever is on disk. */
  recorded?: boolean;
}

/** Decides where a source is read from. Undefined for a missing one under `lenient`. */
export async function locateSource(name: string, context: SourceContext): Promise<Location | undefined> {
  const { workspace, snapshot, trustedBase } = context;
  const path = workspace.toRoot(name);
  if (path === '') return { path, origin: 'repository', snapshot };
  const absolute = join(workspace.root, path);
  const real = existsSync(absolute) ? relativePath(workspace.root, realpathSync.native(absolute)) : undefined;
  if (entersGitFolder(path) || entersGitFolder(real ?? '')) {
    throw new UsageError(`the source ${name} lies in a .git folder, which is never read.`);
  }
  if (await holds(path, context)) return { path, origin: 'repository', snapshot };
  // A workspace package that is linked into node_modules is the repository's own, staged edits and all.
  if (real !== undefined && real !== path && (await holds(real, context)))
    return { path: real, origin: 'repository', snapshot };

  const found = trustedBase
    ? await locateAsBaseAllows(path, real, context, trustedBase)
    : await locateExternal(path, real, context);
  if (typeof found !== 'string') return found;
  if (context.lenient) return undefined;
  if (real !== undefined && snapshot.label === WORKING_TREE) return { path, origin: 'repository', snapshot };
  throw new UsageError(`the source ${name} ${found}`);
}

/** For a source that the snapshot does not hold. A string says why it cannot be read at all. */
async function locateExternal(
  path: string,
  real: string | undefined,
  context: SourceContext,
): Promise<Location | string> {
  const { workspace, snapshot, trustedBase } = context;
  let holder = { path, context };
  const direct = await stepOfKind('submodule', path, snapshot);
  const submodule = direct ?? (real && (await stepOfKind('submodule', real, snapshot)));
  if (submodule && isStored(snapshot)) {
    const start = { snapshot, path: direct ? path : (real as string), top: '' };
    const stored = await enterSubmodules({ ...start, trustsGitmodules: !trustedBase });
    const inner = { ...context, snapshot: stored.snapshot, ignoreFiles: new IgnoreFiles() };
    if (stored.path === '' || (await holds(stored.path, inner))) {
      const files = await submoduleSnapshot(stored, path);
      const recorded = files.isComplete && direct !== undefined;
      return { path, origin: 'submodule', snapshot: files, recorded };
    }
    // The submodule's own rules say whether this is something that it leaves to the disk, such as a build.
    holder = { path: stored.path, context: inner };
  } else if (submodule) {
    const folder = join(workspace.root, submodule);
    if (!existsSync(folder) || readdirSync(folder).length === 0) throw new NoCloneError(submodule);
  }

  const { label } = holder.context.snapshot;
  if (real === undefined)
    return `does not exist in ${label}.${path.includes('node_modules/') ? ' Install the packages first.' : ''}`;
  if (await isForeign(holder.path, holder.context))
    return { path, origin: 'disk', snapshot: diskSnapshot(workspace.root, path) };
  return `is on disk but not in ${label}. Add its files to Git.`;
}

/** A fork could otherwise delete and ignore a source, or make it a link, and have the runner's files read. */
async function locateAsBaseAllows(
  path: string,
  real: string | undefined,
  context: SourceContext,
  base: TrustedBase,
): Promise<Location | string> {
  const { workspace, snapshot } = context;
  const missing = `does not exist in ${snapshot.label}. Under this event the pull request's base decides which sources are read from the disk or a submodule.`;
  const inBase = { workspace, snapshot: base.snapshot, ignoreFiles: new IgnoreFiles(), lenient: false };
  if (!base.sources.some((name) => workspace.toRoot(name) === path)) return missing;
  if ((await holds(path, inBase)) || (real !== undefined && (await holds(real, inBase)))) return missing;
  if (real !== undefined && real !== path && !(await base.trustsCheckout()))
    return "leads through a symlink, which is followed only in a checkout of the base or the default branch. Do not check out the pull request's code.";

  const allowed = await locateExternal(path, real, inBase);
  if (typeof allowed === 'string' || allowed.origin === 'disk') return allowed;
  const found = await locateExternal(path, real, context);
  return typeof found === 'string' || found.origin === 'submodule' ? found : missing;
}

/** Whether the snapshot is the place to read this source from. */
async function holds(path: string, { workspace, snapshot, ignoreFiles }: SourceContext): Promise<boolean> {
  const listing = await snapshot.list();
  const kind = listing.kind(path);
  if (kind !== 'file' && kind !== 'folder') return false;
  if (!workspace.repository)
    return !isInPackage(`${path}/`) && !(await hidesFolder(snapshot, ignoreFiles, path));
  // A tracked `.gitkeep` does not make an ignored folder the repository's own.
  if (kind === 'file' || !(await hidesFolder(snapshot, ignoreFiles, path))) return true;
  return listing.filesIn(path).some((file) => !nameOf(file).startsWith('.'));
}

/** Whether Git has a reason not to hold this path, as opposed to it just not being added. */
async function isForeign(
  path: string,
  { workspace, snapshot, ignoreFiles }: SourceContext,
): Promise<boolean> {
  if (leadsOutside(path) || isInPackage(`${path}/`)) return true;
  if ((await stepOfKind('symlink', path, snapshot)) || (await stepOfKind('submodule', path, snapshot)))
    return true;
  if (await hidesFolder(snapshot, ignoreFiles, path)) return true;
  const { repository } = isStored(snapshot) ? snapshot : workspace;
  return repository !== undefined && (await checkIgnore(repository, [path])).size > 0;
}

/** The first step on the way to a path, that path included, which is of this kind. */
async function stepOfKind(kind: Kind, path: string, snapshot: Snapshot): Promise<string | undefined> {
  const listing = await snapshot.list();
  return [...ancestorsOf(path), path].find((step) => listing.kind(step) === kind);
}
