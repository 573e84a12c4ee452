import type { Diagnostic } from '../base/model/diagnostic.js';
import { count } from '../base/text/wording.js';
import { countSections } from '../engine/collate/countSections.js';
import type { Member, Scope } from '../engine/config/scope.js';
import { type Documentation, isEmpty } from '../engine/generate.js';
import type { PageChange } from '../engine/output/planPages.js';
import type { Generated } from '../jobs/projects/generateEach.js';
import { colorPatch, colorsFor, print, reportDiagnostics, tell } from './terminal.js';

/** Prints the problems of a run. False when there were errors. */
export function reportProblems(diagnostics: readonly Diagnostic[], consequence: string): boolean {
  reportDiagnostics(diagnostics);
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) tell(`${count(errors, 'error')}. ${consequence}`.trim());
  return errors === 0;
}

/** The exit code of a run that has failed. Wrong settings in one project weigh as they would alone. */
export function failureOf({ refused }: Generated): number {
  return refused.length > 0 ? 2 : 1;
}

/** What starts a line about one project among several. */
export function labelOf({ all }: Scope, { folder }: Member): string {
  return all ? `${folder || '.'}: ` : '';
}

export async function reportIfEmpty(documentation: Documentation, label = ''): Promise<void> {
  const { project, dialects } = documentation;
  if (isEmpty(documentation))
    tell(label + (await (await import('../engine/extract/nothingFound.js')).nothingFound(project, dialects)));
}

/** `12 sections on 3 pages`, `5 markers on 1 page`, or both. */
export function describePages({ pages, marked }: Documentation): string {
  const sections = `${count(countSections(pages), 'section')} on ${count(pages.length, 'page')}`;
  if (marked.length === 0) return sections;
  const markers = `${count(marked.flatMap((page) => page.markers).length, 'marker')} on ${count(marked.length, 'page')}`;
  return pages.length === 0 ? markers : `${sections}, and ${markers}`;
}

export async function printPatches(changes: readonly PageChange[]): Promise<void> {
  const { unifiedDiff } = await import('../base/text/unifiedDiff.js');
  for (const change of changes) print(colorPatch(unifiedDiff(change), colorsFor(process.stdout)));
}
