// The functions and methods of Rust's standard library, and of the `chrono` and `time` crates, that we know.

import type { Node } from 'web-tree-sitter';
import type { Expression, Form, TimeUnit } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { mathFunction } from '../../syntax/forms/calls.js';
import { countOf, duration } from '../../syntax/forms/durations.js';
import { environmentRead, withFallback } from '../../syntax/forms/environment.js';
import { binary, converted, derived, entryOf, unary } from '../../syntax/forms/forms.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { expecting, primitiveType } from './types.js';

const UNITS: Record<string, TimeUnit> = {
  nanos: 'nanosecond',
  micros: 'microsecond',
  millis: 'millisecond',
  milliseconds: 'millisecond',
  secs: 'second',
  seconds: 'second',
  mins: 'minute',
  minutes: 'minute',
  hours: 'hour',
  days: 'day',
  weeks: 'week',
};
/** They change how a text is held, and not the text. */
const KEEPS_TEXT = /^(?:to_string|to_owned|into)$/;

export function readCall(node: Node, read: Read, scope: Collector): Form | undefined {
  const written = node.childForFieldName('function');
  const callee = written?.type === 'generic_function' ? written.childForFieldName('function') : written;
  const given = partsOf(node.childForFieldName('arguments'));
  if (callee?.type === 'field_expression')
    return readMethod(read(callee.childForFieldName('value')), textIn(callee, 'field'), given[0], read);
  const [name = '', owner = ''] = callee?.text.split('::').reverse() ?? [];
  const [first, second] = given.map(read);
  if (!first) return undefined;
  if (/^(?:Duration|TimeDelta)$/.test(owner) && !scope.file.text.includes(`struct ${owner}`))
    return readDuration(name, first, second);
  if (name === 'from' && owner === 'String') return derived(first);
  if (name === 'var' && owner === 'env') return environmentRead(first);
  const type = name === 'from' ? primitiveType(owner) : undefined;
  return type && converted(type, first);
}

function readDuration(name: string, first: Expression, second?: Expression): Form | undefined {
  const of = (unit: TimeUnit, count: Expression): Expression =>
    duration(unit, expecting(name.endsWith('_f64') ? 'f64' : 'u64', count));
  if (name === 'new' && second) return binary('+', of('second', first), of('nanosecond', second));
  const unit = entryOf(UNITS, name.replace(/^from_|_f64$/g, ''));
  return unit && of(unit, first);
}

function readMethod(
  of: Expression,
  method: string,
  argument: Node | undefined,
  read: Read,
): Form | undefined {
  if (of.kind === 'environment') return readEnvironment(of, method, argument, read);
  if (argument) return mathFunction(method, [of, read(argument)]);
  if (KEEPS_TEXT.test(method)) return derived(of.kind === 'text' ? of : converted('text', of));
  if (method === 'len') return converted('u64', unary('length', of));
  const unit = entryOf(UNITS, /^(?:as|num)_([a-z]+)(?:_f64)?$/.exec(method)?.[1]);
  return unit && countOf(unit, of, method.endsWith('_f64') ? 'f64' : 'i128');
}

/** `env::var("PORT").ok().and_then(|port| port.parse().ok()).unwrap_or(8080)`. */
function readEnvironment(
  source: Extract<Expression, { kind: 'environment' }>,
  method: string,
  argument: Node | undefined,
  read: Read,
): Form | undefined {
  if (source.fallback) return /^(?:parse|unwrap|expect)$/.test(method) ? source : undefined;
  if (/^(?:ok|map|and_then|filter)$/.test(method)) return source;
  if (!/^(?:unwrap_or|map_or)(?:_else)?$/.test(method)) return undefined;
  const fallback = method.endsWith('_else') ? argument?.childForFieldName('body') : argument;
  return withFallback(source, read(fallback));
}
