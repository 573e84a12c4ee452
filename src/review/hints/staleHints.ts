import { HIDDEN } from '../../code/facts/credentials.js';
import { type Evidence, HINT_RANKS, type StaleHint, type Subject } from '../change.js';
import { changedLines } from './changedLines.js';
import { type Case, type Edit, editsIn, editsThatCount, rankOf, textsOf } from './codeChange.js';
import { type Documented, thatCount } from './codeFile.js';
import { goneFromFile, nameEvidence } from './nameEvidence.js';
import { concernsComment, styleEvidence } from './styleEvidence.js';
import { valueEvidence } from './valueEvidence.js';

export interface Finding {
  hint: StaleHint;
  /** Its edits, spelled so that equal ones are equal. */
  edits: string[];
}

/** The same edit under this many notes is a search and replace. */
const SWEEP = 4;
/** Hints without evidence are shown in the open only while there are fewer than this. */
const FEW = 3;

/** The hint for an unchanged note, if its code changed in a way that could concern it. */
export function judge(
  subject: Subject & { words: string },
  comment: string,
  old: Documented,
  current: Documented,
): Finding | undefined {
  const { stylesheet } = current.source;

  const isAllShown = ({ all, tokens, shown }: Documented): boolean =>
    tokens.length === 0 && all.some((token) => shown.has(token));
  if (old.tokens.length === 0 && !isAllShown(old)) return undefined;
  const edits = isAllShown(old) || isAllShown(current) ? [] : editsIn(old, current);
  if (edits.length === 0 && old.region().join('\n') === current.region().join('\n')) return undefined;

  const gone = edits.length > 0 ? goneFromFile(comment, old, current) : [];
  const found: Case = { comment, old, current, edits, gone };
  const evidence = evidenceFor(found);
  const counted = editsThatCount(found);
  const isRelevant = counted.length > 0 && (!stylesheet || concernsComment({ ...found, edits: counted }));
  if (!isRelevant && evidence.length + gone.length === 0) return undefined;
  const rank = rankOf(found, counted);
  // A heading alone states no rule that a changed condition could break.
  const isOnlyHeading = comment.replace(/^#{1,6} .*/gm, '').trim() === '';
  const hint: StaleHint = {
    ...subject,
    code: firstLineOf(current, old) ?? firstLineOf(old, current) ?? '',
    ...linesFor(found, evidence.length + gone.length > 0 ? edits : counted, evidence),
    rank: evidence.length > 0 ? 'evidence' : isOnlyHeading && rank === 'behaviour' ? 'edit' : rank,
    open: false,
    gone: gone.slice(0, 3),
    evidence,
  };
  return { hint, edits: counted.map(({ removed, added }) => [removed, added].map(textsOf).join('\0')) };
}

/** What shows that a note is out of date, as opposed to merely standing above an edit. */
function evidenceFor(found: Case): Evidence[] {
  const { stylesheet } = found.current.source;
  const names = stylesheet ? styleEvidence(found) : found.edits.length > 0 ? nameEvidence(found) : [];
  return [...new Map([...valueEvidence(found), ...names].map((each) => [each.text, each])).values()];
}

/** Evidence may lie past the note's own declaration, in a later constant or rule. */
function linesFor(found: Case, edits: Edit[], evidence: Evidence[]): ReturnType<typeof changedLines> {
  if (edits.length > 0) return changedLines(found, edits, evidence);
  const widen = (code: Documented): Documented => ({
    ...code,
    tokens: thatCount(code.untilNextNote(), code.shown),
  });
  const [old, current] = [widen(found.old), widen(found.current)];
  return changedLines({ ...found, old, current }, editsIn(old, current), evidence);
}

function firstLineOf({ source, tokens }: Documented, other: Documented): string | undefined {
  const quoted = tokens[0] && source.quote(tokens[0].line, other.source).trim();
  return quoted === HIDDEN ? '' : quoted;
}

/** Drops the hints that have only a search and replace behind them. One that changes behaviour stays, with a lower rank. */
export function withoutSweeps(findings: readonly Finding[]): StaleHint[] {
  const counts = new Map<string, number>();
  for (const { edits } of findings)
    for (const edit of new Set(edits)) counts.set(edit, (counts.get(edit) ?? 0) + 1);
  const isSweep = (edit: string): boolean => (counts.get(edit) ?? 0) >= SWEEP && /\p{L}{3}/u.test(edit);
  return findings.flatMap(({ hint, edits }): StaleHint | [] => {
    if (hint.evidence.length + hint.gone.length > 0 || !edits.every(isSweep)) return hint;
    return hint.rank === 'behaviour' ? { ...hint, rank: 'edit' } : [];
  });
}

/** Sorts hints, likeliest first, and marks those that a review shows in the open. Equals keep their order. */
export function rankHints(hints: readonly StaleHint[]): StaleHint[] {
  return hints
    .toSorted((a, b) => HINT_RANKS.indexOf(a.rank) - HINT_RANKS.indexOf(b.rank))
    .map((hint, index) => ({
      ...hint,
      open: hint.rank === 'evidence' || (hint.rank === 'behaviour' && index < FEW),
    }));
}
