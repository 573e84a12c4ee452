// Number literals, and the types that hold them.

import type { Expression, Form, NumberType, Span } from '../../facts/model.js';
import { binary, impliedNumber } from './forms.js';

type Literal = Extract<Form, { kind: 'number' }>;

/**
 * A number literal. `written` has no type suffix. A leading zero is decimal here, so a language in which it
 * means octal passes `zeroIsOctal`.
 */
export function numberLiteral(written: string, type: NumberType, zeroIsOctal = false): Literal | undefined {
  const spelling = written.replace(/[_']/g, '');
  const prefixed = zeroIsOctal ? spelling.replace(/^0(?=\d+$)/, '0o') : spelling;
  if (/^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(prefixed))
    return { kind: 'number', digits: BigInt(prefixed).toString(), type, spelling };
  const isDecimal = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?$/i.test(prefixed);
  return isDecimal ? { kind: 'number', digits: spelling, type, spelling } : undefined;
}

/** A literal that may end in `u` or `L`. It has the first of `types` that these allow and that holds it, or the last. */
export function wholeNumber(written: string, types: NumberType[], zeroIsOctal = false): Literal | undefined {
  const literal = numberLiteral(written.replace(/[ul]+$/i, ''), types.at(-1) ?? 'integer', zeroIsOctal);
  const type = types
    .filter((each) => each.startsWith('u') || !/u/i.test(written))
    .filter((each) => each.endsWith('64') || !/l/i.test(written))
    .find((each) => literal && BigInt(literal.digits) <= limitOf(each, 'max'));
  return literal && type ? { ...literal, type } : literal;
}

/** The type that a name such as `uint16` spells. `pattern` captures the mark of an unsigned type, and the bits. */
export function sizedInteger(pattern: RegExp, name: string | undefined): NumberType | undefined {
  const [, unsigned, bits] = pattern.exec(name ?? '') ?? [];
  return bits ? (`${unsigned ? 'u' : 'i'}${bits}` as NumberType) : undefined;
}

/** The least or greatest value of a whole number's type, such as `i32`. */
export function limitOf(type: NumberType, end: 'min' | 'max'): bigint {
  const isSigned = type.startsWith('i');
  const size = 1n << BigInt(Number(type.slice(1)) - (isSigned ? 1 : 0));
  if (end === 'max') return size - 1n;
  return isSigned ? -size : 0n;
}

/** That limit as a number, where the code names it with an `end` such as `MAX_VALUE` or `min`. */
export function limitNumber(type: NumberType | undefined, end: string, span: Span): Expression | undefined {
  if (!type || !/^[iu]\d/.test(type)) return undefined;
  return impliedNumber(limitOf(type, /^max/i.test(end) ? 'max' : 'min'), span, type);
}

/** Java, Kotlin and C# calculate with 32 bits at least. */
export function promoted(type: NumberType | undefined): NumberType | undefined {
  return type && /^[iu](?:8|16)$/.test(type) ? 'i32' : type;
}

/** The same number. A duration or a text has no certain value after this. */
export function onlyNumber(operand: Expression): Expression {
  return operand.kind === 'number' ? operand : binary('+', operand, impliedNumber(0, operand.span));
}

/** Constants that count up in powers of two, from 1. `names` are separated by spaces. */
export function bitFlags(start: string, names: string): Record<string, bigint> {
  return Object.fromEntries(names.split(' ').map((name, place) => [start + name, 1n << BigInt(place)]));
}
