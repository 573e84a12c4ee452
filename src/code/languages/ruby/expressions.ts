import type { Node } from 'web-tree-sitter';
import type { Form, Operator } from '../../facts/model.js';
import { asSet, hasClashingKeys, readList, recordOf } from '../../syntax/forms/collections.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import { converted, derived, standingFor } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { BASIC_OPERATORS, calculation, infixIn } from '../../syntax/forms/operators.js';
import { plainText, singleQuoted, stringOf, unescaped } from '../../syntax/forms/strings.js';
import { expressionTable, inBrackets, prefixed, textIn, word, workedOut } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { holderOf } from '../scripting/variables.js';
import { keyTypeOf, readCall, readPair } from './calls.js';
import { readConstant } from './constants.js';

const OPERATORS: Record<string, Operator> = {
  ...BASIC_OPERATORS,
  '**': '**',
  '/': 'divide down',
  '%': 'modulo',
};

export const expressions = expressionTable({
  integer: ({ text }) => numberLiteral(text, 'integer', true),
  float: ({ text }) => numberLiteral(text, 'f64'),
  'true false nil': word,
  simple_symbol: ({ text }) => ({ kind: 'text', text: text.slice(1), isDerived: /\W/.test(text.slice(1)) }),
  delimited_symbol: workedOut(readString),
  string: (node, read) =>
    node.text.startsWith('%') ? derived(readString(node, read)) : readString(node, read),
  chained_string: (node, read) => ({ kind: 'join', parts: partsOf(node).map(read) }),
  // The items of `%w[]` and `%i[]`.
  'bare_string bare_symbol': ({ text }) => (/\\|#[{@$]/.test(text) ? undefined : plainText(text)),
  'constant scope_resolution': readConstant,
  // A name that is no variable yet calls a method.
  identifier: ({ text }, _read, scope) => holderOf(scope, text) && { kind: 'name', path: [text] },
  parenthesized_statements: inBrackets,
  'array string_array symbol_array right_assignment_list': (node, read) =>
    readList(partsOf(node), read, 'splat_argument'),
  hash: (node, read) => {
    const members = partsOf(node).map((pair) => readPair(pair, read));
    return hasClashingKeys(members) ? undefined : recordOf(members);
  },
  element_reference: workedOut((node, read) => {
    const [of, ...keys] = partsOf(node);
    if (of?.text === 'Set') return asSet(readList(keys, read, 'splat_argument'));
    if (keys.length !== 1) return undefined;
    if (of?.text === 'ENV') return environmentRead(read(keys[0]));
    return { kind: 'member', of: read(of), key: read(keys[0]), ...keyTypeOf(keys[0]) };
  }),
  unary: prefixed,
  binary: workedOut((node, read) => {
    const { sign, left, right } = infixIn(node, read);
    if (sign === '||') return withFallback(left, right);
    // A negative power of a whole number is a Rational, which a string would spell as "1/2".
    const isWhole = left.kind === 'number' && left.type === 'integer';
    const isRational = sign === '**' && isWhole && right.kind === 'number' && right.digits.startsWith('-');
    return calculation(OPERATORS, { sign, left: isRational ? converted('exact', left) : left, right });
  }),
});

/** `.freeze` says how a value is held. It is left out where the value is shown as written. */
expressions.call = (node, read) => {
  const frozen = textIn(node, 'method') === 'freeze' && node.childForFieldName('receiver');
  return frozen ? read(frozen) : standingFor(node, derived(readCall(node, read)));
};

function readString(node: Node, read: Read): Form | undefined {
  const opener = node.firstChild?.text ?? '';
  const parts = partsOf(node).map((part) => {
    if (part.type === 'interpolation') return partsOf(part).length === 1 ? read(partsOf(part)[0]) : undefined;
    if (/^%[qs]/.test(opener)) return part.text.includes('\\') ? undefined : part.text;
    return opener.endsWith("'") ? singleQuoted(part.text) : unescaped(part.text);
  });
  return stringOf(parts, node);
}
