import { type Diagnostic, hasErrors } from '../../base/model/diagnostic.js';
import type { Rendered } from '../../base/model/page.js';
import { leadsOutside } from '../../base/text/paths.js';
import { diskSnapshot } from '../../repository/snapshot/diskSnapshot.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { worktreeSnapshot } from '../../repository/snapshot/worktreeSnapshot.js';
import type { Project } from '../config/project.js';
import type { MarkedPage } from '../markers/marker.js';
import { findLookalikes, placeOf } from './lookalikes.js';
import { planHandWritten } from './planHandWritten.js';
import { outputFiles, type PageChange, type Plan, planPages } from './planPages.js';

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
    ({ rootPath, after = '', content }) => !stored.get(rootPath)?.equals(content ?? Buffer.from(after)),
  );
}

async function lookalikesOf(
  files: Iterable<string>,
  { workspace, config }: Project,
  target: Snapshot,
  changes: readonly PageChange[],
): Promise<Diagnostic[]> {
  // The folders above the output folder hold the whole index, which the hook walks only for a new file.
  const isRoutine = target.label === 'the index' && changes.every(({ before }) => before !== undefined);
  const place = await placeOf(target, workspace.root, isRoutine ? workspace.toRoot(config.out) : '');
  return findLookalikes(place, {
    wanted: files,
    removed: new Set(changes.flatMap(({ rootPath, after }) => (after === undefined ? rootPath : []))),
    given: workspace.toRoot('.'),
    show: (path) => workspace.toProject(path),
  });
}

/** What the earlier stages made of a project, and the problems that they met. */
export interface Source {
  project: Project;
  diagnostics: readonly Diagnostic[];
  marked: readonly MarkedPage[];
  rendered(): Promise<Rendered>;
}

/** The changes that `target` needs, with all problems of the run. With an error there are no changes. */
export async function planFor(source: Source, target: Snapshot): Promise<Plan> {
  const [{ project }, rendered] = [source, await source.rendered()];
  const files = outputFiles(rendered, project);
  const pages = await planPages(files, target, project);
  // An output folder outside the repository is all that its `target` holds.
  const { workspace, config } = project;
  const handWritten = leadsOutside(workspace.toRoot(config.out))
    ? { changes: [], diagnostics: [] }
    : await planHandWritten(rendered.regions, source.marked, target, workspace);
  const diagnostics = [
    ...[source, rendered, pages, handWritten].flatMap((stage) => stage.diagnostics),
    ...(await lookalikesOf(files.keys(), project, target, pages.changes)),
  ];
  return { changes: hasErrors(diagnostics) ? [] : [...pages.changes, ...handWritten.changes], diagnostics };
}

/**
 * The changes that `target`, the disk or another index, needs in the files that are being `staged`.
 * A region or marker that the user has taken out of `target` stays out.
 */
export async function planStagedFiles(
  source: Source,
  target: Snapshot,
  staged: readonly PageChange[],
): Promise<Plan> {
  const [{ project }, rendered] = [source, await source.rendered()];
  const generated = new Set(staged.flatMap(({ rootPath, region }) => (region ? [] : rootPath)));
  const { changes, diagnostics } = await planPages(
    outputFiles(rendered, project),
    target,
    project,
    generated,
  );
  const paths = new Set(staged.map(({ path }) => path));
  const regions = new Map([...rendered.regions].filter(([path]) => paths.has(path)));
  const marked = source.marked.filter(({ path }) => paths.has(path));
  const written = changes.flatMap(({ rootPath, after }) => (after === undefined ? [] : rootPath));
  return {
    diagnostics: [...diagnostics, ...(await lookalikesOf(written, project, target, changes))],
    changes: [...changes, ...(await planHandWritten(regions, marked, target, project.workspace)).changes],
  };
}
