import { withoutCredentials } from '../../code/facts/credentials.js';
import type { StyleCause, StyleReview } from './styleReview.js';

/** Every browser gets a stylesheet's values, so a review may name them. One may still hold a key, as an address may. */
export function quoteStyles(styles: StyleReview): StyleReview {
  return {
    ...styles,
    changes: styles.changes.map(quoted),
    unshown: styles.unshown.map(quoted),
    problems: styles.problems.map((problem) => ({
      ...problem,
      message: withoutCredentials(problem.message),
    })),
  };
}

function quoted<Cause extends StyleCause>(cause: Cause): Cause {
  const { before, after } = cause;
  return {
    ...cause,
    ...(before && { before: withoutCredentials(before) }),
    ...(after && { after: withoutCredentials(after) }),
  };
}
