import type { Big } from 'big.js';
import type { Operator, TimeUnit } from '../model.js';
import { calculate, Decimal, isWhole, numberOf, showAmount } from './numbers.js';
import { type Duration, type NumberValue, type Quantity, Uncertain } from './value.js';

type Sizes = Partial<Record<TimeUnit, number>>;

/** From the largest unit down. A month has no fixed number of days, so the two tables never mix. */
const IN_MONTHS: Sizes = { year: 12, month: 1 };
const IN_NANOSECONDS: Sizes = {
  week: 604_800e9,
  day: 86_400e9,
  hour: 3600e9,
  minute: 60e9,
  second: 1e9,
  millisecond: 1e6,
  microsecond: 1e3,
  nanosecond: 1,
};

export const TIME_UNITS = Object.keys({ ...IN_MONTHS, ...IN_NANOSECONDS }) as TimeUnit[];

function sizesFor(unit: TimeUnit): Sizes {
  return unit in IN_MONTHS ? IN_MONTHS : IN_NANOSECONDS;
}

export function durationOf(count: NumberValue, unit: TimeUnit): Duration {
  return { kind: 'duration', amount: Decimal(showAmount(count)), unit };
}

/** How many of a unit a duration is. */
export function countIn({ amount, unit: own }: Duration, unit: TimeUnit): Big {
  const { [own]: from, [unit]: to } = sizesFor(own);
  if (!from || !to) throw new Uncertain();
  return amount.times(from).div(to);
}

/** One side at least is a duration. */
export function calculateDuration(operator: Operator, left: Quantity, right: Quantity): Quantity {
  if (left.kind === 'number') {
    if (operator !== '*' || right.kind === 'number') throw new Uncertain();
    return calculateDuration(operator, right, left);
  }
  if (right.kind === 'number') return scale(operator, left, right);

  // Go alone multiplies durations, as in `time.Duration(5) * time.Second`. To Go they are nanoseconds.
  const smaller = TIME_UNITS.findLast((unit) => unit === left.unit || unit === right.unit) as TimeUnit;
  const unit = operator === '*' ? 'nanosecond' : smaller;
  const type = operator === 'divide toward zero' ? 'i64' : operator === 'divide down' ? 'integer' : 'exact';
  const [a, b] = [left, right].map((side) => numberOf(countIn(side, unit), type));
  const result = calculate(operator, a as NumberValue, b as NumberValue);
  return /divide|quotient/.test(operator) ? result : { kind: 'duration', amount: result.amount, unit };
}

function scale(operator: Operator, duration: Duration, factor: NumberValue): Duration {
  const by = Decimal(showAmount(factor));
  if (operator === '*') return { ...duration, amount: numberOf(duration.amount.times(by), 'exact').amount };
  if (!/divide|quotient/.test(operator) || by.eq(0)) throw new Uncertain();
  // Libraries round what is left over at different units. Rails, which divides down, counts in seconds.
  const finest = duration.unit in IN_MONTHS ? 'month' : operator === 'divide down' ? 'second' : 'microsecond';
  const amount = countIn(duration, finest).div(by);
  if (!isWhole(amount)) throw new Uncertain();
  return { kind: 'duration', amount, unit: finest };
}

/** "30 minutes", in the largest unit that fits evenly. Where that takes a large number: "1 day 1 second". */
export function showDuration(duration: Duration): string {
  const words = (amount: Big, unit: TimeUnit): string =>
    `${showAmount({ amount, type: 'exact' })} ${unit}${amount.abs().eq(1) ? '' : 's'}`;
  // Fourteen days stay days, and twelve months stay months, unless the code says otherwise.
  const units = (Object.keys(sizesFor(duration.unit)) as TimeUnit[]).filter(
    (unit) => (unit !== 'week' && unit !== 'year') || unit === duration.unit,
  );
  const even = units.findIndex((unit) => isWhole(countIn(duration, unit)));
  const [unit, larger] = [units[even], units[even - 1]];
  if (duration.amount.eq(0))
    return words(duration.amount, duration.unit === 'nanosecond' ? 'second' : duration.unit);
  if (!unit) return words(duration.amount, duration.unit);
  const isLarge = larger && countIn(duration, larger).gt(10) && unit !== duration.unit;
  if (!isLarge) return words(countIn(duration, unit), unit);

  let rest = duration;
  const parts = units.flatMap((part) => {
    const count = countIn(rest, part).round(0, Decimal.roundDown);
    const taken = countIn({ kind: 'duration', amount: count, unit: part }, unit);
    rest = { kind: 'duration', amount: countIn(rest, unit).minus(taken), unit };
    return count.eq(0) ? [] : words(count, part);
  });
  return parts.join(' ');
}
