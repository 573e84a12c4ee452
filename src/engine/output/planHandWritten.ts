import { errorAt } from '../../base/model/diagnostic.js';
import type { RegionTexts } from '../../base/model/page.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { MarkedPage } from '../markers/marker.js';
import type { Plan } from './planPages.js';
import { withRegions } from './planRegions.js';

const UNWRITABLE = 'this value cannot be written in the encoding of this file. Save it as UTF-8.';

/** What must change for hand-written files to hold these regions and values. Every other byte stays. */
export async function planHandWritten(
  regions: RegionTexts,
  marked: readonly MarkedPage[],
  target: Snapshot,
  workspace: Workspace,
): Promise<Plan> {
  const plan: Plan = { changes: [], diagnostics: [] };
  const pages = new Map(marked.map((page) => [page.path, page]));
  const paths = [...new Set([...regions.keys(), ...pages.keys()])];
  if (paths.length === 0) return plan;
  const contents = await target.read(paths.map((path) => workspace.toRoot(path)));

  for (const path of paths) {
    const rootPath = workspace.toRoot(path);
    const [bytes, texts, page] = [contents.get(rootPath), regions.get(path), pages.get(path)];
    if (!bytes) {
      const message = `the settings name a region in this file, but ${target.label} has no such file.`;
      if (texts) plan.diagnostics.push(errorAt({ path, line: 1 }, message));
      continue;
    }
    const change = { path, rootPath, bytes, content: bytes, region: { before: '', after: '' } };
    if (page) {
      const { fillPage } = await import('../markers/pages/fillPage.js');
      const { unwritableLine: line, ...filled } = fillPage(bytes, page);
      if (line) plan.diagnostics.push(errorAt({ path, line }, UNWRITABLE));
      Object.assign(change, filled);
    }
    if (texts) {
      const filled = withRegions(path, change.content, texts);
      if ('severity' in filled) plan.diagnostics.push(filled);
      else if (filled.region.before !== filled.region.after) Object.assign(change, filled);
    }
    if (change.content !== bytes)
      plan.changes.push({ ...change, before: decodeText(bytes) ?? '', after: decodeText(change.content) });
  }
  return plan;
}
