import { count } from '../../base/text/wording.js';
import type { Evidence, Phrase, Review, StaleHint } from '../change.js';
import { valueChangeInWords } from '../values/valueWording.js';

const MOST_NAMED = 3;
const SENTENCES: Record<Exclude<Evidence['kind'], 'result'>, [string, string]> = {
  value: ['It cites ', ', which the code no longer has.'],
  name: ['It mentions ', ', which the code no longer has.'],
  'variant-removed': ['It documents ', ', which the code no longer has.'],
  'variant-added': ['It documents other variants, but not the new ', '.'],
};

/** Hints with evidence are shown in the open, and the rest behind one line. */
export function hintGroups({
  stale,
}: Review): Record<'open' | 'folded', { heading: string; hints: StaleHint[] }> {
  const open = stale.filter(({ evidence }) => evidence.length > 0);
  const folded = stale.filter(({ evidence }) => evidence.length === 0);
  const others = count(folded.length, open.length > 0 ? 'more section' : 'section');
  return {
    open: { heading: `${count(open.length, 'section')} may be stale`, hints: open },
    folded: { heading: `${others} may be stale: the code changed, and its comment did not`, hints: folded },
  };
}

export function evidenceInWords({ evidence }: StaleHint): Phrase[] {
  const findings = Object.entries(SENTENCES).flatMap(([kind, [start, end]]) => {
    const texts = evidence.filter((each) => each.kind === kind).map(({ text }) => text);
    return texts.length > 0 ? [[start, ...listOf(texts), end]] : [];
  });
  const tags = evidence.flatMap(({ tag }) => tag ?? []);
  const advice =
    tags.length > 0 ? [['Write ', ...listOf(tags), ' instead, and the page follows the code.']] : [];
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

function listOf(names: string[]): Phrase {
  const shown = names.slice(0, MOST_NAMED).flatMap((name) => [', ', { name }]);
  return [
    ...shown.slice(1),
    ...(names.length > MOST_NAMED ? [` and ${names.length - MOST_NAMED} more`] : []),
  ];
}
