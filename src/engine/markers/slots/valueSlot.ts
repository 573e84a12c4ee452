// Which piece of a line a marker after it keeps true, and where such a marker would show or break the page.

import type { Span } from '../../../base/model/outline.js';
import type { PageLine } from '../../../markdown/pageLines.js';
import type { Marker } from '../marker.js';
import { lastBefore, lineIndexAt, type ScannedPage } from '../scanPage.js';

type ValueSlot = Required<Pick<Marker, 'slot' | 'holds'>>;

/** How far back a marker looks, so that a line with many markers takes no longer than many lines. */
const REACH = 500;
/** What may stand between a value and its marker: the end of a link or element, emphasis, or punctuation. */
const CLOSER =
  /(?<!\\)(?:\]\((?:[^()]|\([^()]*\))*\)|\]\[[^[\]]*\]|<\/\w+>|[*_~\])"'”’»“.,:!?…。，、）」]|(?<!&#?\w+);)$/;
/** What a word cannot reach across. The alternatives without a group are passed over. */
const WORD_BREAK = /\\.|&#\d+;|(&nbsp;|&[mn]dash;|<\/?\w[^<>]*>|[\s|*[(`"“„‘«—…。，、：（「]|~~)/g;
/** The first groups of `10 000`, or the number of `50 %`. */
const GROUPS = /(?<![\d.,])[-−\p{Sc}]?\d{1,3}(?:\s|&nbsp;)(?:\d{3}(?:\s|&nbsp;))*$/u;
const AMOUNT = /[-−]?\d[\d.,]*(?:(?:\s|&nbsp;)\d{3})*(?:\s|&nbsp;)$/;

/** An address in angle brackets. Like a code span, it is one value from sign to sign. */
export const AUTOLINK = /<[a-z][a-z\d+.-]+:\/\/[^\s<>|]+>/;
const LAST_AUTOLINK = new RegExp(`${AUTOLINK.source}$`);

/** The text before an offset on its line. */
export function leadOf(page: ScannedPage, offset: number): string {
  const line = page.lines[lineIndexAt(page, offset)] as PageLine;
  return page.text.slice(Math.max(line.content, offset - REACH), offset);
}

/** The code span or word that ends at an offset, or before the closing signs there. */
export function slotBefore(page: ScannedPage, offset: number): ValueSlot | undefined {
  const from = Math.max(offset - leadOf(page, offset).length, lastBefore(page.comments, offset)?.end ?? 0);
  let lead = page.text.slice(from, offset);
  for (let closer = CLOSER.exec(lead); closer; closer = CLOSER.exec(lead)) lead = lead.slice(0, closer.index);
  const end = from + lead.length;
  const code = lastBefore(page.codeSpans, end);
  if (code?.end === end) return { slot: code, holds: 'code' };
  const link = LAST_AUTOLINK.exec(lead);
  if (link) return { slot: { start: from + link.index, end }, holds: 'code' };

  const gap = [...lead.matchAll(WORD_BREAK)].findLast((found) => found[1]);
  const token = lead.slice(gap ? gap.index + gap[0].length : 0);
  // An underscore opens emphasis only if one closes it.
  const word = token.replace(page.text.slice(end, offset + REACH).includes('_') ? /^['_]+/ : /^'+/, '');
  if (word === '') return undefined;
  const rest = lead.slice(0, -word.length);
  const number = /^\d{3}(?!\d)/.test(word)
    ? GROUPS.exec(rest)
    : /^[%‰\p{Sc}]$/u.test(word) && AMOUNT.exec(rest);
  return { slot: { start: end - word.length - (number ? number[0].length : 0), end }, holds: 'word' };
}

/** What stands between `{@start}` and its marker, without emphasis around all of it. */
export function slotBetween(page: ScannedPage, { start, end }: Span): ValueSlot {
  const [, space = '', marks = '', inner = ''] =
    /^(\s*)([*_]*)(.*?)\2\s*$/s.exec(page.text.slice(start, end)) ?? [];
  const from = start + space.length + marks.length;
  const slot = { start: from, end: from + inner.length };
  const code = lastBefore(page.codeSpans, slot.end);
  return { slot, holds: code?.start === slot.start && code.end === slot.end ? 'code' : 'stretch' };
}

/** Why no marker may stand at an offset within a line, as a sentence that follows it. */
export function placeFault(page: ScannedPage, offset: number): string | undefined {
  const { kind } = page.lines[lineIndexAt(page, offset)] as PageLine;
  if (kind === 'title')
    return "stands in a first-level heading, from where site generators copy it into the page's title. Give the value in the text below.";
  if (kind === 'heading' && page.isMdx)
    return "stands in a heading, and in MDX that changes the heading's anchor. Give the value in the text below.";
  const lead = leadOf(page, offset).replace(/(`+)[^`]+\1|\\./g, ' ');
  if (/\]\([^()]*$|!\[[^\]]*$|^\[[^^\]][^\]]*\]:\s*\S+$|<[a-z][^<>]*=\s*(?:"[^"<>]*|'[^'<>]*)$/i.test(lead))
    return "stands in an address, an attribute or an image's text, where it is no comment. Put it after a value in the running text.";
  if (page.isMdx && /(?<!\]\(|=["'])(?:https?:\/\/|(?<!\/)www\.)[^\s<\]]*$/i.test(lead))
    return 'touches a bare address, which MDX cannot compile. Put the address in a code span.';
  return undefined;
}
