import { withOutline } from '../extract/outlineNotes.js';
import { decodePercent, type Surroundings, urlTo } from '../links/addresses.js';
import { anchorsOf } from '../markdown/anchors.js';
import { type Page, passagesOf, type Section } from '../model/page.js';
import { once } from '../text/once.js';
import { joinPath } from '../text/paths.js';
import { PageText } from './pageText.js';
import { renderPage, renderWith } from './renderPage.js';

/**
 * A page, or one section with those below it, as it must read in the file at `place`. What it needs from
 * the rest of the page comes along, or is linked to. Undefined when the page has no such section.
 */
export async function renderExcerpt(
  page: Page,
  id: string | undefined,
  place: string,
  surroundings: Surroundings,
): Promise<string | undefined> {
  const bare = { ...page, frontMatter: undefined, parent: undefined };
  if (id === undefined) return renderWith(bare, new PageText(place, passagesOf(page), surroundings));

  const start = page.sections.findIndex((section) => section.id === id);
  const depth = page.sections[start]?.depth;
  if (depth === undefined) return undefined;
  const next = page.sections.findIndex(
    (section, index) => index > start && (depth === 0 || section.depth <= depth),
  );
  const all = page.text ? await Promise.all(page.sections.map(outlined)) : page.sections;
  const pageOf = (sections: Section[]): Page => ({
    ...bare,
    contents: [],
    sections,
    ...(page.text && { text: sections.flatMap(({ passages }) => passages) }),
  });
  const part = pageOf(all.slice(start, next === -1 ? undefined : next));
  const company = passagesOf(pageOf(all));

  const here = once(() => anchorsOf(renderWith(part, new PageText(place, company, surroundings))));
  const there = once(() => anchorsOf(renderPage(page, surroundings)));
  // An anchor that the page does not have either may be one of the file that holds the region.
  const redirect = (fragment: string): string => {
    const anchor = decodePercent(fragment.slice(1)).toLowerCase();
    const owner = all.find((section) => section.anchor === anchor);
    const stays = (here().has(anchor) && (!owner || part.sections.includes(owner))) || !there().has(anchor);
    return stays ? fragment : urlTo(joinPath(surroundings.out, page.path), place, surroundings) + fragment;
  };
  const text = new PageText(place, company, surroundings, redirect);
  return [
    renderWith(part, text),
    ...text.borrowedBy(passagesOf(part)).map((definition) => `${definition}\n`),
  ].join('\n');
}

/** The sections of prose are pieces of notes, which have no outlines of their own. */
async function outlined(section: Section): Promise<Section> {
  return {
    ...section,
    passages: await Promise.all(section.passages.map((piece) => withOutline(piece, false))),
  };
}
