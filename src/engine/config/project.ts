import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from '../../base/model/plugin.js';
import { cacheFolder } from '../../repository/git/gitFolder.js';
import { openSnapshot, type SnapshotChoice } from '../../repository/snapshot/openSnapshot.js';
import { type Snapshot, startListing } from '../../repository/snapshot/snapshot.js';
import { openWorkspace, type Workspace } from '../../repository/snapshot/workspace.js';
import type { TrustedBase } from '../../repository/traverse/locateSource.js';
import { type Config, loadConfig, type Overrides } from './loadConfig.js';

export interface Options extends Overrides, SnapshotChoice {
  /** The project folder. Default: the current folder. */
  cwd?: string | undefined;
}

/** What the command line adds to the options. */
export interface Watched {
  /** Is told what a long run is busy with. */
  progress?: ((activity: string) => void) | undefined;
}

/** One state of a project: its files and the settings that go with them. */
export interface Project {
  workspace: Workspace;
  snapshot: Snapshot;
  config: Config;
  overrides: Overrides & Watched;
  plugins: Plugin[];
  /** Where the original tools' settings files are read, when that is not `snapshot`. */
  settingsFrom?: Snapshot;
  /** Leave out missing sources instead of failing: an older commit may not have them yet. */
  lenient?: boolean;
  /** Set when a fork may have written or chosen `snapshot`. */
  trustedBase?: TrustedBase | undefined;
}

export async function openProject(options: Options & Watched): Promise<Project> {
  return projectIn(await openWorkspace(resolve(options.cwd ?? '.')), options);
}

export async function projectIn(workspace: Workspace, options: Options & Watched): Promise<Project> {
  return projectAt(workspace, await snapshotIn(workspace, options), options);
}

/** The snapshot that the options choose. */
export async function snapshotIn(workspace: Workspace, options: Options): Promise<Snapshot> {
  const snapshot = await openSnapshot(workspace, options);
  // The cache will ask what has changed, which takes Git as long as the rest of the code takes to load.
  if (options.cache !== false && workspace.repository && existsSync(cacheFolder(workspace.repository)))
    snapshot.tracking?.ids().catch(() => {});
  return snapshot;
}

export async function projectAt(
  workspace: Workspace,
  snapshot: Snapshot,
  overrides: Project['overrides'],
): Promise<Project> {
  await startListing(snapshot);
  const plugins = overrides.plugins?.length
    ? await (await import('./loadPlugins.js')).loadPlugins(workspace.directory, overrides.plugins)
    : [];
  const config = await loadConfig(workspace, snapshot, overrides);
  return { workspace, snapshot, overrides, plugins, config };
}
