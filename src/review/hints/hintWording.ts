import { count } from '../../base/text/wording.js';
import type { Evidence, Phrase, Review, StaleHint } from '../change.js';
import { squeeze } from '../matchSections.js';
import { shorten } from '../report/inert.js';
import { listOfNames } from '../report/phrases.js';
import { valueChangeInWords } from '../values/valueWording.js';

const MOST_NAMED = 3;
const SENTENCES: Record<Exclude<Evidence['kind'], 'result'>, [string, string]> = {
  value: ['It cites ', ', which the code no longer has.'],
  name: ['It mentions ', ', which the code no longer has.'],
  'variant-removed': ['It documents ', ', which the code no longer has.'],
  'variant-added': ['It documents other variants, but not the new ', '.'],
};

/** The likeliest hints are shown in the open, and the rest behind one line. Each is a guess, so they ask. */
export function hintGroups(
  { stale }: Review,
  mostOpen = stale.length,
): Record<'open' | 'folded', { heading: string; hints: StaleHint[] }> {
  const open = new Set(stale.filter((hint) => hint.open).slice(0, mostOpen));
  const folded = stale.filter((hint) => !open.has(hint));
  const others = count(folded.length, open.size > 0 ? 'more note' : 'note');
  return {
    open: { heading: `${open.size === 1 ? 'Is this' : 'Are these'} still true?`, hints: [...open] },
    folded: {
      heading: `The code of ${others} changed. ${folded.length === 1 ? 'Is it' : 'Are they'} still true?`,
      hints: folded,
    },
  };
}

/** A note's words on one line. Its heading is left out, as that stands above them, and so are its examples. */
export function quotedWords({ words, evidence }: StaleHint, most: number): string {
  const prose = words.replace(/^ *(`{3,}|~{3,})[\s\S]*?^ *\1|^#{1,6} .*/gm, '');
  // Link addresses and bold marks are only clutter. Code spans are matched so that they are passed over.
  const plain = squeeze(prose).replace(
    /(`[^`]+`)|\[([^[\]]+)\]\([^()\s]*\)|\*\*(\w[^*]*)\*\*/g,
    (_, code?: string, label?: string, bold?: string) => code ?? label ?? bold ?? '',
  );
  // A long note is quoted from shortly before the words that the evidence is about.
  const cited = evidence[0] ? plain.indexOf(evidence[0].text) : -1;
  if (plain.length <= most || cited < most * 0.8) return shorten(plain, most);
  const lead = plain.slice(cited - most / 2, cited).replace(/^.*[.!?] |^\S* /, '');
  return shorten(`… ${lead}${plain.slice(cited)}`, most);
}

/** The lines of a diff. */
export function changedLines({ lines, moreLines }: StaleHint): string[] {
  return [
    ...lines.map(({ kind, text }) => `${kind === 'added' ? '+' : '-'} ${text}`),
    ...(moreLines > 0 ? [`  … and ${count(moreLines, 'more line')}`] : []),
  ];
}

export function evidenceInWords({ evidence }: StaleHint): Phrase[] {
  const findings = Object.entries(SENTENCES).flatMap(([kind, [start, end]]) => {
    const texts = evidence.filter((each) => each.kind === kind).map(({ text }) => text);
    return texts.length > 0 ? [[start, ...listOfNames(texts), end]] : [];
  });
  const tags = evidence.flatMap(({ tag }) => tag ?? []);
  const advice =
    tags.length > 0 ? [['Write ', ...listOfNames(tags), ' instead, and the page follows the code.']] : [];
  return [...findings, ...advice, ...resultsInWords(evidence)];
}

function resultsInWords(evidence: readonly Evidence[]): Phrase[] {
  const results = evidence.flatMap(({ result }) => result ?? []);
  if (results.length === 0) return [];
  const more = results.length - MOST_NAMED;
  return [
    ...results.slice(0, MOST_NAMED).map((result) => ['The result of ', ...valueChangeInWords(result), '.']),
    ...(more > 0 ? [[`${count(more, 'more result')} changed.`]] : []),
    [
      'The page shows the expression, not its result. To show that, add ',
      { name: '"computeValues": true' },
      ' to the settings.',
    ],
  ];
}
