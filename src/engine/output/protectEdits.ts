import type { Diagnostic } from '../../base/model/diagnostic.js';
import type { Rendered } from '../../base/model/page.js';
import type { Project } from '../config/project.js';
import type { History } from './handEdits.js';
import { Ledger } from './ledger.js';
import type { PageChange } from './planPages.js';
import { joinRegions } from './planRegions.js';

/** Call before pages are replaced. Keeps a copy of what was edited by hand, and remembers the new texts. */
export async function protectEdits(
  project: Project,
  rendered: Rendered,
  replaced: readonly PageChange[],
  history: History,
): Promise<Diagnostic[]> {
  const { repository } = project.workspace;
  if (!repository) return [];
  const ledger = new Ledger(repository);
  const unknown = replaced
    .filter(({ isImage }) => !isImage)
    .filter(({ before, region }) =>
      region
        ? region.before.trim() !== '' && !ledger.has(region.before)
        : before !== undefined && !ledger.has(before),
    );
  ledger.record(generatedTexts(rendered));
  return unknown.length === 0
    ? []
    : (await import('./handEdits.js')).keepHandEdits(project, repository, unknown, history);
}

/** What the ledger must know of a run: each page, and the regions of each file as one text. */
export function generatedTexts({ pages, regions }: Rendered): string[] {
  return [...pages.values(), ...[...regions.values()].map((texts) => joinRegions(texts.values()))];
}
