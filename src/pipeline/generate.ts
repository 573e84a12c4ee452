import { collate } from '../collate/collate.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileNotes } from '../model/note.js';
import type { Documentation } from '../model/page.js';
import { compareCodeUnits } from '../text/compareNames.js';
import { type Traversal, traverse } from '../traverse/traverse.js';
import { type ActiveDialect, activeDialects } from './activeDialects.js';
import { extract } from './extract.js';
import type { Project } from './project.js';

/** The documentation of a project, with what the stages found on the way. */
export interface Generated extends Documentation {
  project: Project;
  dialects: ActiveDialect[];
  traversal: Traversal;
  files: FileNotes[];
}

export async function generate(project: Project): Promise<Generated> {
  const { workspace, snapshot, config, lenient = false } = project;
  const dialects = await activeDialects(config);
  const markers = dialects.flatMap(({ dialect }) => dialect.markers);
  const traversal = await traverse(workspace, snapshot, { ...config, markers, lenient });
  const files = await extract(traversal, dialects);
  const { pages, diagnostics } = collate(files);
  return { project, dialects, traversal, files, pages, diagnostics: settle(diagnostics, config.strict) };
}

/** Diagnostics as they are reported: by file and line, and under `strict` all errors. */
export function settle(diagnostics: readonly Diagnostic[], strict: boolean): Diagnostic[] {
  return diagnostics
    .map((diagnostic): Diagnostic => (strict ? { ...diagnostic, severity: 'error' } : diagnostic))
    .sort((a, b) => compareCodeUnits(a.path, b.path) || a.line - b.line);
}
