import type { Project } from '../config/project.js';
import type { ActiveDialect } from '../extract/activeDialects.js';
import { isStored } from '../snapshot/storedSnapshot.js';
import { NoteMemory } from './noteMemory.js';
import { PageMemory } from './pageMemory.js';

/** Undefined where nothing may be stored. No key could tell when a plugin, or what it imports, has changed. */
function slotOf({ workspace, config, overrides, plugins }: Project): string | undefined {
  return overrides.cache === false || plugins.length > 0
    ? undefined
    : JSON.stringify([workspace.toRoot('.'), config.owner]);
}

/** `shared` has read another snapshot in this run. It serves again if the settings agree. */
export function noteMemoryFor(
  project: Project,
  dialects: readonly ActiveDialect[],
  shared: NoteMemory | undefined,
): NoteMemory | undefined {
  const { repository } = project.workspace;
  const key = JSON.stringify([project.config.sources, dialects.map(({ name, options }) => [name, options])]);
  if (shared?.key === key) return shared;
  const slot = shared ? undefined : slotOf(project);
  // Learning the working tree takes hashes and more of Git, which one run alone does not pay back.
  return repository && (slot || isStored(project.snapshot))
    ? new NoteMemory(repository, key, slot)
    : undefined;
}

export function pageMemoryFor(project: Project, dialects: readonly ActiveDialect[]): PageMemory | undefined {
  const [{ repository }, slot] = [project.workspace, slotOf(project)];
  return repository && slot ? new PageMemory(repository, slot, project, dialects) : undefined;
}
