import { count } from '../../base/text/wording.js';
import { HIDDEN } from '../../code/facts/credentials.js';
import type { Cause, MarkedChange, Phrase, ValueChange } from '../change.js';
import { shorten } from '../report/inert.js';
import type { Words } from '../report/wordDifference.js';

export const UNCOVERED_HEADING = 'Pages that no longer match the code';
const MOST_CAUSES = 3;
const LONGEST_VALUE = 70;

/** `MENTOR_DAYS went from 140 to 180, because NEW_USER_DAYS went from 70 to 90` */
export function valueChangeInWords(change: ValueChange): Phrase {
  const { kind, before = '', after = '' } = change;
  const what: Phrase =
    kind === 'value'
      ? [linked(change), wentFrom(before, after)]
      : [`the ${kind} `, linked(change), ' changed'];
  return [...what, ...causesInWords(change)];
}

/** `2 values changed in 1 hand-written page.` */
export function markedTotal(changes: readonly MarkedChange[]): string {
  const pages = new Set(changes.map(({ page }) => page));
  return `${count(changes.length, 'value')} changed in ${count(pages.size, 'hand-written page')}.`;
}

/** The old value and the new one. None for a table or a snippet, which have their own difference. */
export function oldAndNew({ before, after, values }: MarkedChange): Words[] {
  if (values[0]?.kind !== 'value') return [];
  return [
    { mark: 'removed', text: shortValue(before) },
    { mark: 'added', text: shortValue(after) },
  ];
}

/** `from FREE_FROM, because BASE went from 25 to 30`, or `the table PLANS changed` */
export function originInWords({ values }: MarkedChange): Phrase {
  return values.flatMap((value, index) =>
    value.kind === 'value'
      ? [index === 0 ? 'from ' : '; from ', linked(value), ...causesInWords(value)]
      : valueChangeInWords(value),
  );
}

function causesInWords({ causes }: ValueChange): Phrase {
  const named = causes.slice(0, MOST_CAUSES);
  const more = causes.length - named.length;
  const because = named.flatMap((cause, index): Phrase => {
    const isLast = index === causes.length - 1;
    return [
      index === 0 ? ', because ' : isLast ? ' and ' : ', ',
      linked(cause),
      wentFrom(cause.before, cause.after),
    ];
  });
  return [...because, ...(more > 0 ? [` and ${more} more changed`] : [])];
}

function linked({ name, path, line }: ValueChange | Cause): Phrase[number] {
  return { name, place: { path, line } };
}

export function shortValue(text: string): string {
  return text.trim() === '' ? JSON.stringify(text) : shorten(text, LONGEST_VALUE);
}

function wentFrom(before: string, after: string): string {
  const [old, current] = [before, after].map(shortValue);
  // Two long values may differ only after the cut.
  return old === current || before === HIDDEN || after === HIDDEN
    ? ' changed'
    : ` went from ${old} to ${current}`;
}
