import GithubSlugger from 'github-slugger';
import type { AnchorPlace, Page, PlacedPassage, Section, Split } from '../../base/model/page.js';
import { cached } from '../../base/text/cached.js';
import { toKey } from '../../base/text/toKey.js';
import { anchorSources } from '../../markdown/anchors.js';
import { plainTitle } from '../../markdown/headings.js';
import { cutAtHeadings } from './cutAtHeadings.js';
import { portablePath } from './portablePath.js';

/** Site generators take these for the folder's own page. */
const RESERVED = /^(?:readme|index)$/;

type ProsePage = Page & { text: PlacedPassage[] };

interface Stretch {
  passage: PlacedPassage;
  page: ProsePage;
}

/** Gives each heading of this level a page. The first page keeps all else, and lists the others where they stood. */
export function splitPage(whole: Page, level: number): Page[] {
  const stretches: Stretch[] = [];
  const places = new Map<boolean, Map<string, AnchorPlace>>();
  const locate: Split['locate'] = (anchor, isOnSite) =>
    cached(places, isOnSite, () => placesOfAnchors(stretches, isOnSite)).get(anchor);
  const split: Split = { whole, homes: new Map(), locate };
  const { path, title, claimant, frontMatter } = whole;
  const newPage = (own: Pick<Page, 'path' | 'title' | 'claimant'> & Partial<Page>): ProsePage => ({
    layout: 'prose',
    contents: [],
    sections: [],
    split,
    ...own,
    text: [],
  });
  const front = newPage({ path, title, claimant, frontMatter });
  const pages = [front];
  const nameFor = namer();
  let [page, sections] = [front, 0];

  for (const { passage, heading, enclosed } of cutAtHeadings(whole.text ?? [])) {
    if (heading && heading.depth < level && !enclosed) page = front;
    if (heading?.depth === level && !enclosed) {
      const own = plainTitle(heading.title);
      page = newPage({
        path: `${path.replace(/\.md$/, '')}/${nameFor(own)}.md`,
        title: own || 'Untitled',
        claimant: { ...claimant, path: passage.path, line: passage.lines[0] ?? 1 },
        parent: { path, title },
      });
      pages.push(page);
      front.contents.push({ depth: 1, title: page.title, page: page.path, after: front.text.length });
    }
    // Headings in the outline are raised to the top level, which those of the first page must not be.
    if (page === front) delete passage.outline?.headings;
    page.text.push(passage);
    stretches.push({ passage, page });
    const section = heading || sections === 0 ? whole.sections[sections++] : undefined;
    if (!section) continue;
    page.sections.push(section);
    split.homes.set(section, page.path);
  }
  if (pages.length === 1) return [whole];
  if (front.text.length === 0) front.layout = 'contents';
  for (const each of pages) each.sections = asOnOwnPage(each.sections, each === front ? 0 : level - 1);
  return pages;
}

function asOnOwnPage(sections: readonly Section[], raised: number): Section[] {
  const slugger = new GithubSlugger();
  return sections.map((section) =>
    section.depth === 0
      ? section
      : { ...section, depth: Math.max(1, section.depth - raised), anchor: slugger.slug(section.title) },
  );
}

function namer(): (title: string) => string {
  const uses = new Map<string, number>();
  return (title) => {
    // Jekyll publishes no file that starts with an underscore. Shortening may have left half a character.
    const key = toKey(title.normalize()).replace(/^[_-]+|\p{Cs}/gu, '') || 'untitled';
    const stem = RESERVED.test(key) ? `${key}-section` : portablePath(key);
    let [name, count] = [stem, uses.get(stem) ?? 1];
    while (uses.has(name)) name = `${stem}-${++count}`;
    uses.set(name, 1).set(stem, count);
    return name;
  };
}

/** Repeated headings are numbered through the whole text in the authors' links, and now page by page. */
function placesOfAnchors(stretches: readonly Stretch[], isOnSite: boolean): Map<string, AnchorPlace> {
  const places = new Map<string, AnchorPlace>();
  const sources = stretches.map(({ passage, page }) => ({ page: page.path, ...anchorSources(passage.text) }));
  const before = new GithubSlugger();
  const sluggers = new Map<string, GithubSlugger>();
  for (const kind of ['headings', 'tagged'] as const) {
    for (const { page, [kind]: titles } of sources) {
      const now = cached(sluggers, page, () => new GithubSlugger());
      for (const title of titles) places.set(before.slug(title), { page, anchor: now.slug(title) });
    }
  }
  for (const { page, written, listed } of sources)
    for (const anchor of isOnSite ? [...written, ...listed] : written)
      if (!places.has(anchor.toLowerCase())) places.set(anchor.toLowerCase(), { page, anchor });
  return places;
}
