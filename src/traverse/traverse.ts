import type { SourceFile } from '../model/note.js';
import { hasBinaryName } from '../snapshot/hasBinaryName.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Workspace } from '../snapshot/workspace.js';
import { IgnoreFiles } from './ignoreRules.js';
import { type Order, sortPaths } from './order.js';
import { resolveSources, type Source, skippedName, sourceOf } from './sources.js';

export interface FoundFile extends SourceFile {
  /** Its path in `snapshot`. */
  rootPath: string;
  snapshot: Snapshot;
}

export interface Traversal {
  workspace: Workspace;
  snapshot: Snapshot;
  sources: Source[];
  ignoreFiles: IgnoreFiles;
  /** The files that may hold documentation, in reading order. */
  files: FoundFile[];
}

export interface TraverseOptions {
  sources: readonly string[];
  order: Order;
  markers: readonly string[];
  lenient: boolean;
}

/** Finds the few candidates first and applies rules and order to those, which equals walking everything. */
export async function traverse(
  workspace: Workspace,
  snapshot: Snapshot,
  options: TraverseOptions,
): Promise<Traversal> {
  const ignoreFiles = new IgnoreFiles();
  const sources = await resolveSources(options.sources, {
    workspace,
    snapshot,
    ignoreFiles,
    lenient: options.lenient,
  });

  const candidates = new Map(sources.map((source) => [source, new Set<string>()]));
  for (const shared of new Set(sources.map((source) => source.snapshot))) {
    const folders = sources.filter((source) => source.snapshot === shared).map(({ path }) => path);
    const paths: string[] = [];
    for (const path of [...(await shared.search(options.markers, folders)), ...folders]) {
      const source = sourceOf(sources, path);
      if (source?.snapshot !== shared || skippedName(source, path) || hasBinaryName(path)) continue;
      candidates.get(source)?.add(path);
      paths.push(path);
    }
    await ignoreFiles.load(shared, paths);
  }

  const files: FoundFile[] = [];
  for (const [source, paths] of candidates) {
    const listing = await source.snapshot.list();
    const kept = [...paths].filter(
      (path) =>
        !source.gitignore.match(path) && !source.docignore.match(path) && listing.kind(path) === 'file',
    );
    for (const path of sortPaths(kept, options.order)) files.push(foundFile(workspace, source, path));
  }
  return { workspace, snapshot, sources, ignoreFiles, files };
}

export function foundFile(
  workspace: Workspace,
  { layer, external, snapshot }: Pick<Source, 'layer' | 'external' | 'snapshot'>,
  rootPath: string,
): FoundFile {
  return { path: workspace.toProject(rootPath), layer, external, rootPath, snapshot };
}
