import type { Place } from '../../base/model/diagnostic.js';
import { withContents } from '../../engine/render/renderPage.js';
import { markdownToHtml } from '../html/markdownToHtml.js';
import type { PageContext } from './pageContext.js';

/** The text of a prose page. A line names the source file under each heading, and where another file's text starts. */
export async function proseHtml({ page, text, html, map, renderPartial }: PageContext): Promise<string> {
  const passages = page.text ?? [];
  const origins = (page.split?.whole ?? page).sections.flatMap((section) => section.origins);
  const external = new Set(origins.filter((origin) => origin.external).map(({ path }) => path));
  const sourceHtml = ({ path, line }: Place): string =>
    renderPartial('source', {
      path,
      url: (!external.has(path) && map.sourceUrl(path)?.concat(`#L${line}`)) || false,
    });

  const texts = text.apart(passages);
  let [result, next] = ['', 0];
  for (const markdown of withContents(page, text, texts)) {
    // The other blocks are lists of contents.
    const origin = markdown === texts[next] ? passages[next++] : undefined;
    const opensFile = origin?.path !== passages[next - 2]?.path;
    result += await markdownToHtml(markdown, origin ? { ...html, origin, sourceHtml, opensFile } : html);
  }
  return result;
}
