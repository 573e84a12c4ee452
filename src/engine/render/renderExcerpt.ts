import { type Page, passagesOf, type Section } from '../../base/model/page.js';
import { once } from '../../base/text/once.js';
import { anchorsOf } from '../../markdown/anchors.js';
import { findHeadings } from '../../markdown/headings.js';
import { encodePath } from '../../markdown/markdownText.js';
import { outline } from '../../markdown/outline/outline.js';
import { splice } from '../../markdown/splice.js';
import { withOutline } from '../extract/outlineNotes.js';
import { decodePercent, type Surroundings } from '../links/addresses.js';
import { PageText, setDepth } from './pageText.js';
import { renderPage, renderWith } from './renderPage.js';

/**
 * A page, or one section with those below it, as it must read in the file at `place`. What it needs from
 * the rest of the page comes along, or is linked to. Undefined when the page has no such section.
 */
export async function renderExcerpt(
  named: Page,
  id: string | undefined,
  place: string,
  surroundings: Surroundings,
): Promise<string | undefined> {
  const bare = (page: Page): Page => ({ ...page, frontMatter: undefined, parent: undefined });
  if (id === undefined) return renderWith(bare(named), new PageText(named, surroundings, place));
  if (!sectionsOnOffer(named).some((section) => section.id === id)) return undefined;

  const page = named.split?.whole ?? named;
  const start = page.sections.findIndex((section) => section.id === id);
  const depth = page.sections[start]?.depth ?? 0;
  const next = page.sections.findIndex(
    (section, index) => index > start && (depth === 0 || section.depth <= depth),
  );
  const all = page.text ? await Promise.all(page.sections.map(outlined)) : page.sections;
  const pageOf = (sections: Section[]): Page => ({
    ...bare(page),
    splits: named.splits,
    contents: [],
    sections,
    ...(page.text && { text: sections.flatMap(({ passages }) => passages) }),
  });
  const part = pageOf(all.slice(start, next === -1 ? undefined : next));
  const company = pageOf(all);

  const here = once(() => anchorsOf(renderWith(part, new PageText(company, surroundings, place))));
  const there = once(() => anchorsOf(renderPage(page, surroundings)));
  // An anchor that the page does not have either may be one of the file that holds the region.
  const redirect = (fragment: string): string => {
    const anchor = decodePercent(fragment.slice(1)).toLowerCase();
    const owner = all.find((section) => section.anchor === anchor);
    const stays = (here().has(anchor) && (!owner || part.sections.includes(owner))) || !there().has(anchor);
    if (stays) return fragment;
    const moved = named.split?.locate(anchor, surroundings.isOnSite);
    return moved ? `${text.urlOf(moved.page)}#${encodePath(moved.anchor)}` : text.urlOf(page.path) + fragment;
  };
  const text: PageText = new PageText(company, surroundings, place, redirect);
  return [
    renderWith(part, text),
    ...text.borrowedBy(passagesOf(part)).map((definition) => `${definition}\n`),
  ].join('\n');
}

/** The first page of a split still answers for the sections that went to the others. */
export function sectionsOnOffer(page: Page): Section[] {
  return page.split?.whole.path === page.path ? page.split.whole.sections : page.sections;
}

/** Shifts all headings alike, so that the highest has this level. */
export async function atLevel(markdown: string, level: number): Promise<string> {
  const { headings = [] } = await outline(markdown, true);
  // A heading in a quotation or a list moves with the rest, but is not the top of the text.
  const dividing = findHeadings(markdown.split('\n'));
  const tops = dividing.length > 0 ? dividing : headings;
  const top = tops.reduce((least, { depth }) => Math.min(least, depth), 6);
  const edits = headings.flatMap((heading) =>
    setDepth(markdown, heading, Math.max(1, Math.min(6, heading.depth + level - top))),
  );
  return splice(markdown, edits);
}

/** The sections of prose are pieces of notes, which have no outlines of their own. */
async function outlined(section: Section): Promise<Section> {
  const passages = await Promise.all(section.passages.map((piece) => withOutline(piece, false)));
  return { ...section, passages };
}
