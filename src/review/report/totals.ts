import { count, listInWords } from '../../base/text/wording.js';
import { CHANGE_KINDS, type ChangeKind, type Review, type Subject } from '../change.js';
import { hasStyleChanges } from '../styles/styleReview.js';
import { markedTotal } from '../values/valueWording.js';

/** The other kinds are participles as they are. */
const PARTICIPLES: Partial<Record<ChangeKind, string>> = {
  formatting: 'only reformatted',
  shadowed: 'changed behind a Replace',
};

/** `2 sections added, 1 changed and 1 moved. 1 note to check.` */
export function totals({ changes, marked = [], styles, stale, errors = [], withheld = 0 }: Review): string {
  const numberOf = (kind: ChangeKind): number => changes.filter((change) => change.kind === kind).length;
  const parts = CHANGE_KINDS.filter((kind) => numberOf(kind) > 0).map((kind, index) => {
    const number = index === 0 ? count(numberOf(kind), 'section') : numberOf(kind);
    return `${number} ${PARTICIPLES[kind] ?? kind}`;
  });
  const sentences = [
    ...(parts.length > 0 ? [`${listInWords(parts)}.`] : []),
    ...(marked.length > 0 ? [markedTotal(marked)] : []),
  ];
  const questions = stale.filter(({ open }) => open).length;
  if (sentences.length === 0 && withheld === 0) {
    if (errors.length > 0) sentences.push('No other changes to the text.');
    else if (stale.length > 0 || hasStyleChanges(styles)) sentences.push('No changes to the text.');
    else sentences.push('No documentation changes.');
  }
  return [
    errors.length > 0 && `${count(errors.length, 'error')} to mend.`,
    ...sentences,
    withheld > 0 && `Not shown: ${count(withheld, 'change')} that an error may have caused.`,
    questions > 0 && `${count(questions, 'note')} to check.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const INCOMPLETE_BASE =
  'The base has documentation errors, so some sections may be listed as added that were only broken.';

/** A title with the one above it, which tells repeated headings apart. */
export function titlesOf({ parents, title }: Subject): string[] {
  return [...parents.slice(-1), title];
}
