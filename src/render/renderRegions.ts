import type { Surroundings } from '../links/addresses.js';
import { findRegions } from '../markdown/regions.js';
import { type Diagnostic, errorAt } from '../model/diagnostic.js';
import type { Page } from '../model/page.js';
import type { RegionTexts } from '../output/planRegions.js';
import type { Generated } from '../pipeline/generate.js';
import { didYouMean } from '../text/suggest.js';
import { renderPage } from './renderPage.js';

/** The text of each region that the settings name, with links that work from the file it is in. */
export async function renderRegions(
  { project, pages }: Generated,
  surroundings: Surroundings,
): Promise<{ regions: RegionTexts; diagnostics: Diagnostic[] }> {
  const { workspace, config } = project;
  const regions: RegionTexts = new Map();
  const diagnostics: Diagnostic[] = [];
  for (const { file, page: wanted, section, name = '' } of config.regions ?? []) {
    const path = workspace.between('', file);
    const page = pages.find((each) => each.path === wanted);
    const part = page && (section === undefined ? page : partOf(page, section));
    const text =
      part &&
      (await renderPage(
        { ...part, path: workspace.between(config.out, path), frontMatter: undefined, parent: undefined },
        surroundings,
      ));
    let fault: string | undefined;
    if (!page)
      fault = `there is no page ${wanted}.${didYouMean(
        wanted,
        pages.map((each) => each.path),
      )}`;
    else if (text === undefined)
      fault = `${wanted} has no section ${section}.${didYouMean(
        section ?? '',
        page.sections.map(({ id }) => id),
      )}`;
    else if (
      findRegions(['<!-- docstrata:begin -->', ...text.split('\n')]).some(
        ({ begin, end }) => begin > 0 || end !== undefined,
      )
    )
      fault = 'its text holds a region marker.';
    else regions.set(path, (regions.get(path) ?? new Map<string, string>()).set(name, text));
    if (fault)
      diagnostics.push(errorAt({ path, line: 1 }, `the region in this file cannot be filled: ${fault}`));
  }
  return { regions, diagnostics };
}

/** A section with those below it. */
function partOf(page: Page, id: string): Page | undefined {
  const start = page.sections.findIndex((section) => section.id === id);
  const depth = page.sections[start]?.depth;
  if (depth === undefined) return undefined;
  const end = page.sections.findIndex(
    (section, index) => index > start && (depth === 0 || section.depth <= depth),
  );
  const sections = page.sections.slice(start, end === -1 ? undefined : end);
  return {
    ...page,
    contents: [],
    sections,
    ...(page.text && { text: sections.flatMap(({ passages }) => passages) }),
  };
}
