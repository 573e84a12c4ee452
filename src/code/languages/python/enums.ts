import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Declaration, Expression } from '../../facts/model.js';
import { membersNamed, scopeOf } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { impliedNumber } from '../../syntax/forms/forms.js';
import { partsOf } from '../../syntax/readTree.js';
import { nameIn } from '../../syntax/statements.js';
import { fullName } from './modules.js';

interface EnumRules {
  /** What `auto()` gives. It is absent where the class or an unknown base may decide that. */
  auto?: 'next number' | 'next bit' | 'name';
  /** The names of the parts of a member that is a tuple. */
  labels?: string[];
}

const rulesOf = new WeakMap<Collector, EnumRules>();

/** For an enum, how many of its members `lastNumber` has seen, and what they came to. */
const progressOf = oncePer((): { count: number; last: bigint | undefined } => ({ count: 0, last: 0n }));

export function openClass(node: Node, whole: Node, scope: Collector): Collector {
  const bases = partsOf(node.childForFieldName('superclasses'));
  const isEnum = bases.some(({ text }) => /(?:Enum|Choices)$|^(?:enum\.)?(?:Int)?Flag$/.test(text));
  const inner = scope.open(nameIn(node), whole, isEnum ? 'enum' : 'container', 'body');
  if (isEnum) rulesOf.set(inner, readRules(node, bases, scope));
  return inner;
}

function readRules(node: Node, superclasses: readonly Node[], scope: Collector): EnumRules {
  const bases = superclasses.map((base) => fullName(base, scope));
  if (bases.some((base) => /^django\..*Choices$/.test(base))) return { labels: ['value', 'label'] };
  const body = partsOf(node.childForFieldName('body'));
  const initializer = body.find((part) => nameIn(part) === '__init__');
  const parameters = partsOf(initializer?.childForFieldName('parameters')).slice(1);
  // After `self.size = size * 2`, a member's `size` is not what it was given.
  const code = initializer?.text ?? '';
  const isAltered = (name: string): boolean =>
    new RegExp(`self\\.${name}\\b *(?::[^=\\n]+)?(?:[-+*/]=|=(?!=| *${name} *(?:#|$)))`, 'm').test(code);
  const labels = parameters
    .map(({ text }) => /^\w*/.exec(text)?.[0] ?? '')
    .map((name) => (isAltered(name) ? '' : name));
  const base = bases.filter((name) => name !== 'int').join();
  if (/_generate_next_value_|__new__/.test(node.text)) return { labels };
  if (/^enum\.(?:Int)?Enum$/.test(base)) return { labels, auto: 'next number' };
  if (/^enum\.(?:Int)?Flag$/.test(base)) return { labels, auto: 'next bit' };
  return base === 'enum.StrEnum' ? { labels, auto: 'name' } : { labels };
}

/** What an assignment in a class means, if that class is an enum. */
export function asEnumMember(name: string, value: Expression, node: Node, scope: Collector): Expression {
  const { auto, labels = [] } = rulesOf.get(scope) ?? {};
  if (value.kind === 'list' && value.members.length === labels.length) {
    const members = value.members.map((item, index) => ({ ...item, name: labels[index] ?? '' }));
    return { ...value, members };
  }
  if (!auto || fullName(node.childForFieldName('function'), scope) !== 'enum.auto') return value;
  if (auto === 'name') return { kind: 'text', text: name.toLowerCase(), span: value.span, isDerived: true };
  const last = lastNumber(scope.scope.members);
  if (last === undefined) return value;
  const nextBit = last === 0n ? 1n : 1n << BigInt(last.toString(2).length);
  return impliedNumber(auto === 'next bit' ? nextBit : last + 1n, value.span);
}

/** Undefined unless the members so far rise, since Python's versions go on from the last or from the highest. */
function lastNumber(members: readonly Declaration[]): bigint | undefined {
  const progress = progressOf(members);
  for (const { name, value } of members.slice(progress.count)) {
    if (progress.last === undefined || value?.kind === 'scope' || /^__|^_.*_$/.test(name)) continue;
    const number = value?.kind === 'number' && /^\d+$/.test(value.digits) ? BigInt(value.digits) : undefined;
    progress.last = number !== undefined && number >= progress.last ? number : undefined;
  }
  progress.count = members.length;
  return progress.last;
}

/** Whether a name such as `Color.RED` is a member of one of this file's enums, and has its value unlabelled. */
export function isPlainMember(expression: Expression, scope: Collector): boolean {
  if (expression.kind !== 'name' || expression.path.length !== 2) return false;
  const [owner = '', name = ''] = expression.path;
  const declaration = scope.lookUp(owner);
  const found = declaration && scopeOf(declaration);
  const member = found?.role === 'enum' ? membersNamed(found.members, name)[0] : undefined;
  return member !== undefined && member.value?.kind !== 'list';
}
