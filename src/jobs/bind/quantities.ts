// Numbers with units, as pages and settings write them: `5 MB`, `1h30m` or `10,000`.

type Measure = 'time' | 'size' | 'share';

export interface Unit {
  name: string;
  measures: Measure;
  spelling: RegExp;
  /** In the smallest unit of its kind. */
  sizes: number[];
  /** Code counts in it without saying so. */
  isUsual: boolean;
}

export interface Quantity {
  amount: number;
  unit?: Unit | undefined;
}

const DAY = 86_400_000;
const UNITS: Unit[] = [
  unit('second', 'time', 's|secs?', [1000], true),
  unit('millisecond', 'time', 'ms|msecs?|millis', [1], true),
  unit('minute', 'time', 'm|mins?', [60_000]),
  unit('hour', 'time', 'h|hrs?', [3_600_000]),
  unit('day', 'time', 'd', [DAY]),
  unit('week', 'time', 'w', [7 * DAY]),
  unit('month', 'time', 'mo', [30 * DAY, 31 * DAY]),
  unit('year', 'time', 'y', [365 * DAY, 365.25 * DAY]),
  unit('byte', 'size', 'b', [1, 1], true),
  unit('kilobyte', 'size', 'k|ki?b', [2 ** 10, 1e3]),
  unit('megabyte', 'size', 'mi?b', [2 ** 20, 1e6]),
  unit('gigabyte', 'size', 'g|gi?b', [2 ** 30, 1e9]),
  unit('percent', 'share', '%', [1]),
  unit('whole', 'share', 'whole', [100], true),
];

export const NUMBER = /-?(?:\d{1,3}(?:[,_]\d{3})+|\d+)(?:\.\d+)?/;
const PART = new RegExp(`(${NUMBER.source}) ?([a-z%]*) ?`, 'giy');

function unit(name: string, measures: Measure, short: string, sizes: number[], isUsual = false): Unit {
  return { name, measures, spelling: new RegExp(`^(?:${name}s?|${short})$`, 'i'), sizes, isUsual };
}

export function unitSpelled(word: string): Unit | undefined {
  return UNITS.find(({ spelling }) => spelling.test(word));
}

export function unitsLike({ measures }: Unit): Unit[] {
  return UNITS.filter((each) => each.measures === measures);
}

/** The hours of `CLEANUP_HOURS`. In `MIN_AGE` and `PER_DAY`, the word is no unit of the value. */
export function unitInName(name: string, like: Unit): Unit | undefined {
  const last = /(?<!per[_.-]?)(?:(?<=[_.-])[a-z]{2,})$/i.exec(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));
  return unitsLike(like).find(({ spelling }) => spelling.test(last?.[0] ?? ''));
}

/** Undefined for a text that is anything more than a quantity. */
export function quantityIn(text: string): Quantity | undefined {
  if (/^0x[\da-f]+$/i.test(text)) return { amount: Number(text) };
  const parts = [...text.matchAll(PART)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== text) return undefined;
  const quantities = parts.map(([, digits = '', word = '']) => ({
    amount: Number(digits.replace(/[,_]/g, '')),
    unit: unitSpelled(word),
  }));
  const last = quantities.at(-1) as Quantity;
  if (quantities.length === 1) return last.unit || !parts[0]?.[2] ? last : undefined;
  if (quantities.some((each) => each.unit?.measures !== 'time')) return undefined;
  const sizeOf = (each: Quantity): number => each.unit?.sizes[0] ?? 1;
  const total = quantities.reduce((sum, each) => sum + each.amount * sizeOf(each), 0);
  return { amount: total / sizeOf(last), unit: last.unit };
}
