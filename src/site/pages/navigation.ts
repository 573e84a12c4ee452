import type { Page } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { titleHtml } from './sectionView.js';
import type { SiteMap } from './siteMap.js';

interface NavItem {
  titleHtml: string;
  url: string;
  current: boolean;
  open: boolean;
  hasChildren: boolean;
  children: NavItem[];
}

/** Deeper headings of a prose page would crowd the tree. */
const PROSE_DEPTH = 3;

export function pagesBelow(pages: readonly Page[]): Map<string | undefined, Page[]> {
  const below = new Map<string | undefined, Page[]>();
  for (const page of pages) addTo(below, page.parent?.path, page);
  return below;
}

/** All pages, with the sections of the one at `from`. */
export function navigationFor(
  from: string,
  below: Map<string | undefined, Page[]>,
  map: SiteMap,
  parent?: string,
): NavItem[] {
  return (below.get(parent) ?? []).map((page) => {
    const current = map.placeOf(page.path) === from;
    const pages = navigationFor(from, below, map, page.path);
    const children = [...(current ? sectionItems(page, from, map) : []), ...pages];
    const open = current || parent === undefined || pages.some((item) => item.open);
    return {
      titleHtml: titleHtml(page.title),
      url: map.url(from, page.path),
      current,
      open,
      hasChildren: children.length > 0,
      children,
    };
  });
}

function sectionItems(page: Page, from: string, map: SiteMap): NavItem[] {
  const top: NavItem[] = [];
  let open: { depth: number; item: NavItem }[] = [];
  for (const [index, { depth, title, anchor }] of page.sections.entries()) {
    const isTitle = depth === 1 && title === page.title && index <= 1;
    if (depth === 0 || isTitle || (page.layout === 'prose' && depth > PROSE_DEPTH)) continue;
    const item: NavItem = {
      titleHtml: titleHtml(title || 'Untitled'),
      url: map.url(from, page.path, anchor),
      current: false,
      open: false,
      hasChildren: false,
      children: [],
    };
    open = open.filter((above) => above.depth < depth);
    const parent = open.at(-1)?.item;
    (parent?.children ?? top).push(item);
    if (parent) parent.hasChildren = true;
    open.push({ depth, item });
  }
  return top;
}
