// Expressions that Java, Kotlin, C# and Swift have in common.

import type {
  Declaration,
  Expression,
  Form,
  NumberType,
  Operator,
  Span,
  TimeUnit,
} from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { binary, converted, entryOf, impliedNumber, limitOf, signed, unary } from '../../syntax/forms.js';
import type { ExpressionReader } from '../../syntax/readTree.js';

const OPERATORS: Record<string, Operator> = {
  '+': 'add or join',
  '-': '-',
  '*': '*',
  '%': 'remainder',
  '<<': '<<',
  '>>': '>>',
  '&': '&',
  '|': '|',
  '^': '^',
};

/** `this` or `self` stands for the class around it, which declares its fields. */
export const ownClass: ExpressionReader = (_node, _read, scope) => {
  const { name } = classAround(scope);
  return name ? { kind: 'name', path: [name] } : undefined;
};

export function classAround(scope: Collector): Collector {
  return scope.nearest(({ role, reach }) => role === 'enum' || (role === 'container' && reach === 'inside'));
}

export function at(span: Span, form: Form | undefined): Expression {
  return { ...(form ?? { kind: 'unknown' }), span };
}

export function derived(expression: Expression): Expression {
  return { ...expression, isDerived: true };
}

/** The same number. A duration or a text has no certain value after this. */
export function onlyNumber(operand: Expression): Expression {
  return operand.kind === 'number' ? operand : binary('+', operand, impliedNumber(0, operand.span));
}

export function infix(sign: string, left: Expression, right: Expression): Form | undefined {
  if (sign === '??' || sign === '?:') return withFallback(left, right);
  // The ratio of two durations is a fraction here, which this operator would cut.
  if (sign === '/') return binary('divide toward zero', left, onlyNumber(right));
  const isSimple = left.kind === 'name' || left.kind === 'number';
  if (sign === '>>>' && isSimple) return binary('>>', left, binary('+', right, zeroUnlessNegative(left)));
  const operator = entryOf(OPERATORS, sign);
  return operator && binary(operator, left, right);
}

/** `>>>` is `>>` for all but a negative number, which does not fit an unsigned type. */
function zeroUnlessNegative(operand: Expression): Expression {
  return binary('*', impliedNumber(0, operand.span), converted('u64', operand));
}

export function prefix(sign: string | undefined, operand: Expression): Form | undefined {
  if (sign === '-' || sign === '+') return signed(sign, operand);
  return sign === '~' ? unary('~', operand) : undefined;
}

/** What `left` gives, or `fallback` where it reads a variable that is not set. */
export function withFallback(left: Expression, fallback: Expression): Expression | undefined {
  const read = left.kind === 'convert' ? left.operand : left;
  if (read.kind !== 'environment') return undefined;
  // In `Int(variable ?? "") ?? 80`, the empty text is no number.
  const failsToParse = read !== left && read.fallback?.kind === 'text' && read.fallback.text === '';
  if (!read.fallback || failsToParse) return { ...read, fallback };
  const inner = withFallback(read.fallback, fallback);
  return inner && { ...read, fallback: inner };
}

export function environment(variable: Expression | undefined): Expression | undefined {
  return variable?.kind === 'text'
    ? at(variable.span, { kind: 'environment', variable: variable.text })
    : undefined;
}

/** The unit in `MILLISECONDS`, `Millis` or `days`. */
export function unitNamed(plural: string | undefined): TimeUnit | undefined {
  const pattern = /^(?:(nano|micro|milli)(?:second)?|(second|minute|hour|day|week|month|year))s$/;
  const [, fraction, whole] = pattern.exec(plural?.toLowerCase() ?? '') ?? [];
  return (fraction ? `${fraction}second` : whole) as TimeUnit | undefined;
}

export function duration(unit: TimeUnit, count: Expression): Expression {
  return { kind: 'duration', unit, operand: onlyNumber(count), span: count.span };
}

export function countOf(unit: TimeUnit, operand: Expression, type: NumberType = 'i64'): Expression {
  // Adding no time refuses a number, for which a project may define `5.toMillis()` as it likes.
  const time = binary('+', operand, duration(unit, impliedNumber(0, operand.span)));
  return converted(type, { kind: 'count', unit, operand: time, span: operand.span });
}

/** The largest or smallest number of a type of whole numbers. */
export function limitNumber(
  type: NumberType | undefined,
  isLargest: boolean,
  span: Span,
): Expression | undefined {
  if (!type || !/^[iu]\d/.test(type)) return undefined;
  return impliedNumber(limitOf(type, isLargest ? 'max' : 'min'), span, type);
}

/** Java, Kotlin and C# calculate with 32 bits at least. */
export function promoted(type: NumberType | undefined): NumberType | undefined {
  return type && /^[iu](?:8|16)$/.test(type) ? 'i32' : type;
}

/**
 * The text of a string that starts on the line after its quotes, without the indentation that its lines share.
 * The line of the closing quotes is one of them, except for Kotlin's `trimIndent`.
 */
export function withoutMargin(body: string, countsLastLine = true): string {
  const lines = body.replace(/^[ \t]*\n/, '').split('\n');
  const margin = lines.reduce((least, line, index) => {
    const counts = line.trim() !== '' || (countsLastLine && index === lines.length - 1);
    return counts ? Math.min(least, line.length - line.trimStart().length) : least;
  }, body.length);
  return lines.map((line) => line.slice(margin)).join('\n');
}

/** A set drops repeats, so it is no list if an item is written twice, or takes working out. */
export function withoutRepeats(list: Expression): Expression | undefined {
  if (list.kind !== 'list') return list;
  const keys = list.members.map(({ value }) => {
    if (value?.kind === 'name') return value.path.join('.');
    if (value?.kind === 'number') return Number(value.digits);
    if (value?.kind === 'text' || value?.kind === 'word') return `"${value.text}`;
    return value?.kind === 'binary' ? undefined : value;
  });
  return !keys.includes(undefined) && new Set(keys).size === keys.length
    ? { ...list, isSet: true }
    : undefined;
}

/** A call, taken apart. `Duration.ofDays(1)` has the `owner` "Duration" and the `method` "ofDays". */
export interface Call {
  receiver: Expression | undefined;
  /** The last part of the receiver's name, or empty. */
  owner: string;
  method: string;
  values: Expression[];
  members: Declaration[];
  span: Span;
}

export function callOf(callee: Expression, members: Declaration[], span: Span): Call {
  const values = members.map(({ value }) => value ?? at(span, undefined));
  const call = { receiver: undefined, owner: '', method: '', values, members, span };
  if (callee.kind === 'member' && callee.key.kind === 'text')
    return { ...call, receiver: callee.of, method: callee.key.text };
  if (callee.kind !== 'name') return call;
  const path = callee.path.slice(0, -1);
  const receiver = path.length > 0 ? { ...callee, path } : undefined;
  return { ...call, receiver, owner: path.at(-1) ?? '', method: callee.path.at(-1) ?? '' };
}

/** `min`, `max`, `abs`, `floor`, `ceil` and `pow`, however they are capitalised. */
export function mathCall({ method, values }: Call): Expression | undefined {
  const name = method.toLowerCase().replace('ceiling', 'ceil');
  const [first, second] = values;
  if (!first) return undefined;
  if (!second) return name === 'abs' || name === 'floor' || name === 'ceil' ? unary(name, first) : undefined;
  if (name === 'pow') return binary('**', converted('f64', first), second);
  return name === 'min' || name === 'max' ? values.reduce((a, b) => binary(name, a, b)) : undefined;
}

/** It can be cited, but the property of its name may hold another value, or the same in another type. */
export function asArgument(member: Declaration): Declaration {
  return { ...member, isOverridable: true };
}

/** Any other call has no value, but its named arguments can be cited. */
export function namedArguments(members: readonly Declaration[]): Form | undefined {
  const named = members.filter(({ name }) => name).map(asArgument);
  return named.length > 0 ? { kind: 'call', members: named } : undefined;
}

/** `new Uri("…")` and the like read as their text. They may print differently, so they are never joined. */
export function wrappedText(type: string, [text, ...others]: readonly Expression[]): Form | undefined {
  const isWrapper = /^(?:Uri|URI|URL|File|Regex|Guid|Version|String)$/.test(type);
  return isWrapper && text?.kind === 'text' && others.length === 0
    ? { kind: 'word', text: text.text }
    : undefined;
}
