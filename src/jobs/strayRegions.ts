import { isMarkdown } from '../base/text/paths.js';
import { ownersOfRegions } from '../engine/config/findOwners.js';
import type { Documentation } from '../engine/generate.js';
import { readStamp } from '../markdown/generatedBy.js';
import { findRegions } from '../markdown/regions.js';
import { decodeWithinLimit } from '../repository/snapshot/decodeText.js';
import { isInPackage } from '../repository/traverse/uses.js';

/** Bounds the memory that file contents take. */
const BATCH_SIZE = 500;

/** Says which regions in the project's Markdown files stay unfilled, since no settings name them. */
export async function adviceOnStrayRegions({ project, traversal }: Documentation): Promise<string[]> {
  const { workspace, snapshot, config } = project;
  const pages = (await snapshot.list()).filesIn(workspace.toRoot(''), isMarkdown).filter(isMarkdown).sort();
  const advice: string[] = [];
  for (let start = 0; start < pages.length; start += BATCH_SIZE) {
    for (const [rootPath, bytes] of await snapshot.read(pages.slice(start, start + BATCH_SIZE))) {
      const text = bytes.includes('docstrata:begin') && decodeWithinLimit(bytes);
      if (!text || readStamp(text)) continue;
      const file = workspace.toProject(rootPath);
      if (isInPackage(rootPath) || typeof traversal.gate.admit(rootPath, 'import') === 'string') continue;
      const own = (config.regions ?? []).filter((region) => workspace.toRoot(region.file) === rootPath);
      const strays = findRegions(text.split('\n')).filter(
        (region) => !own.some(({ name = '' }) => name === region.name),
      );
      if (strays.length === 0) continue;
      const owners = workspace.repository
        ? await ownersOfRegions(workspace.repository, snapshot, rootPath)
        : [];
      for (const { name, begin } of strays) {
        if (owners.some(({ names }) => names.includes(name))) continue;
        const entry = `{ "file": ${JSON.stringify(file)}, ${name && `"name": "${name}", `}"page": "PAGE.md" }`;
        advice.push(
          `The region at ${file}:${begin + 1} is not filled, since the settings do not name it. Add ${entry} to "regions", with the generated page that it should show.`,
        );
      }
    }
  }
  return advice.sort();
}
