import type { Project } from '../config/project.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { Rendered } from '../model/page.js';
import type { History } from './handEdits.js';
import { Ledger } from './ledger.js';
import type { PageChange } from './planPages.js';
import { joinRegions } from './planRegions.js';

/** Call before pages are replaced. Keeps a copy of what was edited by hand, and remembers the new texts. */
export async function protectEdits(
  project: Project,
  { pages, regions }: Rendered,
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
  ledger.record([...pages.values(), ...[...regions.values()].map((texts) => joinRegions(texts.values()))]);
  return unknown.length === 0
    ? []
    : (await import('./handEdits.js')).keepHandEdits(project, repository, unknown, history);
}
