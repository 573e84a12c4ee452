import type { Outline } from '../../base/model/outline.js';
import { PlainProse } from './plainProse.js';
import { simpleLinks } from './simpleLinks.js';

export const HEADING_HINT = /#(?:[ \t]|$)|^[ \t>]*(?:=+|-+)[ \t]*$/m;
const OPENING_FENCE = /(?<![^\n])(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/g;
const FENCE_LINE = /\n {0,3}(`{3,}|~{3,})([^\S\n]*)(?=\n|$)/g;
/** remark reads the first four as something else, and patterns take the last two for line ends. */
const ODD_CHARACTER = /[\r\0\ufeff\ufffd\u2028\u2029]/;

/** What `outlineOf` gives, for Markdown so ordinary that it takes no parser. Undefined in any doubt. */
export function plainOutline(markdown: string, withHeadings: boolean): Required<Outline> | undefined {
  if (ODD_CHARACTER.test(markdown)) return undefined;
  const urls = withHeadings && HEADING_HINT.test(markdown) ? undefined : simpleLinks(markdown);
  if (urls) return { urls, headings: [], labels: [] };
  const found: Required<Outline> = { urls: [], headings: [], labels: [] };
  for (let start = 0; start < markdown.length; ) {
    // A fence in the first column ends every list and quotation, so nothing reaches across it.
    OPENING_FENCE.lastIndex = start;
    const opening = OPENING_FENCE.exec(markdown);
    const prose = new PlainProse(markdown.slice(start, opening?.index), start, found);
    if (!prose.readLinks() || (withHeadings && !prose.readHeadings())) return undefined;
    if (!opening) break;
    FENCE_LINE.lastIndex = opening.index;
    let closing = FENCE_LINE.exec(markdown);
    while (closing && !closing[1]?.startsWith(opening[0])) closing = FENCE_LINE.exec(markdown);
    if (!closing) break;
    if (/[^ \t]/.test(closing[2] ?? '')) return undefined;
    start = FENCE_LINE.lastIndex;
  }
  return found;
}
