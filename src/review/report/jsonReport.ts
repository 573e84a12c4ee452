import type { Review, Subject } from '../change.js';
import { styleJson } from '../styles/styleJson.js';
import { reasonsInWords } from './textReport.js';

export function jsonReport({ changes, stale, advice = [], styles }: Review): string {
  const subject = ({ page, id, title, source }: Subject): object => ({
    page,
    id,
    title,
    path: source?.path,
    line: source?.line,
  });
  const report = {
    version: 1,
    changes: changes.map((change) => ({
      kind: change.kind,
      ...subject(change),
      from: change.from,
      reasons: reasonsInWords(change),
      values: change.values,
      ...(change.before !== change.after && { before: change.before, after: change.after }),
    })),
    stale: stale.map((hint) => ({
      ...subject(hint),
      code: hint.code,
      gone: hint.gone,
      evidence: hint.evidence,
    })),
    ...(advice.length > 0 && {
      advice: advice.map(({ path, line, tag, message }) => ({ path, line, tag, message })),
    }),
    ...styleJson(styles),
  };
  // In a workflow's log, GitHub's runner would take `##[name]` for a command.
  return `${JSON.stringify(report, undefined, 2).replaceAll('##[', '##\\u005b')}\n`;
}
