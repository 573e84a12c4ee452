import type { ContentsEntry, Page } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { titleAsText } from '../../markdown/bareAddresses.js';
import { encodePath, escapeTitle } from '../../markdown/markdownText.js';
import type { Surroundings } from '../links/addresses.js';
import { PageText } from './pageText.js';
import { renderSection } from './renderSection.js';

/** A page as Markdown. `stamp` is the generated-by line, which goes after the front matter. */
export function renderPage(page: Page, surroundings: Surroundings, stamp?: string): string {
  return renderWith(page, new PageText(page, surroundings), stamp);
}

/** All or part of a page as Markdown, for the place that `text` stands at. */
export function renderWith(page: Page, text: PageText, stamp?: string): string {
  const pieces = page.text
    ? text.passages(page.text)
    : page.sections.map((section) => renderSection(section, text));
  const link = linker(text);
  const blocks = [
    page.frontMatter,
    stamp,
    page.parent &&
      `${link({ title: page.parent.title, page: page.parent.path })} › ${titleAsText(page.title)}`,
    page.layout === 'contents' && `# ${titleAsText(page.title)}`,
    ...withContents(page, text, pieces),
    ...(page.split ? text.borrowedBy(page.text ?? []) : []),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Puts the page's lists of contents among its passages or sections. By default one follows the first. */
export function withContents({ contents, layout }: Page, text: PageText, blocks: string[]): string[] {
  if (contents.length === 0) return blocks;
  const link = linker(text);
  const lists = new Map<number, string[]>();
  for (const entry of contents)
    addTo(
      lists,
      Math.min(entry.after ?? 1, blocks.length),
      `${'  '.repeat(entry.depth - 1)}- ${link(entry)}`,
    );
  const listAt = (index: number): string[] => {
    const list = lists.get(index)?.join('\n');
    return list ? [layout === 'contents' ? list : `**Contents**\n\n${list}`] : [];
  };
  return [...listAt(0), ...blocks.flatMap((block, index) => [block, ...listAt(index + 1)])];
}

function linker(text: PageText): (entry: Omit<ContentsEntry, 'depth'>) => string {
  const urls = new Map([[text.path, '']]);
  return ({ title, page, anchor }) => {
    const file = urls.get(page) ?? text.urlOf(page);
    urls.set(page, file);
    return `[${escapeTitle(title)}](${file}${anchor === undefined ? '' : `#${encodePath(anchor)}`})`;
  };
}
