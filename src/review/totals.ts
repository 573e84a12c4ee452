import { count, listInWords } from '../text/wording.js';
import { CHANGE_KINDS, type ChangeKind, type Review, type Subject } from './change.js';

const PARTICIPLES: Record<ChangeKind, string> = {
  added: 'added',
  removed: 'removed',
  changed: 'changed',
  renamed: 'renamed',
  moved: 'moved',
  formatting: 'only reformatted',
  shadowed: 'changed behind a Replace',
};

/** `2 sections added, 1 changed and 1 moved.` */
export function totals({ changes }: Review): string {
  const parts = CHANGE_KINDS.map((kind) => ({
    kind,
    number: changes.filter((change) => change.kind === kind).length,
  }))
    .filter(({ number }) => number > 0)
    .map(
      ({ kind, number }, index) => `${index === 0 ? count(number, 'section') : number} ${PARTICIPLES[kind]}`,
    );
  return parts.length > 0 ? `${listInWords(parts)}.` : 'No documentation changes.';
}

export const INCOMPLETE_BASE =
  'The base has documentation errors, so some sections may be listed as added that were only broken.';

/** A title with the one above it, which tells repeated headings apart. */
export function titlesOf({ parents, title }: Subject): string[] {
  return [...parents.slice(-1), title];
}
