import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Declaration, Expression, Form, Operator } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { hasClashingKeys, readList, recordMember, recordOf, spread } from '../../syntax/forms/collections.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import { chain, entryOf, impliedNumber, memberOf } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { BASIC_OPERATORS, calculation, infixIn, prefix } from '../../syntax/forms/operators.js';
import { stringOf, unescapedExcept } from '../../syntax/forms/strings.js';
import { expressionTable, inBrackets, name, textIn, word, workedOut } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { isBytes, readCall, setOf } from './calls.js';
import { patched } from './changes.js';
import { isPlainMember } from './enums.js';
import { libraryConstant } from './library.js';
import { fullName } from './modules.js';

const OPERATORS: Record<string, Operator> = {
  ...BASIC_OPERATORS,
  '**': '**',
  '/': 'divide',
  '//': 'floor of quotient',
  '%': 'modulo',
};

export const expressions = expressionTable({
  integer: ({ text }) => numberLiteral(text, 'integer'),
  float: ({ text }) => numberLiteral(text, 'f64'),
  'true false none': word,
  identifier: name,
  string: readString,
  concatenated_string: (node, read) => ({ kind: 'join', parts: partsOf(node).map(read) }),
  parenthesized_expression: inBrackets,
  'list tuple expression_list': (node, read) => readList(partsOf(node), read, 'list_splat'),
  set: (node, read) => setOf(readList(partsOf(node), read, 'list_splat')),
  dictionary: readDictionary,
  attribute: workedOut((node, read, scope) => {
    const of = read(node.childForFieldName('object'));
    const key = textIn(node, 'attribute');
    const module = of.kind === 'name' ? fullName(node.firstNamedChild, scope) : '';
    const constant = libraryConstant(module, key);
    if (constant !== undefined && !patched(scope.file).get(module)?.includes(key))
      return impliedNumber(constant, of.span);
    if (isResultOfFunction(of, scope)) return undefined;
    return key === 'value' && isPlainMember(of, scope) ? of : memberOf(of, key);
  }),
  subscript: (node, read, scope) => {
    const [of, key, ...others] = partsOf(node);
    if (others.length > 0) return undefined;
    if (fullName(of, scope) === 'os.environ') return environmentRead(read(key));
    return { kind: 'member', of: read(of), key: read(key), ...keyTypeOf(key) };
  },
  unary_operator: (node, read, scope) => {
    const [sign, operand] = [node.firstChild?.text, read(node.childForFieldName('argument'))];
    // A flag's `~` flips only the bits of its enum.
    return sign === '~' && isPlainMember(operand, scope) ? undefined : prefix(sign, operand);
  },
  binary_operator: workedOut((node, read) =>
    /^[&^]$/.test(textIn(node, 'operator'))
      ? readBitwise(node, read)
      : calculation(OPERATORS, infixIn(node, read)),
  ),
  boolean_operator: workedOut((node, read) => {
    const { sign, left, right } = infixIn(node, read);
    return sign === 'or' ? withFallback(left, right) : undefined;
  }),
  call: (node, read, scope) => {
    const form = readCall(node, read, scope);
    // Python has no other way to write a frozen set, so that counts as a literal.
    return form && { ...form, isDerived: textIn(node, 'function') !== 'frozenset' };
  },
});

/** The grammar binds `^` tighter than `&`, and Python does the reverse, so a run of them is grouped afresh. */
function readBitwise(whole: Node, read: Read): Form | undefined {
  const groups: Expression[][] = [[]];
  const waiting: (Node | null)[] = [whole];
  for (let count = 0; waiting.length > 0; count++) {
    if (count > 4 * FACT_LIMITS.nesting) return undefined;
    const node = waiting.pop();
    const sign = node?.type === 'binary_operator' ? node.childForFieldName('operator') : null;
    if (node && sign && /^[&^]$/.test(sign.type))
      waiting.push(node.childForFieldName('right'), sign, node.childForFieldName('left'));
    else if (node?.type === '^') groups.push([]);
    else if (node?.type !== '&') groups.at(-1)?.push(read(node));
  }
  const operands = groups.map((group) => chain('&', group));
  return chain('^', operands);
}

function readDictionary(node: Node, read: Read): Form | undefined {
  const members = partsOf(node).map((part): Declaration => {
    const key = part.childForFieldName('key');
    if (!key) return spread(part, read);
    return { ...recordMember(read(key), read(part.childForFieldName('value')), part), ...keyTypeOf(key) };
  });
  // 1, 1.0 and `True` are one key.
  const numeric = partsOf(node)
    .map((part) => textIn(part, 'key'))
    .filter((key) => /^(?:[\d.]+|True|False)$/.test(key));
  const amounts = numeric.map((key) => Number(key.replace('True', '1').replace('False', '0')));
  const hasEqualNumbers = new Set(amounts).size < new Set(numeric).size;
  return hasEqualNumbers || hasClashingKeys(members) ? undefined : recordOf(members);
}

function keyTypeOf(key: Node | null | undefined): { keyType?: string } {
  const keyType = entryOf({ string: 'text', integer: 'number', float: 'number' }, key?.type);
  return keyType ? { keyType } : {};
}

/** What `build(size=1)` returns need not have that `size`. A class is taken to keep its arguments. */
function isResultOfFunction(of: Expression, scope: Collector): boolean {
  const value = of.kind === 'name' ? scope.lookUp(of.path.join('.'))?.value : of;
  return value?.kind === 'call' && /^(?:\w+\.)*_*[a-z]\w*\(/.test(scope.file.text.slice(...value.span));
}

function readString(node: Node, read: Read, scope: Collector): Form | undefined {
  const opener = node.firstChild?.text.toLowerCase() ?? '';
  if (opener.includes('t')) return undefined;
  const parts = node.namedChildren.slice(1, -1).map((part) => {
    if (part.type === 'interpolation') return interpolated(part, read, scope);
    const text = opener.includes('f') ? part.text.replace(/([{}])\1/g, '$1') : part.text;
    return opener.includes('r') ? text : unescapedExcept(opener.includes('b') ? '`$/#uU' : '`$/#', text);
  });
  // The grammar counts the backslashes that end a raw string as a part of its closing quote.
  parts.push(/^\\*/.exec(node.lastChild?.text ?? '')?.[0]);
  return stringOf(parts, node);
}

/** Formats such as `{n:,}` are not applied. A member of an enum may print as its name, so it is unknown too. */
function interpolated(node: Node, read: Read, scope: Collector): Expression | undefined {
  const inner = node.childForFieldName('expression');
  if (!inner || node.childCount !== 3 || isBytes(inner)) return undefined;
  const mayBeMember = /(?:^|\.)[A-Z]\w*\.(?!value$)\w+$/.test(inner.text);
  const value = read(inner);
  const named = scope.lookUp(inner.text)?.value;
  if (named && isPlainMember(named, scope) && !scope.file.text.slice(...named.span).endsWith('.value'))
    return undefined;
  return mayBeMember && (isPlainMember(value, scope) || fullName(inner, scope)) ? undefined : value;
}
