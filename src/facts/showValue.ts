import { showDuration } from './evaluate/durations.js';
import { showNumber } from './evaluate/numbers.js';
import type { Place } from './evaluate/place.js';
import type { Value } from './evaluate/value.js';
import type { Expression } from './model.js';
import { oneLine, shortened, writtenAt } from './written.js';

/** What a page says in the place of a tag. */
export interface Shown {
  text: string;
  isCode: boolean;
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
  return text !== '' && oneLine(text) === '';
}

function inWords(value: Value): string | undefined {
  if (value.kind === 'number') return showNumber(value);
  if (value.kind === 'duration') return showDuration(value);
  if (value.kind !== 'list') return isBlank(value.text) ? undefined : value.text;
  const texts = value.items.map(inWords);
  const isNested = value.items.length > 1 && value.items.some(({ kind }) => kind === 'list');
  return texts.length === 0 || isNested || texts.includes(undefined) ? undefined : texts.join(', ');
}

/** The expression at a place as code, for a value that is not worked out. */
export function showWritten({ file, expression, declaration }: Place): Shown {
  return { text: shortened(writtenAt(file, (expression ?? declaration).span)), isCode: true };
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
