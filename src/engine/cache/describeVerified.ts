import type { Rendered } from '../../base/model/page.js';
import { ancestorsOf, isWithin, nameOf } from '../../base/text/paths.js';
import { changesSince } from '../../repository/git/changes.js';
import { blobId, EMPTY_BLOB } from '../../repository/git/objects.js';
import { modeIn } from '../../repository/git/stage.js';
import { LFS_MARKER } from '../../repository/snapshot/lfsPointer.js';
import type { StoredSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import { DEFAULT_FILES } from '../config/loadConfig.js';
import type { Project } from '../config/project.js';
import { type Extraction, valueInputs } from '../extract/extract.js';
import { type Marking, PAGE_MARKERS } from '../markers/pages/taggedPages.js';
import type { PageChange } from '../output/planPages.js';
import type { Cache } from './cache.js';
import type { Dependencies, Verified } from './verifiedIndex.js';

type Run = Extraction & Marking & { project: Project; cache: Cache };

/**
 * Makes the record that lets the next hook run skip its work: the index with the `staged` pages, and the files
 * that the pages depend on. Undefined when a source or the settings file is not in the index.
 */
export async function describeVerified(
  run: Run,
  rendered: Rendered,
  index: StoredSnapshot,
  staged: readonly PageChange[],
): Promise<Verified | undefined> {
  const { workspace, config } = run.project;
  const { repository } = index;
  const entries = await index.entries();
  const named = new Set(config.sources.map((source) => workspace.toRoot(source)));
  const sourcesInIndex =
    named.size === run.traversal.sources.length &&
    run.traversal.sources.every(({ path, external, recorded }) => (!external || recorded) && named.has(path));
  const settingsInIndex = config.file === undefined || entries.get(workspace.toRoot(config.file));
  // Any commit can be the baseline. The cache's saves a Git call, since its changes are already known.
  const commit = run.cache.store?.known?.commit ?? repository.head;
  const changes =
    commit && sourcesInIndex && settingsInIndex && (await changesSince(repository, commit, 'index'));
  if (!commit || !changes) return undefined;

  const deleted = `000000 ${'0'.repeat(EMPTY_BLOB[repository.hash].length)}`;
  const pages = staged.map(({ rootPath, after, content }): [string, string] => [
    rootPath,
    after === undefined ? deleted : `${modeIn(entries, rootPath)} ${blobId(repository, content ?? after)}`,
  ]);
  return { commit, changes: [...new Map([...changes, ...pages])], ...dependenciesOf(run, rendered) };
}

function dependenciesOf(
  { project, traversal, files, dialects, markerInputs }: Run,
  { images }: Rendered,
): Dependencies {
  const { workspace, config } = project;
  const documented = files.map(({ path }) => workspace.toRoot(path));
  const others = [
    ...DEFAULT_FILES,
    ...(config.file ? [config.file] : []),
    ...(config.regions ?? []).map(({ file }) => file),
    ...dialects.flatMap(({ settingsFile }) => settingsFile ?? []),
    ...valueInputs(files, 'files'),
    ...markerInputs.files,
  ].map((path) => workspace.toRoot(path));
  // The index has a submodule as one entry, at its source's path or above it.
  const submodules = traversal.sources.flatMap(({ path, recorded }) =>
    recorded ? [...ancestorsOf(path), path] : [],
  );
  const attached = files.flatMap(({ notes }) => notes.filter((note) => note.kind === 'attach'));
  const keepsAFile = (source: string): boolean =>
    source === '' || documented.some((path) => isWithin(source, path) && !/(?:^|\/)\./.test(path));
  return {
    inputs: [...documented, ...others, ...submodules, ...images.keys()],
    folders: [...valueInputs(files, 'folders'), ...markerInputs.folders].map((folder) =>
      workspace.toRoot(folder),
    ),
    endings: [
      ...attached.map(({ target }) => `/${nameOf(target)}`),
      ...valueInputs(files, 'endings'),
      ...markerInputs.endings,
    ],
    out: workspace.toRoot(config.out),
    markers: [...dialects.flatMap(({ dialect }) => dialect.markers), LFS_MARKER],
    pageMarkers: PAGE_MARKERS,
    mayDelete: traversal.sources.every(({ path }) => keepsAFile(path)),
  };
}
