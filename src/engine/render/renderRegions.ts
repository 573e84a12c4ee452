import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import type { Page, RegionTexts } from '../../base/model/page.js';
import { didYouMean } from '../../base/text/suggest.js';
import { findRegions } from '../../markdown/regions.js';
import type { Config } from '../config/loadConfig.js';
import type { Project } from '../config/project.js';
import { type Surroundings, surroundingsOf } from '../links/addresses.js';
import { storedRegion } from './forTarget.js';
import { atLevel, renderExcerpt, sectionsOnOffer } from './renderExcerpt.js';

type Region = NonNullable<Config['regions']>[number];

/** The text of each region that the settings ask for, with links that work from the file that it is in. */
export async function renderRegions(
  pages: readonly Page[],
  project: Pick<Project, 'workspace' | 'config' | 'snapshot'>,
): Promise<{ regions: RegionTexts; images: string[]; diagnostics: Diagnostic[] }> {
  const regions: RegionTexts = new Map();
  const images: string[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const region of project.config.regions ?? []) {
    const path = project.workspace.between('', region.file);
    const found = await markdownFor(region, pages, surroundingsOf(project));
    if ('fault' in found) {
      const message = `the region in this file cannot be filled: ${found.fault}`;
      diagnostics.push(errorAt({ path, line: 1 }, message));
      continue;
    }
    const stored = await storedRegion(found.markdown, region.file, project);
    regions.set(path, (regions.get(path) ?? new Map()).set(region.name ?? '', stored.text));
    images.push(...stored.images);
  }
  return { regions, images, diagnostics };
}

async function markdownFor(
  { file, page: path, section, level }: Region,
  pages: readonly Page[],
  surroundings: Surroundings,
): Promise<{ markdown: string } | { fault: string }> {
  const page = pages.find((each) => each.path === path);
  if (!page) {
    const paths = pages.map((each) => each.path);
    return { fault: `there is no page ${path}.${didYouMean(path, paths)}` };
  }
  const text = await renderExcerpt(page, section, surroundings.between(surroundings.out, file), surroundings);
  if (text === undefined) {
    const ids = sectionsOnOffer(page).map(({ id }) => id);
    return { fault: `${path} has no section ${section}.${didYouMean(section ?? '', ids)}` };
  }
  const holdsMarker = findRegions(['<!-- docstrata:begin -->', ...text.split('\n')]).some(
    ({ begin, end }) => begin > 0 || end !== undefined,
  );
  if (holdsMarker) return { fault: 'its text holds a region marker.' };
  return { markdown: level ? await atLevel(text, level) : text };
}
