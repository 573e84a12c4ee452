import { showDuration } from './evaluate/durations.js';
import { showNumber } from './evaluate/numbers.js';
import type { Place } from './evaluate/place.js';
import { codeAt } from './evaluate/place.js';
import type { Value } from './evaluate/value.js';
import { FACT_LIMITS } from './limits.js';
import type { Expression } from './model.js';
import { LONGEST_UNCUT, oneLine, shortened } from './written.js';

/** What a page says in the place of a tag. */
export interface Shown {
  text: string;
  isCode: boolean;
  /** For a table's cell: it is blank, cut or shown as written, for lack of a value to show. */
  isUncertain?: true;
}

/** Undefined for a list that commas alone would not make clear. */
export function showValue(value: Value): Shown | undefined {
  // White space would be invisible, so it keeps its quotes and escapes.
  if (value.kind === 'text' && isBlank(value.text))
    return { text: shortened(JSON.stringify(value.text)), isCode: true };
  const text = inWords(value);
  return text === undefined ? undefined : { text: shortened(oneLine(text)), isCode: false };
}

function isBlank(text: string): boolean {
  return /^[\s\p{Cc}]+$/u.test(text);
}

function inWords(value: Value): string | undefined {
  if (value.kind === 'number') return showNumber(value);
  if (value.kind === 'duration') return showDuration(value);
  if (value.kind !== 'list') return isBlank(value.text) ? undefined : value.text;
  const { items } = value;
  if (items.length === 0 || (items.length > 1 && items.some(({ kind }) => kind === 'list'))) return undefined;
  let text = '';
  let isFull = false;
  for (const [index, item] of items.entries()) {
    const words = inWords(item);
    if (words === undefined) return undefined;
    // The rest would be cut, and may not fit in memory.
    if (!isFull) text += index > 0 ? `, ${words}` : words;
    isFull ||= text.length > LONGEST_UNCUT && oneLine(text).length > LONGEST_UNCUT;
  }
  return text;
}

/** The expression at a place as code, for a value that is not worked out. */
export function showWritten(place: Place): Shown {
  return { text: shortened(codeAt(place)), isCode: true };
}

/** A literal's value, and anything else as written. */
export function showPlain(place: Place): Shown {
  const { expression } = place;
  const written = showWritten(place);
  const code = expression ? place.file.text.slice(...expression.span) : '';
  const isList = expression?.kind === 'list';
  // `new Set<string>(['a'])` counts as a literal, and `new File("a")` does not.
  if (!isList && /^new\b/.test(code)) return written;
  const isTypedList = isList && /^new [\w.]+<[\w, ]*>\(.*\)(?: as const)?$/s.test(code);
  const literal = literalValue(isTypedList ? { ...expression, isDerived: false } : expression);
  return (literal && showValue(literal)) ?? written;
}

/** The value of a literal, or of a list of literals, which takes no working out. */
export function literalValue(expression: Expression | undefined): Value | undefined {
  if (!expression || expression.isDerived) return undefined;
  if (expression.kind === 'text' || expression.kind === 'word') return expression;
  if (expression.kind === 'number') return { kind: 'word', text: expression.spelling ?? expression.digits };
  if (expression.kind !== 'list') return undefined;
  const items = expression.members.map(({ value, isSpread }) => (isSpread ? undefined : literalValue(value)));
  return items.every((item) => item !== undefined) ? { kind: 'list', items } : undefined;
}

export function isCut({ text }: Shown): boolean {
  return text.endsWith('…') && [...text].length === FACT_LIMITS.shownCharacters;
}
