import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form, NumberType, Operator } from '../../model.js';
import { spanOf } from '../../syntax/collector.js';
import {
  binary,
  converted,
  entryOf,
  impliedNumber,
  listItem,
  memberOf,
  numberLiteral,
  recordMember,
  signed,
  spread,
  standingFor,
  stringOf,
  unary,
  word,
} from '../../syntax/forms.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import {
  BASIC_OPERATORS,
  environmentRead,
  extreme,
  inBrackets,
  orElse,
  recordOf,
  singleQuoted,
  unescapedExcept,
  workedOut,
} from '../scripting/forms.js';
import { holderOf } from '../scripting/variables.js';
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
const LIMITS: Record<string, bigint> = { PHP_INT_MAX: 2n ** 63n - 1n, PHP_INT_MIN: -(2n ** 63n) };

export const expressions: Record<string, ExpressionReader> = {
  integer: ({ text }) => numberLiteral(text, 'i64', true),
  float: ({ text }) => numberLiteral(text, 'f64'),
  boolean: word,
  null: word,
  string: ({ text }) => ({ kind: 'text', text: singleQuoted(text.slice(text.indexOf("'") + 1, -1)) }),
  encapsed_string: (node, read) => {
    const isText = (part: Node): boolean => part.type === 'string_content' || part.type === 'escape_sequence';
    const parts = partsOf(node).map((part) => {
      if (isText(part)) return unescapedExcept("'`/#", part.text);
      // In "$a[b]", `b` is a key and no constant.
      return part.type === 'variable_name' ? read(part) : undefined;
    });
    return stringOf(parts, node);
  },
  name: (node) => {
    const limit = entryOf(LIMITS, node.text);
    return limit ? impliedNumber(limit, spanOf(node), 'i64') : { kind: 'name', path: [node.text] };
  },
  variable_name: ({ text }, _read, scope) => holderOf(scope, text) && { kind: 'name', path: [text] },
  class_constant_access_expression: (node, _read, scope) => {
    const [owner, name] = partsOf(node);
    const form = classNamed(owner, scope);
    return form && name?.type === 'name' ? memberOf(standingFor(node, form), name.text) : undefined;
  },
  parenthesized_expression: inBrackets,
  array_creation_expression: readArray,
  subscript_expression: (node, read) => {
    const [of, key] = partsOf(node);
    const isEnvironment = of?.text === '$_ENV' || of?.text === '$_SERVER';
    return isEnvironment ? environmentRead(read(key)) : { kind: 'member', of: read(of), key: read(key) };
  },
  unary_op_expression: (node, read) => {
    const [sign, operand] = [node.firstChild?.text, read(node.lastNamedChild)];
    if (sign === '~') return standingFor(node, unary('~', operand));
    return sign === '-' || sign === '+' ? standingFor(node, signed(sign, operand)) : undefined;
  },
  cast_expression: workedOut((node, read) => {
    const type = entryOf(CASTS, node.childForFieldName('type')?.text);
    return type && converted(type, read(node.childForFieldName('value')));
  }),
  binary_expression: workedOut(readBinary),
  conditional_expression: workedOut((node, read) =>
    node.childForFieldName('body')
      ? undefined
      : orElse(read(node.childForFieldName('condition')), read(node.childForFieldName('alternative'))),
  ),
  function_call_expression: workedOut(readCall),
  object_creation_expression: namedArguments,
  scoped_call_expression: namedArguments,
};

function readArray(node: Node, read: Read): Form {
  const items = partsOf(node).flatMap((item): Declaration | [] => {
    const [first, second] = partsOf(item);
    if (!first) return [];
    if (first.type === 'variadic_unpacking') return spread(first, read);
    if (!second) return listItem(read(first));
    // A class's name is a key as it is written, so that it leaves the other keys certain.
    return recordMember(first.text.endsWith('::class') ? first.text : read(first), read(second), item);
  });
  const hasKeys = partsOf(node).some((item) => partsOf(item).length > 1);
  return hasKeys ? recordOf(items) : { kind: 'list', members: items };
}

function readBinary(node: Node, read: Read): Form | undefined {
  const sign = node.childForFieldName('operator')?.text;
  const first = node.childForFieldName('left');
  const [left, right] = [read(first), read(node.childForFieldName('right'))];
  if (sign === '.') return { kind: 'join', parts: [left, right] };
  // `getenv` gives false for a variable that is not set, which `??` keeps.
  if (sign === '??') return /getenv/.test(first?.text ?? '') ? undefined : orElse(left, right);
  if (sign === '%') return binary('remainder', converted('i64', left), converted('i64', right));
  // `+` joins neither texts nor lists in PHP. The factor lets only numbers through.
  if (sign === '+') return binary('+', binary('*', impliedNumber(1, left.span), left), right);
  const operator = entryOf(OPERATORS, sign);
  return operator && binary(operator, left, right);
}

export function argumentsOf(call: Node): Node[] {
  return partsOf(partsOf(call).find(({ type }) => type === 'arguments'));
}

export function calleeOf(call: Node): string {
  return call.childForFieldName('function')?.text.replace(/^\\/, '') ?? '';
}

function namedArguments(node: Node, read: Read): Form | undefined {
  const members = argumentsOf(node).flatMap((argument) => {
    const name = argument.childForFieldName('name');
    return name ? recordMember(name.text, read(argument.lastNamedChild), argument) : [];
  });
  return members.length > 0 ? { kind: 'call', members } : undefined;
}

function readCall(node: Node, read: Read): Form | undefined {
  const callee = calleeOf(node);
  const named = namedArguments(node, read);
  if (named && callee !== 'env') return named;
  const given: Expression[] = argumentsOf(node).map((argument) => read(argument.lastNamedChild));
  const [first, second] = given;
  if (!first) return undefined;
  if (callee === 'env' || callee === 'getenv')
    return environmentRead(first, callee === 'env' ? second : undefined);
  if (callee === 'min' || callee === 'max') return extreme(callee, given);
  if (second && callee === 'intdiv')
    return binary('divide toward zero', converted('i64', first), converted('i64', second));
  if (second) return callee === 'pow' ? binary('**', first, second) : undefined;
  if (callee === 'floor' || callee === 'ceil' || callee === 'abs') return unary(callee, first);
  if (callee === 'count') return unary('length', first);
  const type = entryOf(CASTS, callee);
  return type && converted(type, first);
}
