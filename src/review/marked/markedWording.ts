import { count } from '../../base/text/wording.js';
import type { MarkedChange, Phrase } from '../change.js';
import type { Words } from '../report/wordDifference.js';
import { causesInWords, linked, shortValue, valueChangeInWords } from '../values/valueWording.js';

export const UNCOVERED_HEADING = 'Pages that no longer match the code';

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
