// The arithmetic that authors write in a tag. It is the same in every language, and exact.

import { numberOf, showAmount } from '../../../code/facts/evaluate/numbers.js';
import { convert, operate, operateUnary } from '../../../code/facts/evaluate/operate.js';
import { Uncertain, type Value } from '../../../code/facts/evaluate/value.js';
import { FACT_LIMITS } from '../../../code/facts/limits.js';
import type { Operator } from '../../../code/facts/model.js';

export interface Token {
  kind: 'sign' | 'number' | 'name';
  text: string;
}

export type Formula =
  | { kind: 'number' | 'name'; text: string }
  | { kind: 'negative'; operand: Formula }
  | { kind: 'operation'; sign: string; left: Formula; right: Formula };

const SIGN = /[+*/%()]|-(?!-\w)/;
const NUMBER = /\d+(?:_\d+)*(?:\.\d+)?(?:e[-+]?\d+)?(?![^\s+*/%()-])/;
/** Hyphens stay in a name, since stylesheets and data files have them there. A path from `./` may have any sign. */
const NAME = /(?:\.\.?\/[^\s#]*#|[^\s#()+*%]+#)?[^\s#()+*/%]+/;
const TOKEN = new RegExp(`(${SIGN.source})|(${NUMBER.source})|(${NAME.source})|\\S`, 'g');

const OPERATORS: Record<string, Operator> = { '+': '+', '-': '-', '*': '*', '/': 'divide', '%': 'remainder' };
/** From the loosest binding to the tightest. */
const LEVELS = [
  ['+', '-'],
  ['*', '/', '%'],
];

export function tokensOf(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map(([token, , number, name]) => ({
    kind: number ? 'number' : name ? 'name' : 'sign',
    text: token,
  }));
}

/** Undefined when the tokens are no arithmetic. */
export function parseFormula(tokens: readonly Token[]): Formula | undefined {
  if (tokens.length > 2 * FACT_LIMITS.nesting) return undefined;
  let position = 0;
  const take = (...signs: string[]): string | undefined =>
    signs.includes(tokens[position]?.text ?? '') ? tokens[position++]?.text : undefined;

  function operand(): Formula | undefined {
    if (take('-')) {
      const inner = operand();
      return inner && { kind: 'negative', operand: inner };
    }
    if (take('(')) {
      const inner = chain(0);
      return take(')') ? inner : undefined;
    }
    const token = tokens[position++];
    return token && token.kind !== 'sign' ? { kind: token.kind, text: token.text } : undefined;
  }

  function chain(level: number): Formula | undefined {
    const signs = LEVELS[level];
    if (!signs) return operand();
    let left = chain(level + 1);
    for (let sign = take(...signs); left && sign; sign = take(...signs)) {
      const right = chain(level + 1);
      left = right && { kind: 'operation', sign, left, right };
    }
    return left;
  }

  const formula = chain(0);
  return position === tokens.length ? formula : undefined;
}

/** `values` has each name's value, as `asQuantity` gives it. */
export function workOut(formula: Formula, values: ReadonlyMap<string, Value>): Value {
  if (formula.kind === 'negative') return operateUnary('-', workOut(formula.operand, values));
  if (formula.kind !== 'operation')
    return values.get(formula.text) ?? numberOf(formula.text.replaceAll('_', ''), 'exact');
  const { sign } = formula;
  const [left, right] = [workOut(formula.left, values), workOut(formula.right, values)];
  if ((sign === '/' || sign === '%') && 'amount' in right && right.amount.eq(0))
    throw new Uncertain('divides by zero.');
  if (sign === '*' && left.kind === 'duration' && right.kind === 'duration')
    throw new Uncertain('multiplies two durations.');
  return operate(OPERATORS[sign] as Operator, left, right);
}

/** A duration, or a number as a page would show it. Texts of digits count, since the environment has only texts. */
export function asQuantity(value: Value): Value {
  if (value.kind === 'duration') return value;
  if (value.kind !== 'number') return convert(value, 'exact');
  return numberOf(showAmount(value), 'exact', value.unit);
}
