import type { Node } from 'web-tree-sitter';
import type { Expression } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { callOf, wrappedText } from '../../syntax/forms/calls.js';
import { withoutRepeats } from '../../syntax/forms/collections.js';
import { at, derived, listItem, memberOf, standingFor, unary } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { infixIn } from '../../syntax/forms/operators.js';
import { characterLiteral, escapedString, withoutMargin } from '../../syntax/forms/strings.js';
import { inBrackets, name, plainList, prefixed, spanning, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { each } from '../../syntax/statements.js';
import { infix, ownClass } from '../classes/expressions.js';
import { isOwnType, typeName } from '../classes/scopes.js';
import { heldIn } from '../classes/variables.js';
import { importImplicitly, qualifiedName } from './imports.js';
import { bigNumber, cast, field, libraryCall, numberType } from './library.js';

/** A literal that is not decimal gives the bits, so `0xFFFFFFFF` is -1. */
const wholeNumber: ExpressionReader = ({ text, type }) => {
  const bits = /l$/i.test(text) ? 64 : 32;
  const literal = numberLiteral(text.replace(/l$/i, ''), `i${bits}`, true);
  if (literal?.kind !== 'number' || type === 'decimal_integer_literal') return literal;
  return { ...literal, digits: String(BigInt.asIntN(bits, BigInt(literal.digits))) };
};

export const expressions: Record<string, ExpressionReader> = {
  ...each(
    'decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal',
    wholeNumber,
  ),
  ...each('true false null_literal', word),
  decimal_floating_point_literal: ({ text }) =>
    numberLiteral(text.replace(/[fd]$/i, ''), /f$/i.test(text) ? 'f32' : 'f64'),
  character_literal: characterLiteral,
  string_literal: ({ text }) => {
    if (!text.startsWith('"""')) return escapedString(text.slice(1, -1));
    return escapedString(withoutMargin(text.slice(3, -3)).replace(/(?<![ \t])[ \t]+$/gm, ''));
  },
  identifier: name,
  this: ownClass,
  parenthesized_expression: inBrackets,
  unary_expression: prefixed,
  binary_expression: spanning((node, read) => infix(infixIn(node, read))),
  cast_expression: (node, read) => {
    const type = numberType(node.childForFieldName('type')?.text);
    return type && standingFor(node, cast(type, read(node.childForFieldName('value'))));
  },
  field_access: (node, read, scope) => {
    if (/^(?:[a-z]\w*\.){2,}[A-Z]\w*\.[\w.]+$/.test(node.text))
      return qualifiedName(node.text.split('.'), node);
    const [of, key] = [read(node.childForFieldName('object')), node.childForFieldName('field')?.text ?? ''];
    if (of.kind === 'name') importImplicitly(of.path[0] ?? '', node, scope);
    if (of.kind === 'name' && isOwnType(of.path[0], scope) && key !== 'length') return memberOf(of, key);
    return standingFor(node, key === 'length' ? unary('length', of) : field(of, key));
  },
  method_invocation: spanning((node, read, scope) => {
    const method = node.childForFieldName('name')?.text ?? '';
    const receiver = receiverOf(node, method, read, scope);
    if (!receiver || isOwnType(node.childForFieldName('object')?.text, scope)) return undefined;
    const values = partsOf(node.childForFieldName('arguments')).map((value) => listItem(read(value)));
    return libraryCall(callOf(at(receiver.span, memberOf(receiver, method)), values, spanOf(node)));
  }),
  array_initializer: plainList,
  array_creation_expression: (node, read) =>
    standingFor(node, heldIn(node.childForFieldName('type')?.text, read(node.childForFieldName('value')))),
  object_creation_expression: spanning((node, read) => {
    const type = node.childForFieldName('type')?.text.replace(/<.*/s, '') ?? '';
    const values = partsOf(node.childForFieldName('arguments')).map(read);
    if (node.lastChild?.type === 'class_body') return undefined;
    const isCopy = /^(?:ArrayList|(?:Linked)?Hash(?:Set|Map))$/.test(type) && values.length === 1;
    const copied = isCopy && values.find(({ kind }) => kind === 'list' || kind === 'record');
    if (!copied) return bigNumber(type, values) ?? wrappedText(type, values);
    return type.endsWith('Set') ? withoutRepeats(derived(copied)) : derived(copied);
  }),
};

/** What a method is called on. A bare `ofDays(1)` may be imported from `Duration`. */
function receiverOf(call: Node, method: string, read: Read, { file }: Collector): Expression | undefined {
  const object = call.childForFieldName('object');
  if (object) return /^java(?:\.\w+)+$/.test(object.text) ? typeName(object) : read(object);
  const isImported =
    /^of\w+$/.test(method) && file.text.includes(`import static java.time.Duration.${method};`);
  return isImported ? standingFor(call, { kind: 'name', path: ['Duration'] }) : undefined;
}
