import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { readList } from '../../syntax/forms/collections.js';
import { converted, impliedNumber, listItem, recordMember, standingFor } from '../../syntax/forms/forms.js';
import { limitOf, numberLiteral } from '../../syntax/forms/numbers.js';
import { C_OPERATORS, calculation, infixIn, prefix } from '../../syntax/forms/operators.js';
import { characterLiteral, escapedString } from '../../syntax/forms/strings.js';
import { fieldAccess, inBrackets, indexAccess, spanning, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { readCall } from './calls.js';
import { referenceTo, segmentsOf } from './paths.js';
import { expecting, fieldType, isUntyped, primitiveType, typeOf } from './types.js';

const list: ExpressionReader = (node, read) =>
  node.childForFieldName('length') || partsOf(node).some(({ type }) => type === 'attribute_item')
    ? undefined
    : readList(partsOf(node), read);

export const expressions: Record<string, ExpressionReader> = {
  integer_literal: (node) => readNumber(node, 'integer'),
  float_literal: (node) => readNumber(node, 'exact'),
  // A backslash at the end of a line also drops the next line's indentation.
  string_literal: (node, _read, scope) => escapedString(bodyOf(node, scope).replace(/(\\\\)|\\\n\s*/g, '$1')),
  raw_string_literal: (node, _read, scope) => ({ kind: 'text', text: bodyOf(node, scope) }),
  char_literal: characterLiteral,
  boolean_literal: word,
  identifier: ({ text }) => (text === 'None' ? { kind: 'word', text } : { kind: 'name', path: [text] }),
  scoped_identifier: (node, _read, scope) => {
    const [, name, end] = /^(?:(?:std|core)::)?([iu]\w+)::(MAX|MIN)$/.exec(node.text) ?? [];
    const type = primitiveType(name);
    if (!type) return referenceTo(segmentsOf(node), scope);
    return impliedNumber(limitOf(type, end === 'MAX' ? 'max' : 'min'), spanOf(node), type);
  },
  parenthesized_expression: inBrackets,
  reference_expression: (node, read) => {
    const value = read(node.childForFieldName('value'));
    return { ...standingFor(node, value), ...(value.kind !== 'list' && { isDerived: true }) };
  },
  array_expression: list,
  tuple_expression: list,
  struct_expression: (node, read, scope) => {
    const struct = node.childForFieldName('name')?.text ?? '';
    const members = partsOf(node.childForFieldName('body')).map((field) => {
      const member = readField(field, read);
      const type = fieldType(struct, member.name, scope);
      return type && member.value ? { ...member, value: expecting(type, member.value) } : member;
    });
    // `..base` stands last, but gives only the fields that are not named.
    return { kind: 'record', members: members.toSorted((a, b) => Number(!a.isSpread) - Number(!b.isSpread)) };
  },
  field_expression: fieldAccess('value'),
  index_expression: indexAccess,
  unary_expression: spanning((node, read) =>
    prefix(node.firstChild?.text.replace('!', '~'), read(partsOf(node)[0])),
  ),
  binary_expression: spanning((node, read) => calculation(C_OPERATORS, infixIn(node, read))),
  type_cast_expression: (node, read, scope) => {
    const [value, type] = [node.childForFieldName('value'), node.childForFieldName('type')];
    if (!value || !type) return undefined;
    // With nothing else to go by, a fraction is an `f64`.
    const hasOnlyFractions = /\./.test(value.text) && !/(?<!\d)[a-z]|f32/i.test(value.text);
    const given = read(value);
    const operand =
      hasOnlyFractions || isUntyped(given) ? expecting(hasOnlyFractions ? 'f64' : 'i32', given) : given;
    return standingFor(node, converted(typeOf(type, scope), operand));
  },
  call_expression: spanning(readCall),
};

function readNumber({ text }: Node, untyped: 'integer' | 'exact'): Form | undefined {
  const suffix = (text.startsWith('0x') ? /[iu](?:\d+|size)$/ : /[iuf](?:\d+|size)$/).exec(text)?.[0];
  return numberLiteral(text.slice(0, text.length - (suffix?.length ?? 0)), primitiveType(suffix) ?? untyped);
}

/** What stands between a string's quotes in the file, and not in the text that was prepared for the parser. */
function bodyOf(node: Node, scope: Collector): string {
  const written = scope.file.text.slice(...spanOf(node));
  return written.slice(written.indexOf('"') + 1, written.lastIndexOf('"'));
}

function readField(node: Node, read: Read): Declaration {
  const [first] = partsOf(node);
  if (node.type === 'base_field_initializer') return listItem(read(first), true);
  const value: Expression = read(node.childForFieldName('value') ?? first);
  const isConditional = first?.type === 'attribute_item';
  const name = node.childForFieldName('field')?.text ?? node.text;
  return recordMember(name, isConditional ? { kind: 'unknown', span: spanOf(node) } : value, node);
}
