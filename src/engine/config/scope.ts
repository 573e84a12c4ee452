import { resolve } from 'node:path';
import { withSharedSearch } from '../../repository/snapshot/sharedSearch.js';
import { type Snapshot, startListing } from '../../repository/snapshot/snapshot.js';
import { openWorkspace, type Workspace } from '../../repository/snapshot/workspace.js';
import { type Options, type Project, projectAt, snapshotIn, type Watched } from './project.js';

/** What a run is about: the project in the folder where it started, or with `all` every project from there down. */
export interface Scope extends Pick<Project, 'workspace' | 'snapshot' | 'overrides'> {
  all: boolean;
  members: Member[];
}

/** A project of a scope, before its settings are read. */
export interface Member {
  workspace: Workspace;
  /** From the folder where the run started; '' for that folder itself. */
  folder: string;
  /** The name of the settings file by which it was found. */
  file?: string;
  /** Where its settings are read, when that is not the scope's snapshot. */
  settingsFrom?: Snapshot;
  /** The scope's snapshot has no settings for it. */
  borrowed?: boolean;
}

export async function openScope(options: Options & Watched, all = false): Promise<Scope> {
  const workspace = await openWorkspace(resolve(options.cwd ?? '.'));
  return scopeAt(workspace, await snapshotIn(workspace, options), options, all);
}

export async function scopeAt(
  workspace: Workspace,
  snapshot: Snapshot,
  overrides: Project['overrides'],
  all: boolean,
): Promise<Scope> {
  await startListing(snapshot);
  if (!all) return { workspace, snapshot, overrides, all, members: [{ workspace, folder: '' }] };
  workspace.requireRepository('--all');
  const [{ findProjects }, { loadPlugins }] = await Promise.all([
    import('./findProjects.js'),
    import('./loadPlugins.js'),
  ]);
  return {
    workspace,
    snapshot: withSharedSearch(snapshot, workspace.toRoot('.')),
    // The plugins' paths start where the run did, and not in each project.
    overrides: { ...overrides, plugins: await loadPlugins(workspace.directory, overrides.plugins ?? []) },
    all,
    members: await findProjects(workspace, snapshot),
  };
}

export async function openMember(
  { snapshot, overrides }: Scope,
  { workspace, settingsFrom }: Member,
): Promise<Project> {
  const project = await projectAt(workspace, settingsFrom ?? snapshot, overrides);
  return settingsFrom ? { ...project, snapshot, settingsFrom } : project;
}

/** The members that `others` has no project in the same folder for. */
export function without<T extends Member>(members: readonly T[], others: readonly Member[]): T[] {
  const folders = new Set(others.map(({ folder }) => folder));
  return members.filter(({ folder }) => !folders.has(folder));
}

/** The members whose folder exists in a snapshot. */
export async function presentIn(snapshot: Snapshot, members: readonly Member[]): Promise<Member[]> {
  const listing = await snapshot.list();
  return members.filter(({ workspace }) => listing.kind(workspace.toRoot('.')) === 'folder');
}
