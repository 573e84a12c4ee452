import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import { ancestorsOf, below, isWithin, joinPath } from '../../base/text/paths.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { blobId } from '../../repository/git/objects.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Listing, Snapshot } from '../../repository/snapshot/snapshot.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { Correction } from '../markers/marker.js';

export interface PageChange {
  /** From the project folder. */
  path: string;
  /** From the top of the repository. */
  rootPath: string;
  /** Undefined for a new page. */
  before: string | undefined;
  /** Undefined for an obsolete page. */
  after: string | undefined;
  /** The bytes that `before` was decoded from. */
  bytes: Buffer | undefined;
  /** For a hand-written file: its exact new bytes, and the text of its regions alone, which is empty if they stay. */
  content?: Buffer;
  region?: { before: string; after: string };
  /** What its markers change. */
  corrections?: Correction[];
  /** The copy of an image, whose bytes are in `content`. */
  isImage?: boolean;
}

export interface Plan {
  changes: PageChange[];
  diagnostics: Diagnostic[];
}

export interface Destination {
  workspace: Workspace;
  /** The output folder, from the project folder. */
  out: string;
  owner: string;
}

/**
 * What must change for `target` to hold exactly these pages, given by their paths in the output folder.
 * With `only`, other paths of the repository are left out of account.
 */
export async function planPages(
  pages: ReadonlyMap<string, string>,
  target: Snapshot,
  destination: Destination,
  only?: ReadonlySet<string>,
): Promise<Plan> {
  const { workspace, owner } = destination;
  const folder = workspace.toRoot(destination.out);
  const listing = await target.list();
  const wanted = new Map([...pages].map(([page, text]) => [joinPath(folder, page), text]));
  const present = listing.filesIn(folder).filter((path) => /\.md$/i.test(path) || wanted.has(path));
  const current = await alreadyStored(wanted, target, workspace);
  const contents = await target.read(
    present.filter((path) => !current.has(path) && (only?.has(path) ?? true)),
  );
  const plan: Plan = { changes: [], diagnostics: [] };

  for (const rootPath of [...(only ?? new Set([...wanted.keys(), ...present]))].sort()) {
    if (current.has(rootPath)) continue;
    const path = workspace.toProject(rootPath);
    const after = wanted.get(rootPath);
    const bytes = contents.get(rootPath);
    const before = bytes && (decodeText(bytes) ?? '');
    if (before === after) continue;
    const stamp = before === undefined ? undefined : readStamp(before);
    const ours = stamp?.owner === owner && stamp.page === below(folder, rootPath);
    if (after === undefined && !ours) continue;

    let obstacle: string | undefined;
    if (before === undefined) obstacle = findObstacle(rootPath, folder, listing, workspace);
    else if (!stamp)
      obstacle =
        'docstrata did not write this file and will not overwrite it. Move it, or choose another output folder with --out.';
    else if (!ours)
      obstacle = `another configuration (${stamp.owner}) wrote this page. Give each its own output folder, or delete the page if that configuration is gone.`;
    if (obstacle) plan.diagnostics.push(errorAt({ path, line: 1 }, obstacle));
    else plan.changes.push({ path, rootPath, before, after, bytes });
  }
  return plan;
}

/** The pages whose blob ids show that they need not be read. */
async function alreadyStored(
  wanted: Map<string, string>,
  target: Snapshot,
  { repository }: Workspace,
): Promise<Set<string>> {
  const idOf = await target.tracking?.ids();
  return new Set(
    [...wanted].flatMap(([path, text]) =>
      repository && idOf && idOf(path) === blobId(repository, text) ? path : [],
    ),
  );
}

export function findObstacle(
  page: string,
  out: string,
  listing: Listing,
  workspace: Workspace,
): string | undefined {
  for (const path of [...ancestorsOf(page), page]) {
    const kind = isWithin('', out) || isWithin(out, path) ? listing.kind(path) : undefined;
    if (kind === undefined || (kind === 'folder' && path !== page)) continue;
    return `this page cannot be written, because ${workspace.toProject(path)} is a ${kind}. Move that, or choose another output folder with --out.`;
  }
  return undefined;
}
