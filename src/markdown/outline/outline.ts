import { type Outline, type Span, shifted, shiftedLabel } from '../../base/model/outline.js';
import { isBlank } from '../../base/text/indentation.js';
import { VerbatimTracker } from '../verbatim.js';
import { HEADING_HINT, plainOutline } from './plainOutline.js';

/** Matches wherever a text may hold a label, or an address that is not plainly absolute. */
const LINK_HINT = /\](?!\(https?:[\w/.#?&=%~+:@,-]*\))|(?:href|src|srcset|poster)\s*=/i;
/** Text copied from a web page can have a no-break space before the address. */
const ABSOLUTE = /^\s*https?:/i;

const LONG_BLOCK = 4000;

/**
 * Where the addresses, labels and, if asked for, headings of a text stand. remark is slow to load,
 * and slower than linear on long input, so it sees only the doubtful blocks, one at a time.
 */
export async function outline(markdown: string, withHeadings: boolean): Promise<Outline> {
  if (!mayHoldAny(markdown, withHeadings)) return {};
  const found = plainOutline(markdown, withHeadings) ?? (await outlineByBlock(markdown, withHeadings));
  const urls = found.urls.filter((url) => !ABSOLUTE.test(markdown.slice(url.start, url.end)));
  const result: Outline = {};
  if (urls.length > 0) result.urls = urls;
  if (withHeadings && found.headings.length > 0) result.headings = found.headings;
  if (found.labels.length > 0) result.labels = found.labels;
  return result;
}

export function mayHoldAny(markdown: string, withHeadings: boolean): boolean {
  return LINK_HINT.test(markdown) || (withHeadings && HEADING_HINT.test(markdown));
}

async function outlineByBlock(markdown: string, withHeadings: boolean): Promise<Required<Outline>> {
  const result: Required<Outline> = { urls: [], headings: [], labels: [] };
  for (const { start, end } of blocksOf(markdown)) {
    const block = markdown.slice(start, end);
    if (!mayHoldAny(block, withHeadings)) continue;
    const { urls, headings, labels } =
      plainOutline(block, withHeadings) ?? (await import('../parseMarkdown.js')).outlineOf(block);
    for (const url of urls) result.urls.push(shifted(url, start));
    for (const heading of headings)
      result.headings.push({ ...shifted(heading, start), content: shifted(heading.content, start) });
    for (const label of labels) result.labels.push(shiftedLabel(label, start));
  }
  return result;
}

/** Cuts only where what follows parses the same on its own. */
export function* blocksOf(markdown: string): Generator<Span> {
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
