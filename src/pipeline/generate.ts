import { NoteMemory } from '../cache/noteMemory.js';
import { collate } from '../collate/collate.js';
import type { Project } from '../config/project.js';
import { type ActiveDialect, activeDialects, queryFor } from '../extract/activeDialects.js';
import { extract } from '../extract/extract.js';
import { linkNotes } from '../extract/linkNotes.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileNotes } from '../model/note.js';
import type { Documentation } from '../model/page.js';
import { progress } from '../model/progress.js';
import { isStored } from '../snapshot/storedSnapshot.js';
import { compareCodeUnits } from '../text/compareNames.js';
import { type Traversal, traverse } from '../traverse/traverse.js';

/** The documentation of a project, with what the stages found on the way. */
export interface Generated extends Documentation {
  project: Project;
  dialects: ActiveDialect[];
  memory: NoteMemory | undefined;
  traversal: Traversal;
  files: FileNotes[];
}

export async function generate(project: Project): Promise<Generated> {
  const { workspace, snapshot, config, lenient = false } = project;
  const dialects = await activeDialects(project);
  const memory = memoryFor(project, dialects);
  progress('looking for documentation');
  const traversal = await traverse(workspace, snapshot, {
    ...config,
    lenient,
    query: { ...queryFor(dialects), known: memory?.known },
  });
  const files = linkNotes(await extract(traversal, dialects, memory), dialects);
  const folders = traversal.sources.flatMap(({ path, external }) => (external ? [] : path));
  if (isStored(snapshot))
    await memory?.learn(snapshot, { found: traversal.found, folders }, workspace.repository?.head);
  progress('making pages');
  const { pages, diagnostics } = collate(files);
  return {
    project,
    dialects,
    memory,
    traversal,
    files,
    pages,
    diagnostics: settle(diagnostics, config.strict),
  };
}

/** Only Git objects are remembered: their ids say for certain whether they changed. */
function memoryFor(
  { workspace, snapshot, config, overrides, plugins, memory }: Project,
  dialects: ActiveDialect[],
): NoteMemory | undefined {
  const { repository } = workspace;
  if (!repository || !isStored(snapshot)) return undefined;
  const key = JSON.stringify([config.sources, dialects.map(({ name, options }) => [name, options])]);
  if (memory?.key === key) return memory;
  const slot = JSON.stringify([workspace.toRoot('.'), config.owner]);
  // No key could tell when a plugin, or what it imports, has changed.
  return new NoteMemory(
    key,
    overrides.cache === false || memory || plugins.length > 0 ? undefined : { repository, slot },
  );
}

/** Diagnostics as they are reported: by file and line, and under `strict` all errors. */
export function settle(diagnostics: readonly Diagnostic[], strict: boolean): Diagnostic[] {
  return diagnostics
    .map((diagnostic): Diagnostic => (strict ? { ...diagnostic, severity: 'error' } : diagnostic))
    .sort((a, b) => compareCodeUnits(a.path, b.path) || a.line - b.line);
}
