import BigConstructor, { type Big } from 'big.js';
import { FACT_LIMITS } from '../limits.js';
import type { NumberType, Operator, UnaryOperator } from '../model.js';
import { type NumberValue, Uncertain } from './value.js';

/** Decimal arithmetic, so that exact types stay exact. Floats are worked out as floats, and only held in it. */
export const Decimal = BigConstructor();
Decimal.DP = 2 * FACT_LIMITS.digits;

const FRACTIONS: readonly NumberType[] = ['exact', 'decimal', 'f32', 'number', 'f64'];
/** The digits that a double holds for certain. Showing no more turns 2.9000000000000004 into 2.9. */
const DOUBLE_DIGITS = 15;
const FLOAT_DIGITS = 7;

export function isWhole(amount: Big): boolean {
  return amount.eq(amount.round(0, Decimal.roundDown));
}

export function isIntegerType(type: NumberType): boolean {
  return !FRACTIONS.includes(type);
}

function isFloatType(type: NumberType): boolean {
  return type === 'f32' || type === 'f64' || type === 'number';
}

export function bitsOf(type: NumberType): number {
  if (type.endsWith('long')) return 64;
  return /^[iu]\d/.test(type) ? Number(type.slice(1)) : Number.POSITIVE_INFINITY;
}

/** A number as its type holds it. One that overflows is uncertain, since languages wrap, stop or widen. */
export function numberOf(amount: Big | number | string, type: NumberType, unit?: string): NumberValue {
  if (typeof amount === 'number' && !Number.isFinite(amount)) throw new Uncertain();
  let held = Decimal(amount);
  if (Math.abs(held.e) > FACT_LIMITS.digits) throw new Uncertain();
  if (isFloatType(type)) {
    const float = type === 'f32' ? Math.fround(held.toNumber()) : held.toNumber();
    if (!Number.isFinite(float)) throw new Uncertain();
    // A large double prints with zeros at its end, which are not its true digits.
    held = Decimal(Number.isInteger(float) ? BigInt(float).toString() : float);
  } else if (!isIntegerType(type)) held = held.prec(FACT_LIMITS.digits);
  else if (!isWhole(held) || !fits(toBigInt(held), type)) throw new Uncertain();
  return { kind: 'number', amount: held, type, unit };
}

function fits(amount: bigint, type: NumberType): boolean {
  return type === 'integer' || amount === wrapped(amount, type);
}

function wrapped(amount: bigint, type: NumberType): bigint {
  return (type.startsWith('u') ? BigInt.asUintN : BigInt.asIntN)(bitsOf(type), amount);
}

function toBigInt(amount: Big): bigint {
  if (!isWhole(amount)) throw new Uncertain();
  return BigInt(amount.toFixed(0));
}

/** With `wraps`, a whole number keeps the bits that a type of a fixed width has room for. */
export function convertNumber(value: NumberValue, type: NumberType, wraps = false): NumberValue {
  // C's `bool` has one bit, and its plain `char` seven that are certain. Neither wraps.
  if (bitsOf(type) === 1) return numberOf(Number(!value.amount.eq(0)), type);
  // An exact third, times three, falls short of 1 in its last digit only.
  const cut = (): Big => value.amount.prec(FACT_LIMITS.digits / 2).round(0, Decimal.roundDown);
  const isCut = isIntegerType(type) && !isIntegerType(value.type);
  const isWrapped = wraps && isIntegerType(value.type) && /^[iu]\d/.test(type) && bitsOf(type) >= 8;
  const amount = isWrapped ? String(wrapped(toBigInt(value.amount), type)) : value.amount;
  const result = numberOf(isCut ? cut() : amount, type, value.unit);
  // An `f32` holds less than its literal may spell.
  const isSame = showAmount(result) === showAmount(value) && (value.type !== 'f32' || type === 'f32');
  return isSame ? { ...result, spelling: value.spelling } : result;
}

export function commonType(a: NumberType, b: NumberType): NumberType {
  if (a === 'integer' || b === 'integer') return a === 'integer' ? b : a;
  if (a === 'exact' || b === 'exact') return a === 'exact' ? b : a;
  if (!isIntegerType(a) || !isIntegerType(b)) return FRACTIONS.indexOf(a) > FRACTIONS.indexOf(b) ? a : b;
  if (bitsOf(a) !== bitsOf(b)) return bitsOf(a) > bitsOf(b) ? a : b;
  return a.startsWith('u') ? a : b;
}

export function calculate(operator: Operator, left: NumberValue, right: NumberValue): NumberValue {
  const unit = unitOf(operator, left.unit, right.unit);
  if (operator === '<<' || operator === '>>') return shift(operator, left, right);
  let type = commonType(left.type, right.type);
  const givesFraction = operator === 'divide' || (operator === '**' && right.amount.lt(0));
  if (givesFraction && isIntegerType(type)) type = 'f64';
  const [a, b] = [numberOf(left.amount, type).amount, numberOf(right.amount, type).amount];
  if (operator === '&' || operator === '|' || operator === '^') {
    const [x, y] = [toBigInt(a), toBigInt(b)];
    return numberOf(String(operator === '&' ? x & y : operator === '|' ? x | y : x ^ y), type);
  }
  if (operator === 'min' || operator === 'max') {
    const isLeft = a.lt(b) === (operator === 'min');
    // Beside a fraction, a whole number that wins stays whole in Python and Ruby, but not in Go.
    const mayStayWhole = (isLeft ? left : right).type === 'integer' || (a.eq(b) && left.type !== right.type);
    if (type === 'f64' && mayStayWhole) throw new Uncertain();
    return numberOf(isLeft ? a : b, type, unit);
  }
  // Python's `Decimal` cuts toward zero here, and Ruby's rounds down.
  if (type === 'decimal' && /^(?:modulo|floor of quotient)$/.test(operator) && a.lt(0) !== b.lt(0))
    throw new Uncertain();
  const result = isFloatType(type)
    ? withFloats(operator, a.toNumber(), b.toNumber())
    : withDecimals(operator, a, b, isIntegerType(type));
  return numberOf(result, type, unit);
}

function withFloats(operator: Operator, a: number, b: number): number {
  if (operator === '+' || operator === 'add or join') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  if (operator === '**') return a ** b;
  const remainder = a % b;
  const modulo = remainder !== 0 && a < 0 !== b < 0 ? remainder + b : remainder;
  if (operator === 'remainder') return remainder;
  if (operator === 'modulo') return modulo;
  return operator === 'floor of quotient' ? Math.round((a - modulo) / b) : a / b;
}

function withDecimals(operator: Operator, a: Big, b: Big, areIntegers: boolean): Big {
  if (operator === '+' || operator === 'add or join') return a.plus(b);
  if (operator === '-') return a.minus(b);
  if (operator === '*') return a.times(b);
  if (operator === '**') return power(a, b);
  if (b.eq(0)) throw new Uncertain();
  const remainder = a.mod(b);
  const modulo = !remainder.eq(0) && a.lt(0) !== b.lt(0) ? remainder.plus(b) : remainder;
  if (operator === 'remainder') return remainder;
  if (operator === 'modulo') return modulo;
  if (operator === 'floor of quotient' || (operator === 'divide down' && areIntegers))
    return a.minus(modulo).div(b);
  return operator === 'divide toward zero' && areIntegers ? a.minus(remainder).div(b) : a.div(b);
}

function power(base: Big, exponent: Big): Big {
  const digits = (base.c.length + Math.abs(base.e)) * exponent.abs().toNumber();
  if (!isWhole(exponent) || digits > 10 * FACT_LIMITS.digits || (base.eq(0) && exponent.lt(0)))
    throw new Uncertain();
  return base.pow(exponent.toNumber());
}

/** Languages disagree on a shift by the type's width or more. */
function shift(operator: '<<' | '>>', left: NumberValue, right: NumberValue): NumberValue {
  const [amount, places] = [toBigInt(left.amount), toBigInt(right.amount)];
  if (places < 0 || places >= Math.min(bitsOf(left.type), 4 * FACT_LIMITS.digits)) throw new Uncertain();
  const type = left.type === 'exact' ? 'integer' : left.type;
  return numberOf(String(operator === '<<' ? amount << places : amount >> places), type);
}

/** `4px * 2` is in pixels, and `8px / 4px` has no unit. Units are never converted. */
function unitOf(operator: Operator, left?: string, right?: string): string | undefined {
  if (!left && !right) return undefined;
  if (operator === '*' && !(left && right)) return left ?? right;
  if (operator === 'divide' && (!right || left === right)) return right ? undefined : left;
  const keepsUnit = ['+', '-', 'modulo', 'min', 'max'].includes(operator);
  if (keepsUnit && (!left || !right || left === right)) return left ?? right;
  throw new Uncertain();
}

export function calculateUnary(operator: UnaryOperator, { amount, type, unit }: NumberValue): NumberValue {
  if (operator === '-') return numberOf(amount.neg(), type, unit);
  if (operator === 'abs') return numberOf(amount.abs(), type, unit);
  if (operator === 'floor' || operator === 'ceil') {
    const isAwayFromZero = amount.lt(0) === (operator === 'floor');
    return numberOf(amount.round(0, isAwayFromZero ? Decimal.roundUp : Decimal.roundDown), type, unit);
  }
  if (operator !== '~' || type === 'unsigned long') throw new Uncertain();
  const flipped = ~toBigInt(amount);
  return numberOf(String(type.startsWith('u') ? wrapped(flipped, type) : flipped), type);
}

/** The digits of a number, without the noise of binary fractions. */
export function showAmount({ amount, type }: Pick<NumberValue, 'amount' | 'type'>): string {
  if (amount.eq(0)) return '0';
  if (isWhole(amount) && (!isFloatType(type) || amount.e < 21)) return amount.toFixed(0);
  const rounded = amount.prec(type === 'f32' ? FLOAT_DIGITS : DOUBLE_DIGITS);
  return Math.abs(rounded.e) < 21 ? rounded.toFixed() : rounded.toExponential();
}

export function showNumber(value: NumberValue): string {
  return value.spelling ?? showAmount(value) + (value.unit ?? '');
}
