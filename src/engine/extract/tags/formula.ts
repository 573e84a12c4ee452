// The arithmetic that authors write in a tag. It is the same in every language, and exact.

import type { Big } from 'big.js';
import { didYouMean } from '../../../base/text/suggest.js';
import { countIn, TIME_UNITS } from '../../../code/facts/evaluate/durations.js';
import { Decimal, numberOf, showAmount } from '../../../code/facts/evaluate/numbers.js';
import { convert, operate, operateUnary } from '../../../code/facts/evaluate/operate.js';
import { Uncertain, type Value } from '../../../code/facts/evaluate/value.js';
import { FACT_LIMITS } from '../../../code/facts/limits.js';
import type { Operator, TimeUnit } from '../../../code/facts/model.js';

export interface Token {
  kind: 'sign' | 'number' | 'name';
  text: string;
}

export type Formula =
  | { kind: 'number' | 'name'; text: string }
  | { kind: 'negative'; operand: Formula }
  | { kind: 'operation'; sign: string; left: Formula; right: Formula }
  | Rounding;

/** `round(TTL in hours, 1)`. Negative `digits` round to tens, hundreds and so on. */
type Rounding = { kind: 'round'; operand: Formula; unitWord: string | undefined; digits: number };

/** The last argument of `round`. Any other comma may be part of a key. */
const DIGITS = /,\s*-?\d\d?(?=\s*\))/;
const SIGN = new RegExp(String.raw`round\s*\(|${DIGITS.source}|in\s+[a-z]+(?=\s*[,)])|[+*/%()]|-(?!-\w)`);
const NUMBER = new RegExp(String.raw`\d+(?:_\d+)*(?:\.\d+)?(?:e[-+]?\d+)?(?=$|[\s+*/%()-]|${DIGITS.source})`);
/** Hyphens stay in a name, since stylesheets and data files have them there. A path from `./` may have any sign. */
const NAME = new RegExp(String.raw`(?:\.\.?/[^\s#]*#|[^\s#()+*%]+#)?(?:(?!${DIGITS.source})[^\s#()+*/%])+`);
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
  /** What follows `start` in the next token, if that is a sign which starts so. */
  const takeRest = (start: string): string | undefined => {
    const token = tokens[position];
    if (token?.kind !== 'sign' || !token.text.startsWith(start)) return undefined;
    position++;
    return token.text.slice(start.length).trim();
  };

  function operand(): Formula | undefined {
    if (takeRest('round')) {
      const inner = chain(0);
      const [unitWord, digits] = [takeRest('in'), Number(takeRest(',') ?? 0)];
      return inner && take(')') ? { kind: 'round', operand: inner, unitWord, digits } : undefined;
    }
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

/** `values` has each name's value, as `asQuantity` gives it. `unit` is the one that the whole tag ends in. */
export function workOut(formula: Formula, values: ReadonlyMap<string, Value>, unit?: TimeUnit): Value {
  const valueOfPart = (part: Formula): Value => workOut(part, values, unit);
  if (formula.kind === 'negative') return operateUnary('-', valueOfPart(formula.operand));
  if (formula.kind === 'round') return rounded(valueOfPart(formula.operand), formula, unit);
  if (formula.kind !== 'operation')
    return values.get(formula.text) ?? numberOf(formula.text.replaceAll('_', ''), 'exact');
  const { sign } = formula;
  const [left, right] = [valueOfPart(formula.left), valueOfPart(formula.right)];
  if ((sign === '/' || sign === '%') && 'amount' in right && right.amount.eq(0))
    throw new Uncertain('divides by zero.');
  if (sign === '*' && left.kind === 'duration' && right.kind === 'duration')
    throw new Uncertain('multiplies two durations.');
  return operate(OPERATORS[sign] as Operator, left, right);
}

/** A half goes away from zero. */
function rounded(given: Value, { unitWord, digits }: Rounding, unit: TimeUnit | undefined): Value {
  // A third, times 1.5, falls short of a half in its last digit only.
  const round = (amount: Big): Big => amount.prec(FACT_LIMITS.digits / 2).round(digits, Decimal.roundHalfUp);
  const ownUnit = unitNamed(unitWord);
  if (unitWord && !ownUnit) throw new Uncertain(unknownUnit(unitWord));
  const value = ownUnit ? numberOf(countOf(given, ownUnit), 'exact') : given;
  if (value.kind === 'number') return numberOf(round(value.amount), 'exact', value.unit);
  if (!unit) throw new Uncertain('rounds a duration. Name the unit, as in round(TIMEOUT in hours).');
  return { kind: 'duration', amount: round(countOf(value, unit)), unit };
}

export function unitNamed(word: string | undefined): TimeUnit | undefined {
  return TIME_UNITS.find((unit) => word === unit || word === `${unit}s`);
}

export function unknownUnit(word: string): string {
  const units = TIME_UNITS.map((unit) => `${unit}s`);
  const hint = didYouMean(word, units) || ` Choose from ${units.join(', ')}.`;
  return `is malformed: ${word} is no unit of time.${hint}`;
}

/** How many of a unit a value is. */
export function countOf(value: Value, unit: TimeUnit): Big {
  if (value.kind !== 'duration')
    throw new Uncertain(
      'is no duration, so its unit is unknown. Divide a plain number instead, as in TTL / 60.',
    );
  try {
    return countIn(value, unit);
  } catch {
    throw new Uncertain(`turns ${value.unit}s into ${unit}s, but months and years have no fixed length.`);
  }
}

/** A duration, or a number as a page would show it. Texts of digits count, since the environment has only texts. */
export function asQuantity(value: Value): Value {
  if (value.kind === 'duration') return value;
  if (value.kind !== 'number') return convert(value, 'exact');
  return numberOf(showAmount(value), 'exact', value.unit);
}
