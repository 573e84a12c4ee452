import type { SourceFile } from '../model/note.js';
import { hasBinaryName } from '../snapshot/hasBinaryName.js';
import type { Query, Snapshot } from '../snapshot/snapshot.js';
import type { Workspace } from '../snapshot/workspace.js';
import { below, nameOf } from '../text/paths.js';
import { IgnoreFiles } from './ignoreRules.js';
import { type Order, sortPaths } from './order.js';
import { resolveSources, type Source, skippedName, sourceOf } from './sources.js';

export interface FoundFile extends SourceFile {
  /** Its path in `snapshot`. */
  rootPath: string;
  /** Its path from its source. */
  name: string;
  snapshot: Snapshot;
}

export interface Traversal {
  workspace: Workspace;
  snapshot: Snapshot;
  sources: Source[];
  ignoreFiles: IgnoreFiles;
  /** The files that may hold documentation, in reading order. */
  files: FoundFile[];
  /** What the search of `snapshot` gave, before any rule. */
  found: string[];
}

export interface TraverseOptions {
  sources: readonly string[];
  order: Order;
  query: Query;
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

  const searched = new Map<Snapshot, string[]>();
  await Promise.all(
    [...new Set([snapshot, ...sources.map((source) => source.snapshot)])].map(async (shared) => {
      const folders = sources.filter((source) => source.snapshot === shared).map(({ path }) => path);
      const [found] = await Promise.all([
        folders.length > 0 ? shared.search(options.query, folders) : [],
        ignoreFiles.load(shared),
      ]);
      searched.set(shared, found);
    }),
  );

  const files: FoundFile[] = [];
  for (const source of sources) {
    const isFile = (await source.snapshot.list()).kind(source.path) === 'file';
    const kept = [...new Set(isFile ? [source.path] : searched.get(source.snapshot))].filter(
      (path) =>
        sourceOf(sources, path) === source &&
        !(
          skippedName(source, path) ||
          hasBinaryName(path) ||
          source.gitignore.match(path) ||
          source.docignore.match(path)
        ),
    );
    for (const path of sortPaths(kept, options.order)) files.push(foundFile(workspace, source, path));
  }
  return { workspace, snapshot, sources, ignoreFiles, files, found: searched.get(snapshot) ?? [] };
}

export function foundFile(
  workspace: Workspace,
  { path: source, layer, external, snapshot }: Pick<Source, 'path' | 'layer' | 'external' | 'snapshot'>,
  rootPath: string,
): FoundFile {
  return {
    path: workspace.toProject(rootPath),
    name: below(source, rootPath) || nameOf(rootPath),
    layer,
    external,
    rootPath,
    snapshot,
  };
}
