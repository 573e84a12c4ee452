import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../../limits.js';
import type { Expression, Form, Operator } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import {
  binary,
  converted,
  entryOf,
  listItem,
  numberLiteral,
  standingFor,
  stringOf,
  unary,
} from '../../syntax/forms.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import { BASIC_OPERATORS, workedOut } from '../scripting/forms.js';
import { nearestDeclaration } from '../scripting/variables.js';

const OPERATORS: Record<string, Operator> = {
  ...BASIC_OPERATORS,
  '/': 'divide toward zero',
  '%': 'remainder',
};
const VARIABLE = /^[A-Za-z_]\w*$/;

/** All values are text to a shell. Those that spell a number are taken as one, so that a tag can calculate. */
function literal(text: string): Form {
  if (/^(?:0|-?[1-9]\d{0,17})$/.test(text))
    return { kind: 'number', digits: text, type: 'i64', spelling: text };
  return { kind: 'text', text };
}

const bareWord: ExpressionReader = ({ text }) =>
  literal(text.replace(/\\(.)/gs, (_, next) => (next === '\n' ? '' : next)));

export const expressions: Record<string, ExpressionReader> = {
  word: bareWord,
  number: (node, read, scope) => (node.namedChildCount === 0 ? bareWord(node, read, scope) : undefined),
  raw_string: ({ text }) => literal(text.slice(1, -1)),
  string: readString,
  concatenation: (node, read, scope) =>
    /["'$`]/.test(node.text) ? { kind: 'join', parts: node.children.map(read) } : bareWord(node, read, scope),
  // An expansion without quotes may split into several items, and `[3]=a` sets a position.
  array: (node, read) =>
    partsOf(node).some(({ text }) => /^(?!["']).*[$`]|^\[/s.test(text))
      ? undefined
      : { kind: 'list', members: partsOf(node).map((item) => listItem(read(item))) },
  simple_expansion: ({ text }) => variable(text.slice(1)),
  expansion: readExpansion,
  arithmetic_expansion: workedOut((node, read) =>
    partsOf(node).length === 1 ? arithmetic(partsOf(node)[0], read) : undefined,
  ),
};

function variable(name: string): Form | undefined {
  return VARIABLE.test(name) ? { kind: 'name', path: [name] } : undefined;
}

function readString(node: Node, read: Read): Form | undefined {
  const textBetween = (from: number, to: number): string =>
    node.text.slice(from - node.startIndex, to - node.startIndex).replace(/\\(?:\n|([$`"\\]))/g, '$1');
  const parts: (string | Expression)[] = [];
  let next = node.startIndex + 1;
  for (const part of partsOf(node).filter(({ type }) => type !== 'string_content')) {
    // The parser counts white space in front of an expansion as a part of it.
    const start = part.startIndex + part.text.search(/\S/);
    parts.push(textBetween(next, start), read(part));
    next = part.endIndex;
  }
  const filled = [...parts, textBetween(next, node.endIndex - 1)].filter((part) => part !== '');
  const [only = ''] = filled;
  if (filled.length > 1) return stringOf(filled, node);
  return typeof only === 'string' ? literal(only) : standingFor(node, only);
}

/** `${A}`, and `${A:-1}` for a variable that the script has not set. */
function readExpansion(node: Node, read: Read, scope: Collector): Form | undefined {
  const [, name = '', sign] = /^\s*\$\{(\w+)(\}$|:?[-=])/.exec(node.text) ?? [];
  if (!VARIABLE.test(name)) return undefined;
  if (sign === '}') return variable(name);
  const earlier = nearestDeclaration(scope, name);
  const [, fallback, ...others] = partsOf(node);
  if ((earlier && earlier.span[1] <= node.startIndex) || !fallback || others.length > 0) return undefined;
  // Within double quotes, single quotes and backslashes in a fallback follow other rules.
  if (/['\\]/.test(fallback.text) && node.parent?.type === 'string') return undefined;
  const isBare = !/["'$`\\]/.test(fallback.text);
  const value = isBare ? standingFor(fallback, literal(fallback.text)) : read(fallback);
  return { kind: 'environment', variable: name, fallback: value };
}

/** What stands between `$((` and `))`. */
function arithmetic(node: Node | null | undefined, read: Read, depth = 0): Expression {
  if (!node || depth > FACT_LIMITS.nesting) return read(undefined);
  const inner = (part: Node | null | undefined): Expression => arithmetic(part, read, depth + 1);
  const [first, second] = partsOf(node);
  const sign = node.childForFieldName('operator')?.text;
  const operator = entryOf(OPERATORS, sign);
  let form: Form | undefined;
  if (node.type === 'number') form = numberLiteral(node.text, 'i64', true);
  else if (node.type === 'parenthesized_expression') form = second ? undefined : inner(first);
  else if (node.type === 'binary_expression')
    form = operator && !isChainOfPowers(node) ? binary(operator, inner(first), inner(second)) : undefined;
  // The parser reads `-1 ** 2` as `-(1 ** 2)`, and the shell does not.
  else if (node.type === 'unary_expression')
    form = sign === '-' && first?.type !== 'binary_expression' ? unary('-', inner(first)) : undefined;
  else
    form = converted(
      'i64',
      VARIABLE.test(node.text) ? standingFor(node, { kind: 'name', path: [node.text] }) : read(node),
    );
  return { ...(form ?? { kind: 'unknown' }), span: spanOf(node) };
}

/** The parser may group `2 ** 3 ** 2` from the wrong side. */
function isChainOfPowers(node: Node): boolean {
  return [node, node.firstNamedChild].every((each) => each?.childForFieldName('operator')?.text === '**');
}
