// C's types. `long` and `size_t` have 32 bits on some platforms, so no result may rest on their width.

import type { Node } from 'web-tree-sitter';
import type { DeclaredType, Expression, Form, NumberType, Span, TimeUnit } from '../../facts/model.js';
import { spanOf } from '../../syntax/collector.js';
import { entryOf, impliedNumber } from '../../syntax/forms/forms.js';
import {
  limitNumber,
  limitOf,
  numberLiteral,
  sizedInteger,
  wholeNumber,
} from '../../syntax/forms/numbers.js';

export const BOOL: NumberType = 'u1';
export const CHAR: NumberType = 'u7';

const NAMED: Record<string, NumberType> = {
  bool: BOOL,
  _Bool: BOOL,
  char: CHAR,
  float: 'f32',
  pid_t: 'i32',
  double: 'f64',
  size_t: 'unsigned long',
  ssize_t: 'long',
  ptrdiff_t: 'long',
  time_t: 'long',
  off_t: 'long',
  uintptr_t: 'unsigned long',
  intptr_t: 'long',
};

export function typeOf(node: Node): DeclaredType {
  const name = node.text.replace(/\b(?:const|volatile|enum|struct)\b|\bstd::/g, '').trim();
  const unit = /^chrono::((?:milli|micro|nano)?second|minute|hour|day|week)s$/.exec(name)?.[1];
  if (unit) return unit as TimeUnit;
  const sized = sizedInteger(/^(u?)_?int(8|16|32|64)_t$/, name);
  const builtIn = sized ?? entryOf(NAMED, name) ?? integerType(name.split(/\s+/));
  return builtIn ?? { kind: 'name', path: name.split('::'), span: spanOf(node) };
}

function integerType(words: string[]): NumberType | undefined {
  if (!words.every((word) => /^(?:unsigned|signed|char|short|int|long)$/.test(word))) return undefined;
  const sign = words.includes('unsigned') ? 'u' : 'i';
  if (words.includes('char')) return `${sign}8`;
  if (words.includes('short')) return `${sign}16`;
  const longs = words.filter((word) => word === 'long').length;
  if (longs === 1) return sign === 'u' ? 'unsigned long' : 'long';
  return longs > 1 ? `${sign}64` : `${sign}32`;
}

/** A number without its sign. A whole one has the first type that holds it. */
export function readNumber(written: string): Form | undefined {
  const isHex = /^0x/i.test(written);
  if (!isHex && /[.e]/i.test(written))
    return numberLiteral(written.replace(/[fl]$/i, ''), /f$/i.test(written) ? 'f32' : 'f64');
  // A decimal number stays signed for as long as it can.
  const types: NumberType[] = /^0|u/i.test(written) ? ['i32', 'u32', 'i64', 'u64'] : ['i32', 'i64', 'u64'];
  const literal = wholeNumber(written, types, true);
  if (!literal || !/[^ul]u?lu?$/i.test(written) || BigInt(literal.digits) > limitOf('u32', 'max'))
    return literal;
  return { ...literal, type: literal.type === 'u64' ? 'unsigned long' : 'long' };
}

const BITS: Record<string, number> = { INT: 32, SHRT: 16, LLONG: 64 };

/** `INT_MAX`, `UINT16_MAX` and their like. */
export function standardLimit(name: string, span: Span): Expression | undefined {
  if (name === 'CHAR_BIT') return impliedNumber(8, span, 'i32');
  const sized = name.replace(/^UCHAR_/, 'UINT8_').replace(/^SCHAR_/, 'INT8_');
  const [, unsigned, word, bits, end] =
    /^(U?)(?:(INT|SHRT|LLONG)|INT(8|16|32|64))_(MAX|MIN)$/.exec(sized) ?? [];
  const type = `${unsigned ? 'u' : 'i'}${bits ?? entryOf(BITS, word)}` as NumberType;
  return end ? limitNumber(type, end, span) : undefined;
}
