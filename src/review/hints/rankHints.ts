import { HINT_RANKS, type StaleHint } from '../change.js';

/** Hints without evidence are shown in the open only while there are fewer than this. */
const FEW = 3;

/** Sorts hints, likeliest first, and marks those that a review shows in the open. Equals keep their order. */
export function rankHints(hints: readonly StaleHint[]): StaleHint[] {
  return hints
    .toSorted((a, b) => HINT_RANKS.indexOf(a.rank) - HINT_RANKS.indexOf(b.rank))
    .map((hint, index) => ({
      ...hint,
      open: hint.rank === 'evidence' || (hint.rank === 'behaviour' && index < FEW),
    }));
}
