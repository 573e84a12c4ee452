import type { Node } from 'web-tree-sitter';
import type { Declaration, Form } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { listItem, listOf, recordMember } from '../../syntax/forms/collections.js';
import { converted, derived } from '../../syntax/forms/forms.js';
import { limitNumber, numberLiteral } from '../../syntax/forms/numbers.js';
import { C_OPERATORS, calculation, infixIn, prefix } from '../../syntax/forms/operators.js';
import { characterLiteral, plainText, unescaped } from '../../syntax/forms/strings.js';
import { expressionTable, fieldAccess, inBrackets, indexAccess, textIn, word } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { readCall } from './calls.js';
import { referenceTo, segmentsOf } from './paths.js';
import { expecting, fieldType, isUntyped, primitiveType, typeOf } from './types.js';

export const expressions = expressionTable({
  integer_literal: (node) => readNumber(node, 'integer'),
  float_literal: (node) => readNumber(node, 'exact'),
  // A backslash at the end of a line also drops the next line's indentation.
  string_literal: (node, _read, scope) =>
    plainText(unescaped(bodyOf(node, scope).replace(/(\\\\)|\\\n\s*/g, '$1'))),
  raw_string_literal: (node, _read, scope) => plainText(bodyOf(node, scope)),
  char_literal: characterLiteral,
  boolean_literal: word,
  identifier: ({ text }) => (text === 'None' ? { kind: 'word', text } : { kind: 'name', path: [text] }),
  scoped_identifier: (node, _read, scope) => {
    const [, name, end = ''] = /^(?:(?:std|core)::)?([iu]\w+)::(MAX|MIN)$/.exec(node.text) ?? [];
    return limitNumber(primitiveType(name), end, spanOf(node)) ?? referenceTo(segmentsOf(node), scope);
  },
  parenthesized_expression: inBrackets,
  reference_expression: (node, read) => {
    const value = read(node.childForFieldName('value'));
    return value.kind === 'list' ? value : derived(value);
  },
  'array_expression tuple_expression': (node, read) =>
    node.childForFieldName('length') || partsOf(node).some(({ type }) => type === 'attribute_item')
      ? undefined
      : listOf(partsOf(node).map(read)),
  struct_expression: (node, read, scope) => {
    const members = partsOf(node.childForFieldName('body')).map((field) => {
      const member = readField(field, read);
      const type = fieldType(textIn(node, 'name'), member.name, scope);
      return type && member.value ? { ...member, value: expecting(type, member.value) } : member;
    });
    // `..base` stands last, but gives only the fields that are not named.
    return { kind: 'record', members: members.toSorted((a, b) => Number(!a.isSpread) - Number(!b.isSpread)) };
  },
  field_expression: fieldAccess,
  index_expression: indexAccess,
  unary_expression: (node, read) => prefix(node.firstChild?.text.replace('!', '~'), read(partsOf(node)[0])),
  binary_expression: (node, read) => calculation(C_OPERATORS, infixIn(node, read)),
  type_cast_expression: (node, read, scope) => {
    const [value, type] = [node.childForFieldName('value'), node.childForFieldName('type')];
    if (!value || !type) return undefined;
    // With nothing else to go by, a fraction is an `f64`.
    const hasOnlyFractions = /\./.test(value.text) && !/(?<!\d)[a-z]|f32/i.test(value.text);
    const operand = read(value);
    if (hasOnlyFractions) return converted(typeOf(type, scope), expecting('f64', operand));
    return converted(typeOf(type, scope), isUntyped(operand) ? expecting('i32', operand) : operand);
  },
  call_expression: readCall,
});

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
  // A field with an attribute may be there only under a condition. Read as a whole, it is unknown.
  const value = read(first?.type === 'attribute_item' ? node : (node.childForFieldName('value') ?? first));
  return recordMember(textIn(node, 'field') || node.text, value, node);
}
