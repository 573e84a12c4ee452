import type { Page, Section } from '../base/model/page.js';
import { once } from '../base/text/once.js';
import { renderBadges, renderDetails } from '../engine/render/renderDetails.js';
import type { Entry } from './change.js';

/** All sections in reading order, each knowing its parent. */
export function entriesOf(pages: readonly Page[]): Entry[] {
  const lastChild = new Map<Entry | string, Entry>();
  const wholes = new Map(pages.map((page) => [page.split?.whole ?? page, page.split?.homes]));
  return [...wholes].flatMap(([page, homes]) => {
    let last: Entry | undefined;
    return page.sections.map((section, index) => {
      let parent = last;
      while (parent && (parent.section.depth === 0 || parent.section.depth >= section.depth))
        parent = parent.parent;
      const family = parent ?? page.parent?.path ?? page.path;
      const frontMatter = index === 0 ? page.frontMatter : undefined;
      last = {
        page,
        home: homes?.get(section) ?? page.path,
        section,
        parent,
        previous: lastChild.get(family),
        text: once(() => [frontMatter, textOf(section)].filter(Boolean).join('\n\n')),
      };
      lastChild.set(family, last);
      return last;
    });
  });
}

/**
 * Whether two entries have the same text. Both sides of a review share the notes of the files that did
 * not change, so for most sections this is known without putting the text together.
 */
export function haveSameText(a: Entry, b: Entry): boolean {
  const sameParts =
    a.section.body === b.section.body &&
    a.section.examples === b.section.examples &&
    a.section.details === b.section.details;
  return (sameParts && !a.page.frontMatter && !b.page.frontMatter) || a.text() === b.text();
}

export function textOf(content: Pick<Section, 'body' | 'examples' | 'details'>): string {
  return [...renderBadges(content.details), content.body, ...renderDetails(content)]
    .filter(Boolean)
    .join('\n\n');
}
