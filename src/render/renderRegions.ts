import type { Config } from '../config/loadConfig.js';
import type { Surroundings } from '../links/addresses.js';
import { findRegions } from '../markdown/regions.js';
import { type Diagnostic, errorAt } from '../model/diagnostic.js';
import type { Page, RegionTexts } from '../model/page.js';
import { didYouMean } from '../text/suggest.js';
import { atLevel, renderExcerpt, sectionsOnOffer } from './renderExcerpt.js';

type Wanted = NonNullable<Config['regions']>;

/** What became of the region at this place in the settings. */
export type Filling = { index: number } & ({ text: string; images?: string[] } | { fault: string });

/** The regions that these pages fill, with links that work from the file that each is in. */
export async function renderRegions(
  pages: readonly Page[],
  wanted: Wanted,
  surroundings: Surroundings,
): Promise<Filling[]> {
  const fillings: Filling[] = [];
  for (const [index, { file, page: path, section, level }] of wanted.entries()) {
    const page = pages.find((each) => each.path === path);
    if (!page) continue;
    const text = await renderExcerpt(
      page,
      section,
      surroundings.between(surroundings.out, file),
      surroundings,
    );
    if (text === undefined) {
      const hint = didYouMean(
        section ?? '',
        sectionsOnOffer(page).map(({ id }) => id),
      );
      fillings.push({ index, fault: `${path} has no section ${section}.${hint}` });
      continue;
    }
    const holdsMarker = findRegions(['<!-- docstrata:begin -->', ...text.split('\n')]).some(
      ({ begin, end }) => begin > 0 || end !== undefined,
    );
    fillings.push(
      holdsMarker
        ? { index, fault: 'its text holds a region marker.' }
        : { index, text: level ? await atLevel(text, level) : text },
    );
  }
  return fillings;
}

/** Sorts the fillings of all pages by file. */
export function gatherRegions(
  fillings: readonly Filling[],
  wanted: Wanted,
  pages: readonly string[],
  { between }: Surroundings,
): { regions: RegionTexts; diagnostics: Diagnostic[] } {
  const regions: RegionTexts = new Map();
  const diagnostics: Diagnostic[] = [];
  for (const [index, { file, page, name = '' }] of wanted.entries()) {
    const path = between('', file);
    const filling = fillings.find((each) => each.index === index) ?? {
      fault: `there is no page ${page}.${didYouMean(page, pages)}`,
    };
    if ('text' in filling) regions.set(path, (regions.get(path) ?? new Map()).set(name, filling.text));
    else
      diagnostics.push(
        errorAt({ path, line: 1 }, `the region in this file cannot be filled: ${filling.fault}`),
      );
  }
  return { regions, diagnostics };
}
