// Builders for the expressions that most languages have.

import type { Node } from 'web-tree-sitter';
import type {
  Declaration,
  DeclaredType,
  Expression,
  Form,
  NumberType,
  Operator,
  Span,
  UnaryOperator,
} from '../facts/model.js';
import { type Stretch, spanOf } from './collector.js';
import { type ExpressionReader, partsOf, type Read } from './readTree.js';

/** Readers for a node such as `true`, and for an identifier. */
export const word: ExpressionReader = ({ text }) => ({ kind: 'word', text });
export const name: ExpressionReader = ({ text }) => ({ kind: 'name', path: [text] });

/**
 * A number literal. `written` has no type suffix. A leading zero is decimal here, so a language in which it
 * means octal passes `zeroIsOctal`.
 */
export function numberLiteral(written: string, type: NumberType, zeroIsOctal = false): Form | undefined {
  const spelling = written.replace(/[_']/g, '');
  const prefixed = zeroIsOctal ? spelling.replace(/^0(?=\d+$)/, '0o') : spelling;
  if (/^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(prefixed))
    return { kind: 'number', digits: BigInt(prefixed).toString(), type, spelling };
  const isDecimal = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?$/i.test(prefixed);
  return isDecimal ? { kind: 'number', digits: spelling, type, spelling } : undefined;
}

/** A whole number that the code implies but does not spell out. */
export function impliedNumber(amount: number | bigint, span: Span, type: NumberType = 'integer'): Expression {
  return { kind: 'number', digits: String(amount), type, span, isDerived: true };
}

/** The least or greatest value of a whole number's type, such as `i32`. */
export function limitOf(type: NumberType, end: 'min' | 'max'): bigint {
  const isSigned = type.startsWith('i');
  const size = 1n << BigInt(Number(type.slice(1)) - (isSigned ? 1 : 0));
  if (end === 'max') return size - 1n;
  return isSigned ? -size : 0n;
}

/** `-5` and `+5` stay literals. Before anything else, the sign is an operation. */
export function signed(sign: '-' | '+', operand: Expression): Form {
  if (operand.kind === 'number' && operand.spelling && !/^[-+]/.test(operand.spelling)) {
    const { span: _, ...literal } = operand;
    // In Java, `0xFFFFFFFF` is negative already.
    const digits = sign === '-' ? `-${operand.digits}`.replace('--', '') : operand.digits;
    return { ...literal, digits, spelling: sign + operand.spelling };
  }
  return sign === '-' ? unary('-', operand) : binary('*', impliedNumber(1, operand.span), operand);
}

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  return { kind: 'unary', operator, operand, span: operand.span };
}

export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator, left, right, span: [left.span[0], right.span[1]] };
}

export function converted(type: DeclaredType, operand: Expression): Expression {
  return { kind: 'convert', type, operand, span: operand.span };
}

/** An expression as the value of a larger node, such as brackets around it. */
export function standingFor(node: Node, expression: Form | Expression): Expression {
  return { ...expression, span: spanOf(node) };
}

/** `of.key`. A dotted name stays one name, since its parts may be scopes in other files. */
export function memberOf(of: Expression, key: string): Form {
  if (of.kind === 'name') return { kind: 'name', path: [...of.path, key] };
  return { kind: 'member', of, key: { kind: 'text', text: key, span: of.span } };
}

export function listItem(value: Expression, isSpread = false): Declaration {
  return { name: '', at: value.span[0], span: value.span, value, ...(isSpread && { isSpread }) };
}

/** A member of a record. A key that is a literal becomes its name. */
export function recordMember(key: string | Expression, value: Expression, node: Stretch): Declaration {
  const place = { at: node.startIndex, span: spanOf(node), value };
  if (typeof key === 'string') return { name: key, ...place };
  if (key.kind === 'text') return { name: key.text, ...place };
  return key.kind === 'number' ? { name: key.digits, ...place } : { name: '', key, ...place };
}

/** Gives enum members without a value the one after their predecessor's, starting at `first`. */
export function countMembers(members: readonly Declaration[], first = 0): void {
  let base: Expression | undefined;
  let distance = first;
  for (const member of members) {
    if (member.value) [base, distance] = [member.value, 0];
    else {
      const step = impliedNumber(distance, member.span);
      member.value = base ? binary('+', base, step) : step;
      member.isImplicit = true;
    }
    distance++;
  }
}

/** A string of texts and expressions. Without expressions it is a plain literal. */
export function stringOf(parts: readonly (string | Expression | undefined)[], node: Node): Form | undefined {
  if (parts.includes(undefined)) return undefined;
  if (parts.every((part) => typeof part === 'string')) return { kind: 'text', text: parts.join('') };
  const toExpression = (part: string | Expression | undefined): Expression =>
    typeof part === 'object' ? part : { kind: 'text', text: part ?? '', span: spanOf(node) };
  return { kind: 'join', parts: parts.map(toExpression) };
}

const SIMPLE_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '' };
const ESCAPE = /\\(u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|x[0-7][\da-fA-F]|.)/gs;

/** Resolves the backslash escapes that languages agree on. Undefined for a text with any other. */
export function unescaped(text: string): string | undefined {
  let isKnown = true;
  const result = text.replace(ESCAPE, (_, sequence: string) => {
    if (sequence.length > 1)
      return String.fromCodePoint(Number.parseInt(sequence.replace(/[uUx{}]/g, ''), 16));
    if (!(sequence in SIMPLE_ESCAPES) && !/["'`\\$/#]/.test(sequence)) isKnown = false;
    return SIMPLE_ESCAPES[sequence] ?? sequence;
  });
  return isKnown ? result : undefined;
}

/** A table's entry, where the key comes from the code and so might be `constructor`. */
export function entryOf<T>(table: Readonly<Record<string, T>>, key: string | undefined): T | undefined {
  return key !== undefined && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** `...OTHER` or `*OTHER` in a list or record. */
export function spread(node: Node, read: Read): Declaration {
  return { ...listItem(read(partsOf(node)[0]), true), at: node.startIndex, span: spanOf(node) };
}

/** A set drops repeats, so it is the same as its list only if that is known to have none. */
export function asSet<T extends Form>(list: T | undefined): T | undefined {
  const form: Form | undefined = list;
  if (form?.kind !== 'list') return undefined;
  const keys = form.members.map(({ value }) => {
    if (value?.kind === 'number') return Number(value.digits);
    return value?.kind === 'text' || value?.kind === 'word' ? value.text : undefined;
  });
  return !keys.includes(undefined) && new Set(keys).size === keys.length ? list : undefined;
}
