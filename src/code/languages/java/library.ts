// The calls and constants of Java's standard library that have a certain value. Kotlin has them too.

import type { Expression, Form, NumberType } from '../../facts/model.js';
import { type Call, mathCall } from '../../syntax/forms/calls.js';
import { listOf, recordMember, withoutRepeats } from '../../syntax/forms/collections.js';
import { countOf, duration, durationOfNumber, unitNamed } from '../../syntax/forms/durations.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import {
  binary,
  converted,
  derived,
  entryOf,
  impliedNumber,
  memberOf,
  unary,
} from '../../syntax/forms/forms.js';
import { limitNumber, numberLiteral, promoted } from '../../syntax/forms/numbers.js';
import { beforeParsing } from '../classes/expressions.js';

const TYPES: Record<string, NumberType> = {
  byte: 'i8',
  short: 'i16',
  int: 'i32',
  integer: 'i32',
  long: 'i64',
  float: 'f32',
  double: 'f64',
};

/** For `int`, `Integer` and Kotlin's `Int`. */
export function numberType(name: string | undefined): NumberType | undefined {
  return entryOf(TYPES, name && name.charAt(0).toLowerCase() + name.slice(1));
}

/** A cast to `byte` or `short` keeps the low bits, so that `(byte) 0x80` is -128. */
export function cast(type: NumberType, operand: Expression): Expression {
  // A colour such as `(int) 0xFF1093F5L` is negative.
  const long = operand.kind === 'number' && operand.type === 'i64' ? BigInt(operand.digits) : 0n;
  if (type === 'i32' && long >= 2 ** 31) return impliedNumber(BigInt.asIntN(32, long), operand.span, type);
  if (promoted(type) === type) return converted(type, operand);
  const signBit = type === 'i8' ? 0x80 : 0x8000;
  const number = (amount: number): Expression => impliedNumber(amount, operand.span, 'i32');
  const lowBits = binary('&', converted('i32', operand), number(2 * signBit - 1));
  return binary('-', binary('^', lowBits, number(signBit)), number(signBit));
}

/** `of.key`, which may be a constant of the library. */
export function field(of: Expression, key: string): Form | undefined {
  const owner = of.kind === 'name' && of.path.length === 1 ? of.path[0] : undefined;
  const type = numberType(owner);
  if (type && /^M(?:AX|IN)_VALUE$/.test(key)) {
    const limit = limitNumber(type, key, of.span);
    return limit && converted(promoted(type) ?? type, limit);
  }
  const bits = Number(type?.slice(1));
  if (type && /^(?:SIZE|SIZE_BITS)$/.test(key)) return impliedNumber(bits, of.span, 'i32');
  if (type && /^(?:BYTES|SIZE_BYTES)$/.test(key)) return impliedNumber(bits / 8, of.span, 'i32');
  if (owner === 'Math' && (key === 'PI' || key === 'E')) return impliedNumber(Math[key], of.span, 'f64');
  if (owner === 'Duration' && key === 'ZERO') return duration('second', impliedNumber(0, of.span, 'i32'));
  return memberOf(of, key);
}

export function libraryCall(call: Call): Form | undefined {
  if (call.owner !== 'Math')
    return timeCall(call) ?? collectionCall(call) ?? environmentCall(call) ?? parsingCall(call);
  const isRounding = call.method === 'floor' || call.method === 'ceil';
  return mathCall(isRounding ? { ...call, values: call.values.map((each) => converted('f64', each)) } : call);
}

function timeCall({ receiver, owner, method, values: [first, second] }: Call): Form | undefined {
  const [, verb, plural] = /^(of|to|get|plus|minus)([A-Z]\w+)?$/.exec(method) ?? [];
  const unit = unitNamed(plural ?? (second?.kind === 'name' ? second.path.at(-1) : undefined));
  if (!receiver) return undefined;
  if (!first) {
    // Unlike the others, the seconds of a negative duration are rounded down.
    if (unit === 'second' && (verb === 'to' || verb === 'get'))
      return converted('i64', unary('floor', countOf(unit, receiver, 'f64')));
    return verb === 'to' && unit ? countOf(unit, receiver, 'i64') : undefined;
  }
  if (plural && second) return undefined;
  if (verb === 'of')
    return unit && (owner === 'Duration' || owner === 'Period') ? durationOfNumber(unit, first) : undefined;
  if (verb === 'plus' || verb === 'minus') {
    const amount = unit ? durationOfNumber(unit, first) : plural || second ? undefined : first;
    return amount && binary(verb === 'plus' ? 'add or join' : '-', receiver, amount);
  }
  if (method === 'multipliedBy') return binary('*', receiver, first);
  if (method === 'dividedBy') return binary('divide toward zero', receiver, first);

  // The receiver is a `TimeUnit`: `MINUTES.toMillis(5)`, or `SECONDS.convert(5, MINUTES)`.
  const own = unitNamed(owner);
  if (!own || !unit) return undefined;
  if (method === 'convert') return countOf(own, durationOfNumber(unit, first), 'i64');
  return verb === 'to' ? countOf(unit, durationOfNumber(own, first), 'i64') : undefined;
}

function collectionCall({ owner, method, values }: Call): Form | undefined {
  const list = listOf(values);
  const callee = `${owner}.${method}`;
  if (/^(?:(?:List|Set)\.of|Arrays\.asList)$/.test(callee)) return list;
  if (/^(?:ImmutableList\.of|Collections\.singleton(?:List)?)$/.test(callee)) return derived(list);
  if (/^(?:Immutable|Enum)Set\.of$/.test(callee)) return withoutRepeats(derived(list));
  if (/^Collections\.unmodifiable(?:List|Set|Map)$/.test(callee)) return derived(values[0]);
  if (!/^(?:Immutable)?Map\.of$/.test(callee)) return undefined;
  const members = values.flatMap((key, index) => {
    const value = index % 2 === 0 && values[index + 1];
    return value ? recordMember(key, value, { startIndex: key.span[0], endIndex: value.span[1] }) : [];
  });
  return { kind: 'record', members };
}

function environmentCall({ receiver, owner, method, values: [first, second] }: Call): Form | undefined {
  // `System.getenv()` stands for all variables.
  if (owner === 'System' && method === 'getenv')
    return first ? environmentRead(first) : { kind: 'environment', variable: '' };
  if (!first) return undefined;
  if (receiver?.kind === 'environment' && receiver.variable === '') {
    if (method === 'get') return environmentRead(first);
    return method === 'getOrDefault' && second ? environmentRead(first, second) : undefined;
  }
  if (method === 'ofNullable') return first.kind === 'environment' ? first : undefined;
  if (method === 'requireNonNullElse') return second && withFallback(first, second, beforeParsing);
  if (receiver?.kind !== 'environment') return undefined;
  if (method === 'map') return receiver.fallback ? undefined : receiver;
  return method === 'orElse' ? withFallback(receiver, first, beforeParsing) : undefined;
}

function parsingCall({ owner, method, values: [first, second] }: Call): Form | undefined {
  if (!first || second || !/^(?:valueOf|parse[A-Z]\w+)$/.test(method)) return undefined;
  const type = owner === 'BigDecimal' ? 'decimal' : promoted(numberType(owner));
  if (type === 'decimal' && first.kind === 'number' && first.type !== 'f32')
    return derived({ ...first, type });
  return type && type !== 'decimal' ? converted(type, first) : undefined;
}

/** `new BigDecimal("4.90")`. Made from a binary fraction, it has other digits than those that are written. */
export function bigNumber(type: string, [first, second]: readonly Expression[]): Form | undefined {
  if (!/^Big(?:Decimal|Integer)$/.test(type) || second) return undefined;
  if (first?.kind === 'text') return numberLiteral(first.text, type === 'BigDecimal' ? 'decimal' : 'integer');
  return first?.kind === 'number' && /^i/.test(first.type) ? first : undefined;
}
