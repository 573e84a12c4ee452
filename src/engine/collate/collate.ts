import type { Diagnostic } from '../../base/model/diagnostic.js';
import type { FileNotes } from '../../base/model/note.js';
import type { Collation } from '../../base/model/page.js';
import { bookPages } from './bookPages.js';
import { checkPagePaths } from './checkPagePaths.js';
import { orderProse } from './orderProse.js';
import { duplicateNumbers, prosePages } from './prosePages.js';
import { resolveLayers } from './resolveLayers.js';

/** Turns the notes of all files, given in reading order, into pages. */
export function collate(files: readonly FileNotes[]): Collation {
  const ordered = orderProse(files);
  const layered = resolveLayers(files);
  const checked = checkPagePaths([...prosePages(ordered.prose), ...bookPages(layered.sections)]);
  const splits = [...new Set(checked.pages.flatMap(({ split }) => split ?? []))];
  if (splits.length > 0) for (const page of checked.pages) page.splits = splits;
  // Links in a style guide may name its sections as the old site did.
  for (const page of checked.pages) if (page.layout === 'reference') page.guide = checked.pages;
  const diagnostics = [
    problemsIn(files),
    ordered.diagnostics,
    duplicateNumbers(ordered.prose),
    layered.diagnostics,
    checked.diagnostics,
  ].flat();
  return { pages: checked.pages, diagnostics };
}

function problemsIn(files: readonly FileNotes[]): Diagnostic[] {
  return files.flatMap(({ path, notes }) =>
    notes
      .filter((note) => note.kind === 'problem')
      .map(({ severity, line, message }) => ({ severity, path, line, message })),
  );
}
