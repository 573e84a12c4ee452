import { ownersOfRegions } from '../engine/config/findOwners.js';
import type { Documentation } from '../engine/generate.js';
import { findRegions } from '../markdown/regions.js';

/** Says which regions in the project's Markdown files stay unfilled, since no settings name them. */
export async function adviceOnStrayRegions({ project, withRegions }: Documentation): Promise<string[]> {
  const { workspace, snapshot, config } = project;
  const advice: string[] = [];
  for (const { file, text } of withRegions) {
    const { path, rootPath } = file;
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
      const entry = `{ "file": ${JSON.stringify(path)}, ${name && `"name": "${name}", `}"page": "PAGE.md" }`;
      advice.push(
        `The region at ${path}:${begin + 1} is not filled, since the settings do not name it. Add ${entry} to "regions", with the generated page that it should show.`,
      );
    }
  }
  return advice.sort();
}
