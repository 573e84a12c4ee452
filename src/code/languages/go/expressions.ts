import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form, Operator, TimeUnit } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import {
  binary,
  converted,
  entryOf,
  impliedNumber,
  listItem,
  memberOf,
  name,
  numberLiteral,
  recordMember,
  signed,
  standingFor,
  stringOf,
  unary,
  unescaped,
  word,
} from '../../syntax/forms.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { C_OPERATORS, characterLiteral, durationIn } from '../native/forms.js';
import { libraryConstant, numberTypeIn, qualifiedName, typeOf } from './library.js';

const COUNTS: Record<string, TimeUnit> = { Hours: 'hour', Minutes: 'minute', Seconds: 'second' };
const WHOLE_COUNTS: Record<string, TimeUnit> = {
  Milliseconds: 'millisecond',
  Microseconds: 'microsecond',
  Nanoseconds: 'nanosecond',
};
const EXTREMES: Record<string, Operator> = { min: 'min', max: 'max', 'math.Min': 'min', 'math.Max': 'max' };

export const expressions: Record<string, ExpressionReader> = {
  int_literal: ({ text }) => numberLiteral(text, 'integer', true),
  float_literal: ({ text }) => numberLiteral(text, 'exact'),
  interpreted_string_literal: (node) => stringOf([unescaped(node.text.slice(1, -1))], node),
  raw_string_literal: ({ text }) => ({ kind: 'text', text: text.slice(1, -1) }),
  rune_literal: characterLiteral,
  true: word,
  false: word,
  nil: word,
  identifier: name,
  iota: name,
  parenthesized_expression: (node, read) => standingFor(node, read(partsOf(node)[0])),
  literal_element: (node, read) => read(partsOf(node)[0]),
  literal_value: (node, read, scope) => readElements(node, read, scope),
  composite_literal: readComposite,
  selector_expression: (node, read, scope) =>
    libraryConstant(node, scope) ??
    memberOf(read(node.childForFieldName('operand')), node.childForFieldName('field')?.text ?? ''),
  index_expression: (node, read) => ({
    kind: 'member',
    of: read(node.childForFieldName('operand')),
    key: read(node.childForFieldName('index')),
  }),
  unary_expression: (node, read) => {
    const sign = node.childForFieldName('operator')?.text;
    const operand = read(node.childForFieldName('operand'));
    if (sign === '^') return standingFor(node, unary('~', operand));
    if (sign === '&') return operand.kind === 'record' ? standingFor(node, operand) : undefined;
    return sign === '-' || sign === '+' ? standingFor(node, signed(sign, operand)) : undefined;
  },
  binary_expression: (node, read, scope) => {
    const sign = node.childForFieldName('operator')?.text;
    const [left, right] = [read(node.childForFieldName('left')), read(node.childForFieldName('right'))];
    // A field's type may be declared anywhere, and decides whether 7 / 2 is 3 or 3.5.
    if (sign === '/' && partsOf(node).some((side) => isField(side, scope))) return undefined;
    if (sign === '&^') return standingFor(node, binary('&', left, unary('~', right)));
    const operator = entryOf(C_OPERATORS, sign);
    return operator && standingFor(node, binary(operator, left, right));
  },
  type_conversion_expression: (node, read) => {
    const operand = read(node.childForFieldName('operand'));
    const isBytes = /^\[\](?:byte|rune)$/.test(node.childForFieldName('type')?.text ?? '');
    return isBytes && operand.kind === 'text' ? standingFor(node, operand) : undefined;
  },
  call_expression: (node, read, scope) => {
    const form = readCall(node, read, scope);
    return form && standingFor(node, form);
  },
};

function isField(node: Node, scope: Collector): boolean {
  return node.type === 'selector_expression' && qualifiedName(node, scope) === undefined;
}

function readComposite(node: Node, read: Read, scope: Collector): Form | Expression | undefined {
  const [type, body] = [node.childForFieldName('type'), node.childForFieldName('body')];
  const form = body && readElements(body, read, scope, type);
  if (!type || form?.kind !== 'list') return form ?? undefined;
  // A named type may be an array or a struct, with more to it than is written here.
  if (!type.text.startsWith('[')) return undefined;
  return /^\[[\d.]*\]\w+$/.test(type.text) ? form : { ...standingFor(node, form), isDerived: true };
}

/** The part in braces. In a list or map it may leave out its type, which then comes from around it. */
function readElements(body: Node, read: Read, scope: Collector, written?: Node | null): Form | undefined {
  const typeNode = written ?? impliedType(body);
  const type = typeNode?.type ?? '';
  const elements = partsOf(body);
  // An array is filled up to its length with zeros.
  const length = typeNode?.childForFieldName('length')?.text;
  if (length && length !== String(elements.length)) return undefined;
  const typed = (member: Declaration): Declaration => {
    const memberType = numberTypeIn(typeNode, member.name, scope);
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

function impliedType(body: Node): Node | null | undefined {
  let outer = body.parent;
  while (outer && outer.type !== 'literal_value') outer = outer.parent;
  const type = outer && (outer.parent?.childForFieldName('type') ?? impliedType(outer));
  return type?.childForFieldName('element') ?? type?.childForFieldName('value');
}

function readCall(node: Node, read: Read, scope: Collector): Form | undefined {
  const callee = node.childForFieldName('function');
  const [first, ...others] = partsOf(node.childForFieldName('arguments')).map(read);
  if (!callee) return undefined;
  if (!first) return readCount(callee, read);
  const known = qualifiedName(callee, scope);
  const extreme = entryOf(EXTREMES, known);
  if (extreme) return others.reduce((a, b) => binary(extreme, a, b), first);
  if (known === 'cmp.Or') return [first, ...others].reduceRight((fallback, each) => orElse(each, fallback));
  if (others.length > 0) return undefined;
  if (known === 'len') return converted('i64', unary('length', first));
  if (known === 'os.Getenv')
    return first.kind === 'text' ? { kind: 'environment', variable: first.text } : undefined;
  // A call looks like a conversion. If the name turns out to be no type, the value is unknown.
  return converted(typeOf(callee, scope), first);
}

function orElse(read: Expression, fallback: Expression): Expression {
  return read.kind === 'environment' && !read.fallback
    ? { ...read, fallback }
    : { kind: 'unknown', span: read.span };
}

/** `TIMEOUT.Seconds()`. */
function readCount(callee: Node, read: Read): Form | undefined {
  const method = callee.childForFieldName('field')?.text;
  const wholeUnit = entryOf(WHOLE_COUNTS, method);
  const unit = wholeUnit ?? entryOf(COUNTS, method);
  const count = unit && durationIn(unit, read(callee.childForFieldName('operand')));
  return count && wholeUnit ? converted('i64', count) : count;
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
