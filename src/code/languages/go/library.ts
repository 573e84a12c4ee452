// Go's own types, and what we know of its standard library.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { DeclaredType, Expression, NumberType, TimeUnit } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { duration } from '../../syntax/forms/durations.js';
import { entryOf, impliedNumber } from '../../syntax/forms/forms.js';
import { limitOf, sizedInteger } from '../../syntax/forms/numbers.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf } from '../../syntax/readTree.js';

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

/** The bits of a file's mode, which are the same on every platform. */
const FILE_MODES: Record<string, number> = {
  Perm: 0o777,
  Dir: 2 ** 31,
  Symlink: 2 ** 27,
  Setuid: 2 ** 23,
  Setgid: 2 ** 22,
  Sticky: 2 ** 20,
};
/** Sizes in bytes. */
const SIZES: Record<string, number> = {
  'crypto/aes.BlockSize': 16,
  'crypto/md5.Size': 16,
  'crypto/sha1.Size': 20,
  'crypto/sha256.Size': 32,
  'crypto/sha512.Size': 64,
};

const SIZED = /^(u?)int(8|16|32|64)$/;

function builtInType(name: string | undefined): DeclaredType | undefined {
  return entryOf(TYPES, name) ?? sizedInteger(SIZED, name);
}

export function typeOf(node: Node, scope: Collector): DeclaredType {
  const builtIn = builtInType(qualifiedName(node, scope));
  return builtIn ?? { kind: 'name', path: node.text.split('.'), span: spanOf(node) };
}

/** The type of a slice's or map's items, or of a field of one of this file's structs, if that is a built-in number. */
export function numberTypeIn(holder: Node, field: string): NumberType | undefined {
  const item = textIn(holder, 'element') || textIn(holder, 'value');
  const type = builtInType(item || fieldTypesIn(holder.tree).get(`${holder.text}.${field}`));
  return typeof type === 'string' && /^[iuf]\d/.test(type) ? (type as NumberType) : undefined;
}

/** The types as written, by names such as `Plan.Seats`. */
const fieldTypesIn = oncePer(({ rootNode }: Node['tree']) => {
  const types = new Map<string, string>();
  const specs = partsOf(rootNode).flatMap(partsOf);
  for (const spec of specs.filter(({ type }) => type === 'type_spec'))
    for (const field of partsOf(spec.childForFieldName('type')?.firstNamedChild))
      for (const name of field.childrenForFieldName('name'))
        types.set(`${spec.firstChild?.text}.${name.text}`, textIn(field, 'type'));
  return types;
});

/** `len`, or `time.Second` under whatever name its package is imported. Undefined for a name of this file. */
export function qualifiedName(node: Node | null, scope: Collector): string | undefined {
  const [, first, member] = /^(\w+)(?:\.(\w+))?$/.exec(node?.text ?? '') ?? [];
  if (!first) return undefined;
  const declaration = scope.lookUpFirst(first);
  if (!member) return declaration ? undefined : first;
  return declaration?.value?.kind === 'import' ? `${declaration.value.specifier}.${member}` : undefined;
}

/** `time.Second`, or a limit such as `math.MaxInt32`. */
export function libraryConstant(node: Node, scope: Collector): Expression | undefined {
  const name = qualifiedName(node, scope) ?? '';
  const span = spanOf(node);
  const unit = /^time\.(Hour|Minute|Second|(?:Milli|Micro|Nano)second)$/.exec(name)?.[1]?.toLowerCase();
  if (unit) return duration(unit as TimeUnit, impliedNumber(1, span));
  const mode = entryOf(FILE_MODES, /^(?:os|io\/fs)\.Mode(\w+)$/.exec(name)?.[1]);
  const size = entryOf(SIZES, name);
  if (mode) return impliedNumber(mode, span, 'u32');
  if (size) return impliedNumber(size, span);
  const [, end, integer] = /^math\.(Max|Min)(\w+)$/.exec(name) ?? [];
  const type = sizedInteger(SIZED, integer?.toLowerCase());
  return type && impliedNumber(limitOf(type, end === 'Max' ? 'max' : 'min'), span);
}
