import { hasErrors } from '../model/diagnostic.js';
import { type Destination, type PageChange, type Plan, planPages } from '../output/planPages.js';
import type { Surroundings } from '../render/links.js';
import { renderPage } from '../render/renderPage.js';
import { diskSnapshot } from '../snapshot/diskSnapshot.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { worktreeSnapshot } from '../snapshot/worktreeSnapshot.js';
import { stampLine } from '../text/generatedBy.js';
import { leadsOutside } from '../text/paths.js';
import type { Generated } from './generate.js';
import type { Project } from './project.js';

export function surroundingsOf({ workspace, config }: Project): Surroundings {
  return {
    out: config.out,
    showCode: config.showCode ?? false,
    between: (folder, path) => workspace.between(folder, path),
  };
}

export function destinationOf({ workspace, config }: Project): Destination {
  return { workspace, out: config.out, owner: config.owner };
}

/** The text of each page as it is stored, by its path in the output folder. */
export async function renderPages({ project, pages }: Generated): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const page of pages) {
    const stamp = stampLine({ page: page.path, owner: project.config.owner });
    texts.set(page.path, await renderPage(page, surroundingsOf(project), stamp));
  }
  return texts;
}

/** The disk as a place to write pages to. Ignore rules have no say there. */
export function outputOnDisk({ workspace, config }: Project): Snapshot {
  const folder = workspace.toRoot(config.out);
  return diskSnapshot(workspace.root, leadsOutside(folder) ? folder : '');
}

/** What a sparse checkout leaves off the disk is judged by its copy in the index. */
export async function dropSparse(changes: PageChange[], { workspace }: Project): Promise<PageChange[]> {
  const absent = changes.filter(({ before }) => before === undefined);
  if (!workspace.repository || absent.length === 0) return changes;
  const stored = await worktreeSnapshot(workspace.repository).read(absent.map(({ rootPath }) => rootPath));
  return changes.filter(
    ({ rootPath, after }) => !stored.has(rootPath) || stored.get(rootPath)?.toString() !== after,
  );
}

/** The changes that `target` needs, with all problems of the run. With an error there are no changes. */
export async function planFor(
  generated: Generated,
  texts: ReadonlyMap<string, string>,
  target: Snapshot,
): Promise<Plan> {
  const plan = await planPages(texts, target, destinationOf(generated.project));
  const diagnostics = [...generated.diagnostics, ...plan.diagnostics];
  return { changes: hasErrors(diagnostics) ? [] : plan.changes, diagnostics };
}
