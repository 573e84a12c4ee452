import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { type Call, callOf, callWith, namedArguments } from '../../syntax/forms/calls.js';
import { listItem, recordMember } from '../../syntax/forms/collections.js';
import { environmentRead } from '../../syntax/forms/environment.js';
import { at, entryOf, memberOf } from '../../syntax/forms/forms.js';
import { wholeNumber } from '../../syntax/forms/numbers.js';
import type { Infix } from '../../syntax/forms/operators.js';
import { characterLiteral, type Hole, stringWithHoles, unescaped } from '../../syntax/forms/strings.js';
import { childOfType } from '../../syntax/nodes.js';
import { expressionTable, inBrackets, word } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { fraction, infix, ownClass } from '../classes/expressions.js';
import { OPERATIONS, readOperation, readTerm, type Term } from '../classes/operations.js';
import { isOwnType } from '../classes/scopes.js';
import { implicitImport, qualifiedName } from '../java/imports.js';
import { kotlinCall, property } from './library.js';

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
const integer: ExpressionReader = (node, _read, { file }) => {
  const text = file.text.slice(...spanOf(node));
  return wholeNumber(text, /u/i.test(text) ? ['u32', 'u64'] : ['i32', 'i64']);
};

const string: ExpressionReader = (node, read, { file }) => {
  const isRaw = node.text.startsWith('"""');
  // The grammar knows neither `$$"…"`, nor names in backticks or with letters beyond ASCII.
  const written = file.text.slice(...spanOf(node));
  if (file.text[node.startIndex - 1] === '$' || /\$(?:`|\w*(?!\w)\p{L})/u.test(written)) return undefined;
  const holes = partsOf(node)
    .filter(({ type }) => type.startsWith('interpolated'))
    .map((part): Hole => {
      const start = file.text.lastIndexOf('$', part.startIndex - 1);
      if (part.type === 'interpolated_identifier') return { span: [start, part.endIndex], value: read(part) };
      let closer = part.nextSibling;
      while (closer?.type.endsWith('comment')) closer = closer.nextSibling;
      return { span: [start, (closer ?? part).endIndex], value: read(partsOf(part)[0]) };
    });
  return stringWithHoles(node, file.text, isRaw ? [3, 3] : [1, 1], holes, isRaw ? (text) => text : unescaped);
};

export function argumentsIn(list: Node | undefined, read: Read): Declaration[] {
  return partsOf(list).map((argument) => {
    const label = argument.child(1)?.type === '=' ? argument.firstChild?.text : undefined;
    // A spread is read as a whole, and so is unknown.
    const value = read(argument.firstChild?.type === '*' ? argument : argument.lastChild);
    return recordMember(label ?? '', value, argument);
  });
}

function termValue(term: Term, read: Read, scope: Collector): Expression {
  const value = readTerm(term, read, (of, suffix) => withSuffix(of, suffix, read, scope));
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
  const call = callOf(value, argumentsIn(suffix.lastChild, read));
  return isOwnFunction(call, scope) ? namedArguments(call.members) : kotlinCall(call);
}

const FUNCTION = /\bfun\s+(?:<[^(]*?>\s*)?(?:[^\s(]*(\.))?(\w+)\s*\(/g;
const ownFunctions = oncePer(
  ({ text }: Collector['file']) =>
    new Set([...text.matchAll(FUNCTION)].map(([, dot = '', name]) => dot + name)),
);

/** Whether the file declares the function, or the extension. That hides one of the library, such as `max`. */
function isOwnFunction({ receiver, owner, method }: Call, scope: Collector): boolean {
  return isOwnType(owner, scope) || ownFunctions(scope.file).has((receiver ? '.' : '') + method);
}

function combined({ sign, left, right }: Infix, whole: Node, source: string): Form | undefined {
  // A pair has no value of its own.
  if (sign === 'to') return callWith([listItem(left), listItem(right)]);
  // Outside brackets, a sign at the start of a line starts a new statement.
  const gap = source.slice(left.span[1], right.span[0]);
  if (whole.parent?.type === 'property_declaration' && /\n[ \t]*[-+]/.test(gap)) return undefined;
  // A quotient of two `BigDecimal`s is rounded to as many places as the first has.
  const isPlain = [left, right].some((side) => side.kind === 'number' && !side.isDerived);
  if (sign === '/' && !isPlain && source.includes('BigDecimal')) return undefined;
  return infix({ sign: entryOf(NAMED_OPERATORS, sign) ?? sign, left, right });
}

/** What the file does not declare may stand at the top of another. Those are asked last, as a base of the file. */
export function importLast(name: string, node: Node, scope: Collector): void {
  const declaration = implicitImport(name, node, scope);
  if (!declaration) return;
  const { root } = scope.file.facts;
  const last = root.bases?.at(-1);
  if (last?.kind === 'record') last.members.push(declaration);
  else root.bases = [...(root.bases ?? []), at(declaration.span, { kind: 'record', members: [declaration] })];
}

export const expressions = expressionTable({
  'integer_literal hex_literal bin_literal long_literal unsigned_literal': integer,
  'boolean_literal null null_literal': word,
  'simple_identifier interpolated_identifier': (node, _read, scope) => {
    importLast(node.text, node, scope);
    return { kind: 'name', path: [node.text] };
  },
  [OPERATIONS]: (node, read, scope) =>
    readOperation(node, {
      ranks: RANKS,
      term: (term) => termValue(term, read, scope),
      infix: (parts) => combined(parts, node, scope.file.text),
    }),
  real_literal: fraction,
  character_literal: characterLiteral,
  string_literal: string,
  this_expression: (node, read, scope) => (node.text === 'this' ? ownClass(node, read, scope) : undefined),
  parenthesized_expression: inBrackets,
  indexing_expression: (node, read) =>
    node.firstChild?.text === 'System.getenv()'
      ? environmentRead(read(childOfType(node, 'indexing_suffix')?.firstNamedChild))
      : undefined,
});
