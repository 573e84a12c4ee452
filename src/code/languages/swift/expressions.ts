import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { spanOf } from '../../syntax/collector.js';
import { asArgument, callOf, mathFunction, namedArguments } from '../../syntax/forms/calls.js';
import { withoutRepeats } from '../../syntax/forms/collections.js';
import { durationOfNumber, unitNamed } from '../../syntax/forms/durations.js';
import { environmentRead } from '../../syntax/forms/environment.js';
import { at, converted, listItem, memberOf, recordMember, standingFor } from '../../syntax/forms/forms.js';
import { limitNumber, numberLiteral } from '../../syntax/forms/numbers.js';
import { prefix } from '../../syntax/forms/operators.js';
import {
  escapedString,
  type Hole,
  partsAround,
  stringOf,
  unescaped,
  withoutMargin,
} from '../../syntax/forms/strings.js';
import { name, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { each } from '../../syntax/statements.js';
import { infix, ownClass } from '../classes/expressions.js';
import { grouped, isUnsplit, OPERATIONS, rowOf, type Term } from '../classes/operations.js';
import { typeName } from '../classes/scopes.js';
import { inContext, numberType } from './literalTypes.js';

const RANKS = [['<<', '>>'], ['*', '/', '%', '&'], ['+', '-', '|', '^'], ['??']];

const string: ExpressionReader = (node, read, { file }) => {
  const quotes = node.type === 'line_string_literal' ? 1 : 3;
  const literal = (from: number, to: number): string | undefined => unescaped(file.text.slice(from, to));
  const holes = node.childrenForFieldName('interpolation');
  if (quotes === 3)
    return holes.length > 0
      ? undefined
      : escapedString(withoutMargin(node.text.slice(3, -3)).replace(/\n$/, ''));
  // A raw string, `#"…"#`, whose hashes were blanked for the parser.
  if (file.text[node.startIndex] === '#')
    return /\\#/.test(file.text.slice(...spanOf(node)))
      ? undefined
      : { kind: 'text', text: file.text.slice(node.startIndex + 2, node.endIndex - 2) };
  const filled = holes.map((hole): Hole => {
    const [opener, closer] = [hole.previousSibling, hole.nextSibling];
    const isAlone = opener?.type === '\\(' && closer?.type === ')' && hole.childCount === 1;
    if (!isAlone) return { span: spanOf(hole), value: undefined };
    return {
      span: [opener.startIndex, closer.endIndex],
      value: inContext(read(hole.firstChild), 'inferred'),
    };
  });
  return stringOf(partsAround(filled, [node.startIndex + 1, node.endIndex - 1], literal), node);
};

function readTerm(term: Term, read: Read): Expression {
  const { head, suffixes, prefixes } = term;
  let value = isUnsplit(term) ? standingFor(head, undefined) : read(head);
  // `.seconds(5)` leaves the type out. The grammar may also take the dot for an operator.
  const isImplicit = prefixes.at(-1)?.text === '.';
  if (isImplicit)
    value = at([head.startIndex - 1, head.endIndex], {
      kind: 'name',
      path: [declaredTypeAround(head), head.text],
    });
  for (const suffix of suffixes)
    value = at([value.span[0], suffix.endIndex], withSuffix(value, suffix, read));
  for (const sign of prefixes.slice(0, isImplicit ? -1 : undefined).toReversed())
    value = at([sign.startIndex, value.span[1]], prefix(sign.text, value));
  return value;
}

function declaredTypeAround(node: Node): string {
  let value = node;
  while (value.parent && /^(?:prefix|call)_expression$/.test(value.parent.type)) value = value.parent;
  const annotation = value.previousNamedSibling;
  return annotation?.type === 'type_annotation' ? (annotation.lastChild?.text ?? '?') : '?';
}

function withSuffix(value: Expression, suffix: Node, read: Read): Form | undefined {
  const dotted = value.kind === 'name' ? value.path.join('.') : '';
  if (suffix.type === 'navigation_suffix') {
    const key = suffix.lastChild?.text ?? '';
    const limit = /^m(?:ax|in)$/.test(key) && limitNumber(numberType(dotted), key === 'max', value.span);
    return limit || memberOf(value, key);
  }
  const list = suffix.lastChild;
  if (list?.type !== 'value_arguments') return undefined;
  const members = partsOf(list).map((each) =>
    recordMember(each.childForFieldName('name')?.text ?? '', read(each.childForFieldName('value')), each),
  );
  if (list.firstChild?.type === '[')
    return dotted === 'ProcessInfo.processInfo.environment' ? environmentRead(members[0]?.value) : undefined;
  if (members.some(({ name }) => name)) return namedArguments(members.map(inUnknownContext));

  const call = callOf(value, members, value.span);
  const [first, second] = call.values;
  const type = numberType(dotted);
  const unit = /^(?:Duration|DispatchTimeInterval)$/.test(call.owner) && unitNamed(call.method);
  if (first && !second && type) return converted(type, inContext(first, 'unknown'));
  if (first && !second && unit) return durationOfNumber(unit, inContext(first, 'unknown'));
  return /^(?:min|max|abs)$/.test(dotted) ? mathFunction(dotted, call.values) : undefined;
}

function inUnknownContext(member: Declaration): Declaration {
  return member.value ? { ...member, value: inContext(member.value, 'unknown') } : member;
}

const operation: ExpressionReader = (node, read) => {
  const { terms, operators } = rowOf(node);
  const operands = terms.map((term) => readTerm(term, read));
  return grouped(operands, operators, RANKS, (sign, left, right) =>
    infix({ sign, left, right: sign === '??' ? inContext(right, 'unknown') : right }),
  );
};

function isAnnotated(node: Node): boolean {
  return node.previousNamedSibling?.type === 'type_annotation';
}

/** `(5)`, `(1, 2)` and `(width: 1, height: 2)`. */
const tuple: ExpressionReader = (node, read) => {
  const members = node.childrenForFieldName('value').map((value) => {
    const label = value.previousSibling?.type === ':' ? value.previousNamedSibling : undefined;
    return recordMember(label?.text ?? '', read(value), label ?? value);
  });
  const [first, second] = members;
  if (first?.value && !second) return standingFor(node, first.value);
  return {
    kind: members.some(({ name }) => name) ? 'record' : 'list',
    members: members.map(inUnknownContext).map((each) => (isAnnotated(node) ? asArgument(each) : each)),
  };
};

export const expressions: Record<string, ExpressionReader> = {
  ...each<ExpressionReader>('integer_literal hex_literal oct_literal bin_literal', ({ text }) =>
    numberLiteral(text, 'integer'),
  ),
  ...each('boolean_literal nil', word),
  ...each('line_string_literal multi_line_string_literal', string),
  ...each(OPERATIONS, operation),
  ...each<ExpressionReader>('simple_identifier user_type', (node, read, scope) => {
    if (node.text === 'Self') return ownClass(node, read, scope);
    return node.type === 'user_type' ? typeName(node) : name(node, read, scope);
  }),
  real_literal: ({ text }) => numberLiteral(text, 'exact'),
  self_expression: ownClass,
  tuple_expression: tuple,
  array_literal: (node, read) => {
    const members = node
      .childrenForFieldName('element')
      .map((item) => inUnknownContext(listItem(read(item))));
    const list = standingFor(node, { kind: 'list', members });
    return /^Set\b/.test(declaredTypeAround(node)) ? withoutRepeats(list) : list;
  },
  dictionary_literal: (node, read) => {
    const values = node.childrenForFieldName('value');
    const members = node.childrenForFieldName('key').map((key, index) => {
      const value = read(values[index]);
      const name = /^\.(\w+)$/.exec(key.text)?.[1] ?? read(key);
      return inUnknownContext(
        recordMember(name, value, { startIndex: key.startIndex, endIndex: value.span[1] }),
      );
    });
    return { kind: 'record', members };
  },
};
