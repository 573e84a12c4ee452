import type { Outline, Span } from '../model/outline.js';
import { isBlank } from '../text/indentation.js';
import { VerbatimTracker } from './verbatim.js';

/** Matches wherever a text may hold an address that is not plainly absolute. */
const URL_HINT = /\][(:](?!\s*https?:)|(?:href|src|srcset|poster)\s*=/i;
const HEADING_HINT = /#(?:[ \t]|$)|^[ \t>]*(?:=+|-+)[ \t]*$/m;

const EITHER_HINT = new RegExp(`${URL_HINT.source}|${HEADING_HINT.source}`, 'im');

const LONG_BLOCK = 4000;

/**
 * The addresses and headings in those blocks of a text that match `hint`. remark is slow to load,
 * and slower than linear on long input, so it sees only those blocks, one at a time.
 */
export async function outline(markdown: string, withHeadings: boolean): Promise<Outline> {
  const hint = withHeadings ? EITHER_HINT : URL_HINT;
  const result: Required<Outline> = { urls: [], headings: [], labels: [] };
  for (const { start, end } of blocksOf(markdown)) {
    const block = markdown.slice(start, end);
    if (!hint.test(block)) continue;
    const { urls, headings } = (await import('./parseMarkdown.js')).outlineOf(block);
    const shift = <T extends Span>(span: T): T => ({
      ...span,
      start: span.start + start,
      end: span.end + start,
    });
    for (const url of urls) result.urls.push(shift(url));
    for (const heading of headings)
      result.headings.push({ ...shift(heading), content: shift(heading.content) });
  }
  return result;
}

/** Cuts only where what follows parses the same on its own. */
function* blocksOf(markdown: string): Generator<Span> {
  const verbatim = new VerbatimTracker();
  let start = 0;
  let offset = 0;
  let afterBlank = false;
  for (const line of markdown.split('\n')) {
    const outside = verbatim.closingLine === undefined;
    verbatim.step(line);
    const startsItem = offset - start > LONG_BLOCK && /^(?:(?:[-*+]|\d+[.)]) |[|[])/.test(line);
    if (outside && offset > start && ((afterBlank && /^\S/.test(line)) || startsItem)) {
      yield { start, end: offset };
      start = offset;
    }
    afterBlank = isBlank(line);
    offset += line.length + 1;
  }
  yield { start, end: markdown.length };
}
