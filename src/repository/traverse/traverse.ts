import { below } from '../../base/text/paths.js';
import { hasBinaryName } from '../snapshot/hasBinaryName.js';
import { isPageOf, type Query, type Snapshot } from '../snapshot/snapshot.js';
import type { Workspace } from '../snapshot/workspace.js';
import { type FoundFile, foundFile } from './foundFile.js';
import { type AdmittedFile, Gate } from './gate.js';
import { IgnoreFiles, IgnoreMatcher } from './ignoreRules.js';
import type { SourceContext } from './locateSource.js';
import { type Order, sortPaths } from './order.js';
import { resolveSources, type Source, skippedName, sourceOf } from './sources.js';
import { isInPackage } from './uses.js';

export interface Traversal {
  workspace: Workspace;
  snapshot: Snapshot;
  sources: Source[];
  /** The only way to read a file that is not among `files`. */
  gate: Gate;
  /** The files that may hold documentation, in reading order. */
  files: FoundFile[];
  /** The Markdown files that may hold what the query's `pages` asks for, in or outside the sources. */
  pages: AdmittedFile[];
}

interface TraverseOptions extends Pick<SourceContext, 'lenient' | 'trustedBase'> {
  sources: readonly string[];
  order: Order;
  query: Query;
  /** Gets some of the files while the search still runs, in no order. */
  onFound?: (files: FoundFile[]) => void;
}

/** Finds the few candidates first and applies rules and order to those, which equals walking everything. */
export async function traverse(
  workspace: Workspace,
  snapshot: Snapshot,
  options: TraverseOptions,
): Promise<Traversal> {
  const ignoreFiles = new IgnoreFiles();
  const sources = await resolveSources(options.sources, { ...options, workspace, snapshot, ignoreFiles });

  const kept = (source: Source, paths: readonly string[]): string[] =>
    paths.filter((path) => sourceOf(sources, path) === source && !isHidden(source, path));
  const filesAt = (source: Source, paths: readonly string[]): FoundFile[] =>
    paths.map((path) => foundFile(workspace, source, path));

  const searched = new Map<Snapshot, string[]>();
  await Promise.all(
    [...new Set([snapshot, ...sources.map((source) => source.snapshot)])].map(async (shared) => {
      const own = sources.filter((source) => source.snapshot === shared);
      const rules = ignoreFiles.load(shared);
      const early = (paths: string[]): void =>
        void rules.then(
          () => options.onFound?.(own.flatMap((source) => filesAt(source, kept(source, paths)))),
          () => {},
        );
      const folders = own.map(({ path }) => path);
      const query = shared === snapshot ? options.query : { ...options.query, pages: undefined };
      const [found] = await Promise.all([
        own.length > 0 || query.pages ? shared.search(query, folders, early) : [],
        rules,
      ]);
      searched.set(shared, found);
    }),
  );

  const files: FoundFile[] = [];
  for (const source of sources) {
    const isFile = (await source.snapshot.list()).kind(source.path) === 'file';
    const found = kept(source, isFile ? [source.path] : (searched.get(source.snapshot) ?? []));
    for (const file of filesAt(source, sortPaths(found, options.order))) files.push(file);
  }
  const gate = await Gate.open(workspace, snapshot, sources, ignoreFiles);
  const pages = pagesAmong(searched.get(snapshot) ?? [], options.query, gate, ignoreFiles).filter(
    (page) => page.snapshot === snapshot,
  );
  return { workspace, snapshot, sources, gate, files, pages };
}

function pagesAmong(found: readonly string[], query: Query, gate: Gate, rules: IgnoreFiles): AdmittedFile[] {
  const folder = query.pages?.folder ?? '';
  const docignore = new IgnoreMatcher(rules, '.docignore', folder, true);
  return [...new Set(found.filter((path) => isPageOf(query, path)))]
    .filter((path) => !isInPackage(below(folder, path)) && !docignore.match(path))
    .sort()
    .map((path) => gate.admitIfPresent(path, 'markedPage'))
    .filter((verdict) => typeof verdict !== 'string');
}

function isHidden(source: Source, path: string): boolean {
  return Boolean(
    skippedName(source, path) ||
      hasBinaryName(path) ||
      source.gitignore.match(path) ||
      source.docignore.match(path),
  );
}
