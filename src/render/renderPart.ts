import { checkPagePaths } from '../collate/checkPagePaths.js';
import type { Project } from '../config/project.js';
import { surroundingsOf } from '../links/addresses.js';
import { stampLine } from '../markdown/generatedBy.js';
import { type Diagnostic, settle } from '../model/diagnostic.js';
import type { Documentation, Page, Rendered } from '../model/page.js';
import { renderPage } from './renderPage.js';
import { type Filling, gatherRegions, renderRegions } from './renderRegions.js';

type Place = Pick<Project, 'workspace' | 'config'>;

/** Some of the documentation as text. Plain data. */
export interface RenderedPart {
  pages: (Pick<Page, 'path' | 'claimant'> & { text: string })[];
  fillings: Filling[];
  diagnostics: Diagnostic[];
}

/** `known` may give the text of a page that need not be rendered again. */
export async function renderPart(
  { pages, diagnostics }: Documentation,
  place: Place,
  known?: (page: Page) => string | undefined,
): Promise<RenderedPart> {
  const { owner, regions = [] } = place.config;
  const surroundings = surroundingsOf(place);
  return {
    pages: pages.map((page) => ({
      path: page.path,
      claimant: page.claimant,
      text: known?.(page) ?? renderPage(page, surroundings, stampLine({ page: page.path, owner })),
    })),
    fillings: await renderRegions(pages, regions, surroundings),
    diagnostics,
  };
}

export function joinParts(parts: readonly RenderedPart[], place: Place): Rendered {
  const { regions: wanted = [], strict } = place.config;
  const checked = checkPagePaths(parts.flatMap(({ pages }) => pages));
  const pages = new Map(checked.pages.map(({ path, text }) => [path, text]));
  const fillings = parts.flatMap((part) => part.fillings);
  const { regions, diagnostics } = gatherRegions(fillings, wanted, [...pages.keys()], surroundingsOf(place));
  const earlier = [...parts, checked].flatMap((stage) => stage.diagnostics);
  return { pages, regions, diagnostics: [...settle(earlier, strict), ...diagnostics] };
}

export async function render(documentation: Documentation, place: Place): Promise<Rendered> {
  return joinParts([await renderPart(documentation, place)], place);
}
