import { type Surroundings, urlTo } from '../links/addresses.js';
import { encodePath, escapeTitle } from '../markdown/markdownText.js';
import { type ContentsEntry, type Page, passagesOf } from '../model/page.js';
import { joinPath } from '../text/paths.js';
import { PageText } from './pageText.js';
import { renderSection } from './renderSection.js';

/** A page as Markdown. `stamp` is the generated-by line, which goes after the front matter. */
export function renderPage(page: Page, surroundings: Surroundings, stamp?: string): string {
  return renderWith(page, new PageText(page.path, passagesOf(page), surroundings), stamp);
}

/** The same for all or part of a page that stands elsewhere. */
export function renderWith(page: Page, text: PageText, stamp?: string): string {
  const { path, surroundings } = text;
  const urls = new Map([[path, '']]);
  const link = ({ title, page: target, anchor }: Omit<ContentsEntry, 'depth'>): string => {
    const file = urls.get(target) ?? urlTo(joinPath(surroundings.out, target), path, surroundings);
    urls.set(target, file);
    return `[${escapeTitle(title)}](${file}${anchor === undefined ? '' : `#${encodePath(anchor)}`})`;
  };
  const contents = page.contents.map((entry) => `${'  '.repeat(entry.depth - 1)}- ${link(entry)}`).join('\n');
  const sections = page.text
    ? text.passages(page.text)
    : page.sections.map((section) => renderSection(section, text));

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
