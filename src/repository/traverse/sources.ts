import { below, isWithin, nameOf } from '../../base/text/paths.js';
import type { Listing, Snapshot } from '../snapshot/snapshot.js';
import { IgnoreFiles, IgnoreMatcher } from './ignoreRules.js';
import { locateSource, type SourceContext } from './locateSource.js';
import { sortPaths } from './order.js';

export interface Source {
  /** From the top of the repository. */
  path: string;
  /** From the project folder. */
  layer: string;
  /** The repository does not hold its files: they are a submodule's, or only on disk. */
  external: boolean;
  /** It lies in a submodule, whose recorded commit alone decides its files. */
  recorded: boolean;
  snapshot: Snapshot;
  gitignore: IgnoreMatcher;
  docignore: IgnoreMatcher;
}

export async function resolveSources(names: readonly string[], context: SourceContext): Promise<Source[]> {
  const { workspace, ignoreFiles } = context;
  const sources: Source[] = [];
  for (const name of names) {
    const found = await locateSource(name, context);
    if (!found || sources.some(({ path }) => path === found.path)) continue;
    const { path, origin, snapshot, recorded = false } = found;
    const external = origin !== 'repository';
    // Only an external source's own `.gitignore` files apply in it. The project's `dist/` rule is not about
    // the `dist` folder of a package, and a commit must not uncover what the source itself ignores.
    const gitignores = external ? new IgnoreFiles() : ignoreFiles;
    if (external) await gitignores.load(snapshot);
    sources.push({
      path,
      layer: workspace.toProject(path) || '.',
      external,
      recorded,
      snapshot,
      gitignore: new IgnoreMatcher(gitignores, '.gitignore', path, !external),
      docignore: new IgnoreMatcher(ignoreFiles, '.docignore', path, true),
    });
  }
  return sources;
}

/** The most specific source that a path lies under. */
export function sourceOf(sources: readonly Source[], path: string): Source | undefined {
  let best: Source | undefined;
  for (const source of sources) {
    if (isWithin(source.path, path) && (!best || source.path.length > best.path.length)) best = source;
  }
  return best;
}

/** The paths in a source that end in `ending`, shallowest first. `listing` is of the source's snapshot. */
export function pathsEndingIn(source: Source, listing: Listing | undefined, ending: string): string[] {
  const paths = (listing?.named(nameOf(ending)) ?? [])
    .filter((path) => `/${path}`.endsWith(`/${ending}`))
    .filter((path) => isWithin(source.path, path) && !skippedName(source, path));
  return sortPaths(paths, 'breadth-first');
}

/** The dot file, dot folder or `node_modules` on the way from the source to a path. */
export function skippedName(source: Source, path: string): string | undefined {
  return /(?:^|\/)(\.[^/]*|node_modules(?=\/))/.exec(below(source.path, path))?.[1];
}
