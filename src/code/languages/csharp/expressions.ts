import type { Node } from 'web-tree-sitter';
import type { Declaration, Form, NumberType } from '../../facts/model.js';
import { spanOf } from '../../syntax/collector.js';
import { asArgument, callOf, namedArguments, wrappedText } from '../../syntax/forms/calls.js';
import { readList, withoutRepeats } from '../../syntax/forms/collections.js';
import { derived, entryOf, memberOf, recordMember, standingFor } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { infixIn } from '../../syntax/forms/operators.js';
import {
  characterLiteral,
  type Hole,
  partsAround,
  stringOf,
  unescapedInC,
  withoutMargin,
} from '../../syntax/forms/strings.js';
import { name, prefixed, spanning, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { childOfType, each } from '../../syntax/statements.js';
import { infix, ownClass } from '../classes/expressions.js';
import { isOwnType } from '../classes/scopes.js';
import { heldIn } from '../classes/variables.js';
import { cast, libraryCall, numberType, property, timeSpan } from './library.js';

const REAL_SUFFIXES: Record<string, NumberType> = { f: 'f32', m: 'decimal' };
const WHOLE_TYPES: [NumberType, limit: number, suffixes: RegExp][] = [
  ['i32', 2 ** 31, /^$/],
  ['u32', 2 ** 32, /^u?$/],
  ['i64', 2 ** 63, /^l?$/],
];

/** A literal has the first type that its suffix allows and that it fits in. */
const wholeNumber: ExpressionReader = ({ text }) => {
  const digits = text.replace(/[ul]+$/i, '');
  const [literal, suffix] = [numberLiteral(digits, 'integer'), text.slice(digits.length).toLowerCase()];
  if (literal?.kind !== 'number') return undefined;
  const fit = WHOLE_TYPES.find(
    ([, limit, suffixes]) => suffixes.test(suffix) && BigInt(literal.digits) < limit,
  );
  return { ...literal, type: fit?.[0] ?? 'u64' };
};

const interpolated: ExpressionReader = (node, read, { file }) => {
  const opener = /^(?:\$@?|@\$)"(?!"")/.exec(node.text)?.[0];
  if (!opener) return undefined;
  const literal = (from: number, to: number): string | undefined => {
    const written = file.text.slice(from, to);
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
  return stringOf(partsAround(holes, [node.startIndex + opener.length, node.endIndex - 1], literal), node);
};

function argumentsIn(list: Node | null | undefined, read: Read): Declaration[] {
  return partsOf(list).map((argument) =>
    recordMember(argument.childForFieldName('name')?.text ?? '', read(argument.lastNamedChild), argument),
  );
}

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
  return (
    (node.childForFieldName('type') ?? declaration?.childForFieldName('type'))?.text.replace(/<.*/s, '') ?? ''
  );
}

function creation(node: Node, read: Read): Form | undefined {
  const type = createdType(node);
  const list = childOfType(node, 'argument_list');
  const initializer = childOfType(node, 'initializer_expression');
  const members = argumentsIn(list, read);
  if (initializer) {
    const entries = partsOf(initializer).flatMap((entry) => entryIn(entry, read, /Dictionary$/.test(type)));
    if (/Dictionary$/.test(type) && partsOf(list).some(({ text }) => !/^\d+$|\.Ordinal$/.test(text)))
      markReplaced(entries);
    // Arguments may be a collection to start from.
    if (members.length > 0) return namedArguments([...members, ...entries]);
    if (entries.length > 0) return { kind: 'record', members: entries.map(asArgument) };
    return list ? derived(read(initializer)) : read(initializer);
  }
  const values = members.flatMap(({ value }) => value ?? []);
  return namedArguments(members) ?? (type === 'TimeSpan' ? timeSpan(values) : wrappedText(type, values));
}

const items: ExpressionReader = (node, read) => {
  const list = standingFor(node, readList(partsOf(node), read));
  const isCreated = node.parent?.type.endsWith('object_creation_expression');
  return /Set$/.test(createdType(isCreated ? (node.parent as Node) : node)) ? withoutRepeats(list) : list;
};
const inner: ExpressionReader = (node, read) => standingFor(node, read(partsOf(node).at(-1)));

export const expressions: Record<string, ExpressionReader> = {
  ...each('boolean_literal null_literal', word),
  ...each('identifier predefined_type', name),
  // The grammar takes some collections, `[1, 2]`, for an index.
  ...each('initializer_expression collection_expression element_binding_expression', items),
  ...each('parenthesized_expression argument expression_element collection_element', inner),
  ...each<ExpressionReader>('array_creation_expression implicit_array_creation_expression', (node, read) => {
    const list = read(partsOf(node).at(-1));
    const hasNumber = list.kind === 'list' && list.members.some(({ value }) => value?.kind === 'number');
    return standingFor(node, heldIn(node.childForFieldName('type')?.text ?? (hasNumber ? 'int' : ''), list));
  }),
  ...each<ExpressionReader>('object_creation_expression implicit_object_creation_expression', (node, read) =>
    heldIn(node.childForFieldName('type')?.text, standingFor(node, creation(node, read))),
  ),
  this: ownClass,
  integer_literal: wholeNumber,
  real_literal: ({ text }) =>
    numberLiteral(text.replace(/[fdm]$/i, ''), entryOf(REAL_SUFFIXES, text.at(-1)?.toLowerCase()) ?? 'f64'),
  character_literal: characterLiteral,
  string_literal: (node, _read, { file }) =>
    stringOf([unescapedInC(file.text.slice(...spanOf(node)).replace(/^"|"(?:u8)?$/gi, ''))], node),
  verbatim_string_literal: (node, _read, { file }) => {
    const body = file.text.slice(node.startIndex + 2, node.endIndex - 1);
    return { kind: 'text', text: body.replaceAll('""', '"') };
  },
  raw_string_literal: (node, _read, { file }) => {
    const body = file.text.slice(...spanOf(node)).replace(/^"+|"+$/g, '');
    return { kind: 'text', text: body.includes('\n') ? withoutMargin(body).replace(/\n$/, '') : body };
  },
  interpolated_string_expression: interpolated,
  prefix_unary_expression: prefixed,
  binary_expression: spanning((node, read) => infix(infixIn(node, read))),
  cast_expression: (node, read) => {
    const type = numberType(node.childForFieldName('type')?.text);
    return type && standingFor(node, cast(type, read(node.childForFieldName('value'))));
  },
  member_access_expression: (node, read, scope) => {
    const [of, key] = [node.childForFieldName('expression'), node.childForFieldName('name')?.text ?? ''];
    return standingFor(node, isOwnType(of?.text, scope) ? memberOf(read(of), key) : property(read(of), key));
  },
  invocation_expression: (node, read, scope) => {
    const named = /^nameof\((?:\w+\.)*(\w+)\)$/.exec(node.text)?.[1];
    if (named) return derived(standingFor(node, { kind: 'text', text: named }));
    const members = argumentsIn(node.childForFieldName('arguments'), read);
    const call = callOf(read(node.childForFieldName('function')), members, spanOf(node));
    return standingFor(node, isOwnType(call.owner, scope) ? namedArguments(members) : libraryCall(call));
  },
};
