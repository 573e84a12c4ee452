// The operators and library functions that wrappers are made of. Each refuses what it cannot be sure of.

import { durationOf } from '../evaluate/durations.js';
import { isWhole, numberOf } from '../evaluate/numbers.js';
import { convert, joined, operate, operateUnary } from '../evaluate/operate.js';
import { Uncertain, type Value } from '../evaluate/value.js';
import type { NumberType, Operator, TimeUnit } from '../model.js';
import type { Dialect } from './steps.js';

/** What a function of the library knows of the run that calls it. */
export interface Context {
  dialect: Dialect;
  /** Undefined for a variable that is not set. */
  read(name: Value): Value | undefined;
}

type Builtin = (context: Context, first: Value, second: Value | undefined, third: Value | undefined) => Value;

const word = (text: string): Value => ({ kind: 'word', text });
export const text = (content: string): Value => ({ kind: 'text', text: content });
export const list = (...items: Value[]): Value => ({ kind: 'list', items });

export const ENVIRONMENT = word('the environment');
/** Go's results come as a list that starts with this, so that they are never taken for one value. */
export const RESULTS = word('results');
/** What PHP's `getenv` gives for a variable that is not set. */
export const NOT_SET = word('false');
const ERROR = word('error');
const NAN = word('NaN');
const NOTHING = { javascript: 'undefined', python: 'None', go: 'nil', ruby: 'nil', php: 'null' };
const GO_UNITS: Record<string, TimeUnit> = { ms: 'millisecond', s: 'second', m: 'minute', h: 'hour' };

export function nothing({ dialect }: Context): Value {
  return word(NOTHING[dialect]);
}

export function refuse(): never {
  throw new Uncertain();
}

export function isNothing(value: Value): boolean {
  return value.kind === 'word' && /^(?:undefined|null|none|nil)$/i.test(value.text);
}

/** Undefined for anything but `true` and `false`. */
export function truthOf(value: Value): boolean | undefined {
  return value.kind === 'word' && /^(?:true|false)$/i.test(value.text) ? /^t/i.test(value.text) : undefined;
}

function truth({ dialect }: Context, holds: boolean): Value {
  return word(dialect === 'python' ? (holds ? 'True' : 'False') : String(holds));
}

export function isTruthy({ dialect }: Context, value: Value): boolean {
  if (value.kind === 'word')
    return truthOf(value) ?? (isNothing(value) || value === NAN ? false : value === ENVIRONMENT || refuse());
  if (dialect === 'ruby') return true;
  if (value.kind === 'list') return dialect === 'javascript' || value.items.length > 0;
  if (value.kind === 'text') return value.text !== '' && !(dialect === 'php' && value.text === '0');
  return !value.amount.eq(0);
}

function textOf(value: Value | undefined): string {
  // Beyond ASCII, languages differ on case and on white space.
  return value?.kind === 'text' && /^[ -~]*$/.test(value.text) ? value.text : refuse();
}

function same({ dialect }: Context, left: Value, right: Value = refuse()): boolean {
  if (left === NAN || right === NAN) return false;
  for (const side of [left, right]) {
    const isPlain = side.kind !== 'word' || side === ERROR || isNothing(side) || truthOf(side) !== undefined;
    if (!isPlain || (side.kind === 'list' && left.kind === right.kind)) refuse();
  }
  if ('amount' in left && 'amount' in right) return difference(left, right) === 0;
  if (left.kind === 'text' && right.kind === 'text') return left.text === right.text;
  if (left.kind === 'word' && right.kind === 'word')
    return left.text.toLowerCase() === right.text.toLowerCase();
  // In Python, `True` is 1.
  const [truthSide, other] = left.kind === 'word' ? [left, right] : [right, left];
  const holds = truthOf(truthSide);
  return dialect === 'python' && holds !== undefined && other.kind === 'number' && other.amount.eq(+holds);
}

/** `==`, which converts its sides in JavaScript and PHP. */
function alike(context: Context, left: Value, right: Value = refuse()): boolean {
  const { dialect } = context;
  if (dialect === 'javascript' && (isNothing(left) || isNothing(right)))
    return isNothing(left) && isNothing(right);
  if (dialect === 'php' && (left.kind === 'word' || right.kind === 'word')) {
    if ([left, right].some((side) => side.kind === 'text' && side.text === '0')) refuse();
    return isTruthy(context, left) === isTruthy(context, right);
  }
  if ((dialect === 'javascript' || dialect === 'php') && left.kind !== right.kind) refuse();
  return same(context, left, right);
}

/** Python's `is`, which is certain only beside `None`, `True` or `False`. */
function isWord(context: Context, left: Value, right: Value | undefined): boolean {
  return right?.kind === 'word' ? left.kind === 'word' && same(context, left, right) : refuse();
}

function difference(left: Value, right: Value): number {
  if (!('amount' in left && 'amount' in right)) refuse();
  if (left.kind === right.kind && left.unit === right.unit) return left.amount.cmp(right.amount);
  return right.amount.eq(0) ? left.amount.cmp(0) : refuse();
}

function has(context: Context, whole: Value | undefined, part: Value = refuse()): boolean {
  if (whole === ENVIRONMENT) return context.read(part) !== undefined;
  if (whole?.kind === 'list') return whole.items.some((item) => same(context, item, part));
  return textOf(whole).includes(textOf(part));
}

function asText(context: Context, value: Value): Value {
  const { dialect } = context;
  if (value.kind !== 'word') return joined([value]);
  if (isNothing(value) && (dialect === 'ruby' || dialect === 'php')) return text('');
  if (truthOf(value) === undefined && !isNothing(value)) refuse();
  return text(dialect === 'php' ? (truthOf(value) ? '1' : '') : value.text);
}

/** Parsers differ on a text with a fraction where a whole number is wanted. */
function parsed(value: Value, type: NumberType): Value {
  if (value.kind === 'duration' || (value.kind === 'text' && /^i/.test(type) && value.text.includes('.')))
    refuse();
  return convert(value, type);
}

const isEmpty = (value: Value): boolean => value.kind === 'text' && value.text === '';
const test =
  (holds: (...given: Parameters<Builtin>) => boolean): Builtin =>
  (...given) =>
    truth(given[0], holds(...given));
const ordered = (holds: (sign: number) => boolean): Builtin =>
  test((_, left, right = refuse()) => left !== NAN && right !== NAN && holds(difference(left, right)));
const arithmetic =
  (operator: Operator): Builtin =>
  (_, left, right = refuse()) =>
    left === NAN && right.kind === 'number' ? NAN : operate(operator, left, right);
/** For a function that means something else with more arguments. */
const ofOne =
  (work: (value: Value, context: Context) => Value): Builtin =>
  (context, value, second) =>
    second ? refuse() : work(value, context);
const inBaseTen = (base: Value | undefined): unknown =>
  !base || difference(base, numberOf(10, 'integer')) === 0 || refuse();

const lower = ofOne((value) => text(textOf(value).toLowerCase()));
const upper = ofOne((value) => text(textOf(value).toUpperCase()));
const trim = ofOne((value) => text(textOf(value).trim()));
const toText = ofOne((value, context) => asText(context, value));
const toTruth = ofOne((value, context) => truth(context, isTruthy(context, value)));
const toNumber = (type: NumberType): Builtin => ofOne((value) => parsed(value, type));
/** Ruby's `to_i` and PHP's casts give 0 for nothing. */
const toNumberOrZero = (type: NumberType): Builtin =>
  ofOne((value) =>
    isNothing(value) || isEmpty(value) || truthOf(value) === false ? numberOf(0, type) : parsed(value, type),
  );
const length = ofOne((value) => operateUnary('length', value));
const contains = test((context, whole, part) => has(context, whole, part));
const getenv: Builtin = (context, name, fallback) => context.read(name) ?? fallback ?? nothing(context);
const fromEnvironment: Builtin = (context, owner, name = refuse(), fallback) =>
  owner === ENVIRONMENT ? getenv(context, name, fallback, undefined) : refuse();
const isBlank = (value: Value): boolean => isNothing(value) || textOf(value).trim() === '';

/** Go's parsers give a value and an error. Only an empty text is known to be such an error. */
const goParser =
  (parse: (content: string, base: Value | undefined) => Value, zero: Value): Builtin =>
  (context, value, base) =>
    isEmpty(value) ? list(RESULTS, zero, ERROR) : list(RESULTS, parse(textOf(value), base), nothing(context));
const goInteger = goParser(
  (content, base) => (inBaseTen(base) ? parsed(text(content), 'i64') : refuse()),
  numberOf(0, 'i64'),
);
const scriptParser =
  (type: NumberType): Builtin =>
  (_, value, base) =>
    isNothing(value) || isEmpty(value) || !inBaseTen(base) ? NAN : convert(convert(value, type), 'number');

const SHARED: Record<string, Builtin> = {
  '==': test((context, left, right) => alike(context, left, right)),
  '!=': test((context, left, right) => !alike(context, left, right)),
  '===': test((context, left, right) => same(context, left, right)),
  '!==': test((context, left, right) => !same(context, left, right)),
  '<': ordered((sign) => sign < 0),
  '<=': ordered((sign) => sign <= 0),
  '>': ordered((sign) => sign > 0),
  '>=': ordered((sign) => sign >= 0),
  '!': test((context, value) => !isTruthy(context, value)),
  '+': arithmetic('+'),
  '-': arithmetic('-'),
  '*': arithmetic('*'),
  '[]': fromEnvironment,
};

/** A name that starts with a dot is a method, whose receiver comes first. */
const LIBRARIES: Record<Dialect, Record<string, Builtin>> = {
  javascript: {
    '+': arithmetic('add or join'),
    in: test((context, name, owner) => (owner === ENVIRONMENT ? has(context, owner, name) : refuse())),
    typeof: (_, value) => {
      if (value.kind === 'text') return text('string');
      if (value === NAN || (value.kind === 'number' && value.type === 'number')) return text('number');
      if (truthOf(value) !== undefined) return text('boolean');
      return value.kind === 'word' && value.text === 'undefined' ? text('undefined') : refuse();
    },
    Number: ofOne((value) => {
      if (value.kind === 'word' && value.text === 'undefined') return NAN;
      return isEmpty(value) || isNothing(value) ? numberOf(0, 'number') : parsed(value, 'number');
    }),
    ...aliases('parseInt Number.parseInt', scriptParser('integer')),
    ...aliases('parseFloat Number.parseFloat', scriptParser('number')),
    'Number.isNaN': test((_, value) => value === NAN),
    isNaN: test((_, value) => value === NAN || (value.kind !== 'number' && refuse())),
    'Number.isFinite': test((_, value) => value.kind === 'number'),
    'Number.isInteger': test((_, value) => value.kind === 'number' && isWhole(value.amount)),
    String: toText,
    Boolean: toTruth,
    'Deno.env.get': getenv,
    '.toLowerCase': lower,
    '.toUpperCase': upper,
    '.trim': trim,
    '.includes': contains,
  },
  python: {
    '[]': (context, owner, name = refuse()) => (owner === ENVIRONMENT && context.read(name)) || refuse(),
    in: test((context, part, whole) => has(context, whole, part)),
    'not in': test((context, part, whole) => !has(context, whole, part)),
    is: test((context, left, right) => isWord(context, left, right)),
    'is not': test((context, left, right) => !isWord(context, left, right)),
    ...aliases('os.getenv os.environ.get', getenv),
    int: toNumber('integer'),
    float: toNumber('f64'),
    str: toText,
    bool: toTruth,
    len: length,
    '.get': fromEnvironment,
    '.lower': lower,
    '.upper': upper,
    '.strip': trim,
  },
  go: {
    'os.Getenv': (context, name) => context.read(name) ?? text(''),
    'os.LookupEnv': (context, name) => {
      const value = context.read(name);
      return list(RESULTS, value ?? text(''), truth(context, value !== undefined));
    },
    ...aliases('strconv.Atoi strconv.ParseInt strconv.ParseUint', goInteger),
    'strconv.ParseFloat': goParser((content) => parsed(text(content), 'f64'), numberOf(0, 'f64')),
    'strconv.ParseBool': goParser(
      (content) => (/^(?:true|false)$/.test(content) ? word(content) : refuse()),
      word('false'),
    ),
    'time.ParseDuration': goParser(
      (content) => {
        const [, amount = '', unit = ''] = /^(\d+)(ms|s|m|h)$/.exec(content) ?? [];
        return GO_UNITS[unit] ? durationOf(numberOf(amount, 'i64'), GO_UNITS[unit]) : refuse();
      },
      durationOf(numberOf(0, 'i64'), 'second'),
    ),
    'cmp.Or': (_, first, second = refuse(), third) => (third ? refuse() : textOf(first) ? first : second),
    'time.Duration': ofOne((value) => convert(value, 'nanosecond')),
    ...aliases('int int64', toNumber('i64')),
    len: length,
    'strings.ToLower': lower,
    'strings.ToUpper': upper,
    'strings.TrimSpace': trim,
    'strings.EqualFold': test((_, left, right) => textOf(left).toLowerCase() === textOf(right).toLowerCase()),
  },
  ruby: {
    '===': refuse,
    Integer: toNumber('integer'),
    Float: toNumber('f64'),
    '.fetch': (context, owner, name = refuse(), fallback) =>
      (owner === ENVIRONMENT && (context.read(name) ?? fallback)) || refuse(),
    ...aliases('.include? .key? .has_key?', contains),
    '.to_i': toNumberOrZero('integer'),
    '.to_f': toNumberOrZero('f64'),
    '.to_s': toText,
    '.downcase': lower,
    '.upcase': upper,
    '.strip': trim,
    '.nil?': test((_, value) => isNothing(value)),
    '.empty?': test((_, value) => textOf(value) === ''),
    '.blank?': test((_, value) => isBlank(value)),
    '.present?': test((_, value) => !isBlank(value)),
    '.presence': (context, value) => (isBlank(value) ? nothing(context) : value),
  },
  php: {
    '+': (_, left, right = refuse()) => (left.kind === 'number' ? operate('+', left, right) : refuse()),
    '.': (context, left, right = refuse()) => joined([asText(context, left), asText(context, right)]),
    getenv: (context, name) => context.read(name) ?? NOT_SET,
    ...aliases('int intval', toNumberOrZero('i64')),
    ...aliases('float floatval', toNumberOrZero('f64')),
    string: toText,
    bool: toTruth,
    isset: test((_, value, second) => (second ? refuse() : !isNothing(value))),
    is_null: test((_, value) => isNothing(value)),
    empty: test((context, value) => !isTruthy(context, value)),
    in_array: test((context, part, whole, isStrict) => {
      const matches = isStrict && isTruthy(context, isStrict) ? same : alike;
      return whole?.kind === 'list' ? whole.items.some((item) => matches(context, item, part)) : refuse();
    }),
    strtolower: lower,
    strtoupper: upper,
    trim,
  },
};

function aliases(names: string, builtin: Builtin): Record<string, Builtin> {
  return Object.fromEntries(names.split(' ').map((name) => [name, builtin]));
}

export function builtinNamed(dialect: Dialect, name: string): Builtin | undefined {
  return [LIBRARIES[dialect], SHARED].find((library) => Object.hasOwn(library, name))?.[name];
}

/** A value as a parameter or result of Go or PHP holds it. */
export function heldAs(type: string | undefined, value: Value): Value {
  if (!type || isNothing(value)) return value;
  if (type === 'time.Duration') return convert(value, 'nanosecond');
  if (/^\??u?int\d*$/.test(type)) return parsed(value, 'i64');
  if (/^\??float\d*$/.test(type)) return parsed(value, 'f64');
  if (/^\??bool$/.test(type)) return truthOf(value) === undefined ? refuse() : value;
  if (/^\??string$/.test(type)) return joined([value]);
  return value;
}
