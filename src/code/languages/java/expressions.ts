import type { Form } from '../../facts/model.js';
import { spanOf } from '../../syntax/collector.js';
import {
  listItem,
  memberOf,
  name,
  numberLiteral,
  standingFor,
  stringOf,
  unary,
  unescaped,
  word,
} from '../../syntax/forms.js';
import { type ExpressionReader, partsOf } from '../../syntax/readTree.js';
import {
  at,
  callOf,
  derived,
  infix,
  ownClass,
  prefix,
  withoutMargin,
  withoutRepeats,
  wrappedText,
} from '../classes/forms.js';
import { each, heldIn, isOwnType, typeName } from '../classes/scopes.js';
import { importImplicitly, qualifiedName } from './imports.js';
import { bigNumber, cast, field, libraryCall, numberType } from './library.js';

/** A literal that is not decimal gives the bits, so `0xFFFFFFFF` is -1. */
const wholeNumber: ExpressionReader = ({ text, type }) => {
  const bits = /l$/i.test(text) ? 64 : 32;
  const literal = numberLiteral(text.replace(/l$/i, ''), `i${bits}`, true);
  if (literal?.kind !== 'number' || type === 'decimal_integer_literal') return literal;
  return { ...literal, digits: String(BigInt.asIntN(bits, BigInt(literal.digits))) };
};

export function character(written: string): Form | undefined {
  const text = unescaped(written.slice(1, -1));
  return text === undefined ? undefined : { kind: 'text', text, isCharacter: true };
}

export const expressions: Record<string, ExpressionReader> = {
  ...each(
    'decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal',
    wholeNumber,
  ),
  ...each('true false null_literal', word),
  decimal_floating_point_literal: ({ text }) =>
    numberLiteral(text.replace(/[fd]$/i, ''), /f$/i.test(text) ? 'f32' : 'f64'),
  character_literal: ({ text }) => character(text),
  string_literal: (node) => {
    const { text } = node;
    return stringOf(
      [
        unescaped(
          text.startsWith('"""')
            ? withoutMargin(text.slice(3, -3)).replace(/(?<![ \t])[ \t]+$/gm, '')
            : text.slice(1, -1),
        ),
      ],
      node,
    );
  },
  identifier: name,
  this: ownClass,
  parenthesized_expression: (node, read) => standingFor(node, read(partsOf(node)[0])),
  unary_expression: (node, read) =>
    at(spanOf(node), prefix(node.firstChild?.text, read(node.childForFieldName('operand')))),
  binary_expression: (node, read) => {
    const [left, right] = [read(node.childForFieldName('left')), read(node.childForFieldName('right'))];
    return at(spanOf(node), infix(node.childForFieldName('operator')?.text ?? '', left, right));
  },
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
    return at(spanOf(node), key === 'length' ? unary('length', of) : field(of, key));
  },
  method_invocation: (node, read, scope) => {
    const { file } = scope;
    const [object, method] = [node.childForFieldName('object'), node.childForFieldName('name')?.text ?? ''];
    const imported =
      /^of\w+$/.test(method) && file.text.includes(`import static java.time.Duration.${method};`);
    const isQualified = object && /^java(?:\.\w+)+$/.test(object.text);
    const receiver = object
      ? isQualified
        ? typeName(object)
        : read(object)
      : imported && at(spanOf(node), { kind: 'name', path: ['Duration'] });
    if (!receiver || isOwnType(object?.text, scope)) return undefined;
    const values = partsOf(node.childForFieldName('arguments')).map((value) => listItem(read(value)));
    return at(
      spanOf(node),
      libraryCall(callOf(at(receiver.span, memberOf(receiver, method)), values, spanOf(node))),
    );
  },
  array_initializer: (node, read) => ({
    kind: 'list',
    members: partsOf(node).map((item) => listItem(read(item))),
  }),
  array_creation_expression: (node, read) =>
    standingFor(node, heldIn(node.childForFieldName('type')?.text, read(node.childForFieldName('value')))),
  object_creation_expression: (node, read) => {
    const type = node.childForFieldName('type')?.text.replace(/<.*/s, '') ?? '';
    const values = partsOf(node.childForFieldName('arguments')).map(read);
    if (node.lastChild?.type === 'class_body') return undefined;
    const isCopy = /^(?:ArrayList|(?:Linked)?Hash(?:Set|Map))$/.test(type) && values.length === 1;
    const copied = isCopy && values.find(({ kind }) => kind === 'list' || kind === 'record');
    if (copied && type.endsWith('Set')) return at(spanOf(node), withoutRepeats(derived(copied)));
    return at(
      spanOf(node),
      copied ? derived(copied) : (bigNumber(type, values) ?? wrappedText(type, values)),
    );
  },
};
