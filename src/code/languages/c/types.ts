// C's types. `long` and `size_t` have 32 bits on some platforms, so no result may rest on their width.

import type { Node } from 'web-tree-sitter';
import type { DeclaredType, Form, NumberType, TimeUnit } from '../../facts/model.js';
import { spanOf } from '../../syntax/collector.js';
import { entryOf } from '../../syntax/forms/forms.js';
import { limitOf, numberLiteral } from '../../syntax/forms/numbers.js';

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
  const [, unsigned, bits] = /^(u?)_?int(8|16|32|64)_t$/.exec(name) ?? [];
  if (unit) return unit as TimeUnit;
  if (bits) return `${unsigned || 'i'}${bits}` as NumberType;
  const builtIn = entryOf(NAMED, name) ?? integerType(name.split(/\s+/));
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
  const digits = written.replace(/[ul]+$/i, '');
  const suffix = written.slice(digits.length).toLowerCase();
  const literal = numberLiteral(digits, 'integer', true);
  if (literal?.kind !== 'number') return undefined;
  const signs = suffix.includes('u') ? ['u'] : digits.startsWith('0') ? ['i', 'u'] : ['i'];
  const sizes = suffix.includes('l') ? [64] : [32, 64];
  const types = sizes.flatMap((size) => signs.map((sign) => `${sign}${size}` as NumberType));
  const type = types.find((type) => BigInt(literal.digits) <= limitOf(type, 'max')) ?? 'u64';
  const isLong = /^u?lu?$/.test(suffix) && BigInt(literal.digits) <= limitOf('u32', 'max');
  return { ...literal, type: isLong ? (type === 'u64' ? 'unsigned long' : 'long') : type };
}

const BITS: Record<string, number> = { INT: 32, SHRT: 16, LLONG: 64 };

/** `INT_MAX`, `UINT16_MAX` and their like. */
export function standardLimit(name: string): { amount: bigint; type: NumberType } | undefined {
  if (name === 'CHAR_BIT') return { amount: 8n, type: 'i32' };
  const sized = name.replace(/^UCHAR_/, 'UINT8_').replace(/^SCHAR_/, 'INT8_');
  const [, unsigned, word, bits, end] =
    /^(U?)(?:(INT|SHRT|LLONG)|INT(8|16|32|64))_(MAX|MIN)$/.exec(sized) ?? [];
  if (!end) return undefined;
  const type = `${unsigned ? 'u' : 'i'}${bits ?? entryOf(BITS, word)}` as NumberType;
  return { amount: limitOf(type, end === 'MAX' ? 'max' : 'min'), type };
}
