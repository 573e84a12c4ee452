import type { Review, Subject } from '../change.js';
import { styleJson } from '../styles/styleJson.js';
import { reasonsInWords } from './textReport.js';

export function jsonReport({
  changes,
  marked = [],
  uncovered = [],
  stale,
  advice = [],
  styles,
  errors = [],
  withheld = 0,
}: Review): string {
  const subject = ({ page, id, title, source }: Subject): object => ({
    page,
    id,
    title,
    path: source?.path,
    line: source?.line,
  });
  const report = {
    version: 1,
    ...(errors.length > 0 && {
      errors: errors.map(({ path, line, message }) => ({ path, line, message })),
      withheld,
    }),
    changes: changes.map((change) => ({
      kind: change.kind,
      ...subject(change),
      from: change.from,
      reasons: reasonsInWords(change),
      values: change.values,
      ...(change.before !== change.after && { before: change.before, after: change.after }),
    })),
    ...(marked.length > 0 && {
      marked: marked.map(({ page, line, before, after, values }) => ({ page, line, before, after, values })),
    }),
    ...(uncovered.length > 0 && {
      uncovered: uncovered.map(({ path, line, message }) => ({ path, line, message })),
    }),
    stale: stale.map((hint) => ({
      ...subject(hint),
      code: hint.code,
      gone: hint.gone,
      evidence: hint.evidence,
      words: hint.words,
      lines: hint.lines,
      moreLines: hint.moreLines,
      rank: hint.rank,
      open: hint.open,
    })),
    ...(advice.length > 0 && {
      advice: advice.map(({ path, line, tag, message }) => ({ path, line, tag, message })),
    }),
    ...styleJson(styles),
  };
  // In a workflow's log, GitHub's runner would take `##[name]` for a command.
  return `${JSON.stringify(report, undefined, 2).replaceAll('##[', '##\\u005b')}\n`;
}
