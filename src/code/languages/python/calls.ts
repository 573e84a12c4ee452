import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form, TimeUnit } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { callWith, mathFunction } from '../../syntax/forms/calls.js';
import { asSet, recordMember, spread, valuesOf } from '../../syntax/forms/collections.js';
import { duration } from '../../syntax/forms/durations.js';
import { environmentRead } from '../../syntax/forms/environment.js';
import { chain, converted, entryOf, unary } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { fullName } from './modules.js';

/** In the order of `timedelta`'s parameters. */
const TIME_UNITS: TimeUnit[] = ['day', 'second', 'microsecond', 'millisecond', 'minute', 'hour', 'week'];
const TIMEDELTA = /^(?:(?:datetime|django\.utils\.timezone)\.)?timedelta$/;
const TRANSLATION = /(?:^|\.)u?gettext(?:_lazy|_noop)?$/;
const ENVIRONMENT = /^(?:os\.)?(?:getenv|environ\.(?:get|setdefault))$|^decouple\.config$/;

const BUILT_IN = /^(?:min|max|pow|abs|len|set|int|float|str)$/;

const OF_ONE_ARGUMENT: Record<string, (operand: Expression) => Form | undefined> = {
  int: (operand) => converted('integer', operand),
  float: (operand) => converted('f64', operand),
  str: (operand) => (operand.kind === 'name' ? undefined : { kind: 'join', parts: [operand] }),
  len: (operand) => unary('length', operand),
  'math.floor': (operand) => converted('integer', unary('floor', operand)),
  'math.ceil': (operand) => converted('integer', unary('ceil', operand)),
  'decimal.Decimal': (operand) => {
    if (operand.kind === 'text') return numberLiteral(operand.text, 'decimal');
    const isWhole = operand.kind === 'number' && operand.type === 'integer';
    return isWhole ? converted('decimal', operand) : undefined;
  },
  set: setOf,
  frozenset: setOf,
};

/** `True` is 1 and `False` is 0, so beside a number either may be a repeat. */
export function setOf(list: Form): Form | undefined {
  const items = list.kind === 'list' ? valuesOf(list.members) : [];
  const hasTruth = items.some((item) => item.kind === 'word' && item.text !== 'None');
  return hasTruth && items.some((item) => item.kind === 'number') ? undefined : asSet(list);
}

interface Arguments {
  positional: Expression[];
  named: Declaration[];
}

export function readCall(node: Node, read: Read, scope: Collector): Form | undefined {
  const callee = node.childForFieldName('function');
  const list = node.childForFieldName('arguments');
  if (!callee || list?.type !== 'argument_list') return undefined;
  const given = readArguments(list, read);
  const name = fullName(callee, scope);
  if (name === 'dict' && given.positional.length === 0) return { kind: 'record', members: given.named };
  if (textIn(callee, 'attribute') === 'total_seconds')
    return { kind: 'count', unit: 'second', operand: read(callee.childForFieldName('object')) };

  if (name === 'str' && isBytes(list.firstNamedChild)) return undefined;

  if (BUILT_IN.test(name) && mayBeHidden(given, scope)) return undefined;

  if (partsOf(list).some(({ type }) => type.endsWith('_splat'))) return callWith(given.named);
  return fromEnvironment(callee.text, name, given) ?? fromLibrary(name, given) ?? callWith(given.named);
}

/** An earlier `import *` may have replaced a built-in. The cast of an environment variable is trusted. */
function mayBeHidden({ positional }: Arguments, { file }: Collector): boolean {
  return file.facts.includes.length > 0 && (positional.length > 1 || positional[0]?.kind !== 'environment');
}

/** In a string, bytes come with their prefix and quotes. */
export function isBytes(node: Node | null): boolean {
  return node?.type === 'string' && /^r?b/i.test(node.text);
}

function readArguments(list: Node, read: Read): Arguments {
  const given: Arguments = { positional: [], named: [] };
  for (const part of partsOf(list)) {
    const name = part.type === 'keyword_argument' && textIn(part, 'name');
    if (name) given.named.push(recordMember(name, read(part.childForFieldName('value')), part));
    else if (part.type !== 'dictionary_splat') given.positional.push(read(part));
    // A call cannot repeat a name, so `**options` never replaces one. In front, it is searched last.
    else given.named.unshift(spread(part, read));
  }
  return given;
}

function fromLibrary(name: string, given: Arguments): Form | undefined {
  const [first, second, third] = given.positional;
  if (TIMEDELTA.test(name)) return timedelta(given);
  if (!first || given.named.length > 0) return undefined;
  if (/^(?:min|max|abs)$/.test(name) || (name === 'pow' && !third))
    return mathFunction(name, given.positional);
  if (second) return undefined;
  if (TRANSLATION.test(name)) return first.kind === 'text' ? first : undefined;
  return entryOf(OF_ONE_ARGUMENT, name)?.(first);
}

function timedelta({ positional, named }: Arguments): Form | undefined {
  const parts: Expression[] = [];
  for (const [index, unit] of TIME_UNITS.entries()) {
    const operand = positional[index] ?? named.find(({ name }) => name === `${unit}s`)?.value;
    // Python rounds to whole microseconds.
    if (unit === 'microsecond' && operand?.kind === 'number' && operand.type !== 'integer') return undefined;
    if (operand) parts.push(duration(unit, operand));
  }
  const isComplete = parts.length > 0 && parts.length === positional.length + named.length;
  return isComplete ? chain('+', parts) : undefined;
}

/** `os.getenv`, python-decouple's `config`, and the `env` object of django-environ and environs. */
function fromEnvironment(written: string, name: string, { positional, named }: Arguments): Form | undefined {
  const [variable, second] = positional;
  const fallback = named.find((argument) => argument.name === 'default')?.value;
  if (ENVIRONMENT.test(name) || /^env\.(?:str|int|float|bool)$/.test(written)) {
    const cast = named.find((argument) => argument.name === 'cast')?.value;
    const given = fallback ?? second;
    const isWhole = cast?.kind === 'name' && cast.path[0] === 'int';
    return environmentRead(variable, given && isWhole ? converted('integer', given) : given);
  }
  // In these, the second parameter is a cast.
  const takesCast = /^env(?:\.(?:list|tuple))?$/.test(written);
  return takesCast && fallback ? environmentRead(variable, fallback) : undefined;
}
