import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form, Term, TimeUnit } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { mathFunction } from '../../syntax/forms/calls.js';
import { readList, recordMember } from '../../syntax/forms/collections.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import { converted, derived, entryOf, impliedNumber, standingFor } from '../../syntax/forms/forms.js';
import { sizedInteger } from '../../syntax/forms/numbers.js';
import { infixIn, prefix } from '../../syntax/forms/operators.js';
import { characterLiteral, plainText, unescapedInC } from '../../syntax/forms/strings.js';
import { expressionTable, fieldAccess, textIn, word } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { readNumber, standardLimit, typeOf } from './types.js';

const SUFFIXES: Record<string, TimeUnit> = {
  h: 'hour',
  min: 'minute',
  s: 'second',
  ms: 'millisecond',
  us: 'microsecond',
  ns: 'nanosecond',
};

export const expressions = expressionTable({
  number_literal: (node) => {
    const [sign] = node.text;
    const literal = readNumber(node.text.replace(/^[-+]/, ''));
    return literal && (sign === '-' || sign === '+') ? withSign(sign, standingFor(node, literal)) : literal;
  },
  user_defined_literal: (node, read) => {
    const unit = entryOf(SUFFIXES, node.lastChild?.text);
    const operand = read(node.firstNamedChild);
    if (operand.kind === 'text')
      return /^sv?$/.test(node.lastChild?.text ?? '') ? derived(operand) : undefined;
    return unit && { kind: 'duration', unit, operand };
  },
  string_literal: ({ text }) => plainText(unescapedInC(text.slice(text.indexOf('"') + 1, -1))),
  raw_string_literal: (node) =>
    derived(plainText(partsOf(node).find(({ type }) => type === 'raw_string_content')?.text ?? '')),
  concatenated_string: (node, read) => ({
    kind: 'join',
    parts: partsOf(node).map((part) => converted('text', asTerms(read(part)))),
  }),
  char_literal: characterLiteral,
  'true false': word,
  null: ({ text }) => ({ kind: 'word', text, isDerived: text === 'nullptr' }),
  identifier: (node) => standardLimit(node.text, spanOf(node)) ?? { kind: 'name', path: [node.text] },
  qualified_identifier: ({ text }) => ({ kind: 'name', path: text.split('::') }),
  parenthesized_expression: (node, read) => {
    const inner = read(partsOf(node)[0]);
    // A name may be a macro, whose text the brackets hold together.
    return inner.kind === 'name' || inner.kind === 'terms' ? termsOf('(', inner, ')') : inner;
  },
  initializer_list: readInitializers,
  field_expression: fieldAccess,
  // The parser takes `(A) * B` and `(A) & B` for casts.
  'unary_expression pointer_expression': (node, read) =>
    withSign(textIn(node, 'operator'), read(node.childForFieldName('argument'))),
  binary_expression: (node, read) => {
    const { sign, left, right } = infixIn(node, read);
    return termsOf(left, sign, right);
  },
  conditional_expression: (node, read) => {
    const condition = node.childForFieldName('condition');
    const consequence = node.childForFieldName('consequence');
    const [source, fallback] = [read(condition), read(node.childForFieldName('alternative'))];
    const setting = (!consequence || consequence.text === condition?.text) && withFallback(source, fallback);
    return setting || termsOf(source, '?', read(consequence), ':', fallback);
  },
  cast_expression: (node, read) =>
    termsOf('(', typeTerm(node.childForFieldName('type')), ')', read(node.childForFieldName('value'))),
  sizeof_expression: (node) => {
    const value = node.childForFieldName('value');
    const inner = value?.type === 'parenthesized_expression' ? partsOf(value)[0] : value;
    const plain = /^"([ !#-[\]-~]*)"$/.exec(inner?.text ?? '')?.[1];
    if (plain !== undefined) return impliedNumber(plain.length + 1, spanOf(node), 'unsigned long');
    const type = node.childForFieldName('type') ?? inner;
    return termsOf('sizeof', '(', type?.text === 'char' ? { kind: 'type', type: 'u8' } : typeTerm(type), ')');
  },
  compound_literal_expression: (node, read) => {
    const [value, ...others] = partsOf(node.childForFieldName('value'));
    const type = typeTerm(node.childForFieldName('type'));
    return others.length === 0 ? termsOf(type, '(', read(value), ')') : undefined;
  },
  call_expression: readCall,
});

/** Puts terms in a row, with those of each part in its place. */
function termsOf(...parts: Term[]): Form {
  const terms = parts.flatMap((part) =>
    typeof part === 'object' && part.kind === 'terms' ? part.terms : part,
  );
  return { kind: 'terms', terms };
}

/** A name that stands alone may be a macro too, and the names in that mean what they mean here. */
export function asTerms(expression: Expression): Expression {
  return expression.kind === 'name' ? { ...termsOf(expression), span: expression.span } : expression;
}

/** A name in the place of a type may turn out to be a constant or a macro. */
function typeTerm(node: Node | null | undefined): Term {
  const type = node ? typeOf(node) : undefined;
  if (typeof type === 'string') return { kind: 'type', type };
  return type ?? { kind: 'unknown', span: [0, 0] };
}

/** `-5` is a literal, but `-1U` wraps around. */
function withSign(sign: string, operand: Expression): Form | undefined {
  const isLiteral = operand.kind === 'number' && /^[\d.]/.test(operand.spelling ?? '');
  const staysLiteral = isLiteral && (sign === '+' || (sign === '-' && !operand.type.startsWith('u')));
  return staysLiteral ? prefix(sign, operand) : termsOf(sign, operand);
}

function readCall(node: Node, read: Read): Form | undefined {
  const callee = node.childForFieldName('function');
  const name = callee?.text ?? '';
  const given = partsOf(node.childForFieldName('arguments')).map(read);
  if (given.length === 2 && /^std::(?:min|max)$/.test(name))
    return mathFunction(name.slice('std::'.length), given);
  if (/^(?:std::)?getenv$/.test(name)) return environmentRead(given[0]);
  // `int(2.5)` is a cast, and `BIT(2)` may be a macro.
  const list = given.flatMap((argument) => [',', argument]).slice(1);
  return termsOf(calleeTerm(callee, read), '(', ...list, ')');
}

function calleeTerm(callee: Node | null, read: Read): Term {
  const sized = sizedInteger(/^(U?)INT(32|64)_C$/, callee?.text);
  if (sized) return { kind: 'type', type: sized };
  if (callee?.text.startsWith('static_cast'))
    return typeTerm(partsOf(callee.childForFieldName('arguments'))[0]);
  // The parser takes `(uint8_t)(A)` for a call.
  if (callee?.type !== 'parenthesized_expression') return typeTerm(callee);
  const type = typeTerm(partsOf(callee)[0]);
  return typeof type === 'object' && type.kind === 'type' ? type : read(callee);
}

/** Whether the file has a directive in this stretch, so that what the compiler sees there is in doubt. */
export function hasDirective({ file }: Collector, from: number, to: number): boolean {
  return /\n\s*#\s*(?:if|el|endif|include)/.test(file.text.slice(from, to));
}

function readInitializers(node: Node, read: Read, scope: Collector): Form | undefined {
  const items = partsOf(node);
  const isConditional = hasDirective(scope, node.startIndex, node.endIndex);
  if (!items.some(({ type }) => type === 'initializer_pair'))
    return isConditional ? undefined : readList(items, read);
  const members = items.map((item) => readDesignated(item, read));
  const hasAlternatives = isConditional && new Set(members.map(({ name }) => name)).size < members.length;
  return hasAlternatives ? undefined : { kind: 'record', members };
}

/** `.size = 1` or `[SMALL] = 1`. */
function readDesignated(item: Node, read: Read): Declaration {
  const designators = item.childrenForFieldName('designator');
  const key = partsOf(designators[0])[0];
  const path = designators.map(({ text }) => text).join('');
  const name = designators[0]?.type === 'field_designator' ? path.slice(1) : undefined;
  const value = read(item.childForFieldName('value') ?? item);
  return recordMember(name ?? read(designators.length === 1 ? key : null), value, item);
}
