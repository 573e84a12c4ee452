import { ancestorsOf } from '../../../base/text/paths.js';
import { decodeWithinLimit } from '../../../repository/snapshot/decodeText.js';
import { isLfsPointer } from '../../../repository/snapshot/lfsPointer.js';
import { isStored } from '../../../repository/snapshot/storedSnapshot.js';
import { type AdmittedFile, isMissing } from '../../../repository/traverse/gate.js';
import type { Traversal } from '../../../repository/traverse/traverse.js';
import type { Use } from '../../../repository/traverse/uses.js';

/** A file's text, or why there is none. `path` is where Git holds it, which differs for a linked package. */
export type Stored = { path: string; text: string } | 'missing' | 'unreadable';

/**
 * Reads a file only if Git holds it, or would. Whatever else lies on the disk is the same for both sides of a
 * review, and on a runner it must not reach a comment just because a fork's settings name it.
 */
export async function readStored(traversal: Traversal, path: string, use: Use): Promise<Stored> {
  const { workspace, gate } = traversal;
  const named = gate.admit(workspace.toRoot(path), use);
  const file = typeof named === 'string' ? gate.admit(gate.followLinks(workspace.toRoot(path)), use) : named;
  if (typeof file === 'string') return isMissing(named) ? 'missing' : 'unreadable';
  if (!(await isInGit(file, traversal))) return 'unreadable';
  const bytes = (await gate.read([file])).get(file.rootPath);
  const text = isLfsPointer(bytes) ? undefined : decodeWithinLimit(bytes);
  return text === undefined ? 'unreadable' : { path: file.path, text };
}

/** Of the sources outside the repository, only submodules count. */
async function isInGit(file: AdmittedFile, { snapshot }: Traversal): Promise<boolean> {
  if (!file.external) return true;
  // A source that is read from a submodule's objects says whether it has them all.
  if (isStored(snapshot)) return 'isComplete' in file.snapshot;
  const listing = await snapshot.list();
  return ancestorsOf(file.rootPath).some((folder) => listing.kind(folder) === 'submodule');
}

/** The contents of those files that the gate admits, by their paths from the top of the repository. */
export function readAdmitted(
  { gate }: Traversal,
  rootPaths: readonly string[],
  use: Use,
): Promise<Map<string, Buffer>> {
  return gate.read(rootPaths.map((path) => gate.admit(path, use)).filter((file) => typeof file !== 'string'));
}
