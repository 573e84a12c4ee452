import { resolve } from 'node:path';
import type { NoteMemory } from '../cache/noteMemory.js';
import { loadPlugins } from '../extract/plugins.js';
import type { Plugin } from '../model/plugin.js';
import { openSnapshot, type SnapshotChoice } from '../snapshot/openSnapshot.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { openWorkspace, type Workspace } from '../snapshot/workspace.js';
import { type Config, loadConfig, type Overrides } from './loadConfig.js';

export interface Options extends Overrides, SnapshotChoice {
  /** The project folder. Default: the current folder. */
  cwd?: string | undefined;
}

/** One state of a project: its files and the settings that go with them. */
export interface Project {
  workspace: Workspace;
  snapshot: Snapshot;
  config: Config;
  overrides: Overrides;
  plugins: Plugin[];
  /** Where the original tools' settings files are read, when that is not `snapshot`. */
  settingsFrom?: Snapshot;
  /** Leave out missing sources instead of failing: an older commit may not have them yet. */
  lenient?: boolean;
  /** Git has just merged the pages, so text that we never generated is no sign of a hand edit. */
  afterMerge?: boolean;
  /** What reading another snapshot of the project has taught. */
  memory?: NoteMemory | undefined;
}

export async function openProject(options: Options): Promise<Project> {
  const workspace = await openWorkspace(resolve(options.cwd ?? '.'));
  return projectAt(workspace, await openSnapshot(workspace, options), options);
}

export async function projectAt(
  workspace: Workspace,
  snapshot: Snapshot,
  overrides: Overrides,
): Promise<Project> {
  const plugins = await loadPlugins(workspace.directory, overrides.plugins ?? []);
  return {
    workspace,
    snapshot,
    overrides,
    plugins,
    config: await loadConfig(workspace, snapshot, overrides),
  };
}
