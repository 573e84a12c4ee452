import { dedent } from '../../base/text/indentation.js';
import { touchedAmong } from '../../code/facts/quoting.js';
import type { Token } from '../../code/syntax/tokens.js';
import type { ChangedLine, Evidence, StaleHint } from '../change.js';
import { type Case, decidesBehaviour, type Edit, linesOf } from './codeChange.js';
import type { Documented } from './codeFile.js';

const MOST_LINES = 6;
const LONGEST_LINE = 160;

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
  const weights = edits.map(({ removed, added }) => Math.max(weigh(removed, old), weigh(added, current)));

  /** The lines of one side's edits and of `margin` tokens around them, weightiest first. */
  const linesIn = (kind: ChangedLine['kind'], code: Documented, margin: number): number[] => {
    const found = new Map<number, number>();
    for (const [index, edit] of edits.entries()) {
      const start = edit.at[kind === 'removed' ? 0 : 1];
      const around = code.tokens.slice(Math.max(0, start - margin), start + edit[kind].length + margin);
      for (const { line } of around) {
        const weight = /[\p{L}\p{N}]/u.test(code.source.code.lines[line - 1] ?? '')
          ? (weights[index] ?? 0)
          : -1;
        found.set(line, Math.max(weight, found.get(line) ?? weight));
      }
    }
    return [...found].sort((a, b) => b[1] - a[1]).map(([line]) => line);
  };
  // A line that only gained something has no removed token, so it is found by the tokens around the edit.
  const touchedIn = (kind: ChangedLine['kind'], code: Documented, other: Documented): number[] => {
    const lines = linesOf(code);
    const isTouched = touchedAmong([...lines.values()], [...linesOf(other).values()]);
    return linesIn(kind, code, 1).filter((line) => isTouched(lines.get(line) ?? ''));
  };
  let [removed, added] = [touchedIn('removed', old, current), touchedIn('added', current, old)];
  const onlyMoved = removed.length + added.length === 0;
  if (onlyMoved) [removed, added] = [linesIn('removed', old, 0), linesIn('added', current, 0)];

  const best = (own: number[], others: number[]): number[] =>
    own.slice(0, Math.max(MOST_LINES / 2, MOST_LINES - others.length)).sort((a, b) => a - b);
  const before = best(removed, added).map((line) => ({ line, text: old.source.quote(line, current.source) }));
  const after = best(added, removed).map((line) => ({ line, text: current.source.quote(line, old.source) }));
  return {
    lines: dedent([...before, ...after]).map(({ text, line }, index) => ({
      kind: index < before.length ? 'removed' : 'added',
      line,
      text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text,
    })),
    moreLines: removed.length + added.length - before.length - after.length,
  };
}
