import type { Page } from '../../base/model/page.js';
import { plainTitle } from '../../markdown/headings.js';
import type { SearchEntry } from '../client/shared.js';
import { withEmoji } from '../html/emoji.js';
import { HOME, type SiteMap } from './siteMap.js';

const MOST_TEXT = 3000;

export function searchEntries(pages: readonly Page[], map: SiteMap): SearchEntry[] {
  return pages.flatMap((page) =>
    page.sections.map(({ id, title, anchor, body, examples, details }): SearchEntry => {
      const named = [
        details.modifiers,
        details.parameters,
        details.variables,
        details.colors,
        details.fonts,
      ].flatMap((list): { name: string; description: string }[] => list ?? []);
      const classes = examples.flatMap(({ code }) =>
        [...code.matchAll(/class="([^"]*)"/g)].flatMap(([, names = '']) => names.split(/\s+/)),
      );
      // A tag that is never closed is one that the text talks about.
      const text = body
        .slice(0, MOST_TEXT)
        .replace(/<([a-z][\w-]*)>(?<!<(?:br|hr)>)/gi, (tag, name) =>
          body.includes(`</${name}>`) ? tag : name,
        );
      const prose = plainTitle(text.replace(/^[\s#>|*-]+|\|/gm, ' '));
      return {
        title: withEmoji(title || page.title),
        page: withEmoji(page.title),
        url: map.url(HOME, page.path) + (anchor && `#${encodeURI(anchor)}`),
        names: [...new Set([id, ...named.map(({ name }) => name), ...classes])].join(' ').slice(0, MOST_TEXT),
        text: [prose, ...named.map(({ description }) => description)].join(' ').replace(/\s+/g, ' ').trim(),
      };
    }),
  );
}
