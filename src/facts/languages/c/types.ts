// C's types. `long` and `size_t` have 32 bits on some platforms, so a result counts only if it fits in those.

import type { Node } from 'web-tree-sitter';
import type { DeclaredType, Form, NumberType, TimeUnit } from '../../model.js';
import { spanOf } from '../../syntax/collector.js';
import { entryOf, limitOf, numberLiteral } from '../../syntax/forms.js';

const NAMED: Record<string, NumberType> = { float: 'f32', double: 'f64', size_t: 'u32', ssize_t: 'i32' };

export function typeOf(node: Node): DeclaredType {
  const name = node.text.replace(/\b(?:const|volatile|enum)\b|\bstd::/g, '').trim();
  const unit = /^chrono::((?:milli|micro|nano)?second|minute|hour|day|week)s$/.exec(name)?.[1];
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)_t$/.exec(name) ?? [];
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
  return words.filter((word) => word === 'long').length > 1 ? `${sign}64` : `${sign}32`;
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
  const sizes = suffix.includes('ll') ? [64] : [32, 64];
  const types = sizes.flatMap((size) => signs.map((sign) => `${sign}${size}` as NumberType));
  return { ...literal, type: types.find((type) => BigInt(literal.digits) <= limitOf(type, 'max')) ?? 'u64' };
}

/** `INT_MAX`, `UINT16_MAX` and their like. */
export function standardLimit(name: string): { amount: bigint; type: NumberType } | undefined {
  const [, unsigned, bits = '32', end] = /^(U?)INT(8|16|32|64)?_(MAX|MIN)$/.exec(name) ?? [];
  if (!end) return undefined;
  const type = `${unsigned ? 'u' : 'i'}${bits}` as NumberType;
  return { amount: limitOf(type, end === 'MAX' ? 'max' : 'min'), type };
}
