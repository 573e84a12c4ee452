import { DEFAULT_FILES } from '../config/loadConfig.js';
import type { Project } from '../config/project.js';
import { type Extraction, valueFiles } from '../extract/extract.js';
import { changesSince } from '../git/changes.js';
import { blobId, EMPTY_BLOB } from '../git/objects.js';
import type { Repository } from '../git/repository.js';
import { modeIn } from '../git/stage.js';
import type { PageChange } from '../output/planPages.js';
import { LFS_MARKER } from '../snapshot/lfsPointer.js';
import type { StoredSnapshot } from '../snapshot/storedSnapshot.js';
import { ancestorsOf, isWithin, nameOf } from '../text/paths.js';
import type { Verified } from './verifiedIndex.js';

/**
 * What the next hook run needs to skip its work. Undefined when the pages depend on more than the index.
 * Any `commit` will do as the one that the index is described against.
 */
export async function describeVerified(
  { workspace, config }: Project,
  { traversal, files, dialects }: Extraction,
  index: StoredSnapshot,
  repository: Repository,
  commit: string | undefined,
  staged: readonly PageChange[],
): Promise<Verified | undefined> {
  const named = config.sources.map((source) => workspace.toRoot(source));
  const settings = [
    ...DEFAULT_FILES,
    (config.regions ?? []).map(({ file }) => file),
    config.file ?? [],
    dialects.flatMap(({ settingsFile }) => settingsFile ?? []),
  ]
    .flat()
    .map((file) => workspace.toRoot(file));
  const fromIndex = traversal.sources.every(
    ({ path, external, recorded }) => (!external || recorded) && named.includes(path),
  );
  const entries = await index.entries();
  const settingsFromIndex = config.file === undefined || entries.get(workspace.toRoot(config.file));
  const complete = new Set(named).size === traversal.sources.length;
  const changes =
    commit && fromIndex && complete && settingsFromIndex
      ? await changesSince(repository, commit, 'index')
      : undefined;
  if (!changes || !commit) return undefined;

  const none = `000000 ${'0'.repeat(EMPTY_BLOB[repository.hash].length)}`;
  const pages = staged.map(
    ({ rootPath, after, content }) =>
      [
        rootPath,
        after === undefined ? none : `${modeIn(entries, rootPath)} ${blobId(repository, content ?? after)}`,
      ] as const,
  );
  // The index has a submodule as one entry, at its source's path or above it.
  const submodules = traversal.sources.flatMap(({ path, recorded }) =>
    recorded ? [...ancestorsOf(path), path] : [],
  );
  const documented = files.map(({ path }) => workspace.toRoot(path));
  return {
    commit,
    changes: [...new Map([...changes, ...pages])],
    inputs: [
      ...settings,
      ...submodules,
      ...documented,
      ...valueFiles(files).map((path) => workspace.toRoot(path)),
    ],
    names: files.flatMap(({ findings }) =>
      findings.requests.flatMap((note) => (note.kind === 'attach' ? nameOf(note.target) : [])),
    ),
    out: workspace.toRoot(config.out),
    markers: [...dialects.flatMap(({ dialect }) => dialect.markers), LFS_MARKER],
    mayDelete: named.every(
      (source) =>
        source === '' || documented.some((path) => isWithin(source, path) && !/(?:^|\/)\./.test(path)),
    ),
  };
}
