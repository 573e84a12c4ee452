import { describedIn, markdownOf } from '../../base/model/details.js';
import type { Page, Section } from '../../base/model/page.js';
import { plainTitle } from '../../markdown/headings.js';
import type { SearchEntry } from '../client/shared.js';
import { withEmoji } from '../html/emoji.js';
import { HOME, type SiteMap } from './siteMap.js';

/** An entry for each section, and for each page whose title no section has. */
export function searchEntries(pages: readonly Page[], map: SiteMap): SearchEntry[] {
  return pages.flatMap(({ path, title: name, sections }) => {
    const [page, url] = [withEmoji(name), map.url(HOME, path)];
    const entries = sections.map((section) => ({
      title: withEmoji(section.title) || page,
      page,
      url: url + (section.anchor && `#${encodeURI(section.anchor)}`),
      ...wordsOf(section),
    }));
    if (entries.some(({ title }) => title === page)) return entries;
    return [{ title: page, page, url, names: '', text: '', code: '' }, ...entries];
  });
}

function wordsOf({
  id,
  body,
  examples,
  details,
  origins,
}: Section): Omit<SearchEntry, 'title' | 'page' | 'url'> {
  const items = describedIn(details);
  const once = (texts: string[]): string =>
    [...new Set(texts.flatMap((text) => text.split(/\s+/)))].join(' ');
  const classes = examples.flatMap(({ code }) => code.match(/(?<=class=["'])[^"']*/g) ?? []);
  const texts = [
    body,
    ...examples.map(({ title }) => title),
    ...items.map(markdownOf),
    ...(details.badges ?? []),
  ];
  return {
    names: once([id, ...items.map(({ name }) => name), ...classes]),
    text: texts.map(plainText).join(' ').replace(/\s+/g, ' ').trim(),
    code: once([
      ...[...examples, ...(details.code ?? [])].map(({ code }) => code),
      ...examples.map(({ template = '' }) => template),
      ...(details.parameters ?? []).flatMap(({ type = '', defaultValue = '' }) => [type, defaultValue]),
      ...[details.variables, details.colors, details.fonts].flatMap((list = []) =>
        list.map(({ value }) => value),
      ),
      ...origins.map(({ path }) => path),
    ]),
  };
}

function plainText(markdown: string): string {
  const closed = new Set(['br', 'hr', ...(markdown.match(/(?<=<\/)[\w-]+/g) ?? [])]);
  // A tag that is never closed is one that the text talks about.
  const text = markdown.replace(/<([a-z][\w-]*)>/gi, (tag, name) => (closed.has(name) ? tag : name));
  return plainTitle(text.replace(/^[\s#>|*-]+|\|/gm, ' '));
}
