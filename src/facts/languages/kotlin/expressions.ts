import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../model.js';
import { spanOf } from '../../syntax/collector.js';
import { entryOf, name, numberLiteral, standingFor, stringOf, unescaped, word } from '../../syntax/forms.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { at, callOf, environment, infix, ownClass, prefix } from '../classes/forms.js';
import { grouped, isUnsplit, OPERATIONS, rowOf, type Term } from '../classes/operations.js';
import { childOfType, each } from '../classes/scopes.js';
import { character } from '../java/expressions.js';
import { kotlinCall, pair, property } from './library.js';

const NAMED_OPERATORS: Record<string, string> = { shl: '<<', shr: '>>', and: '&', or: '|', xor: '^' };
const RANKS = [['*', '/', '%'], ['+', '-'], [...Object.keys(NAMED_OPERATORS), 'to'], ['?:']];

/** A literal without `L` has 32 bits if it fits in them. */
const wholeNumber: ExpressionReader = ({ text }) => {
  const literal = numberLiteral(text.replace(/u?l?$/i, ''), 'integer');
  if (literal?.kind !== 'number') return undefined;
  const sign = /ul?$/i.test(text) ? 'u' : 'i';
  const isLong = /l$/i.test(text) || Number(literal.digits) >= 2 ** (sign === 'u' ? 32 : 31);
  return { ...literal, type: `${sign}${isLong ? 64 : 32}` };
};

const string: ExpressionReader = (node, read, { file }) => {
  const isRaw = node.text.startsWith('"""');
  const quotes = isRaw ? 3 : 1;
  const literal = (from: number, to: number): string | undefined =>
    isRaw ? file.text.slice(from, to) : unescaped(file.text.slice(from, to));
  const parts: (string | Expression | undefined)[] = [];
  let next = node.startIndex + quotes;
  for (const part of partsOf(node).filter(({ type }) => type.startsWith('interpolated'))) {
    const isBare = part.type === 'interpolated_identifier';
    parts.push(
      literal(next, part.previousSibling?.startIndex ?? next),
      read(isBare ? part : partsOf(part)[0]),
    );
    next = isBare ? part.endIndex : (part.nextSibling?.endIndex ?? part.endIndex);
  }
  return stringOf([...parts, literal(next, node.endIndex - quotes)], node);
};

export function argumentsIn(list: Node | undefined, read: Read): Declaration[] {
  return partsOf(list).map((argument) => {
    const label = argument.child(1)?.type === '=' ? argument.firstChild?.text : undefined;
    const value =
      argument.firstChild?.type === '*' ? at(spanOf(argument), undefined) : read(argument.lastChild);
    return { name: label ?? '', at: argument.startIndex, span: spanOf(argument), value };
  });
}

function readTerm(term: Term, read: Read, source: string): Expression {
  let value = isUnsplit(term) ? at(spanOf(term.head), undefined) : read(term.head);
  for (const suffix of term.suffixes)
    value = at([term.head.startIndex, suffix.endIndex], withSuffix(value, suffix, read, source));
  for (const sign of term.prefixes.toReversed())
    value = at([sign.startIndex, value.span[1]], prefix(sign.text, value));
  return value;
}

function withSuffix(value: Expression, suffix: Node, read: Read, source: string): Form | undefined {
  if (suffix.type === 'navigation_suffix')
    return suffix.firstChild?.type === '::'
      ? undefined
      : property(value, suffix.lastChild?.text ?? '', source);
  const list = suffix.lastChild;
  return list?.type === 'value_arguments'
    ? kotlinCall(callOf(value, argumentsIn(list, read), value.span))
    : undefined;
}

const operation: ExpressionReader = (node, read, { file }) => {
  const { terms, operators } = rowOf(node);
  const operands = terms.map((term) => readTerm(term, read, file.text));
  return grouped(operands, operators, RANKS, (sign, left, right) =>
    sign === 'to' ? pair(left, right) : infix(entryOf(NAMED_OPERATORS, sign) ?? sign, left, right),
  );
};

export const expressions: Record<string, ExpressionReader> = {
  ...each('integer_literal hex_literal bin_literal long_literal unsigned_literal', wholeNumber),
  ...each('boolean_literal null null_literal', word),
  ...each('simple_identifier interpolated_identifier', name),
  ...each(OPERATIONS, operation),
  real_literal: ({ text }) => numberLiteral(text.replace(/f$/i, ''), /f$/i.test(text) ? 'f32' : 'f64'),
  character_literal: ({ text }) => character(text),
  string_literal: string,
  this_expression: (node, read, scope) => (node.text === 'this' ? ownClass(node, read, scope) : undefined),
  parenthesized_expression: (node, read) => standingFor(node, read(partsOf(node)[0])),
  indexing_expression: (node, read) =>
    node.firstChild?.text === 'System.getenv()'
      ? at(spanOf(node), environment(read(childOfType(node, 'indexing_suffix')?.firstNamedChild)))
      : undefined,
};
