import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { type Call, callOf, namedArguments } from '../../syntax/forms/calls.js';
import { environmentRead } from '../../syntax/forms/environment.js';
import { at, entryOf, memberOf, standingFor } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { prefix } from '../../syntax/forms/operators.js';
import { characterLiteral, type Hole, partsAround, stringOf, unescaped } from '../../syntax/forms/strings.js';
import { inBrackets, name, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { childOfType, each } from '../../syntax/statements.js';
import { infix, ownClass } from '../classes/expressions.js';
import { grouped, isUnsplit, OPERATIONS, rowOf, type Term } from '../classes/operations.js';
import { isOwnType } from '../classes/scopes.js';
import { implicitImport, qualifiedName } from '../java/imports.js';
import { kotlinCall, pair, property } from './library.js';

const NAMED_OPERATORS: Record<string, string> = {
  shl: '<<',
  shr: '>>',
  ushr: '>>>',
  and: '&',
  or: '|',
  xor: '^',
};
/** One that is not of the standard library. */
const PACKAGE = /^(?!java\.|kotlin\.)[a-z]\w*(?:\.[a-z]\w*)+$/;
const RANKS = [['*', '/', '%'], ['+', '-'], [...Object.keys(NAMED_OPERATORS), 'to'], ['?:']];

/** A literal without `L` has 32 bits if it fits in them. */
const wholeNumber: ExpressionReader = (node, _read, { file }) => {
  const text = file.text.slice(...spanOf(node));
  const literal = numberLiteral(text.replace(/u?l?$/i, ''), 'integer');
  if (literal?.kind !== 'number') return undefined;
  const sign = /ul?$/i.test(text) ? 'u' : 'i';
  const isLong = /l$/i.test(text) || Number(literal.digits) >= 2 ** (sign === 'u' ? 32 : 31);
  return { ...literal, type: `${sign}${isLong ? 64 : 32}` };
};

const string: ExpressionReader = (node, read, { file }) => {
  const isRaw = node.text.startsWith('"""');
  const quotes = isRaw ? 3 : 1;
  // The grammar knows neither `$$"…"`, nor names in backticks or with letters beyond ASCII.
  const written = file.text.slice(...spanOf(node));
  if (file.text[node.startIndex - 1] === '$' || /\$(?:`|\w*(?!\w)\p{L})/u.test(written)) return undefined;
  const literal = (from: number, to: number): string | undefined =>
    isRaw ? file.text.slice(from, to) : unescaped(file.text.slice(from, to));
  const holes = partsOf(node)
    .filter(({ type }) => type.startsWith('interpolated'))
    .map((part): Hole => {
      const start = file.text.lastIndexOf('$', part.startIndex - 1);
      if (part.type === 'interpolated_identifier') return { span: [start, part.endIndex], value: read(part) };
      let closer = part.nextSibling;
      while (closer?.type.endsWith('comment')) closer = closer.nextSibling;
      return { span: [start, (closer ?? part).endIndex], value: read(partsOf(part)[0]) };
    });
  return stringOf(partsAround(holes, [node.startIndex + quotes, node.endIndex - quotes], literal), node);
};

export function argumentsIn(list: Node | undefined, read: Read): Declaration[] {
  return partsOf(list).map((argument) => {
    const label = argument.child(1)?.type === '=' ? argument.firstChild?.text : undefined;
    const value =
      argument.firstChild?.type === '*' ? standingFor(argument, undefined) : read(argument.lastChild);
    return { name: label ?? '', at: argument.startIndex, span: spanOf(argument), value };
  });
}

function readTerm(term: Term, read: Read, scope: Collector): Expression {
  let value = isUnsplit(term) ? at(spanOf(term.head), undefined) : read(term.head);
  for (const suffix of term.suffixes)
    value = at([term.head.startIndex, suffix.endIndex], withSuffix(value, suffix, read, scope));
  for (const sign of term.prefixes.toReversed())
    value = at([sign.startIndex, value.span[1]], prefix(sign.text, value));
  // The least `Int` is one, though it would be a `Long` without its sign.
  const isLeast = value.kind === 'number' && value.digits === '-2147483648' && !term.head.text.endsWith('L');
  return isLeast && value.kind === 'number' ? { ...value, type: 'i32' } : value;
}

function withSuffix(value: Expression, suffix: Node, read: Read, scope: Collector): Form | undefined {
  const { text } = scope.file;
  if (suffix.type === 'navigation_suffix') {
    const key = suffix.lastChild?.text ?? '';
    if (suffix.firstChild?.type === '::') return undefined;
    if (value.kind !== 'name') return property(value, key, text);
    const isInPackage = /^[A-Z]/.test(key) && PACKAGE.test(value.path.join('.'));
    if (isInPackage && !scope.lookUpFirst(value.path[0] ?? ''))
      return qualifiedName([...value.path, key], suffix);
    const isOwn = key !== 'Companion' && value.path.length === 1 && isOwnType(value.path[0], scope);
    return isOwn ? memberOf(value, key) : property(value, key, text);
  }
  if (suffix.lastChild?.type !== 'value_arguments') return undefined;
  const call = callOf(value, argumentsIn(suffix.lastChild, read), value.span);
  return isOwnFunction(call, scope) ? namedArguments(call.members) : kotlinCall(call);
}

const FUNCTION = /\bfun\s+(?:<[^(]*?>\s*)?(?:[^\s(]*(\.))?(\w+)\s*\(/g;
const ownFunctions = new WeakMap<object, Set<string>>();

/** Whether the file declares the function, or the extension. That hides one of the library, such as `max`. */
function isOwnFunction({ receiver, owner, method }: Call, scope: Collector): boolean {
  const { file } = scope;
  const declared = () => new Set([...file.text.matchAll(FUNCTION)].map(([, dot = '', name]) => dot + name));
  return isOwnType(owner, scope) || cached(ownFunctions, file, declared).has((receiver ? '.' : '') + method);
}

const operation: ExpressionReader = (node, read, scope) => {
  const { terms, operators } = rowOf(node);
  const operands = terms.map((term) => readTerm(term, read, scope));
  return grouped(operands, operators, RANKS, (sign, left, right) => {
    if (sign === 'to') return pair(left, right);
    // Outside brackets, a sign at the start of a line starts a new statement.
    const gap = scope.file.text.slice(left.span[1], right.span[0]);
    if (node.parent?.type === 'property_declaration' && /\n[ \t]*[-+]/.test(gap)) return undefined;
    // A quotient of two `BigDecimal`s is rounded to as many places as the first has.
    const isPlain = [left, right].some((side) => side.kind === 'number' && !side.isDerived);
    if (sign === '/' && !isPlain && scope.file.text.includes('BigDecimal')) return undefined;
    return infix({ sign: entryOf(NAMED_OPERATORS, sign) ?? sign, left, right });
  });
};

/** What the file does not declare may stand at the top of another. Those are asked last, as a base of the file. */
export function importLast(name: string, node: Node, scope: Collector): void {
  const declaration = implicitImport(name, node, scope);
  if (!declaration) return;
  const { root } = scope.file.facts;
  const last = root.bases?.at(-1);
  if (last?.kind === 'record') last.members.push(declaration);
  else root.bases = [...(root.bases ?? []), at(declaration.span, { kind: 'record', members: [declaration] })];
}

export const expressions: Record<string, ExpressionReader> = {
  ...each('integer_literal hex_literal bin_literal long_literal unsigned_literal', wholeNumber),
  ...each('boolean_literal null null_literal', word),
  ...each<ExpressionReader>('simple_identifier interpolated_identifier', (node, read, scope) => {
    importLast(node.text, node, scope);
    return name(node, read, scope);
  }),
  ...each(OPERATIONS, operation),
  real_literal: ({ text }) => numberLiteral(text.replace(/f$/i, ''), /f$/i.test(text) ? 'f32' : 'f64'),
  character_literal: characterLiteral,
  string_literal: string,
  this_expression: (node, read, scope) => (node.text === 'this' ? ownClass(node, read, scope) : undefined),
  parenthesized_expression: inBrackets,
  indexing_expression: (node, read) =>
    node.firstChild?.text === 'System.getenv()'
      ? standingFor(node, environmentRead(read(childOfType(node, 'indexing_suffix')?.firstNamedChild)))
      : undefined,
};
