import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form, TimeUnit } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import {
  binary,
  converted,
  entryOf,
  impliedNumber,
  listItem,
  memberOf,
  recordMember,
  signed,
  standingFor,
  stringOf,
  unary,
  unescaped,
  word,
} from '../../syntax/forms.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { C_OPERATORS, characterLiteral } from '../native/forms.js';
import { readNumber, standardLimit, typeOf } from './types.js';

const SUFFIXES: Record<string, TimeUnit> = {
  h: 'hour',
  min: 'minute',
  s: 'second',
  ms: 'millisecond',
  us: 'microsecond',
  ns: 'nanosecond',
};

export const expressions: Record<string, ExpressionReader> = {
  number_literal: (node) => {
    const [sign] = node.text;
    const literal = readNumber(node.text.replace(/^[-+]/, ''));
    return literal && (sign === '-' || sign === '+') ? withSign(sign, standingFor(node, literal)) : literal;
  },
  user_defined_literal: (node, read) => {
    const unit = entryOf(SUFFIXES, node.lastChild?.text);
    const operand = read(node.firstNamedChild);
    if (operand.kind === 'text')
      return /^sv?$/.test(node.lastChild?.text ?? '') ? derived(node, operand) : undefined;
    return unit && { kind: 'duration', unit, operand };
  },
  string_literal: (node) => {
    const body = node.text.slice(node.text.indexOf('"') + 1, -1);
    // In C, `\x` takes as many digits as follow it.
    return /\\x[\da-f]{3}/i.test(body) ? undefined : stringOf([unescaped(body)], node);
  },
  raw_string_literal: (node) => {
    const text = partsOf(node).find(({ type }) => type === 'raw_string_content')?.text ?? '';
    return { kind: 'text', text, span: spanOf(node), isDerived: true };
  },
  concatenated_string: (node, read) => ({
    kind: 'join',
    parts: partsOf(node).map((part) => converted('text', read(part))),
  }),
  char_literal: characterLiteral,
  true: word,
  false: word,
  null: (node) => ({ kind: 'word', text: node.text, span: spanOf(node), isDerived: node.text === 'nullptr' }),
  identifier: (node) => {
    const limit = standardLimit(node.text);
    return limit
      ? impliedNumber(limit.amount, spanOf(node), limit.type)
      : { kind: 'name', path: [node.text] };
  },
  qualified_identifier: ({ text }) => ({ kind: 'name', path: text.split('::') }),
  parenthesized_expression: (node, read) => standingFor(node, read(partsOf(node)[0])),
  initializer_list: readInitializers,
  field_expression: (node, read) =>
    memberOf(read(node.childForFieldName('argument')), node.childForFieldName('field')?.text ?? ''),
  unary_expression: (node, read) => {
    const sign = node.childForFieldName('operator')?.text;
    const argument = node.childForFieldName('argument');
    if (sign === '~') return standingFor(node, flipped(read(argument), argument?.text ?? ''));
    return sign === '-' || sign === '+' ? standingFor(node, withSign(sign, read(argument))) : undefined;
  },
  binary_expression: (node, read) => {
    const operator = entryOf(C_OPERATORS, node.childForFieldName('operator')?.text);
    const [left, right] = [read(node.childForFieldName('left')), read(node.childForFieldName('right'))];
    // C++ rounds a divided duration to its own unit, which we do not track. Adding 0 to one fails.
    const neutral = operator === 'divide toward zero' || operator === 'remainder' ? '+' : '*';
    return operator && standingFor(node, binary(operator, promoted(left, neutral), right));
  },
  conditional_expression: (node, read) => {
    const [condition, consequence] = [
      node.childForFieldName('condition'),
      node.childForFieldName('consequence'),
    ];
    const source = read(condition);
    const isFallback =
      source.kind === 'environment' && (!consequence || consequence.text === condition?.text);
    return isFallback
      ? standingFor(node, { ...source, fallback: read(node.childForFieldName('alternative')) })
      : undefined;
  },
  cast_expression: (node, read) =>
    cast(node, node.childForFieldName('type'), read(node.childForFieldName('value'))),
  compound_literal_expression: (node, read) => {
    const [value, ...others] = partsOf(node.childForFieldName('value'));
    return others.length === 0 ? cast(node, node.childForFieldName('type'), read(value)) : undefined;
  },
  call_expression: readCall,
};

/** `-1U` is no negative number, but wraps around. */
function withSign(sign: '-' | '+', operand: Expression): Form {
  const wraps = sign === '-' && operand.kind === 'number' && operand.type.startsWith('u');
  return wraps ? unary('-', operand) : signed(sign, operand);
}

function derived(node: Node, expression: Expression): Expression {
  return { ...standingFor(node, expression), isDerived: true };
}

function cast(node: Node, type: Node | null | undefined, operand: Expression): Expression | undefined {
  return type ? standingFor(node, converted(typeOf(type), operand)) : undefined;
}

/** C does its arithmetic in `int` at least. An operation with a neutral `int` brings that about. */
function promoted(operand: Expression, by: '+' | '*'): Expression {
  if (operand.kind === 'number') return operand;
  return binary(by, operand, impliedNumber(by === '+' ? 0 : 1, operand.span, 'i32'));
}

/**
 * `~x` of an unsigned number depends on its width, which only a literal that is no `long` tells.
 * Elsewhere it is worked out as `-1 - x`, which fails for an unsigned one.
 */
function flipped(operand: Expression, written: string): Expression {
  if (operand.kind === 'number' && !/[^l]lu?\W*$/i.test(written)) return unary('~', operand);
  return binary('-', impliedNumber(-1, operand.span, 'i32'), operand);
}

function readCall(node: Node, read: Read): Form | Expression | undefined {
  const callee = node.childForFieldName('function');
  const name = callee?.text ?? '';
  const [first, second, ...others] = partsOf(node.childForFieldName('arguments')).map(read);
  if (!first || others.length > 0) return undefined;
  if (second)
    return /^std::(?:min|max)$/.test(name)
      ? standingFor(node, binary(name === 'std::min' ? 'min' : 'max', first, second))
      : undefined;
  if (/^(?:std::)?getenv$/.test(name))
    return first.kind === 'text' ? { kind: 'environment', variable: first.text } : undefined;
  if (name.startsWith('static_cast'))
    return cast(node, partsOf(callee?.childForFieldName('arguments'))[0], first);
  // `int(2.5)` is a cast. If the name turns out to be no type, the value is unknown.
  return cast(node, callee, first);
}

/** Whether the file has a directive in this stretch, so that what the compiler sees there is in doubt. */
export function hasDirective({ file }: Collector, from: number, to: number): boolean {
  return /\n\s*#\s*(?:if|el|endif|include)/.test(file.text.slice(from, to));
}

function readInitializers(node: Node, read: Read, scope: Collector): Form | undefined {
  const items = partsOf(node);
  const isConditional = hasDirective(scope, node.startIndex, node.endIndex);
  if (!items.some(({ type }) => type === 'initializer_pair'))
    return isConditional ? undefined : { kind: 'list', members: items.map((item) => listItem(read(item))) };
  const members = items.map((item) => readDesignated(item, read));
  const hasAlternatives = isConditional && new Set(members.map(({ name }) => name)).size < members.length;
  return hasAlternatives ? undefined : { kind: 'record', members };
}

/** `.size = 1` or `[SMALL] = 1`. */
function readDesignated(item: Node, read: Read): Declaration {
  const designators = item.childrenForFieldName('designator');
  const key = partsOf(designators[0])[0];
  const name =
    designators[0]?.type === 'field_designator'
      ? designators
          .map(({ text }) => text)
          .join('')
          .slice(1)
      : undefined;
  const value = read(item.childForFieldName('value') ?? item);
  return recordMember(name ?? read(designators.length === 1 ? key : null), value, item);
}
