// Lengths of time.

import type { Expression, NumberType, TimeUnit } from '../../facts/model.js';
import { binary, converted, impliedNumber } from './forms.js';
import { onlyNumber } from './numbers.js';

/** The unit in `MILLISECONDS`, `Millis` or `days`. */
export function unitNamed(plural: string | undefined): TimeUnit | undefined {
  const pattern = /^(?:(nano|micro|milli)(?:second)?|(second|minute|hour|day|week|month|year))s$/;
  const [, fraction, whole] = pattern.exec(plural?.toLowerCase() ?? '') ?? [];
  return (fraction ? `${fraction}second` : whole) as TimeUnit | undefined;
}

export function duration(unit: TimeUnit, operand: Expression): Expression {
  return { kind: 'duration', unit, operand, span: operand.span };
}

/** For a function such as `Duration.ofDays`, which takes a number and never another duration. */
export function durationOfNumber(unit: TimeUnit, count: Expression): Expression {
  return duration(unit, onlyNumber(count));
}

/** A duration as a number of units. With a `type`, that is converted to it. */
export function countOf(unit: TimeUnit, time: Expression, type?: NumberType): Expression {
  // Adding no time refuses a number, for which a project may define `5.toMillis()` as it likes.
  const operand = binary('+', time, duration(unit, impliedNumber(0, time.span)));
  const count: Expression = { kind: 'count', unit, operand, span: time.span };
  return type ? converted(type, count) : count;
}
