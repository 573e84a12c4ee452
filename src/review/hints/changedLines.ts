import { dedent } from '../../base/text/indentation.js';
import { touchedAmong } from '../../code/facts/quoting.js';
import type { Token } from '../../code/syntax/tokens.js';
import type { ChangedLine, Evidence, StaleHint } from '../change.js';
import { type Case, decidesBehaviour, type Edit, linesOf } from './codeChange.js';
import type { Documented } from './codeFile.js';

const MOST_LINES = 6;
const LONGEST_LINE = 160;

interface Candidate extends Omit<ChangedLine, 'text'> {
  /** Edits on neighbouring lines share this number. */
  hunk: number;
  weight: number;
}

/** The few lines that tell most about some edits, as far as they may be quoted. */
export function changedLines(
  { old, current }: Case,
  edits: readonly Edit[],
  evidence: readonly Evidence[],
): Pick<StaleHint, 'lines' | 'moreLines'> {
  const cited = new Set(evidence.map(({ text }) => text));
  const weigh = (tokens: Token[], code: Documented): number =>
    tokens.some(({ text }) => cited.has(text))
      ? 2
      : Number(tokens.some((token) => decidesBehaviour(token, code)));
  let [hunk, lastLine] = [0, -1];
  const weighed = edits.map((edit) => {
    const line = (current.tokens[edit.at[1]] ?? current.tokens.at(-1))?.line ?? 0;
    if (line > lastLine + 1) hunk++;
    lastLine = edit.added.at(-1)?.line ?? line;
    return { edit, hunk, weight: Math.max(weigh(edit.removed, old), weigh(edit.added, current)) };
  });

  const candidatesIn = (kind: Candidate['kind'], code: Documented, other: Documented): Candidate[] => {
    const lines = linesOf(code);
    const isTouched = touchedAmong([...lines.values()], [...linesOf(other).values()]);
    const found = new Map<number, Candidate>();
    for (const { edit, hunk, weight } of weighed) {
      const start = edit.at[kind === 'removed' ? 0 : 1];
      // With the tokens around it, since a line that only gained something has no removed token.
      for (const { line } of code.tokens.slice(Math.max(0, start - 1), start + edit[kind].length + 1))
        if (weight > (found.get(line)?.weight ?? -1)) found.set(line, { kind, line, hunk, weight });
    }
    return [...found.values()].filter(({ line }) => isTouched(lines.get(line) ?? ''));
  };
  const movedIn = (kind: Candidate['kind']): Candidate[] =>
    weighed.flatMap(({ edit, hunk, weight }) =>
      [...new Set(edit[kind].map(({ line }) => line))].map((line) => ({ kind, line, hunk, weight })),
    );
  let [removed, added] = [candidatesIn('removed', old, current), candidatesIn('added', current, old)];
  if (removed.length + added.length === 0) [removed, added] = [movedIn('removed'), movedIn('added')];

  const best = (own: Candidate[], others: Candidate[]): Candidate[] =>
    [...new Map(own.map((each) => [each.line, each])).values()]
      .sort((a, b) => b.weight - a.weight)
      .slice(0, Math.max(MOST_LINES / 2, MOST_LINES - others.length));
  const chosen = [...best(removed, added), ...best(added, removed)].sort(
    (a, b) => a.hunk - b.hunk || Number(a.kind === 'added') - Number(b.kind === 'added') || a.line - b.line,
  );
  const quoted = chosen.map(({ kind, line }) => ({
    line,
    text:
      kind === 'removed' ? old.source.quote(line, current.source) : current.source.quote(line, old.source),
  }));
  return {
    lines: dedent(quoted).map(({ text, line }, index) => ({
      kind: chosen[index]?.kind ?? 'added',
      line,
      text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text,
    })),
    moreLines: removed.length + added.length - chosen.length,
  };
}
