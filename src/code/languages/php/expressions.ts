import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form, NumberType, Operator } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { argumentsIn, callWith, mathFunction } from '../../syntax/forms/calls.js';
import { listItem, recordMember, recordOf, spread } from '../../syntax/forms/collections.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import {
  at,
  binary,
  converted,
  entryOf,
  impliedNumber,
  standingFor,
  unary,
} from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { BASIC_OPERATORS, calculation, infixIn, prefix } from '../../syntax/forms/operators.js';
import { plainText, singleQuoted, stringOf, unescapedExcept } from '../../syntax/forms/strings.js';
import { childOfType } from '../../syntax/nodes.js';
import { expressionTable, inBrackets, textIn, word, workedOut } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { holderOf } from '../scripting/variables.js';
import { BUILT_IN } from './builtIn.js';
import { classNamed } from './classes.js';

const OPERATORS: Record<string, Operator> = { ...BASIC_OPERATORS, '/': 'divide' };
const CASTS: Record<string, NumberType> = {
  int: 'i64',
  integer: 'i64',
  intval: 'i64',
  float: 'f64',
  double: 'f64',
  floatval: 'f64',
};

export const expressions = expressionTable({
  integer: ({ text }) => numberLiteral(text, 'i64', true),
  float: ({ text }) => numberLiteral(text, 'f64'),
  'boolean null': word,
  string: ({ text }) => plainText(singleQuoted(text.slice(text.indexOf("'") + 1, -1))),
  encapsed_string: (node, read) => {
    const parts = partsOf(node).map((part) => {
      if (part.type === 'string_content' || part.type === 'escape_sequence')
        return /\\u(?!\{)/.test(part.text) ? undefined : unescapedExcept("'`/#U\n", part.text);
      // In "$a[b]", `b` is a key and no constant.
      return part.type === 'variable_name' ? read(part) : undefined;
    });
    return stringOf(parts, node);
  },
  name: constant,
  qualified_name: (node, _read, scope) => {
    const form = /^\\\w+$/.test(node.text) ? constant(node) : undefined;
    // In a namespace, the bare name could mean another constant.
    return form?.kind === 'name' && scope.file.facts.package ? undefined : form;
  },
  variable_name: ({ text }, _read, scope) => holderOf(scope, text) && { kind: 'name', path: [text] },
  class_constant_access_expression: (node, _read, scope) => {
    const [owner, name] = partsOf(node);
    const form = classNamed(owner, scope);
    if (!form || name?.type !== 'name') return undefined;
    return { kind: 'member', of: standingFor(node, form), key: standingFor(name, plainText(name.text)) };
  },
  // An enum's case stands for its value already.
  member_access_expression: workedOut((node, read) => {
    const [owner, name] = partsOf(node);
    const isCase = owner?.type === 'class_constant_access_expression';
    return isCase && name?.text === 'value' ? read(owner) : undefined;
  }),
  parenthesized_expression: inBrackets,
  array_creation_expression: readArray,
  subscript_expression: (node, read) => {
    const [of, key] = partsOf(node);
    const isEnvironment = of?.text === '$_ENV' || of?.text === '$_SERVER';
    return isEnvironment ? environmentRead(read(key)) : { kind: 'member', of: read(of), key: read(key) };
  },
  unary_op_expression: (node, read) => withPrefix(node, read(node.lastNamedChild)),
  cast_expression: workedOut((node, read) => withPrefix(node, read(node.lastNamedChild))),
  binary_expression: workedOut(readBinary),
  conditional_expression: workedOut((node, read) =>
    node.childForFieldName('body')
      ? undefined
      : withFallback(read(node.childForFieldName('condition')), read(node.childForFieldName('alternative'))),
  ),
  function_call_expression: workedOut(readCall),
  'object_creation_expression scoped_call_expression': readNamedArguments,
});

function constant(node: Node): Form {
  const name = node.text.replace(/^\\/, '');
  const amount = entryOf(BUILT_IN, name);
  return amount ? impliedNumber(amount, spanOf(node), 'i64') : { kind: 'name', path: [name] };
}

function readArray(node: Node, read: Read, scope: Collector): Form {
  const hasKeys = partsOf(node).some((item) => partsOf(item).length > 1);
  const items = partsOf(node).flatMap((item): Declaration | [] => {
    const [first, second] = partsOf(item);
    if (!first) return [];
    if (first.type === 'variadic_unpacking')
      return hasKeys ? spreadAmongKeys(first, read, scope) : spread(first, read);
    if (!second) return listItem(read(first));
    // A class's name is a key as it is written, so that it leaves the other keys certain.
    return recordMember(first.text.endsWith('::class') ? first.text : asKey(read(first)), read(second), item);
  });
  return hasKeys ? recordOf(items) : { kind: 'list', members: items };
}

/** PHP turns `true` and `1.5` into the key 1, and `null` into an empty one. */
function asKey(key: Expression): Expression {
  if (key.kind === 'number' && key.type === 'f64') return converted('i64', key);
  if (key.kind !== 'word') return key;
  return at(key.span, plainText(entryOf({ true: '1', false: '0' }, key.text.toLowerCase()) ?? ''));
}

/** A spread gives new numbers to the keys that are numbers, so it is refused where it is seen to have any. */
function spreadAmongKeys(node: Node, read: Read, scope: Collector): Declaration {
  const item = spread(node, read);
  const named = (value: Expression | undefined): Expression | undefined =>
    value?.kind === 'name' ? scope.lookUp(value.path.join())?.value : value;
  const source = named(named(item.value));
  const unknown: Expression = { kind: 'unknown', span: item.span };
  if (source?.kind === 'list' && !source.members.some(({ isSpread }) => isSpread)) return listItem(unknown);
  const hasNumbers = source
    ? 'members' in source && source.members.some(({ name }) => /^-?\d*$/.test(name))
    : /[[(,]\s*\d\w*\s*=>/.test(node.parent?.parent?.text ?? '');
  return hasNumbers ? { ...item, value: unknown } : item;
}

/** A sign or a cast in front of an operand. */
function withPrefix(node: Node, operand: Expression): Form {
  const type = entryOf(CASTS, textIn(node, 'type'));
  return type ? converted(type, operand) : (prefix(node.firstChild?.text, operand) ?? { kind: 'unknown' });
}

/** The parser reads `-2 ** 8` as `(-2) ** 8`, but PHP raises first. */
function power(base: Node, exponent: Expression, read: Read): Expression {
  const operand = /^(?:unary_op|cast)_expression$/.test(base.type) && base.lastNamedChild;
  if (!operand || read(base).kind === 'unknown') return binary('**', read(base), exponent);
  return standingFor(base, withPrefix(base, power(operand, exponent, read)));
}

function readBinary(node: Node, read: Read): Form | undefined {
  const { sign, left, right } = infixIn(node, read);
  const first = node.childForFieldName('left');
  if (sign === '.') return { kind: 'join', parts: [left, right] };
  // `getenv` gives false for a variable that is not set, which `??` keeps.
  if (sign === '??') return /getenv/.test(first?.text ?? '') ? undefined : withFallback(left, right);
  if (sign === '**' && first) return power(first, right, read);
  if (sign === '%') return binary('remainder', converted('i64', left), converted('i64', right));
  // `+` joins neither texts nor lists in PHP, and `|` takes two texts byte by byte. The factor lets only numbers through.
  const number = binary('*', impliedNumber(1, left.span), left);
  if (sign === '+') return binary('+', number, right);
  if (sign === '&' || sign === '|' || sign === '^')
    return binary(sign, converted('i64', number), converted('i64', right));
  return calculation(OPERATORS, { sign, left, right });
}

export function argumentsOf(call: Node): Node[] {
  return partsOf(childOfType(call, 'arguments'));
}

export function calleeOf(call: Node): string {
  return textIn(call, 'function').replace(/^\\/, '');
}

function readNamedArguments(node: Node, read: Read): Form | undefined {
  return callWith(argumentsIn(childOfType(node, 'arguments'), read).filter(({ name }) => name));
}

function readCall(node: Node, read: Read): Form | undefined {
  const callee = calleeOf(node);
  const named = readNamedArguments(node, read);
  if (named && callee !== 'env') return named;
  const given: Expression[] = argumentsOf(node).map((argument) => read(argument.lastNamedChild));
  const [first, second] = given;
  if (!first) return undefined;
  if (callee === 'env') return environmentRead(first, second);
  if (callee === 'getenv') return environmentRead(first);
  if (second && callee === 'intdiv')
    return binary('divide toward zero', converted('i64', first), converted('i64', second));
  const calculated = mathFunction(callee, given);
  if (calculated || second) return calculated;
  if (callee === 'count') return unary('length', first);
  const type = entryOf(CASTS, callee);
  return type && converted(type, first);
}
