import { checkPagePaths } from '../collate/checkPagePaths.js';
import type { Project } from '../config/project.js';
import { surroundingsOf } from '../links/addresses.js';
import type { Linked } from '../links/publishLinks.js';
import { type Diagnostic, settle } from '../model/diagnostic.js';
import type { Documentation, Page, Rendered } from '../model/page.js';
import { publishPage, publishRegion } from './publishPage.js';
import { type Filling, gatherRegions, renderRegions } from './renderRegions.js';
import { withImages } from './withImages.js';

type Place = Pick<Project, 'workspace' | 'config'>;

/** Some of the documentation as text. Plain data. */
export interface RenderedPart {
  pages: (Pick<Page, 'path' | 'claimant'> & Linked)[];
  fillings: Filling[];
  diagnostics: Diagnostic[];
}

/** May give a page that need not be rendered again. `order` is its place among the pages beside it. */
export type Known = (page: Page, order: number) => Linked | undefined;

export async function renderPart(
  { pages, diagnostics }: Documentation,
  place: Place,
  known?: Known,
): Promise<RenderedPart> {
  const { regions = [] } = place.config;
  const part: RenderedPart = { pages: [], fillings: [], diagnostics };
  const siblings = new Map<string | undefined, number>();
  for (const page of pages) {
    const order = (siblings.get(page.parent?.path) ?? 0) + 1;
    siblings.set(page.parent?.path, order);
    const { text, images } = known?.(page, order) ?? (await publishPage(page, order, place));
    part.pages.push({ path: page.path, claimant: page.claimant, text, images });
  }
  for (const filling of await renderRegions(pages, regions, surroundingsOf(place))) {
    const file = regions[filling.index]?.file ?? '';
    part.fillings.push(
      'text' in filling ? { ...filling, ...(await publishRegion(filling.text, file, place)) } : filling,
    );
  }
  return part;
}

export async function joinParts(
  parts: readonly RenderedPart[],
  place: Place & Pick<Project, 'snapshot'>,
): Promise<Rendered> {
  const { regions: wanted = [], strict } = place.config;
  const checked = checkPagePaths(parts.flatMap(({ pages }) => pages));
  const pages = new Map(checked.pages.map(({ path, text }) => [path, text]));
  const fillings = parts.flatMap((part) => part.fillings);
  const { regions, diagnostics } = gatherRegions(fillings, wanted, [...pages.keys()], surroundingsOf(place));
  const earlier = [...parts, checked].flatMap((stage) => stage.diagnostics);
  const wantedImages = [...checked.pages, ...fillings].flatMap(
    (each) => ('images' in each && each.images) || [],
  );
  const rendered = {
    pages,
    regions,
    images: new Map(),
    diagnostics: [...settle(earlier, strict), ...diagnostics],
  };
  return wantedImages.length === 0 ? rendered : withImages(rendered, wantedImages, place);
}

export async function render(
  documentation: Documentation,
  place: Place & Pick<Project, 'snapshot'>,
): Promise<Rendered> {
  return joinParts([await renderPart(documentation, place)], place);
}
