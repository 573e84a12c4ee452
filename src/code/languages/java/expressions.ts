import type { Node } from 'web-tree-sitter';
import type { Expression } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { callOf } from '../../syntax/forms/calls.js';
import { listItem, listOf, withoutRepeats } from '../../syntax/forms/collections.js';
import { at, derived, memberOf, standingFor, unary } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { infixIn } from '../../syntax/forms/operators.js';
import { characterLiteral, plainText, unescaped, withoutMargin } from '../../syntax/forms/strings.js';
import { expressionTable, inBrackets, name, prefixed, textIn, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { fraction, infix, ownClass, wrappedText } from '../classes/expressions.js';
import { isOwnType, typeName } from '../classes/scopes.js';
import { heldIn } from '../classes/variables.js';
import { importImplicitly, qualifiedName } from './imports.js';
import { bigNumber, cast, field, libraryCall, numberType } from './library.js';

/** A literal that is not decimal gives the bits, so `0xFFFFFFFF` is -1. */
const integer: ExpressionReader = ({ text, type }) => {
  const bits = /l$/i.test(text) ? 64 : 32;
  const literal = numberLiteral(text.replace(/l$/i, ''), `i${bits}`, true);
  if (!literal || type === 'decimal_integer_literal') return literal;
  return { ...literal, digits: String(BigInt.asIntN(bits, BigInt(literal.digits))) };
};

export const expressions = expressionTable({
  'decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal': integer,
  'true false null_literal': word,
  decimal_floating_point_literal: fraction,
  character_literal: characterLiteral,
  string_literal: ({ text }) => {
    if (!text.startsWith('"""')) return plainText(unescaped(text.slice(1, -1)));
    return plainText(unescaped(withoutMargin(text.slice(3, -3)).replace(/(?<![ \t])[ \t]+$/gm, '')));
  },
  identifier: name,
  this: ownClass,
  parenthesized_expression: inBrackets,
  unary_expression: prefixed,
  binary_expression: (node, read) => infix(infixIn(node, read)),
  cast_expression: (node, read) => {
    const type = numberType(textIn(node, 'type'));
    return type && cast(type, read(node.childForFieldName('value')));
  },
  field_access: (node, read, scope) => {
    if (/^(?:[a-z]\w*\.){2,}[A-Z]\w*\.[\w.]+$/.test(node.text))
      return qualifiedName(node.text.split('.'), node);
    const [of, key] = [read(node.childForFieldName('object')), textIn(node, 'field')];
    if (of.kind === 'name') importImplicitly(of.path[0] ?? '', node, scope);
    if (key === 'length') return unary('length', of);
    return of.kind === 'name' && isOwnType(of.path[0], scope) ? memberOf(of, key) : field(of, key);
  },
  method_invocation: (node, read, scope) => {
    const method = textIn(node, 'name');
    const receiver = receiverOf(node, method, read, scope);
    if (!receiver || isOwnType(node.childForFieldName('object')?.text, scope)) return undefined;
    const values = partsOf(node.childForFieldName('arguments')).map((value) => listItem(read(value)));
    return libraryCall(callOf(at(receiver.span, memberOf(receiver, method)), values));
  },
  array_initializer: (node, read) => listOf(partsOf(node).map(read)),
  array_creation_expression: (node, read) =>
    heldIn(textIn(node, 'type'), read(node.childForFieldName('value'))),
  object_creation_expression: (node, read) => {
    const type = textIn(node, 'type').replace(/<.*/s, '');
    const values = partsOf(node.childForFieldName('arguments')).map(read);
    if (node.lastChild?.type === 'class_body') return undefined;
    const isCopy = /^(?:ArrayList|(?:Linked)?Hash(?:Set|Map))$/.test(type) && values.length === 1;
    const copied = isCopy && values.find(({ kind }) => kind === 'list' || kind === 'record');
    if (!copied) return bigNumber(type, values) ?? wrappedText(type, values);
    return derived(type.endsWith('Set') ? withoutRepeats(copied) : copied);
  },
});

/** What a method is called on. A bare `ofDays(1)` may be imported from `Duration`. */
function receiverOf(call: Node, method: string, read: Read, { file }: Collector): Expression | undefined {
  const object = call.childForFieldName('object');
  if (object) return /^java(?:\.\w+)+$/.test(object.text) ? typeName(object) : read(object);
  const isImported =
    /^of\w+$/.test(method) && file.text.includes(`import static java.time.Duration.${method};`);
  return isImported ? standingFor(call, { kind: 'name', path: ['Duration'] }) : undefined;
}
