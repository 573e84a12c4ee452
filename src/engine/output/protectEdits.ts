import type { Diagnostic } from '../../base/model/diagnostic.js';
import type { Rendered } from '../../base/model/page.js';
import type { History } from './handEdits.js';
import { Ledger, valueEntry } from './ledger.js';
import type { Source } from './plan.js';
import type { PageChange } from './planPages.js';
import { joinRegions } from './planRegions.js';

/** Call before pages are replaced. Keeps a copy of what was edited by hand, and remembers the new texts. */
export async function protectEdits(
  source: Source,
  replaced: readonly PageChange[],
  history: History,
): Promise<Diagnostic[]> {
  const { project } = source;
  const { repository } = project.workspace;
  const corrected = history.afterMerge ? [] : await explainCorrections(source, replaced, true);
  if (!repository) return corrected;
  const ledger = new Ledger(repository);
  const unknown = replaced
    .map((change) => ({ ...change, ...change.region }))
    .filter(({ before = '', isImage }) => !isImage && before.trim() !== '' && !ledger.has(before));
  const values = replaced.flatMap(({ path, corrections = [] }) =>
    corrections.map(({ marker, after }) => valueEntry(repository, path, marker.text, after)),
  );
  ledger.record([...generatedTexts(await source.rendered()), ...values]);
  if (unknown.length === 0) return corrected;
  const { keepHandEdits } = await import('./handEdits.js');
  return [...corrected, ...(await keepHandEdits(project, repository, unknown, history))];
}

/** A warning for each marked value that is wrong for another reason than a change in the code. */
export async function explainCorrections(
  source: Source,
  changes: readonly PageChange[],
  isWriting = false,
): Promise<Diagnostic[]> {
  if (!changes.some(({ corrections }) => corrections?.length)) return [];
  return (await import('./editedValues.js')).editedValues(source, changes, isWriting);
}

/** What the ledger must know of a run: each page, and the regions of each file as one text. */
export function generatedTexts({ pages, regions }: Rendered): string[] {
  return [...pages.values(), ...[...regions.values()].map((texts) => joinRegions(texts.values()))];
}
