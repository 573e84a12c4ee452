import { join } from 'node:path';
import { ignoreUsageError } from '../../base/model/errors.js';
import { ancestorsOf, isWithin, joinPath, leadsOutside, parentOf } from '../../base/text/paths.js';
import type { Stamp } from '../../markdown/generatedBy.js';
import type { Repository } from '../../repository/git/repository.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { Workspace } from '../../repository/snapshot/workspace.js';
import { type Call, hookCalls } from './hookFlags.js';
import { type Config, DEFAULT_FILES, loadConfig } from './loadConfig.js';

export interface Owner extends Call {
  workspace: Workspace;
  config: Config;
}

/** The project that wrote the page at `path`, if it still exists. Paths start at the top of the repository. */
export async function ownerOfPage(
  repository: Repository,
  snapshot: Snapshot,
  path: string,
  stamp: Stamp,
): Promise<Owner | undefined> {
  const out = joinPath(path.slice(0, -stamp.page.length));
  const named = joinPath(out, stamp.owner);
  if (leadsOutside(named)) return undefined;
  const isSettingsFile = (await snapshot.list()).kind(named) === 'file';
  const guess = isSettingsFile
    ? { folder: '', overrides: { config: named } }
    : { folder: named, overrides: {} };
  return (await openAll(repository, snapshot, [guess])).find(
    ({ workspace, config }) => config.owner === stamp.owner && workspace.toRoot(config.out) === out,
  );
}

/** The projects that fill regions in the hand-written file at `path`, each with the names of its regions. */
export async function ownersOfRegions(
  repository: Repository,
  snapshot: Snapshot,
  path: string,
): Promise<(Owner & { names: string[] })[]> {
  const listing = await snapshot.list();
  const settings = await snapshot.read(DEFAULT_FILES.flatMap((name) => listing.named(name)));
  const folders = [...settings].flatMap(([file, bytes]) =>
    bytes.toString('latin1').replaceAll('\0', '').includes('"regions"') ? parentOf(file) : [],
  );
  const guesses = [...new Set(folders)].map((folder) => ({ folder, overrides: {} }));
  return (await openAll(repository, snapshot, guesses)).flatMap((owner) => {
    const own = owner.config.regions?.filter(({ file }) => owner.workspace.toRoot(file) === path) ?? [];
    return own.length > 0 ? { ...owner, names: own.map(({ name = '' }) => name) } : [];
  });
}

/** The nearest project above the marked page at `path`. Without any settings, that is the whole repository. */
export async function ownerOfMarkers(
  repository: Repository,
  snapshot: Snapshot,
  path: string,
): Promise<Owner | undefined> {
  const guesses = ancestorsOf(path).map((folder) => ({ folder, overrides: {} }));
  return (await openAll(repository, snapshot, guesses))
    .filter(({ folder }) => isWithin(folder, path))
    .filter(({ folder, config, overrides }) => !folder || config.file || Object.keys(overrides).length > 0)
    .sort((a, b) => b.folder.length - a.folder.length)[0];
}

/** What the hook was called with comes first. Projects whose settings cannot be read are left out. */
async function openAll(repository: Repository, snapshot: Snapshot, guesses: Call[]): Promise<Owner[]> {
  const owners: Owner[] = [];
  for (const call of [...hookCalls(repository), ...guesses]) {
    const workspace = new Workspace(join(repository.root, call.folder), repository);
    const config = await loadConfig(workspace, snapshot, call.overrides).catch(ignoreUsageError);
    if (config) owners.push({ ...call, workspace, config });
  }
  return owners;
}
