import type { Project } from '../config/project.js';
import type { Surroundings } from '../links/addresses.js';
import { stampLine } from '../markdown/generatedBy.js';
import { type Diagnostic, hasErrors } from '../model/diagnostic.js';
import type { Generated } from '../pipeline/generate.js';
import { renderPage } from '../render/renderPage.js';
import { renderRegions } from '../render/renderRegions.js';
import { diskSnapshot } from '../snapshot/diskSnapshot.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { worktreeSnapshot } from '../snapshot/worktreeSnapshot.js';
import { leadsOutside } from '../text/paths.js';
import { type Destination, type PageChange, type Plan, planPages } from './planPages.js';
import { planRegions, type RegionTexts } from './planRegions.js';

export function surroundingsOf({ workspace, config }: Project): Surroundings {
  return {
    out: config.out,
    showCode: config.showCode ?? false,
    between: (folder, path) => workspace.between(folder, path),
  };
}

function destinationOf({ workspace, config }: Project): Destination {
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

/** All that a run writes: pages by their paths in the output folder, and regions of hand-written files. */
export interface Rendered {
  pages: Map<string, string>;
  regions: RegionTexts;
  diagnostics: Diagnostic[];
}

export async function renderAll(generated: Generated): Promise<Rendered> {
  return {
    pages: await renderPages(generated),
    ...(await renderRegions(generated, surroundingsOf(generated.project))),
  };
}

/** The changes that `target` needs, with all problems of the run. With an error there are no changes. */
export async function planFor(generated: Generated, rendered: Rendered, target: Snapshot): Promise<Plan> {
  const pages = await planPages(rendered.pages, target, destinationOf(generated.project));
  // An output folder outside the repository is all that its `target` holds.
  const { workspace, config } = generated.project;
  const regions = await planRegions(
    leadsOutside(workspace.toRoot(config.out)) ? new Map() : rendered.regions,
    target,
    workspace,
  );
  const diagnostics = [generated, rendered, pages, regions].flatMap((stage) => stage.diagnostics);
  return { changes: hasErrors(diagnostics) ? [] : [...pages.changes, ...regions.changes], diagnostics };
}

/** The same for those files alone that change in the index. A region that the user has taken out of `target` stays out. */
export async function planAlong(
  { project }: Generated,
  rendered: Rendered,
  target: Snapshot,
  staged: readonly PageChange[],
): Promise<Plan> {
  const pages = new Set(staged.flatMap(({ rootPath, region }) => (region ? [] : rootPath)));
  const plan = await planPages(rendered.pages, target, destinationOf(project), pages);
  const regions = new Map(
    [...rendered.regions].filter(([path]) => staged.some((change) => change.path === path)),
  );
  return {
    ...plan,
    changes: [...plan.changes, ...(await planRegions(regions, target, project.workspace)).changes],
  };
}
