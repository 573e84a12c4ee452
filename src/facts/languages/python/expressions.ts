import type { Node } from 'web-tree-sitter';
import type { Expression, Form, Operator } from '../../model.js';
import type { Collector } from '../../syntax/collector.js';
import {
  asSet,
  binary,
  entryOf,
  impliedNumber,
  listItem,
  memberOf,
  numberLiteral,
  recordMember,
  signed,
  spread,
  standingFor,
  stringOf,
  unary,
  word,
} from '../../syntax/forms.js';
import { type ExpressionReader, partsOf, type Read } from '../../syntax/readTree.js';
import {
  BASIC_OPERATORS,
  environmentRead,
  inBrackets,
  orElse,
  recordOf,
  unescapedExcept,
  workedOut,
} from '../scripting/forms.js';
import { readCall } from './calls.js';
import { isPlainMember } from './enums.js';
import { fullName } from './modules.js';

const OPERATORS: Record<string, Operator> = {
  ...BASIC_OPERATORS,
  '/': 'divide',
  '//': 'floor of quotient',
  '%': 'modulo',
};

function list(node: Node, read: Read): Form {
  const members = partsOf(node).map((item) =>
    item.type === 'list_splat' ? spread(item, read) : listItem(read(item)),
  );
  return { kind: 'list', members };
}

export const expressions: Record<string, ExpressionReader> = {
  integer: ({ text }) => numberLiteral(text, 'integer'),
  float: ({ text }) => numberLiteral(text, 'f64'),
  true: word,
  false: word,
  none: word,
  identifier: ({ text }) => ({ kind: 'name', path: [text] }),
  string: readString,
  concatenated_string: (node, read) => ({ kind: 'join', parts: partsOf(node).map(read) }),
  parenthesized_expression: inBrackets,
  list,
  tuple: list,
  expression_list: list,
  set: (node, read) => asSet(list(node, read)),
  dictionary: (node, read) =>
    recordOf(
      partsOf(node).map((part) =>
        part.type === 'pair'
          ? recordMember(read(part.childForFieldName('key')), read(part.childForFieldName('value')), part)
          : spread(part, read),
      ),
    ),
  attribute: workedOut((node, read, scope) => {
    const [of, key] = [
      read(node.childForFieldName('object')),
      node.childForFieldName('attribute')?.text ?? '',
    ];
    if (key === 'maxsize' && fullName(node, scope) === 'sys.maxsize')
      return impliedNumber(2n ** 63n - 1n, of.span);
    return key === 'value' && isPlainMember(of, scope) ? of : memberOf(of, key);
  }),
  subscript: (node, read, scope) => {
    const [of, key, ...others] = partsOf(node);
    if (others.length > 0) return undefined;
    if (fullName(of, scope) === 'os.environ') return environmentRead(read(key));
    return { kind: 'member', of: read(of), key: read(key) };
  },
  unary_operator: (node, read) => {
    const [sign, operand] = [node.firstChild?.text, read(node.childForFieldName('argument'))];
    return standingFor(node, sign === '-' || sign === '+' ? signed(sign, operand) : unary('~', operand));
  },
  binary_operator: workedOut((node, read) => {
    const operator = entryOf(OPERATORS, node.childForFieldName('operator')?.text);
    return (
      operator &&
      binary(operator, read(node.childForFieldName('left')), read(node.childForFieldName('right')))
    );
  }),
  boolean_operator: workedOut((node, read) =>
    node.childForFieldName('operator')?.text === 'or'
      ? orElse(read(node.childForFieldName('left')), read(node.childForFieldName('right')))
      : undefined,
  ),
  call: (node, read, scope) => {
    const form = readCall(node, read, scope);
    // Python has no other way to write a frozen set, so that counts as a literal.
    const isLiteral = node.childForFieldName('function')?.text === 'frozenset';
    return form && { ...standingFor(node, form), isDerived: !isLiteral };
  },
};

function readString(node: Node, read: Read, scope: Collector): Form | undefined {
  const prefix = node.firstChild?.text.toLowerCase() ?? '';
  if (prefix.includes('t')) return undefined;
  const parts = node.namedChildren.slice(1, -1).map((part) => {
    if (part.type === 'interpolation') return interpolated(part, read, scope);
    const text = prefix.includes('f') ? part.text.replace(/([{}])\1/g, '$1') : part.text;
    return prefix.includes('r') ? text : unescapedExcept('`$/#', text);
  });
  return stringOf(parts, node);
}

/** Formats such as `{n:,}` are not applied. A member of an enum may print as its name, so it is unknown too. */
function interpolated(node: Node, read: Read, scope: Collector): Expression | undefined {
  const inner = node.childForFieldName('expression');
  if (!inner || node.childCount !== 3) return undefined;
  const mayBeMember = /(?:^|\.)[A-Z]\w*\.(?!value$)\w+$/.test(inner.text);
  const value = read(inner);
  return mayBeMember && (isPlainMember(value, scope) || fullName(inner, scope)) ? undefined : value;
}
