import type { Diagnostic } from '../base/model/diagnostic.js';
import { count } from '../base/text/wording.js';
import { countSections } from '../engine/collate/countSections.js';
import type { Documentation } from '../engine/generate.js';
import type { PageChange } from '../engine/output/planPages.js';
import { colorPatch, colorsFor, print, reportDiagnostics, tell } from './terminal.js';

/** Prints the problems of a run. False when there were errors. */
export function reportProblems(diagnostics: readonly Diagnostic[], consequence: string): boolean {
  reportDiagnostics(diagnostics);
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) tell(`${count(errors, 'error')}. ${consequence}`.trim());
  return errors === 0;
}

export async function reportIfEmpty({ project, dialects, pages }: Documentation): Promise<void> {
  if (pages.length === 0)
    tell(await (await import('../engine/extract/nothingFound.js')).nothingFound(project, dialects));
}

/** `12 sections on 3 pages` */
export function describePages({ pages }: Documentation): string {
  return `${count(countSections(pages), 'section')} on ${count(pages.length, 'page')}`;
}

export async function printPatches(changes: readonly PageChange[]): Promise<void> {
  const { unifiedDiff } = await import('../base/text/unifiedDiff.js');
  for (const change of changes) print(colorPatch(unifiedDiff(change), colorsFor(process.stdout)));
}
