import { UsageError } from '../../base/model/errors.js';
import { ancestorsOf, below, isWithin, joinPath } from '../../base/text/paths.js';
import { findSubmodule } from '../git/submodules.js';
import { blobAt, kindOfEntry } from './entryListing.js';
import type { Listing, Snapshot } from './snapshot.js';
import { commitSnapshot, type StoredSnapshot } from './storedSnapshot.js';

/** A submodule is needed, and this machine has no clone of it. */
export class NoCloneError extends UsageError {
  /** `submodule` starts at the top of the outermost repository. */
  constructor(readonly submodule: string) {
    super(
      `the submodule ${submodule} is not checked out. Run git submodule update --init --recursive, or give actions/checkout submodules: recursive.`,
    );
  }
}

/** A file or folder in the objects of a repository, which may be a submodule at any depth. */
interface Stored {
  snapshot: StoredSnapshot;
  /** From the top of that repository. */
  path: string;
  /** Where that repository lies, from the top of the outermost one. */
  top: string;
  /** False when `.gitmodules` is not trusted to say which clone belongs to which folder. */
  trustsGitmodules: boolean;
}

/** Follows a path through the submodules on its way, each at its recorded commit. */
export async function enterSubmodules(start: Stored): Promise<Stored> {
  const { snapshot, path, top, trustsGitmodules } = start;
  const entries = await snapshot.entries();
  const link = [...ancestorsOf(path), path]
    .flatMap((folder) => entries.get(folder) ?? [])
    .find((entry) => kindOfEntry(entry) === 'submodule');
  if (!link) return start;

  const gitmodules = trustsGitmodules ? blobAt(entries, '.gitmodules') : undefined;
  const found = await findSubmodule(snapshot.repository, link.path, link.id, gitmodules);
  const place = joinPath(top, link.path);
  if ('clone' in found) {
    const label = `the submodule ${place} at ${link.id.slice(0, 7)}`;
    const inner = { ...commitSnapshot(found.clone, link.id), label };
    return enterSubmodules({ snapshot: inner, path: below(link.path, path), top: place, trustsGitmodules });
  }
  if (found.missing === 'clone') throw new NoCloneError(place);
  const mend = found.fetchFailure
    ? `Push that commit, and let the job read the submodule's repository. ${found.fetchFailure}`
    : `Run git -C ${place} fetch origin ${link.id}`;
  throw new UsageError(
    `the submodule ${place} lacks commit ${link.id.slice(0, 7)}, which ${snapshot.label} records. ${mend}`,
  );
}

/** The stored folder `from` appears at the path `at`. */
interface Mount {
  at: string;
  from: string;
  snapshot: Snapshot;
  listing: Listing;
}

/**
 * A stored file or folder as it would lie at `base` once checked out. It lists what `diskSnapshot` would,
 * so that a source gives the same pages from both: the submodules inside it are ordinary folders.
 * Those that were never cloned are left out, as they are on disk, and then it is not complete.
 */
export async function submoduleSnapshot(
  stored: Stored,
  base: string,
): Promise<Snapshot & { isComplete: boolean }> {
  const all = await mountsOf(stored, base);
  const mounts = all.filter((mount) => mount !== undefined);
  const mountOf = (path: string): Mount | undefined => mounts.findLast(({ at }) => isWithin(at, path));
  const inward = ({ at, from }: Mount, path: string): string => join(from, below(at, path));
  const outward = ({ at, from }: Mount, paths: readonly string[]): string[] =>
    paths.filter((path) => isWithin(from, path)).map((path) => join(at, below(from, path)));
  const walkedFrom = (folder: string, list: (mount: Mount) => string[]): string[] =>
    mounts
      .flatMap((mount) => outward(mount, list(mount)))
      .filter((path) => path !== folder && isWithin(folder, path))
      .filter((path) => !/(?:^|\/)(?:\.[^/]*|node_modules)\//.test(below(folder, path)));

  const listing: Listing = {
    kind(path) {
      const mount = mountOf(path);
      return mount?.listing.kind(inward(mount, path));
    },
    filesIn: (folder) => walkedFrom(folder, (mount) => mount.listing.filesIn(mount.from)),
    named: (name) => walkedFrom(base, (mount) => mount.listing.named(name)),
  };
  return {
    label: stored.snapshot.label,
    isComplete: mounts.length === all.length,
    list: async () => listing,
    async search(query) {
      const found = mounts.map(async (mount) =>
        outward(mount, await mount.snapshot.search(query, [mount.from])),
      );
      return (await Promise.all(found)).flat();
    },
    async read(paths) {
      const contents = new Map<string, Buffer>();
      for (const mount of mounts) {
        const own = paths.filter((path) => mountOf(path) === mount).map((path) => inward(mount, path));
        for (const [path, bytes] of await mount.snapshot.read(own))
          contents.set(join(mount.at, below(mount.from, path)), bytes);
      }
      return contents;
    },
  };
}

/** Outer mounts come first. Undefined stands for a nested submodule that has no clone. */
async function mountsOf(stored: Stored, at: string): Promise<(Mount | undefined)[]> {
  const { snapshot, path: from } = stored;
  const mounts: (Mount | undefined)[] = [{ at, from, snapshot, listing: await snapshot.list() }];
  for (const entry of (await snapshot.entries()).under(from)) {
    if (kindOfEntry(entry) !== 'submodule') continue;
    try {
      const nested = await enterSubmodules({ ...stored, path: entry.path });
      mounts.push(...(await mountsOf(nested, join(at, below(from, entry.path)))));
    } catch (error) {
      if (!(error instanceof NoCloneError)) throw error;
      mounts.push(undefined);
    }
  }
  return mounts;
}

/** Unlike `joinPath`, this leaves the parts as Git spelled them. */
function join(folder: string, rest: string): string {
  return folder && rest ? `${folder}/${rest}` : folder || rest;
}
