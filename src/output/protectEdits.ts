import type { Diagnostic } from '../model/diagnostic.js';
import type { Generated } from '../pipeline/generate.js';
import { Ledger } from './ledger.js';
import type { Rendered } from './plan.js';
import type { PageChange } from './planPages.js';
import { joinRegions } from './planRegions.js';

/** Call before pages are replaced. Keeps a copy of what was edited by hand, and remembers the new texts. */
export async function protectEdits(
  generated: Generated,
  { pages, regions }: Rendered,
  replaced: readonly PageChange[],
): Promise<Diagnostic[]> {
  const { repository } = generated.project.workspace;
  if (!repository) return [];
  const ledger = new Ledger(repository);
  const unknown = replaced.filter(({ before, region }) =>
    region
      ? region.before.trim() !== '' && !ledger.has(region.before)
      : before !== undefined && !ledger.has(before),
  );
  ledger.record([...pages.values(), ...[...regions.values()].map((texts) => joinRegions(texts.values()))]);
  return unknown.length === 0
    ? []
    : (await import('./handEdits.js')).keepHandEdits(generated, repository, unknown);
}
