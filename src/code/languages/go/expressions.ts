import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { mathFunction } from '../../syntax/forms/calls.js';
import { listItem, recordMember } from '../../syntax/forms/collections.js';
import { countOf, unitNamed } from '../../syntax/forms/durations.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import { at, binary, converted, derived, entryOf, impliedNumber, unary } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { C_OPERATORS, calculation, infixIn, prefix } from '../../syntax/forms/operators.js';
import { characterLiteral, plainText, unescaped } from '../../syntax/forms/strings.js';
import {
  expressionTable,
  fieldAccess,
  inBrackets,
  indexAccess,
  name,
  textIn,
  word,
} from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { libraryConstant, numberTypeIn, qualifiedName, typeOf } from './library.js';

/** The methods of a duration. Those for parts of a second give a whole number. */
const COUNT = /^(?:Hours|Minutes|Seconds|(?:Milli|Micro|Nano)seconds)$/;

export const expressions = expressionTable({
  int_literal: ({ text }) => numberLiteral(text, 'integer', true),
  float_literal: ({ text }) => numberLiteral(text, 'exact'),
  interpreted_string_literal: ({ text }) => plainText(unescaped(text.slice(1, -1))),
  raw_string_literal: ({ text }) => plainText(text.slice(1, -1)),
  rune_literal: characterLiteral,
  'true false nil': word,
  'identifier iota': name,
  parenthesized_expression: inBrackets,
  literal_element: (node, read) => read(partsOf(node)[0]),
  literal_value: (node, read) => readElements(node, read, impliedType(node)),
  composite_literal: readComposite,
  selector_expression: (node, read, scope) => libraryConstant(node, scope) ?? fieldAccess(node, read, scope),
  index_expression: indexAccess,
  unary_expression: (node, read) => {
    const [sign, operand] = [textIn(node, 'operator'), read(node.childForFieldName('operand'))];
    if (sign === '&') return operand.kind === 'record' ? operand : undefined;
    return prefix(sign === '^' ? '~' : sign, operand);
  },
  binary_expression: (node, read, scope) => {
    const infix = infixIn(node, read);
    // A field's type may be declared anywhere, and decides whether 7 / 2 is 3 or 3.5.
    if (infix.sign === '/' && partsOf(node).some((side) => isField(side, scope))) return undefined;
    if (infix.sign === '&^') return binary('&', infix.left, unary('~', infix.right));
    return calculation(C_OPERATORS, infix);
  },
  type_conversion_expression: (node, read) => {
    const operand = read(node.childForFieldName('operand'));
    return /^\[\](?:byte|rune)$/.test(textIn(node, 'type')) && operand.kind === 'text' ? operand : undefined;
  },
  call_expression: readCall,
});

function isField(node: Node, scope: Collector): boolean {
  return node.type === 'selector_expression' && qualifiedName(node, scope) === undefined;
}

function readComposite(node: Node, read: Read): Form | undefined {
  const [type, body] = [node.childForFieldName('type'), node.childForFieldName('body')];
  const form = body ? readElements(body, read, type) : undefined;
  if (!type || form?.kind !== 'list') return form;
  // A named type may be an array or a struct, with more to it than is written here.
  if (!type.text.startsWith('[')) return undefined;
  return /^\[[\d.]*\]\w+$/.test(type.text) ? form : derived(form);
}

/** The part in braces. */
function readElements(body: Node, read: Read, typeNode: Node | null | undefined): Form | undefined {
  const type = typeNode?.type ?? '';
  const elements = partsOf(body);
  // An array is filled up to its length with zeros.
  const length = textIn(typeNode, 'length');
  if (length && length !== String(elements.length)) return undefined;
  const typed = (member: Declaration): Declaration => {
    const memberType = typeNode && numberTypeIn(typeNode, member.name);
    return memberType ? { ...member, type: memberType } : member;
  };
  if (elements.every((element) => element.type !== 'keyed_element') && type !== 'map_type')
    return { kind: 'list', members: elements.map((element) => typed(listItem(read(element)))) };
  const members = elements.map((element) => {
    const key = element.childForFieldName('key');
    const isField = !/map|slice|array/.test(type) && key?.firstNamedChild?.type === 'identifier';
    return recordMember(isField ? key.text : read(key), read(element.childForFieldName('value')), element);
  });
  return { kind: 'record', members: members.map(typed) };
}

/** In a list or map, braces may leave out their type, which then comes from around them. */
function impliedType(body: Node): Node | null | undefined {
  let outer = body.parent;
  while (outer && outer.type !== 'literal_value') outer = outer.parent;
  const type = outer && (outer.parent?.childForFieldName('type') ?? impliedType(outer));
  return type?.childForFieldName('element') ?? type?.childForFieldName('value');
}

function readCall(node: Node, read: Read, scope: Collector): Form | undefined {
  const callee = node.childForFieldName('function');
  const values = partsOf(node.childForFieldName('arguments')).map(read);
  const [first, second] = values;
  if (!callee) return undefined;
  if (!first) return readCount(callee, read);
  const known = qualifiedName(callee, scope);
  const extreme = entryOf({ min: 'min', max: 'max', 'math.Min': 'min', 'math.Max': 'max' }, known);
  if (extreme) return mathFunction(extreme, values) ?? first;
  if (known === 'cmp.Or') return values.reduceRight((fallback, each) => orElse(each, fallback));
  if (second) return undefined;
  if (known === 'len') return converted('i64', unary('length', first));
  if (known === 'os.Getenv') return environmentRead(first);
  // A call looks like a conversion. If the name turns out to be no type, the value is unknown.
  return converted(typeOf(callee, scope), first);
}

/** An argument of `cmp.Or` counts only as a plain read, and not as another `cmp.Or`. */
function orElse(read: Expression, fallback: Expression): Expression {
  const isPlain = read.kind === 'environment' && !read.fallback;
  return at(read.span, isPlain ? withFallback(read, fallback) : undefined);
}

/** `TIMEOUT.Seconds()`. */
function readCount(callee: Node, read: Read): Form | undefined {
  const unit = unitNamed(COUNT.exec(textIn(callee, 'field'))?.[0]);
  const isWhole = unit !== 'second' && unit?.endsWith('second');
  return unit && countOf(unit, read(callee.childForFieldName('operand')), isWhole ? 'i64' : undefined);
}

/** An expression of a `const` block, as it reads on the line with this value of `iota`. */
export function withIota(expression: Expression, iota: number): Expression {
  const again = (part: Expression): Expression => withIota(part, iota);
  if (expression.kind === 'name' && expression.path[0] === 'iota')
    return impliedNumber(iota, expression.span);
  if (expression.kind === 'binary')
    return { ...expression, left: again(expression.left), right: again(expression.right) };
  return 'operand' in expression ? { ...expression, operand: again(expression.operand) } : expression;
}
