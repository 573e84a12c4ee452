import type { Node } from 'web-tree-sitter';
import type { Expression, Form } from '../../facts/model.js';
import { spanOf } from '../../syntax/collector.js';
import { asArgument, callOf, mathFunction, namedArguments } from '../../syntax/forms/calls.js';
import { listOf, mapValues, recordMember, withoutRepeats } from '../../syntax/forms/collections.js';
import { durationOfNumber, unitNamed } from '../../syntax/forms/durations.js';
import { environmentRead } from '../../syntax/forms/environment.js';
import { at, converted, memberOf } from '../../syntax/forms/forms.js';
import { limitNumber, numberLiteral } from '../../syntax/forms/numbers.js';
import {
  type Hole,
  plainText,
  stringWithHoles,
  unescaped,
  withoutMargin,
} from '../../syntax/forms/strings.js';
import { expressionTable, textIn, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { infix, ownClass } from '../classes/expressions.js';
import { OPERATIONS, readOperation, readTerm, type Term } from '../classes/operations.js';
import { typeName } from '../classes/scopes.js';
import { inContext, numberType } from './literalTypes.js';

const RANKS = [['<<', '>>'], ['*', '/', '%', '&'], ['+', '-', '|', '^'], ['??']];

/** A literal in a collection or an argument, whose type we do not know. */
const inUnknownContext = (value: Expression): Expression => inContext(value, 'unknown');

const lineString: ExpressionReader = (node, read, { file }) => {
  const written = file.text.slice(...spanOf(node));
  // A raw string, `#"…"#`, whose hashes were blanked for the parser.
  if (written.startsWith('#')) return written.includes('\\#') ? undefined : plainText(written.slice(2, -2));
  const holes = node.childrenForFieldName('interpolation').map((hole): Hole => {
    const [opener, closer] = [hole.previousSibling, hole.nextSibling];
    const isAlone = opener?.type === '\\(' && closer?.type === ')' && hole.childCount === 1;
    if (!isAlone) return { span: spanOf(hole), value: undefined };
    const value = inContext(read(hole.firstChild), 'inferred');
    return { span: [opener.startIndex, closer.endIndex], value };
  });
  return stringWithHoles(node, file.text, [1, 1], holes, unescaped);
};

function termValue(term: Term, read: Read): Expression {
  const { head, prefixes } = term;
  const suffixed = (value: Expression, suffix: Node): Form | undefined => withSuffix(value, suffix, read);
  if (prefixes.at(-1)?.text !== '.') return readTerm(term, read, suffixed);
  // `.seconds(5)` leaves the type out. The grammar may also take the dot for an operator.
  const path = [declaredTypeAround(head), head.text];
  const start = at([head.startIndex - 1, head.endIndex], { kind: 'name', path });
  return readTerm({ ...term, prefixes: prefixes.slice(0, -1) }, read, suffixed, start);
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
    const limit = /^m(?:ax|in)$/.test(key) && limitNumber(numberType(dotted), key, value.span);
    return limit || memberOf(value, key);
  }
  const list = suffix.lastChild;
  if (list?.type !== 'value_arguments') return undefined;
  const members = partsOf(list).map((each) =>
    recordMember(textIn(each, 'name'), read(each.childForFieldName('value')), each),
  );
  if (list.firstChild?.type === '[')
    return dotted === 'ProcessInfo.processInfo.environment' ? environmentRead(members[0]?.value) : undefined;
  if (members.some(({ name }) => name)) return namedArguments(mapValues(members, inUnknownContext));

  const call = callOf(value, members);
  const [first, second] = call.values;
  const type = numberType(dotted);
  const unit = /^(?:Duration|DispatchTimeInterval)$/.test(call.owner) && unitNamed(call.method);
  if (first && !second && type) return converted(type, inUnknownContext(first));
  if (first && !second && unit) return durationOfNumber(unit, inUnknownContext(first));
  return /^(?:min|max|abs)$/.test(dotted) ? mathFunction(dotted, call.values) : undefined;
}

/** `(5)`, `(1, 2)` and `(width: 1, height: 2)`. */
const tuple: ExpressionReader = (node, read) => {
  const members = node.childrenForFieldName('value').map((value) => {
    const label = value.previousSibling?.type === ':' ? value.previousNamedSibling : undefined;
    return recordMember(label?.text ?? '', read(value), label ?? value);
  });
  const [first, second] = members;
  if (!second && first) return first.value;
  const held = mapValues(members, inUnknownContext);
  const isAnnotated = node.previousNamedSibling?.type === 'type_annotation';
  const kind = members.some(({ name }) => name) ? 'record' : 'list';
  return { kind, members: isAnnotated ? held.map(asArgument) : held };
};

export const expressions = expressionTable({
  'integer_literal hex_literal oct_literal bin_literal': ({ text }) => numberLiteral(text, 'integer'),
  real_literal: ({ text }) => numberLiteral(text, 'exact'),
  'boolean_literal nil': word,
  line_string_literal: lineString,
  multi_line_string_literal: (node) =>
    node.childForFieldName('interpolation')
      ? undefined
      : plainText(unescaped(withoutMargin(node.text.slice(3, -3)).replace(/\n$/, ''))),
  [OPERATIONS]: (node, read) =>
    readOperation(node, {
      ranks: RANKS,
      term: (term) => termValue(term, read),
      infix: (parts) =>
        infix(parts.sign === '??' ? { ...parts, right: inUnknownContext(parts.right) } : parts),
    }),
  'simple_identifier user_type': (node, read, scope) => {
    if (node.text === 'Self') return ownClass(node, read, scope);
    return node.type === 'user_type' ? typeName(node) : { kind: 'name', path: [node.text] };
  },
  self_expression: ownClass,
  tuple_expression: tuple,
  array_literal: (node, read) => {
    const list = listOf(node.childrenForFieldName('element').map(read).map(inUnknownContext));
    return /^Set\b/.test(declaredTypeAround(node)) ? withoutRepeats(list) : list;
  },
  dictionary_literal: (node, read) => {
    const values = node.childrenForFieldName('value');
    const members = node.childrenForFieldName('key').map((key, index) => {
      const value = inUnknownContext(read(values[index]));
      const name = /^\.(\w+)$/.exec(key.text)?.[1] ?? read(key);
      return recordMember(name, value, { startIndex: key.startIndex, endIndex: value.span[1] });
    });
    return { kind: 'record', members };
  },
});
