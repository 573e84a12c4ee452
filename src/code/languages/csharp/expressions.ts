import type { Node } from 'web-tree-sitter';
import type { Declaration, Form } from '../../facts/model.js';
import { spanOf } from '../../syntax/collector.js';
import { argumentsIn, asArgument, callOf, namedArguments } from '../../syntax/forms/calls.js';
import { listOf, recordMember, valuesOf, withoutRepeats } from '../../syntax/forms/collections.js';
import { derived, memberOf, standingFor } from '../../syntax/forms/forms.js';
import { wholeNumber } from '../../syntax/forms/numbers.js';
import { infixIn } from '../../syntax/forms/operators.js';
import {
  characterLiteral,
  type Hole,
  plainText,
  stringWithHoles,
  unescapedInC,
  withoutMargin,
} from '../../syntax/forms/strings.js';
import { childOfType } from '../../syntax/nodes.js';
import { expressionTable, name, prefixed, textIn, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { fraction, infix, ownClass, wrappedText } from '../classes/expressions.js';
import { isOwnType } from '../classes/scopes.js';
import { heldIn } from '../classes/variables.js';
import { cast, libraryCall, numberType, property, timeSpan } from './library.js';

const interpolated: ExpressionReader = (node, read, { file }) => {
  const opener = /^(?:\$@?|@\$)"(?!"")/.exec(node.text)?.[0];
  if (!opener) return undefined;
  const literal = (written: string): string | undefined => {
    // A single brace starts a hole that the grammar has missed.
    if (/[{}]/.test(written.replace(/([{}])\1/g, ''))) return undefined;
    const body = written.replace(/([{}])\1/g, '$1');
    return opener.includes('@') ? body.replaceAll('""', '"') : unescapedInC(body);
  };
  const holes = partsOf(node)
    .filter(({ type }) => type === 'interpolation')
    .map((hole): Hole => {
      const [value, format] = partsOf(hole).filter(({ type }) => type !== 'interpolation_brace');
      return { span: spanOf(hole), value: format ? undefined : read(value) };
    });
  return stringWithHoles(node, file.text, [opener.length, 1], holes, literal);
};

/** `{ A = 1 }`, `{ ["a"] = 1 }`, and in a dictionary `{ { "a", 1 } }`. */
function entryIn(node: Node, read: Read, isDictionary: boolean): Declaration | [] {
  const [key, value] = partsOf(node);
  if (node.type === 'initializer_expression')
    return isDictionary ? recordMember(read(key), read(value), node) : [];
  if (node.type !== 'assignment_expression' || !key) return [];
  const name = key.type === 'identifier' ? key.text : read(key.firstNamedChild?.firstNamedChild);
  return recordMember(name, read(value), node);
}

/** A dictionary's comparer may ignore case, so that a later `["A"]`, or a computed key, replaces `["a"]`. */
function markReplaced(entries: readonly Declaration[]): void {
  const later = new Map<string, Declaration>();
  for (const entry of entries.toReversed()) {
    const rival = later.get(entry.name.toUpperCase()) ?? later.get('');
    if (rival) entry.changes = [{ at: rival.at, keys: [] }];
    later.set(entry.name.toUpperCase(), entry);
  }
}

/** `new(…)` takes its type from the declaration. */
function createdType(node: Node): string {
  const declaration = node.parent?.type === 'variable_declarator' ? node.parent.parent : node.parent;
  return (textIn(node, 'type') || textIn(declaration, 'type')).replace(/<.*/s, '');
}

function creation(node: Node, read: Read): Form | undefined {
  const type = createdType(node);
  const list = childOfType(node, 'argument_list');
  const initializer = childOfType(node, 'initializer_expression');
  const members = argumentsIn(list, read);
  if (!initializer) {
    const values = valuesOf(members);
    return namedArguments(members) ?? (type === 'TimeSpan' ? timeSpan(values) : wrappedText(type, values));
  }
  const isDictionary = type.endsWith('Dictionary');
  const entries = partsOf(initializer).flatMap((entry) => entryIn(entry, read, isDictionary));
  if (isDictionary && partsOf(list).some(({ text }) => !/^\d+$|\.Ordinal$/.test(text))) markReplaced(entries);
  // Arguments may be a collection to start from.
  if (members.length > 0) return namedArguments([...members, ...entries]);
  if (entries.length > 0) return { kind: 'record', members: entries.map(asArgument) };
  return list ? derived(read(initializer)) : read(initializer);
}

export const expressions = expressionTable({
  'boolean_literal null_literal': word,
  'identifier predefined_type': name,
  // The grammar takes some collections, `[1, 2]`, for an index.
  'initializer_expression collection_expression element_binding_expression': (node, read) => {
    const list = listOf(partsOf(node).map(read));
    const created = node.parent?.type.endsWith('object_creation_expression') ? node.parent : node;
    return createdType(created).endsWith('Set') ? withoutRepeats(list) : list;
  },
  'parenthesized_expression argument expression_element collection_element': (node, read) =>
    read(partsOf(node).at(-1)),
  'array_creation_expression implicit_array_creation_expression': (node, read) => {
    const list = read(partsOf(node).at(-1));
    const hasNumber = list.kind === 'list' && list.members.some(({ value }) => value?.kind === 'number');
    return heldIn(textIn(node, 'type') || (hasNumber ? 'int' : ''), list);
  },
  'object_creation_expression implicit_object_creation_expression': (node, read) =>
    heldIn(textIn(node, 'type'), standingFor(node, creation(node, read))),
  this: ownClass,
  integer_literal: ({ text }) => wholeNumber(text, ['i32', 'u32', 'i64', 'u64']),
  real_literal: fraction,
  character_literal: characterLiteral,
  string_literal: (node, _read, { file }) =>
    plainText(unescapedInC(file.text.slice(...spanOf(node)).replace(/^"|"(?:u8)?$/gi, ''))),
  verbatim_string_literal: (node, _read, { file }) =>
    plainText(file.text.slice(node.startIndex + 2, node.endIndex - 1).replaceAll('""', '"')),
  raw_string_literal: (node, _read, { file }) => {
    const body = file.text.slice(...spanOf(node)).replace(/^"+|"+$/g, '');
    return plainText(body.includes('\n') ? withoutMargin(body).replace(/\n$/, '') : body);
  },
  interpolated_string_expression: interpolated,
  prefix_unary_expression: prefixed,
  binary_expression: (node, read) => infix(infixIn(node, read)),
  cast_expression: (node, read) => {
    const type = numberType(textIn(node, 'type'));
    return type && cast(type, read(node.childForFieldName('value')));
  },
  member_access_expression: (node, read, scope) => {
    const [of, key] = [node.childForFieldName('expression'), textIn(node, 'name')];
    return isOwnType(of?.text, scope) ? memberOf(read(of), key) : property(read(of), key);
  },
  invocation_expression: (node, read, scope) => {
    const named = /^nameof\((?:\w+\.)*(\w+)\)$/.exec(node.text)?.[1];
    if (named) return derived(plainText(named));
    const members = argumentsIn(node.childForFieldName('arguments'), read);
    const call = callOf(read(node.childForFieldName('function')), members);
    return isOwnType(call.owner, scope) ? namedArguments(members) : libraryCall(call);
  },
});
