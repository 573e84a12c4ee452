// C's precedence and conversions, for an expression whose macros and names have been replaced.

import type { Operator, Term } from '../model.js';
import { bitsOf, calculate, commonType, convertNumber, numberOf } from './numbers.js';
import { convert, isString, operate, operateUnary } from './operate.js';
import { type NumberValue, Uncertain, type Value } from './value.js';

type Type = Extract<Term, { kind: 'type' }>;
export type Token = string | Type | Value;

/** From the loosest binding to the tightest. */
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].map((signs) =>
  signs.split(' '),
);
/** The results of `cmp` for which each comparison holds. */
const COMPARISONS: Record<string, number[]> = {
  '==': [0],
  '!=': [-1, 1],
  '<': [-1],
  '>': [1],
  '<=': [-1, 0],
  '>=': [0, 1],
};
const DIVISIONS: Record<string, Operator> = { '/': 'divide toward zero', '%': 'remainder' };

export function calculateInC(tokens: readonly Token[]): Value {
  let position = 0;
  const take = (sign: string): boolean => tokens[position] === sign && ++position > 0;
  const closedBy = (sign: string, value: Value): Value => {
    if (!take(sign)) throw new Uncertain();
    return value;
  };

  /** The type in `(type)`, if that comes next. */
  function takeType(): Type['type'] | undefined {
    const [open, token, close] = tokens.slice(position, position + 3);
    if (open !== '(' || close !== ')' || typeof token !== 'object' || token.kind !== 'type') return undefined;
    position += 3;
    return token.type;
  }

  function operand(): Value {
    const type = takeType();
    if (type) return cast(operand(), type);
    const token = tokens[position++];
    if (token === '(') return closedBy(')', choice());
    if (token === 'sizeof') return sizeOf(takeType());
    if (token === undefined) throw new Uncertain();
    if (typeof token === 'string') return withPrefix(token, operand());
    return token.kind === 'type' ? cast(operand(), token.type) : token;
  }

  function chain(loosest: number): Value {
    let left = operand();
    for (;;) {
      const sign = tokens[position] as string;
      const level = LEVELS.findIndex((signs) => signs.includes(sign));
      if (level < loosest) return left;
      position++;
      left = combined(sign, left, chain(level + 1));
    }
  }

  function choice(): Value {
    const condition = chain(0);
    if (!take('?')) return condition;
    const [yes, no] = [closedBy(':', choice()), choice()];
    const [first, second] = yes.kind === 'text' && no.kind === 'text' ? [yes, no] : balanced(yes, no);
    return isTrue(condition) ? first : second;
  }

  const value = choice();
  if (position < tokens.length) throw new Uncertain();
  return value;
}

/** C does its arithmetic in `int` at least. Beyond ASCII, a character's number depends on the platform. */
function promoted(value: Value): NumberValue {
  if (value.kind === 'number') return numberOf(value.amount, bitsOf(value.type) < 32 ? 'i32' : value.type);
  if (value.kind === 'word' && /^(?:true|false)$/.test(value.text)) return truth(value.text === 'true');
  if (value.kind !== 'text' || !value.isCharacter || !/^\p{ASCII}$/u.test(value.text)) throw new Uncertain();
  return numberOf(value.text.charCodeAt(0), 'i32');
}

/** Both in the type that they have together: beside an `unsigned`, -1 is 4294967295. */
function balanced(left: Value, right: Value): [NumberValue, NumberValue] {
  const [a, b] = [promoted(left), promoted(right)];
  const type = commonType(a.type, b.type);
  return [convertNumber(a, type, true), convertNumber(b, type, true)];
}

function truth(holds: boolean): NumberValue {
  return numberOf(Number(holds), 'i32');
}

function isTrue(value: Value): boolean {
  return !promoted(value).amount.eq(0);
}

function cast(value: Value, type: Type['type']): Value {
  if (value.kind === 'duration') return convert(value, type);
  return convert(value.kind === 'number' ? value : promoted(value), type, true);
}

function sizeOf(type: string | undefined): NumberValue {
  if (!type || !/^[iuf]\d/.test(type)) throw new Uncertain();
  return numberOf(Number(type.slice(1)) / 8, 'unsigned long');
}

function withPrefix(sign: string, value: Value): Value {
  if (sign === '-' && value.kind === 'duration') return operateUnary(sign, value);
  const number = promoted(value);
  if (sign === '!') return truth(!isTrue(number));
  if (sign === '+') return number;
  if (sign === '-') return combined('-', numberOf(0, number.type), number);
  if (sign !== '~') throw new Uncertain();
  return operateUnary(sign, number);
}

function combined(sign: string, left: Value, right: Value): Value {
  if (sign === '&&') return truth(isTrue(left) && isTrue(right));
  if (sign === '||') return truth(isTrue(left) || isTrue(right));
  const operator = DIVISIONS[sign] ?? (sign as Operator);
  if (sign === '+' && isString(left) && isString(right)) return operate(sign, left, right);
  // C++ rounds a divided duration to its own unit, which we do not track.
  if ((left.kind === 'duration' || right.kind === 'duration') && /^[-+*]$/.test(sign))
    return operate(operator, left, right);

  const isShift = sign === '<<' || sign === '>>';
  const [a, b] = isShift ? [promoted(left), promoted(right)] : balanced(left, right);
  const comparison = COMPARISONS[sign];
  if (comparison) return truth(comparison.includes(a.amount.cmp(b.amount)));
  // An unsigned number wraps around, but a signed one that overflows has no defined value.
  if (!a.type.startsWith('u') || (isShift && b.amount.gte(bitsOf(a.type)))) return calculate(operator, a, b);
  const exact = calculate(operator, { ...a, type: 'integer' }, { ...b, type: 'integer' });
  return convertNumber(exact, a.type, true);
}
