// The functions and methods of Rust's standard library, and of the `chrono` and `time` crates, that we know.

import type { Node } from 'web-tree-sitter';
import type { Expression, Form, Operator, TimeUnit } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { binary, converted, entryOf, unary } from '../../syntax/forms.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { durationIn } from '../native/forms.js';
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
const METHODS: Record<string, Operator> = { pow: '**', min: 'min', max: 'max' };
/** They change how a text is held, and not the text. */
const KEEPS_TEXT = /^(?:to_string|to_owned|into)$/;

export function readCall(node: Node, read: Read, scope: Collector): Form | Expression | undefined {
  const written = node.childForFieldName('function');
  const callee = written?.type === 'generic_function' ? written.childForFieldName('function') : written;
  const given = partsOf(node.childForFieldName('arguments'));
  if (callee?.type === 'field_expression') {
    const method = callee.childForFieldName('field')?.text ?? '';
    return readMethod(read(callee.childForFieldName('value')), method, given, read);
  }
  const [name = '', owner = ''] = callee?.text.split('::').reverse() ?? [];
  const [first, second] = given.map(read);
  if (!first) return undefined;
  if (/^(?:Duration|TimeDelta)$/.test(owner) && !declaresType(owner, scope))
    return readDuration(name, first, second);
  if (name === 'from' && owner === 'String') return { ...first, isDerived: true };
  if (name === 'var' && owner === 'env' && first.kind === 'text')
    return { kind: 'environment', variable: first.text };
  const type = name === 'from' ? primitiveType(owner) : undefined;
  return type && converted(type, first);
}

function declaresType(name: string, scope: Collector): boolean {
  return scope.file.text.includes(`struct ${name}`);
}

function readDuration(name: string, first: Expression, second?: Expression): Form | undefined {
  const duration = (unit: TimeUnit, count: Expression): Expression => ({
    kind: 'duration',
    unit,
    operand: expecting(name.endsWith('_f64') ? 'f64' : 'u64', count),
    span: count.span,
  });
  if (name === 'new' && second) return binary('+', duration('second', first), duration('nanosecond', second));
  const unit = entryOf(UNITS, name.replace(/^from_|_f64$/g, ''));
  return unit && duration(unit, first);
}

function readMethod(
  of: Expression,
  method: string,
  given: Node[],
  read: Read,
): Form | Expression | undefined {
  const [argument] = given;
  if (of.kind === 'environment') return readEnvironment(of, method, given, read);
  const operator = entryOf(METHODS, method);
  if (argument) return operator && binary(operator, of, read(argument));
  if (KEEPS_TEXT.test(method))
    return { ...(of.kind === 'text' ? of : converted('text', of)), isDerived: true };
  if (method === 'len') return converted('u64', unary('length', of));
  const unit = entryOf(UNITS, /^(?:as|num)_([a-z]+)(?:_f64)?$/.exec(method)?.[1]);
  return unit && converted(method.endsWith('_f64') ? 'f64' : 'i128', durationIn(unit, of));
}

/** `env::var("PORT").ok().and_then(|port| port.parse().ok()).unwrap_or(8080)`. */
function readEnvironment(
  source: Extract<Expression, { kind: 'environment' }>,
  method: string,
  [argument]: Node[],
  read: Read,
): Form | undefined {
  if (source.fallback) return /^(?:parse|unwrap|expect)$/.test(method) ? source : undefined;
  if (/^(?:ok|map|and_then|filter)$/.test(method)) return source;
  if (!/^(?:unwrap_or|map_or)(?:_else)?$/.test(method)) return undefined;
  const fallback = method.endsWith('_else') ? argument?.childForFieldName('body') : argument;
  return { ...source, fallback: read(fallback) };
}
