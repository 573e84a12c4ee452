// The calls and properties of .NET's library that have a certain value.

import type { Expression, Form, NumberType, TimeUnit } from '../../facts/model.js';
import { type Call, mathCall, namedArguments } from '../../syntax/forms/calls.js';
import { countOf, durationOfNumber, unitNamed } from '../../syntax/forms/durations.js';
import { environmentRead } from '../../syntax/forms/environment.js';
import { at, chain, converted, entryOf, impliedNumber, memberOf, unary } from '../../syntax/forms/forms.js';
import { limitNumber, onlyNumber, promoted, sizedInteger } from '../../syntax/forms/numbers.js';

const TYPES: Record<string, NumberType> = {
  sbyte: 'i8',
  byte: 'u8',
  short: 'i16',
  ushort: 'u16',
  int: 'i32',
  uint: 'u32',
  long: 'i64',
  ulong: 'u64',
  float: 'f32',
  single: 'f32',
  double: 'f64',
  decimal: 'decimal',
};

export function numberType(name: string | undefined): NumberType | undefined {
  const bare = name?.replace(/^System\.|\?$/g, '');
  if (bare === bare?.toUpperCase()) return undefined;
  return entryOf(TYPES, bare?.toLowerCase()) ?? sizedInteger(/^(u?)int(16|32|64)$/i, bare);
}

export function cast(type: NumberType, operand: Expression): Expression {
  // A binary fraction is rounded on its way to a decimal. What prints with a few digits keeps those.
  const isPlain = type !== 'decimal' || (operand.kind === 'number' && operand.type !== 'f32');
  const digits = isPlain ? operand : at(operand.span, { kind: 'join', parts: [onlyNumber(operand)] });
  const value = converted(type, digits);
  return promoted(type) === type ? value : converted('i32', value);
}

/** `of.key`, which may be a property of the library. */
export function property(of: Expression, key: string): Form | undefined {
  const owner = of.kind === 'name' ? of.path.at(-1) : undefined;
  const type = numberType(owner);
  if (type && /^M(?:ax|in)Value$/.test(key)) {
    const limit = limitNumber(type, key, of.span);
    return limit && cast(type, limit);
  }
  if (owner === 'TimeSpan' && key === 'Zero') return durationOfNumber('second', impliedNumber(0, of.span));
  if (key === 'Length') return unary('length', of);
  const unit = unitNamed(/^Total(\w+)/.exec(key)?.[1]);
  return unit ? countOf(unit, of, 'f64') : memberOf(of, key);
}

export function libraryCall(call: Call): Form | undefined {
  const { owner, method, values, members } = call;
  const [first, second] = values;
  if (members.some(({ name }) => name)) return namedArguments(members);
  if (owner === 'Math') {
    // These give a decimal for a decimal, and a double for all else. A decimal can stand for both.
    const result = mathCall(call);
    return result && /^(?:Floor|Ceiling)$/.test(method) ? converted('decimal', result) : result;
  }
  if (!first || second) return undefined;
  if (owner === 'Environment' && method === 'GetEnvironmentVariable') return environmentRead(first);
  const unit = owner === 'TimeSpan' && unitNamed(/^From(\w+)/.exec(method)?.[1]);
  if (unit) return durationOfNumber(unit, first);
  const type = method === 'Parse' && numberType(owner);
  return type ? (type === 'decimal' ? converted : cast)(type, first) : undefined;
}

/** `new TimeSpan(1, 30, 0)` starts with hours, and one with more arguments with days. */
export function timeSpan(values: readonly Expression[]): Form | undefined {
  if (values.length < 3 || values.length > 5) return undefined;
  const units: TimeUnit[] = ['hour', 'minute', 'second', 'millisecond'];
  if (values.length > 3) units.unshift('day');
  const parts = values.map((value, index) => durationOfNumber(units[index] as TimeUnit, value));
  return chain('+', parts);
}
