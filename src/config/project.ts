import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Plugin } from '../model/plugin.js';
import { openSnapshot, type SnapshotChoice } from '../snapshot/openSnapshot.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { openWorkspace, type Workspace } from '../snapshot/workspace.js';
import type { Config, Overrides } from './loadConfig.js';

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
}

export async function openProject(options: Options & Watched): Promise<Project> {
  const workspace = await openWorkspace(resolve(options.cwd ?? '.'));
  return projectAt(workspace, await openSnapshot(workspace, options), options);
}

export async function projectAt(
  workspace: Workspace,
  snapshot: Snapshot,
  overrides: Project['overrides'],
): Promise<Project> {
  // Git lists the files while the rest of the code loads. Whoever needs the listing meets its failure.
  snapshot.list().catch(() => {});
  await setImmediate();
  const plugins = overrides.plugins?.length
    ? await (await import('./loadPlugins.js')).loadPlugins(workspace.directory, overrides.plugins)
    : [];
  const config = await (await import('./loadConfig.js')).loadConfig(workspace, snapshot, overrides);
  return { workspace, snapshot, overrides, plugins, config };
}
