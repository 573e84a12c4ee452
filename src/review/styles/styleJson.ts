import type { Subject } from '../change.js';
import type { StyleCause, StyleReview } from './styleReview.js';

/** The keys `styles` and `styleNotes` of the JSON. It lists by section, and cuts nothing. */
export function styleJson(review: StyleReview | undefined): { styles: object[]; styleNotes: object } {
  const { changes = [], unshown = [], needCompiling = [], uncompared = [], problems = [] } = review ?? {};
  const sections = new Map<Subject, { changes: object[]; previews: Set<string> }>();
  for (const change of changes) {
    const cause = causeJson(change);
    for (const { section, previews } of change.reached) {
      const entry = sections.get(section) ?? { changes: [], previews: new Set() };
      sections.set(section, entry);
      entry.changes.push(cause);
      for (const id of previews) entry.previews.add(id);
    }
  }
  return {
    styles: [...sections].map(([{ page, id, title }, entry]) => ({
      page,
      id,
      title,
      changes: entry.changes,
      previews: [...entry.previews],
    })),
    styleNotes: {
      unshown: unshown.map(causeJson),
      needCompiling,
      uncompared,
      problems: problems.map(({ path, line, message }) => ({ path, line, message })),
    },
  };
}

function causeJson({ selector, property, before, after, conditions, path, line, side }: StyleCause): object {
  return { selector, property, before, after, conditions, path, line, side };
}
