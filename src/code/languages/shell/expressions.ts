import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Expression, Form, Operator } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { readList } from '../../syntax/forms/collections.js';
import { binary, converted, derived, entryOf, standingFor, unary } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { C_OPERATORS } from '../../syntax/forms/operators.js';
import { stringOf } from '../../syntax/forms/strings.js';
import { expressionTable, textIn } from '../../syntax/readers.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { HIDDEN_DOLLAR, restored } from './prepare.js';
import { isReadable } from './variables.js';

const OPERATORS: Record<string, Operator> = { ...C_OPERATORS, '**': '**' };
const VARIABLE = /^[A-Za-z_]\w*$/;

/** All values are text to a shell. Those that spell a number are taken as one, so that a tag can calculate. */
function literal(text: string): Form {
  if (/^(?:0|-?[1-9]\d{0,17})$/.test(text))
    return { kind: 'number', digits: text, type: 'i64', spelling: text };
  return { kind: 'text', text };
}

/** A text and the variables in it that were hidden from the parser. `escapes` captures what a backslash protects. */
function withVariables(text: string, escapes: RegExp, node: Node, scope: Collector): (string | Expression)[] {
  const parts = text.split(new RegExp(`${HIDDEN_DOLLAR}(\\w+)`));
  return parts.map((part, index) =>
    index % 2 ? standingFor(node, variable(part, node, scope)) : restored(part).replace(escapes, '$1'),
  );
}

function textOf(parts: readonly (string | Expression)[], node: Node): Form | undefined {
  const filled = parts.filter((part) => part !== '');
  const [only = ''] = filled;
  if (filled.length > 1) return stringOf(filled, node);
  return typeof only === 'string' ? literal(only) : only;
}

const bareWord: ExpressionReader = (node, _read, scope) =>
  textOf(withVariables(node.text, /\\(?:\n|(.))/gs, node, scope), node);

export const expressions = expressionTable({
  word: bareWord,
  number: (node, read, scope) => (node.namedChildCount === 0 ? bareWord(node, read, scope) : undefined),
  raw_string: ({ text }) => literal(restored(text.slice(1, -1))),
  string: readString,
  concatenation: (node, read, scope) =>
    /["'$`]/.test(node.text) ? { kind: 'join', parts: node.children.map(read) } : bareWord(node, read, scope),
  // The parser ends a word at a line continuation.
  array: (node, read) =>
    /\S\\\n\S/.test(node.text) || partsOf(node).some(({ text }) => isNotOneItem(restored(text)))
      ? undefined
      : readList(partsOf(node), read),
  simple_expansion: (node, _read, scope) => variable(node.text.trim().slice(1), node, scope),
  expansion: readExpansion,
  arithmetic_expansion: (node, read, scope) => {
    const [only, other] = partsOf(node);
    return only && !other ? derived(arithmetic(only, read, scope)) : undefined;
  },
});

/** Without quotes, an expansion, a pattern and braces may give any number of items. `[3]=a` sets a position. */
function isNotOneItem(text: string): boolean {
  return /[$`*?[]|\{.*(?:,|\.\.).*\}/.test(text.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs, ''));
}

/** `$A`. Of an array, that is the first item. */
function variable(name: string, node: Node, scope: Collector): Form {
  if (!VARIABLE.test(name) || !isReadable(name, scope)) return { kind: 'unknown' };
  const { value } = scope.lookUp(name) ?? {};
  if (value) return { kind: 'name', path: value.kind === 'list' ? [name, '0'] : [name] };
  // It may be an array of another file, which a text cannot hold.
  return { kind: 'join', parts: [standingFor(node, { kind: 'name', path: [name] })] };
}

function readString(node: Node, read: Read, scope: Collector): Form | undefined {
  const textBetween = (from: number, to: number): (string | Expression)[] => {
    const text = node.text.slice(from - node.startIndex, to - node.startIndex);
    return withVariables(text, /\\(?:\n|([$`"\\]))/g, node, scope);
  };
  const parts: (string | Expression)[] = [];
  let next = node.startIndex + 1;
  for (const part of partsOf(node).filter(({ type }) => type !== 'string_content')) {
    // The parser counts white space in front of an expansion as a part of it.
    const start = part.startIndex + part.text.search(/\S/);
    parts.push(...textBetween(next, start), read(part));
    next = part.endIndex;
  }
  return textOf([...parts, ...textBetween(next, node.endIndex - 1)], node);
}

/** `${A}`, and `${A:-1}` for a variable that the script has not set. */
function readExpansion(node: Node, read: Read, scope: Collector): Form | undefined {
  const [, name = '', sign] = /^\s*\$\{(\w+)(\}$|:?[-=])/.exec(node.text) ?? [];
  if (!VARIABLE.test(name)) return undefined;
  if (sign === '}') return variable(name, node, scope);
  const earlier = scope.lookUp(name);
  const [, fallback, ...others] = partsOf(node);
  if ((earlier && earlier.span[1] <= node.startIndex) || !fallback || others.length > 0) return undefined;
  // Within double quotes, single quotes and backslashes in a fallback follow other rules.
  if (/['\\]/.test(fallback.text) && node.parent?.type === 'string') return undefined;
  const isBare = !/["'$`\\]/.test(restored(fallback.text));
  const value = isBare ? standingFor(fallback, literal(fallback.text)) : read(fallback);
  return { kind: 'environment', variable: name, fallback: value, isVariable: true };
}

/** What stands between `$((` and `))`. */
function arithmetic(node: Node, read: Read, scope: Collector, depth = 0): Form | undefined {
  const inner = (part: Node | undefined): Expression =>
    part && depth < FACT_LIMITS.nesting
      ? standingFor(part, arithmetic(part, read, scope, depth + 1))
      : read(null);
  const [first, second] = partsOf(node);
  const sign = textIn(node, 'operator');
  const operator = entryOf(OPERATORS, sign);
  if (node.type === 'number') {
    // `$((010))` gives 8, so a number there does not keep its spelling.
    const number = numberLiteral(node.text, 'i64', true);
    return number && { ...number, spelling: number.digits };
  }
  if (node.type === 'parenthesized_expression') return second ? undefined : inner(first);
  if (node.type === 'binary_expression')
    return operator && !isChainOfPowers(node) ? binary(operator, inner(first), inner(second)) : undefined;
  // The parser reads `-1 ** 2` as `-(1 ** 2)`, and the shell does not.
  if (node.type === 'unary_expression')
    return sign === '-' && first?.type !== 'binary_expression' ? unary('-', inner(first)) : undefined;
  const value = VARIABLE.test(node.text) ? standingFor(node, variable(node.text, node, scope)) : read(node);
  return converted('i64', value);
}

/** The parser may group `2 ** 3 ** 2` from the wrong side. */
function isChainOfPowers(node: Node): boolean {
  return [node, node.firstNamedChild].every((each) => textIn(each, 'operator') === '**');
}
