import type { Place } from '../../base/model/diagnostic.js';
import { groupBy } from '../../base/text/groupBy.js';
import type { Review, Subject } from '../change.js';
import type { StyleCause, StyleReview } from '../styles/styleReview.js';
import { plainPhrase } from './phrases.js';

export function jsonReport(review: Review): string {
  return jsonText(reviewJson(review));
}

export function jsonText(fields: object): string {
  // In a workflow's log, GitHub's runner would take `##[name]` for a command.
  return `${JSON.stringify({ version: 1, ...fields }, undefined, 2).replaceAll('##[', '##\\u005b')}\n`;
}

export function reviewJson(review: Review): object {
  const {
    changes,
    marked = [],
    uncovered = [],
    stale,
    advice = [],
    styles,
    errors = [],
    withheld = 0,
  } = review;
  return {
    ...(errors.length > 0 && { errors: errors.map(problemJson), withheld }),
    changes: changes.map((change) => ({
      kind: change.kind,
      ...subjectJson(change),
      from: change.from,
      reasons: change.reasons.map(plainPhrase),
      values: change.values,
      ...(change.before !== change.after && { before: change.before, after: change.after }),
    })),
    ...(marked.length > 0 && {
      marked: marked.map(({ page, line, before, after, values }) => ({ page, line, before, after, values })),
    }),
    ...(uncovered.length > 0 && { uncovered: uncovered.map(problemJson) }),
    stale: stale.map((hint) => {
      const { code, gone, evidence, words, lines, moreLines, rank, open } = hint;
      return { ...subjectJson(hint), code, gone, evidence, words, lines, moreLines, rank, open };
    }),
    ...(advice.length > 0 && {
      advice: advice.map(({ path, line, tag, message }) => ({ path, line, tag, message })),
    }),
    styles: stylesBySection(styles?.changes ?? []),
    styleNotes: {
      unshown: styles?.unshown.map(causeJson) ?? [],
      needCompiling: styles?.needCompiling ?? [],
      uncompared: styles?.uncompared ?? [],
      problems: styles?.problems.map(problemJson) ?? [],
    },
  };
}

/** Unlike the other formats, this cuts nothing. */
function stylesBySection(changes: StyleReview['changes']): object[] {
  const reaches = changes.flatMap((cause) => cause.reached.map((reached) => ({ ...reached, cause })));
  return [...groupBy(reaches, ({ section }) => section)].map(([{ page, id, title }, own]) => ({
    page,
    id,
    title,
    changes: own.map(({ cause }) => causeJson(cause)),
    previews: [...new Set(own.flatMap(({ previews }) => previews))],
  }));
}

function subjectJson({ page, id, title, source }: Subject): object {
  return { page, id, title, path: source?.path, line: source?.line };
}

function problemJson({ path, line, message }: Place & { message: string }): object {
  return { path, line, message };
}

function causeJson({ selector, property, before, after, conditions, path, line, side }: StyleCause): object {
  return { selector, property, before, after, conditions, path, line, side };
}
