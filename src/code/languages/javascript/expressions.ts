import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Declaration, Expression, Form, Operator, Scope } from '../../facts/model.js';
import { declaredIn } from '../../facts/scopes.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { mathFunction } from '../../syntax/forms/calls.js';
import { asSet, readList, recordMember, spread } from '../../syntax/forms/collections.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import {
  binary,
  converted,
  derived,
  entryOf,
  impliedNumber,
  memberOf,
  standingFor,
  unary,
} from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { C_OPERATORS, calculation, infixIn, prefix } from '../../syntax/forms/operators.js';
import { plainText, stringOf, unescaped } from '../../syntax/forms/strings.js';
import { expressionTable, name, textIn, word, workedOut } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { moduleIn } from './modules.js';

/** Only a BigInt is a whole number, so only its quotient is cut. */
const OPERATORS: Record<string, Operator> = { ...C_OPERATORS, '+': 'add or join', '**': '**' };
const BITWISE = /^(?:<<|>>|[&|^])$/;
const NUMBER_LIMITS = {
  MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
  MIN_SAFE_INTEGER: Number.MIN_SAFE_INTEGER,
};
const GLOBAL_CALLED = /^(?:Math|Number|BigInt|Object|parseInt|parseFloat)\b/;
const BINDS_THIS = /^(?:method_definition|function_expression|class_body)$/;
const ENVIRONMENT = /^(?:process|import\.meta|Bun)\.env$/;

export const expressions = expressionTable({
  number: ({ text }) =>
    text.endsWith('n') ? numberLiteral(text.slice(0, -1), 'integer') : numberLiteral(text, 'number', true),
  string: ({ text }) => plainText(unescaped(text.slice(1, -1))),
  template_string: (node, read) => {
    const parts = partsOf(node).map((part) =>
      part.type === 'template_substitution' ? read(partsOf(part)[0]) : unescaped(part.text),
    );
    return stringOf(parts, node);
  },
  'true false null undefined': word,
  'identifier shorthand_property_identifier': name,
  this: (node, _read, scope) => thisIn(node, scope),
  parenthesized_expression: (node, read) => read(partsOf(node)[0]),
  type_assertion: workedOut((node, read) => read(node.lastNamedChild)),
  non_null_expression: (node, read) => {
    // The grammar takes `a + b! * c` for `(a + b)! * c`.
    const isMisread =
      /^(?:binary|unary)_/.test(node.firstNamedChild?.type ?? '') &&
      node.nextNamedSibling &&
      node.parent?.type.endsWith('_expression');
    return isMisread ? undefined : derived(read(node.firstNamedChild));
  },
  array: (node, read) => {
    const items = partsOf(node);
    const commas = node.children.filter(({ type }) => type === ',');
    // A hole, as in `[1, , 2]`, has no node, but moves what follows it.
    const hasHole = commas.some(
      (comma, index) => comma.startIndex < (items[index]?.endIndex ?? node.endIndex),
    );
    return hasHole ? undefined : readList(items, read, 'spread_element');
  },
  object: readObject,
  member_expression: (node, read) => {
    const [of, key] = [node.childForFieldName('object'), textIn(node, 'property')];
    const limit = of?.text === 'Number' && entryOf(NUMBER_LIMITS, key);
    if (limit) return impliedNumber(limit, spanOf(node), 'number');
    if (ENVIRONMENT.test(of?.text ?? '')) return { kind: 'environment', variable: key };
    return memberOf(read(of), key);
  },
  subscript_expression: (node, read) => {
    const [of, key] = [node.childForFieldName('object'), read(node.childForFieldName('index'))];
    return ENVIRONMENT.test(of?.text ?? '') ? environmentRead(key) : { kind: 'member', of: read(of), key };
  },
  unary_expression: (node, read) => {
    const [sign, operand] = [textIn(node, 'operator'), read(node.childForFieldName('argument'))];
    if (sign === '~') return converted('number', unary('~', asBits(operand)));
    return sign === '+' && operand.kind !== 'number' ? converted('number', operand) : prefix(sign, operand);
  },
  binary_expression: readBinary,
  call_expression: readCall,
  new_expression: (node, read) => {
    const [list, other] = partsOf(node.childForFieldName('arguments')).map(read);
    const isSet = textIn(node, 'constructor') === 'Set' && list && !other;
    return (isSet && derived(asSet(list))) || readOptions(node, read);
  },
});

// `as const` and the like say how a value is held. They are left out where it is shown as written.
expressions.satisfies_expression = (node, read) => read(node.firstNamedChild);
expressions.as_expression = (node, read) => {
  const value = read(node.firstNamedChild);
  return node.lastChild?.text === 'const' ? value : derived(standingFor(node, value));
};

/**
 * In a class, `this` stands for it or for an instance. Both have the fields that it declares.
 * In a method of `const A = { … }` it stands for A.
 */
export function thisIn(node: Node, scope: Collector): Extract<Form, { kind: 'name' }> | undefined {
  let owner = node.parent;
  while (owner && !BINDS_THIS.test(owner.type)) owner = owner.parent;
  const holder = owner?.parent?.type === 'pair' ? owner.parent.parent : owner?.parent;
  const name =
    holder?.type === 'object'
      ? holder.parent?.childForFieldName('name')?.text
      : scope.nearest(({ reach }) => reach === 'nowhere').name;
  return name ? { kind: 'name', path: [name] } : undefined;
}

/** Whether the file has declared a name by now, as seen from a scope. */
export function isDeclared(name: string, scope: Collector): boolean {
  const has = (each: Scope): boolean => each.reach !== 'nowhere' && declaredIn(each, name).length > 0;
  return has(scope.nearest(has).scope);
}

/** `1` and `1.0` are one key, though a table shows each as it is written. */
function readObject(node: Node, read: Read, scope: Collector): Form | undefined {
  const members = partsOf(node).map((member) => readMember(member, read));
  const isNumber = ({ at, name }: Declaration): boolean =>
    name !== '' && /[\d.]/.test(scope.file.text[at] ?? '');
  const keys = members.map((member) => (isNumber(member) ? String(Number(member.name)) : member.name));
  const isOddlySpelled = members.some(({ name }, index) => name !== keys[index]);
  const mayRepeat = keys.includes('') || new Set(keys).size < keys.length;
  return isOddlySpelled && mayRepeat ? undefined : { kind: 'record', members };
}

function readMember(node: Node, read: Read): Declaration {
  if (node.type === 'spread_element') return spread(node, read);
  if (node.type === 'shorthand_property_identifier')
    return { ...recordMember(node.text, read(node), node), isImplicit: true };
  const key = node.childForFieldName('key') ?? node.childForFieldName('name');
  return recordMember(keyOf(key, read), read(node.childForFieldName('value') ?? node), node);
}

export function keyOf(key: Node | null, read: Read): string | Expression {
  if (key?.type.includes('identifier') && !key.text.includes('\\')) return key.text;
  return read(key?.type === 'computed_property_name' ? partsOf(key)[0] : key);
}

function readBinary(node: Node, read: Read): Form | undefined {
  const { sign, left, right } = infixIn(node, read);
  // `Number(env.A) ?? 1` is NaN, and never takes its fallback.
  if (sign === '??' && left.kind === 'convert') return undefined;
  if (sign === '??' || sign === '||') return withFallback(left, right, unconverted);
  const isBigInt = [left, right].some((side) => side.kind === 'number' && side.type === 'integer');
  if (isBigInt || !BITWISE.test(sign)) return calculation(OPERATORS, { sign, left, right });
  const bits = calculation(OPERATORS, { sign, left: asBits(left), right: asBits(right) });
  return bits && converted('number', bits);
}

/** Bitwise operators take a number as 32 bits. A name may stand for a BigInt instead, which they do not. */
function asBits(operand: Expression): Expression {
  return { kind: 'convert', type: 'i32', from: 'number', operand, span: operand.span };
}

function unconverted(value: Expression): Expression {
  return value.kind === 'convert' ? unconverted(value.operand) : value;
}

function readCall(node: Node, read: Read, scope: Collector): Form | undefined {
  const callee = textIn(node, 'function').replace(/^Number\.(?=parse)/, '');
  const nodes = partsOf(node.childForFieldName('arguments'));
  const values = nodes.map(read);
  const [first, second, ...others] = values;
  if (!first || node.childForFieldName('arguments')?.type !== 'arguments') return undefined;
  if (others.length > FACT_LIMITS.nesting) return undefined;
  const global = GLOBAL_CALLED.exec(callee)?.[0];
  if (global && isDeclared(global, scope)) return readOptions(node, read);
  const calculated = callee.startsWith('Math.') && mathFunction(callee.slice('Math.'.length), values);
  if (calculated) return calculated;
  if (callee === 'parseInt' && (!second || nodes[1]?.text === '10'))
    return converted('number', converted('integer', first));
  if (second) return readOptions(node, read);

  if (callee === 'Math.round') return rounded(first);
  if (callee === 'Object.freeze') return first;
  if (callee === 'Number' || callee === 'parseFloat') return converted('number', first);
  if (callee === 'BigInt') return converted('integer', first);
  if (callee === 'require') return { kind: 'import', ...moduleIn(nodes[0]), path: [] };
  if (callee === 'Deno.env.get' && first.kind === 'text') return environmentRead(first);
  return readOptions(node, read);
}

/** Halves go up. The half is added without binary rounding, which could carry a number just below it over. */
function rounded(operand: Expression): Expression {
  const { span } = operand;
  const exact: Expression = { kind: 'convert', type: 'exact', from: 'number', operand, span };
  const half: Expression = { kind: 'number', digits: '0.5', type: 'exact', span };
  return converted('number', unary('floor', binary('+', exact, half)));
}

/** An object of options stands in for named arguments. */
function readOptions(node: Node, read: Read): Form | undefined {
  const options = partsOf(node.childForFieldName('arguments')).findLast(({ type }) => type === 'object');
  return options && { kind: 'call', members: partsOf(options).map((member) => readMember(member, read)) };
}
