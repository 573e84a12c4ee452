import type { Diagnostic } from '../model/diagnostic.js';
import { Ledger } from '../output/ledger.js';
import type { PageChange } from '../output/planPages.js';
import type { Generated } from './generate.js';

/** Call before pages are replaced. Keeps a copy of what was edited by hand, and remembers the new texts. */
export async function protectEdits(
  generated: Generated,
  texts: Iterable<string>,
  replaced: readonly PageChange[],
): Promise<Diagnostic[]> {
  const { repository } = generated.project.workspace;
  if (!repository) return [];
  const ledger = new Ledger(repository);
  const unknown = replaced.filter(({ before }) => before !== undefined && !ledger.has(before));
  ledger.record(texts);
  return unknown.length === 0
    ? []
    : (await import('./handEdits.js')).keepHandEdits(generated, repository, unknown);
}
