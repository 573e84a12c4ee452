import type { Place } from '../../base/model/diagnostic.js';
import type { Span } from '../../base/model/outline.js';
import type { PlacedPassage } from '../../base/model/page.js';

/** Where a span of some Markdown was written. */
export type Locate = (span: Span) => Place;

/** The passage that a text was made from. For a table of details, whose lines are not known, it is the comment's place. */
export type TextOrigin = PlacedPassage | Place;

/** How many lines away a span is looked for: 0, 1, -1, 2, -2 and so on. */
const SHIFTS = Array.from({ length: 21 }, (_, step) => (step % 2 ? (step + 1) / 2 : -step / 2));

/**
 * On its way to a page a passage can gain or lose a few lines, so the span's first line is looked for
 * in the passage, nearest to where it now stands.
 */
export function locator(markdown: string, origin: TextOrigin): Locate {
  if (!('lines' in origin)) return () => origin;
  const written = origin.text.split('\n');
  // Spans mostly come in order, so lines are counted on from the last one.
  let last = { offset: 0, index: 0 };
  return ({ start, end }) => {
    const from = start < last.offset ? { offset: 0, index: 0 } : last;
    const index = from.index + markdown.slice(from.offset, start).split('\n').length - 1;
    last = { offset: start, index };
    const [sought = ''] = markdown.slice(start, end).split('\n', 1);
    const found = SHIFTS.map((shift) => index + shift).find((each) => written[each]?.includes(sought));
    return { path: origin.path, line: origin.lines[found ?? index] ?? origin.lines.at(-1) ?? 1 };
  };
}
