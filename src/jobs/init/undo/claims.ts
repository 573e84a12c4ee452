import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ignoreUsageError } from '../../../base/model/errors.js';
import { isWithin, parentOf } from '../../../base/text/paths.js';
import { DEFAULT_FILES } from '../../../engine/config/loadConfig.js';
import { type Project, projectAt } from '../../../engine/config/project.js';
import { generate } from '../../../engine/generate.js';
import { Workspace } from '../../../repository/snapshot/workspace.js';
import { type HookTarget, isSameTarget } from '../hookText.js';
import { type PagePlaces, pagePlaces } from '../pagePlaces.js';

/** Which project a line in a shared file is for. Paths start at the top of the repository. */
export interface Claims {
  /** Where the pages are of the project that leaves, and of those that share its output folder. */
  places: PagePlaces;
  /** Whether another project has at least as good a claim to a path. */
  isAnothers(path: string): boolean;
}

/** `hooked` are the projects that this clone's hooks run. Any with settings may be in use elsewhere. */
export async function claimsOf(project: Project, target: HookTarget, hooked: HookTarget[]): Promise<Claims> {
  const { workspace, snapshot } = project;
  const listing = await snapshot.list();
  const withSettings = DEFAULT_FILES.flatMap((name) => listing.named(name)).map((file) => ({
    folder: parentOf(file),
    config: undefined,
  }));
  const open = (each: Project, at: HookTarget): Claimant => ({
    project: each,
    out: each.workspace.toRoot(each.config.out),
    hasHook: hooked.some((other) => isSameTarget(other, at)),
  });
  const own = open(project, target);
  const others: Claimant[] = [];
  for (const each of new Map([...hooked, ...withSettings].map((at) => [JSON.stringify(at), at])).values()) {
    const directory = join(workspace.root, each.folder);
    if (isSameTarget(each, target) || !existsSync(directory)) continue;
    const place = new Workspace(directory, workspace.repository);
    const other = await projectAt(place, snapshot, { config: each.config, cache: false }).catch(
      ignoreUsageError,
    );
    if (other?.config.file) others.push(open(other, each));
  }

  const places: PagePlaces = { files: [], folders: [] };
  for (const { project: each } of [own, ...others.filter(({ out }) => out === own.out)]) {
    const { dialects, pages } = await generate({ ...each, lenient: true });
    const { files, folders } = pagePlaces(each, dialects, pages);
    places.files.push(...files);
    places.folders.push(...folders);
  }
  const isAnothers = (path: string): boolean =>
    others.some((other) => strength(other, path) >= Math.max(strength(own, path), 1));
  return { places, isAnothers };
}

interface Claimant {
  project: Project;
  out: string;
  hasHook: boolean;
}

/** A region counts most, then the nearest output folder, then the nearest project folder. A hook breaks a tie. */
function strength({ project: { workspace, config }, out, hasHook }: Claimant, path: string): number {
  const folder = workspace.toRoot('.');
  const nearness = Math.max(
    config.regions?.some(({ file }) => workspace.toRoot(file) === path) ? 3 * (path.length + 1) : 0,
    isWithin(out, path) ? path.length + 2 + out.length : 0,
    isWithin(folder, path) ? 1 + folder.length : 0,
  );
  return nearness && nearness + (hasHook ? 0.5 : 0);
}
