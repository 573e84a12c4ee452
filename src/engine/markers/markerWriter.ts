import type { Span } from '../../base/model/outline.js';
import type { Edit } from '../../markdown/splice.js';
import { MAY_HOLD_MARKER, START } from './marker.js';
import { lastBefore, lineIndexAt, scanPage, spellComment } from './scanPage.js';
import { leadOf, placeFault, slotBefore } from './slots/valueSlot.js';

/** An escape, a code span, a comment, bold marks, or emphasis that is closed. */
const NO_LONE_STAR = /\\.|`[^`]*`|\{\/\*.*?\*\/\}|\*\*|\*[^\s*][^*]*\*/g;

/**
 * Gives the insertions that hand a value on a page to a tag. A code span counts with its backticks.
 * There are none where a marker may not stand, would leak into a description, or stands already.
 */
export function markerWriter(text: string, path: string): (value: Span, tag: string) => Edit[] | undefined {
  const page = scanPage(text, path);
  const { isMdx, lines, comments, codeSpans } = page;
  const firstParagraph = lines.find(
    (line) => line.kind === 'text' && !/^(?:import|export) /.test(text.slice(line.block[0]?.start, line.end)),
  )?.block;
  const marked = comments
    .filter((comment) => MAY_HOLD_MARKER.test(comment.text))
    .flatMap(({ start, end, text: said }) =>
      said === START ? { start: end, end: end + 1 } : (slotBefore(page, start)?.slot ?? []),
    );

  return ({ start, end }, tag) => {
    const line = lines[lineIndexAt(page, end)];
    if (!line || !/^(?:text|row|heading)$/.test(line.kind) || start < line.content || placeFault(page, end))
      return undefined;
    if (isMdx && (line.block === firstParagraph || tag.includes('*/'))) return undefined;
    // Prettier would pair a lone star with the comment's.
    if (isMdx && leadOf(page, end).replace(NO_LONE_STAR, '').includes('*')) return undefined;
    if (line.kind === 'row' && tag.includes('|')) return undefined;
    const code = lastBefore(codeSpans, end);
    const isCode = code?.start === start && code.end === end;
    if (
      [marked, comments, isCode ? [] : codeSpans].some((spans) => (lastBefore(spans, end)?.end ?? 0) > start)
    )
      return undefined;

    const insert = (at: number, words: string): Edit => ({
      start: at,
      end: at,
      text: spellComment(words, isMdx),
    });
    const marker = insert(end, isMdx ? tag : tag.replace(/(?<=-)-/g, '\\-'));
    const slot = slotBefore(page, end)?.slot;
    // A number may have signs before it in its slot, as in `€50`.
    const fits =
      slot?.end === end &&
      (slot.start === start || (slot.start < start && /^\S*\d$/.test(text.slice(slot.start, start + 1))));
    if (fits) return [marker];
    return leadOf(page, start) === '' ? undefined : [insert(start, START), marker];
  };
}
