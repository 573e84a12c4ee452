import { FACT_LIMITS } from '../limits.js';
import type { DeclaredType, Expression, Operator, TimeUnit, UnaryOperator } from '../model.js';
import { calculateDuration, countIn, durationOf, TIME_UNITS } from './durations.js';
import { calculate, calculateUnary, convertNumber, isIntegerType, isWhole, numberOf } from './numbers.js';
import { type Quantity, Uncertain, type Value } from './value.js';

export function operate(operator: Operator, left: Value, right: Value): Value {
  if (left.kind === 'number' && right.kind === 'number') return calculate(operator, left, right);
  if (isQuantity(left) && isQuantity(right)) return calculateDuration(operator, left, right);
  if (operator === 'add or join' && (isString(left) || isString(right))) return joined([left, right]);
  if (operator === '+' && isString(left) && isString(right)) return joined([left, right]);
  if (operator !== '+' || left.kind !== 'list' || right.kind !== 'list') throw new Uncertain();
  if (left.items.length + right.items.length > FACT_LIMITS.tableCells) throw new Uncertain();
  return { kind: 'list', items: [...left.items, ...right.items] };
}

export function isString(value: Value): boolean {
  return value.kind === 'text' && !value.isCharacter;
}

function isQuantity(value: Value): value is Quantity {
  return value.kind === 'number' || value.kind === 'duration';
}

export function operateUnary(operator: UnaryOperator, operand: Value): Value {
  if (operand.kind === 'number') return calculateUnary(operator, operand);
  if (operand.kind === 'duration' && operator === '-') return { ...operand, amount: operand.amount.neg() };
  if (operand.kind === 'list' && operator === 'length') return numberOf(operand.items.length, 'integer');
  // Beyond ASCII, languages count in different units.
  if (operand.kind === 'text' && operator === 'length' && /^[ -~]*$/.test(operand.text))
    return numberOf(operand.text.length, 'integer');
  throw new Uncertain();
}

function isTimeUnit(type: string): type is TimeUnit {
  return TIME_UNITS.some((unit) => unit === type);
}

export function convert(value: Value, type: Exclude<DeclaredType, Expression>, wraps = false): Value {
  if (type === 'default') {
    if (value.kind !== 'number' || (value.type !== 'integer' && value.type !== 'exact')) return value;
    return convertNumber(value, value.type === 'integer' ? 'i64' : 'f64');
  }
  if (type === 'text') {
    if (value.kind !== 'text') throw new Uncertain();
    return { kind: 'text', text: value.text };
  }
  if (isTimeUnit(type)) {
    if (!isQuantity(value)) throw new Uncertain();
    return value.kind === 'number' ? durationOf(convertNumber(value, 'i64'), type) : value;
  }
  if (value.kind === 'number') return convertNumber(value, type, wraps);
  if (value.kind === 'duration') return numberOf(countIn(value, 'nanosecond'), type);
  // Parsers differ on leading zeros, prefixes and what follows the digits.
  const isPlainNumber =
    value.kind === 'text' && !value.isCharacter && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value.text);
  if (!isPlainNumber) throw new Uncertain();
  return numberOf(value.text, type);
}

export function joined(parts: readonly Value[]): Value {
  const texts = parts.map(asPartOfText);
  if (texts.reduce((sum, { length }) => sum + length, 0) > FACT_LIMITS.textCharacters) throw new Uncertain();
  return { kind: 'text', text: texts.join('') };
}

/** Languages print whole numbers and short fractions alike, but not `5.0`, `1e-7`, `true` or `nil`. */
function asPartOfText(value: Value): string {
  if (value.kind === 'text') return value.text;
  if (value.kind !== 'number') throw new Uncertain();
  const { amount, type, unit = '' } = value;
  if (isIntegerType(type)) return amount.toFixed(0) + unit;
  // Stylesheet compilers round to ten places.
  if (unit) return amount.round(10).toFixed() + unit;
  if (type === 'number') return String(amount.toNumber()) + unit;
  const isShort =
    type === 'f64' && !isWhole(amount) && amount.c.length <= 10 && amount.e >= -3 && amount.e < 7;
  if (!isShort) throw new Uncertain();
  return amount.toFixed() + unit;
}
