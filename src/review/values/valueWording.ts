import { HIDDEN } from '../../code/facts/credentials.js';
import type { Cause, Phrase, ValueChange } from '../change.js';
import { shorten } from '../report/inert.js';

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

export function causesInWords({ causes }: ValueChange): Phrase {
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

export function linked({ name, path, line }: ValueChange | Cause): Phrase[number] {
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
