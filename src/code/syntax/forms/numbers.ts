// Number literals, and the types that hold them.

import type { Expression, Form, NumberType, Span } from '../../facts/model.js';
import { binary, impliedNumber } from './forms.js';

/**
 * A number literal. `written` has no type suffix. A leading zero is decimal here, so a language in which it
 * means octal passes `zeroIsOctal`.
 */
export function numberLiteral(written: string, type: NumberType, zeroIsOctal = false): Form | undefined {
  const spelling = written.replace(/[_']/g, '');
  const prefixed = zeroIsOctal ? spelling.replace(/^0(?=\d+$)/, '0o') : spelling;
  if (/^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(prefixed))
    return { kind: 'number', digits: BigInt(prefixed).toString(), type, spelling };
  const isDecimal = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?$/i.test(prefixed);
  return isDecimal ? { kind: 'number', digits: spelling, type, spelling } : undefined;
}

/** The least or greatest value of a whole number's type, such as `i32`. */
export function limitOf(type: NumberType, end: 'min' | 'max'): bigint {
  const isSigned = type.startsWith('i');
  const size = 1n << BigInt(Number(type.slice(1)) - (isSigned ? 1 : 0));
  if (end === 'max') return size - 1n;
  return isSigned ? -size : 0n;
}

/** The largest or smallest number of a type of whole numbers. */
export function limitNumber(
  type: NumberType | undefined,
  isLargest: boolean,
  span: Span,
): Expression | undefined {
  if (!type || !/^[iu]\d/.test(type)) return undefined;
  return impliedNumber(limitOf(type, isLargest ? 'max' : 'min'), span, type);
}

/** Java, Kotlin and C# calculate with 32 bits at least. */
export function promoted(type: NumberType | undefined): NumberType | undefined {
  return type && /^[iu](?:8|16)$/.test(type) ? 'i32' : type;
}

/** The same number. A duration or a text has no certain value after this. */
export function onlyNumber(operand: Expression): Expression {
  return operand.kind === 'number' ? operand : binary('+', operand, impliedNumber(0, operand.span));
}
