import { type Surroundings, urlTo } from '../links/addresses.js';
import { encodePath, escapeTitle } from '../markdown/markdownText.js';
import type { ContentsEntry, Page } from '../model/page.js';
import { joinPath } from '../text/paths.js';
import { renderPassages } from './renderPassages.js';
import { renderSection } from './renderSection.js';

/** A page as Markdown. `stamp` is the generated-by line, which goes after the front matter. */
export function renderPage(page: Page, surroundings: Surroundings, stamp?: string): string {
  const urls = new Map([[page.path, '']]);
  const link = ({ title, page: target, anchor }: Omit<ContentsEntry, 'depth'>): string => {
    const file = urls.get(target) ?? urlTo(joinPath(surroundings.out, target), page.path, surroundings);
    urls.set(target, file);
    return `[${escapeTitle(title)}](${file}${anchor === undefined ? '' : `#${encodePath(anchor)}`})`;
  };
  const contents = page.contents.map((entry) => `${'  '.repeat(entry.depth - 1)}- ${link(entry)}`).join('\n');
  const sections = page.text
    ? renderPassages({ passages: page.text, depth: 0 }, page, surroundings)
    : page.sections.map((section) => renderSection(section, page, surroundings));

  const blocks = [
    page.frontMatter,
    stamp,
    page.parent &&
      `${link({ title: page.parent.title, page: page.parent.path })} › ${escapeTitle(page.title)}`,
    page.layout === 'contents' ? `# ${escapeTitle(page.title)}` : sections[0],
    contents && page.layout === 'reference' ? '**Contents**' : undefined,
    contents,
    ...sections.slice(1),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
