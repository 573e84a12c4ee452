import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import type { Rendered } from '../../base/model/page.js';
import { ancestorsOf, below, isWithin, joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { blobId } from '../../repository/git/objects.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Listing, Snapshot } from '../../repository/snapshot/snapshot.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { Project } from '../config/project.js';
import { copyName, imageFolder, isCopyName } from '../links/images.js';
import type { Correction } from '../markers/marker.js';
import { digest } from './ledger.js';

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

/** By their paths from the top of the repository: the text of each page, and the bytes of each image that exists. */
type OutputFiles = Map<string, string | Buffer | undefined>;

export function outputFiles({ pages, images }: Rendered, { workspace, config }: Project): OutputFiles {
  const folder = workspace.toRoot(config.out);
  const files: OutputFiles = new Map();
  for (const [path, text] of pages) files.set(joinPath(folder, path), text);
  for (const [path, bytes] of images)
    files.set(joinPath(folder, imageFolder(config.owner), copyName(path)), bytes);
  return files;
}

/** What must change for `target` to hold exactly these files. With `only`, other paths are left out of account. */
export async function planPages(
  wanted: OutputFiles,
  target: Snapshot,
  { workspace, config: { out, owner } }: Project,
  only?: ReadonlySet<string>,
): Promise<Plan> {
  const folder = workspace.toRoot(out);
  const copies = joinPath(folder, imageFolder(owner));
  const isImage = (path: string): boolean => parentOf(path) === copies && isCopyName(nameOf(path));
  const listing = await target.list();
  const present = new Set(
    listing.filesIn(folder).filter((path) => /\.md$/i.test(path) || wanted.has(path) || isImage(path)),
  );
  // A file whose blob id is right need not be read.
  const idOf = await target.tracking?.ids();
  const isCurrent = (path: string): boolean => {
    const [id, content] = [idOf?.(path), wanted.get(path)];
    return Boolean(id && content && workspace.repository && id === blobId(workspace.repository, content));
  };
  const paths = [...new Set([...wanted.keys(), ...present])]
    .filter((path) => (only?.has(path) ?? true) && !isCurrent(path))
    .sort();
  const contents = await target.read(paths.filter((path) => present.has(path)));

  const plan: Plan = { changes: [], diagnostics: [] };
  for (const rootPath of [...paths.filter((path) => !isImage(path)), ...paths.filter(isImage)]) {
    const [path, bytes, content] = [
      workspace.toProject(rootPath),
      contents.get(rootPath),
      wanted.get(rootPath),
    ];
    const change = { path, rootPath, bytes, ...(isImage(rootPath) ? asImage : asPage)(bytes, content) };
    if (change.before === change.after) continue;
    let obstacle: string | undefined;
    if (change.before === undefined) obstacle = findObstacle(rootPath, folder, listing, workspace);
    else if (!change.isImage) obstacle = whyNotOurs(change.before, below(folder, rootPath), owner);
    if (!obstacle) plan.changes.push(change);
    else if (content !== undefined) plan.diagnostics.push(errorAt({ path, line: 1 }, obstacle));
  }
  return plan;
}

type Versions = Pick<PageChange, 'before' | 'after' | 'content' | 'isImage'>;

function asPage(old: Buffer | undefined, text: string | Buffer | undefined): Versions {
  return { before: old && (decodeText(old) ?? ''), after: text?.toString() };
}

/** Changes are shown and compared as text. */
function asImage(old: Buffer | undefined, copy: string | Buffer | undefined): Versions {
  const [before, after] = [old, copy].map((bytes) => bytes && `(an image, ${digest(bytes)})\n`);
  return { before, after, ...(Buffer.isBuffer(copy) && { content: copy }), isImage: true };
}

function whyNotOurs(text: string, page: string, owner: string): string | undefined {
  const stamp = readStamp(text);
  if (!stamp)
    return 'docstrata did not write this file and will not overwrite it. Move it, or choose another output folder with --out.';
  if (stamp.owner === owner && stamp.page === page) return undefined;
  return `another configuration (${stamp.owner}) wrote this page. Give each its own output folder, or delete the page if that configuration is gone.`;
}

function findObstacle(page: string, out: string, listing: Listing, workspace: Workspace): string | undefined {
  for (const path of [...ancestorsOf(page), page]) {
    const kind = isWithin('', out) || isWithin(out, path) ? listing.kind(path) : undefined;
    if (kind === undefined || (kind === 'folder' && path !== page)) continue;
    return `this page cannot be written, because ${workspace.toProject(path)} is a ${kind}. Move that, or choose another output folder with --out.`;
  }
  return undefined;
}
