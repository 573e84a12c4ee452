// Go's own types, and what we know of its standard library.

import type { Node } from 'web-tree-sitter';
import type { DeclaredType, Expression, NumberType, TimeUnit } from '../../model.js';
import { declaredIn } from '../../scopes.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { entryOf, impliedNumber, limitOf } from '../../syntax/forms.js';

/** `int` and `uint` are taken to have 64 bits. */
const TYPES: Record<string, DeclaredType> = {
  int: 'i64',
  uint: 'u64',
  uintptr: 'u64',
  byte: 'u8',
  rune: 'i32',
  float32: 'f32',
  float64: 'f64',
  string: 'text',
  any: 'default',
  'time.Duration': 'nanosecond',
  'os.FileMode': 'u32',
  'io/fs.FileMode': 'u32',
};

export function typeOf(node: Node, scope: Collector): DeclaredType {
  const name = qualifiedName(node, scope);
  const builtIn = entryOf(TYPES, name) ?? sizedInteger(name);
  return builtIn ?? { kind: 'name', path: node.text.split('.'), span: spanOf(node) };
}

function sizedInteger(name = ''): NumberType | undefined {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(name) ?? [];
  return bits ? (`${unsigned || 'i'}${bits}` as NumberType) : undefined;
}

/** `len`, or `time.Second` under whatever name its package is imported. Undefined for a name of this file. */
export function qualifiedName(node: Node | null, scope: Collector): string | undefined {
  const [, first, member] = /^(\w+)(?:\.(\w+))?$/.exec(node?.text ?? '') ?? [];
  if (!first) return undefined;
  const holder = scope.nearest((each) => declaredIn(each, first).length > 0);
  const declaration = declaredIn(holder.scope, first)[0]?.declaration;
  if (!member) return declaration ? undefined : first;
  return declaration?.value?.kind === 'import' ? `${declaration.value.specifier}.${member}` : undefined;
}

/** `time.Second`, or a limit such as `math.MaxInt32`. */
export function libraryConstant(node: Node, scope: Collector): Expression | undefined {
  const name = qualifiedName(node, scope) ?? '';
  const span = spanOf(node);
  const unit = /^time\.(Hour|Minute|Second|(?:Milli|Micro|Nano)second)$/.exec(name)?.[1]?.toLowerCase();
  if (unit) return { kind: 'duration', unit: unit as TimeUnit, operand: impliedNumber(1, span), span };
  const [, end, integer] = /^math\.(Max|Min)(\w+)$/.exec(name) ?? [];
  const type = sizedInteger(integer?.toLowerCase());
  return type && impliedNumber(limitOf(type, end === 'Max' ? 'max' : 'min'), span);
}
