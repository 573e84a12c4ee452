import type { Page, Section } from '../model/page.js';
import { renderBadges, renderDetails } from '../render/renderDetails.js';
import type { Entry } from './change.js';

/** All sections in reading order, each knowing its parent. */
export function entriesOf(pages: readonly Page[]): Entry[] {
  const lastChild = new Map<Entry | string, Entry>();
  const wholes = new Map(pages.map((page) => [page.split?.whole ?? page, page.split?.homes]));
  return [...wholes].flatMap(([page, homes]) => {
    let open: Entry[] = [];
    return page.sections.map((section, index) => {
      open = open.filter((above) => above.section.depth > 0 && above.section.depth < section.depth);
      const text = [index === 0 && page.frontMatter, textOf(section)].filter(Boolean).join('\n\n');
      const family = open.at(-1) ?? page.parent?.path ?? page.path;
      const home = homes?.get(section) ?? page.path;
      const entry = { page, home, section, parent: open.at(-1), previous: lastChild.get(family), text };
      lastChild.set(family, entry);
      open.push(entry);
      return entry;
    });
  });
}

export function textOf(content: Pick<Section, 'body' | 'examples' | 'details'>): string {
  return [...renderBadges(content.details), content.body, ...renderDetails(content)]
    .filter(Boolean)
    .join('\n\n');
}
