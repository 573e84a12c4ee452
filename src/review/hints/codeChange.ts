import { type Edit as EditOf, editsBetween } from '../../base/text/unifiedDiff.js';
import { isName, isNumber, type Token } from '../../code/syntax/tokens.js';
import type { HintRank } from '../change.js';
import type { Documented } from './codeFile.js';

const BEHAVIOUR =
  /^(?:true|false|null|nil|none|undefined|and|or|not|if|unless|while|min|max|floor|ceil|round|every|some|any|all|break|continue|return|throw|raise|[<>]=?|[=!]==?|&&|\|\||!)$/i;
const MOST_EDITS = 500;

export type Edit = EditOf<Token>;

/** An unchanged note, and the code that it stood and stands above. */
export interface Case {
  comment: string;
  old: Documented;
  current: Documented;
  edits: Edit[];
  /** The tokens that it mentions and the file no longer has. */
  gone: string[];
}

export function textsOf(tokens: readonly Token[]): string[] {
  return tokens.map(({ text }) => text);
}

/** How the code changed. Empty when it did not. */
export function editsIn({ tokens: removed }: Documented, { tokens: added }: Documented): Edit[] {
  const edits = editsBetween(removed, added, (a, b) => a.text === b.text, MOST_EDITS);
  return edits ?? [{ removed, added, at: [0, 0] }];
}

/** The edits that could concern the note: not those under a note of their own, nor a rename throughout the file. */
export function editsThatCount({ old, current, edits }: Case): Edit[] {
  const [was, now] = [old.source, current.source];
  // A name that stood only once was not declared here, so its successor is another thing.
  const isRenamed = (name: string, successor: string): boolean =>
    !now.counts.has(name) && !was.counts.has(successor) && (now.stylesheet || was.counts.get(name) !== 1);
  return edits.filter(
    (edit) =>
      !swapsNames(edit, now.stylesheet, isRenamed) &&
      !(
        edit.removed.every((token) => was.hasOwnNote(token, old)) &&
        edit.added.every((token) => now.hasOwnNote(token, current))
      ),
  );
}

function swapsNames(
  { removed, added }: Edit,
  stylesheet: boolean,
  isRenamed: (name: string, successor: string) => boolean,
): boolean {
  const canRename = (text: string): boolean =>
    stylesheet ? /^(?:[$@.%&]|--)-*[\p{L}_]/u.test(text) : isName(text) && !BEHAVIOUR.test(text);
  return (
    removed.length === added.length &&
    removed.every(({ text }, index) => {
      const successor = added[index]?.text ?? '';
      return canRename(text) && canRename(successor) && isRenamed(text, successor);
    })
  );
}

/** Whether a token is part of a condition, a limit or a result. A value is one only if it is the declaration's own. */
export function decidesBehaviour({ text, role, depth }: Token, { tokens }: Documented): boolean {
  if (role === 'condition' || role === 'result' || (role === 'value' && depth === tokens[0]?.depth))
    return true;
  return isNumber(text) || BEHAVIOUR.test(text);
}

/** How likely some edits are to make a note untrue, evidence aside. */
export function rankOf({ old, current }: Case, edits: readonly Edit[]): HintRank {
  if (current.source.stylesheet) return 'edit';
  const [before, after] = [new Set(textsOf(old.tokens)), new Set(textsOf(current.tokens))];
  const declared = declaredIn(old);
  const isRenamed = (name: string, successor: string): boolean =>
    declared.has(name) && !after.has(name) && !before.has(successor);
  const others = edits.filter((edit) => !swapsNames(edit, false, isRenamed));
  if (others.length === 0 || sortedLines(old) === sortedLines(current)) return 'rename';
  const matters = ({ removed, added }: Edit): boolean =>
    removed.some((token) => decidesBehaviour(token, old)) ||
    added.some((token) => decidesBehaviour(token, current));
  return others.some(matters) ? 'behaviour' : 'edit';
}

/** Its parameters, the names that it assigns to, and its own. */
function declaredIn({ tokens }: Documented): Set<string> {
  const isDeclared = ({ role, depth }: Token, index: number): boolean =>
    role === 'parameter' ||
    (!role && (depth === tokens[0]?.depth || /^:?=$/.test(tokens[index + 1]?.text ?? '')));
  return new Set(textsOf(tokens.filter(isDeclared)));
}

/** Code that lost much of itself and gained a name has most likely handed its work to that name. */
export function mayHaveDelegated({ old, current }: Case): boolean {
  const known = new Set(textsOf(old.tokens));
  return (
    current.tokens.length < old.tokens.length * 0.6 &&
    current.tokens.some(({ text }) => isName(text) && !known.has(text) && !BEHAVIOUR.test(text))
  );
}

/** Each line's tokens, joined, by its number. */
export function linesOf({ tokens }: Documented): Map<number, string> {
  const lines = new Map<number, string>();
  for (const { line, text } of tokens) lines.set(line, `${lines.get(line) ?? ''}${text} `);
  return lines;
}

function sortedLines(code: Documented): string {
  return [...linesOf(code).values()]
    .map((line) => line.replace(/(?:[,}] )+$/, ''))
    .sort()
    .join('\n');
}
