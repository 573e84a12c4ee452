import { listInWords } from '../../base/text/wording.js';
import type { Repository } from '../../repository/git/repository.js';
import { Ledger } from './ledger.js';
import type { PageChange } from './planPages.js';

export const FORMATTER_ADVICE =
  "Run docstrata init, which makes Prettier and markdownlint leave generated text alone, or exclude it in your formatter's settings.";

/** Sentences to follow a list of stale pages, from a space on. Empty unless a formatter seems to be at work. */
export async function formatterHint(
  changes: readonly PageChange[],
  repository: Repository | undefined,
): Promise<string> {
  const ledger = repository && new Ledger(repository);
  const paths: string[] = [];
  for (const change of changes) {
    const { before, after } = change.region ?? change;
    // A text that we generated is stale because its sources were reformatted.
    if (!before || !after || ledger?.has(before)) continue;
    if ((await import('./isReformatted.js')).isReformatted(after, before)) paths.push(change.path);
  }
  return paths.length === 0
    ? ''
    : ` Only the formatting differs in ${listInWords(paths)}, so a formatter is the likely cause. ${FORMATTER_ADVICE}`;
}
