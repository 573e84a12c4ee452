import { errorAt } from '../../base/model/diagnostic.js';
import type { Rendered } from '../../base/model/page.js';
import { joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { copyName, imageFolder, isCopyName } from '../links/images.js';
import { digest } from './ledger.js';
import { type Destination, findObstacle, type Plan } from './planPages.js';

/** What must change for `target` to hold copies of exactly these images. `only` is as in `planPages`. */
export async function planImages(
  images: Rendered['images'],
  target: Snapshot,
  { workspace, out, owner }: Destination,
  only?: ReadonlySet<string>,
): Promise<Plan> {
  const folder = workspace.toRoot(joinPath(out, imageFolder(owner)));
  const listing = await target.list();
  const wanted = new Map([...images].map(([path, bytes]) => [joinPath(folder, copyName(path)), bytes]));
  const present = listing
    .filesIn(folder)
    .filter((path) => parentOf(path) === folder && isCopyName(nameOf(path)));
  const contents = await target.read(present);
  // Changes are shown and compared as text.
  const describe = (bytes: Buffer | undefined): string | undefined =>
    bytes && `(an image, ${digest(bytes)})\n`;
  const plan: Plan = { changes: [], diagnostics: [] };
  for (const rootPath of [...new Set([...wanted.keys(), ...present])].sort()) {
    const [bytes, content] = [contents.get(rootPath), wanted.get(rootPath)];
    if ((only && !only.has(rootPath)) || describe(bytes) === describe(content)) continue;
    const path = workspace.toProject(rootPath);
    const obstacle = !bytes && findObstacle(rootPath, workspace.toRoot(out), listing, workspace);
    if (obstacle) plan.diagnostics.push(errorAt({ path, line: 1 }, obstacle));
    else
      plan.changes.push({
        path,
        rootPath,
        before: describe(bytes),
        after: describe(content),
        bytes,
        ...(content && { content }),
        isImage: true,
      });
  }
  return plan;
}
