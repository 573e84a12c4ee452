import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form, TimeUnit } from '../../facts/model.js';
import { mathFunction } from '../../syntax/forms/calls.js';
import { asSet, recordMember, spread, valuesOf } from '../../syntax/forms/collections.js';
import { environmentRead } from '../../syntax/forms/environment.js';
import { binary, converted, entryOf, impliedNumber, unary } from '../../syntax/forms/forms.js';
import { numberLiteral } from '../../syntax/forms/numbers.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';

const TIME_UNIT = /^(in_)?(second|minute|hour|day|week|month|year)s?$/;
/** Rails' byte sizes, each 1024 times the one before. */
const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte', 'exabyte'];
/** Rails counts in the average Gregorian year. */
const AVERAGE_SECONDS: Record<string, number> = { month: 2_629_746, year: 31_556_952 };

const length = (receiver: Expression): Form => unary('length', receiver);

/** Methods that take no argument. */
const METHODS: Record<string, (receiver: Expression) => Form | undefined> = {
  to_i: (receiver) => converted('integer', inSeconds(receiver)),
  to_f: (receiver) => converted('f64', inSeconds(receiver)),
  to_s: (receiver) => ({ kind: 'join', parts: [receiver] }),
  floor: (receiver) => converted('integer', unary('floor', receiver)),
  ceil: (receiver) => converted('integer', unary('ceil', receiver)),
  abs: (receiver) => unary('abs', receiver),
  size: length,
  length,
  count: length,
  min: (receiver) => mathFunction('min', itemsOf(receiver)),
  max: (receiver) => mathFunction('max', itemsOf(receiver)),
  to_set: asSet,
  presence: (receiver) => (receiver.kind === 'environment' && !receiver.fallback ? receiver : undefined),
};

function inSeconds(operand: Expression): Expression {
  const average = operand.kind === 'duration' && entryOf(AVERAGE_SECONDS, operand.unit);
  if (average) return binary('*', operand.operand, impliedNumber(average, operand.span));
  return { kind: 'count', unit: 'second', operand, span: operand.span };
}

function itemsOf(list: Expression): Expression[] {
  return list.kind === 'list' ? valuesOf(list.members) : [];
}

export function readCall(node: Node, read: Read): Form | undefined {
  const [receiver, block] = [node.childForFieldName('receiver'), node.childForFieldName('block')];
  const method = textIn(node, 'method');
  const given = partsOf(node.childForFieldName('arguments'));
  const callee = receiver ? `${receiver.text}.${method}` : method;
  if (callee === 'ENV.fetch') {
    const [only, ...others] = partsOf(block?.childForFieldName('body'));
    const fallback = block ? others.length === 0 && !block.childForFieldName('parameters') && only : given[1];
    return environmentRead(read(given[0]), fallback ? read(fallback) : undefined);
  }
  if (block) return undefined;
  if (given.length === 0) return receiver ? withoutArguments(read(receiver), method) : undefined;

  const named = given.filter(({ type }) => type === 'pair' || type === 'hash_splat_argument');
  if (named.length > 0) return { kind: 'call', members: named.map((pair) => readPair(pair, read)) };
  if (given.length > 1) return undefined;
  const argument = read(given[0]);
  if (callee === 'Integer') return converted('integer', argument);
  if (callee === 'Float') return converted('f64', argument);
  if (callee === 'BigDecimal' && argument.kind === 'text') return numberLiteral(argument.text, 'decimal');
  if (callee === 'Set.new') return asSet(argument);
  if (method !== 'fetch') return undefined;
  return { kind: 'member', of: read(receiver), key: argument, ...keyTypeOf(given[0]) };
}

function withoutArguments(operand: Expression, method: string): Form | undefined {
  const [, isCount, unit] = TIME_UNIT.exec(method) ?? [];
  if (unit) return { kind: isCount ? 'count' : 'duration', unit: unit as TimeUnit, operand };
  const power = BYTE_UNITS.indexOf(method.replace(/s$/, ''));
  if (power >= 0) return binary('*', operand, impliedNumber(1024n ** BigInt(power), operand.span));
  return entryOf(METHODS, method)?.(operand);
}

/** A member of a hash, or a named argument. */
export function readPair(node: Node, read: Read): Declaration {
  if (node.type !== 'pair') return spread(node, read);
  const key = node.childForFieldName('key');
  const value = read(node.childForFieldName('value') ?? node);
  const member = recordMember(key?.type === 'hash_key_symbol' ? key.text : read(key), value, node);
  // `"a": 1` has a symbol for its key.
  return { ...member, ...(key?.nextSibling?.type === ':' ? { keyType: 'symbol' } : keyTypeOf(key)) };
}

export function keyTypeOf(key: Node | null | undefined): { keyType?: string } {
  const keyType = /symbol$|^(?:string|integer|float)$/.exec(key?.type ?? '')?.[0];
  return keyType ? { keyType } : {};
}
