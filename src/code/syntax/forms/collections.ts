// Lists, sets and records.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { type Stretch, spanOf } from '../collector.js';
import { partsOf, type Read } from '../readTree.js';

export function listItem(value: Expression, isSpread = false): Declaration {
  return { name: '', at: value.span[0], span: value.span, value, ...(isSpread && { isSpread }) };
}

/** A member of a record. A key that is a literal becomes its name. */
export function recordMember(key: string | Expression, value: Expression, node: Stretch): Declaration {
  const place = { at: node.startIndex, span: spanOf(node), value };
  if (typeof key === 'string') return { name: key, ...place };
  if (key.kind === 'text') return { name: key.text, ...place };
  return key.kind === 'number' ? { name: key.digits, ...place } : { name: '', key, ...place };
}

export function listOf(values: readonly Expression[]): Form {
  return { kind: 'list', members: values.map((value) => listItem(value)) };
}

/** A list of nodes, among which those of `spreadType` stand for the items of another list. */
export function readList(items: readonly Node[], read: Read, spreadType?: string): Form {
  const members = items.map((item) => (item.type === spreadType ? spread(item, read) : listItem(read(item))));
  return { kind: 'list', members };
}

/** `...OTHER` or `*OTHER` in a list or record. */
export function spread(node: Node, read: Read): Declaration {
  return { ...listItem(read(partsOf(node)[0]), true), at: node.startIndex, span: spanOf(node) };
}

export function valuesOf(members: readonly Declaration[]): Expression[] {
  return members.flatMap(({ value }) => value ?? []);
}

export function mapValues(members: Declaration[], change: (value: Expression) => Expression): Declaration[] {
  return members.map((member) => (member.value ? { ...member, value: change(member.value) } : member));
}

/** A set drops repeats, so it is the same as its list only if that is known to have none. */
export function asSet(list: Form): Form | undefined {
  return list.kind === 'list' && areDistinct(valuesOf(list.members).map(literalKey)) ? list : undefined;
}

/** A set that may hold names. It is no list if an item is written twice, or is a calculation. */
export function withoutRepeats(list: Form): (Form & { isSet?: boolean }) | undefined {
  if (list.kind !== 'list') return list;
  const keys = valuesOf(list.members).map((value) => {
    if (value.kind === 'name') return value.path.join('.');
    return value.kind === 'binary' ? undefined : (literalKey(value) ?? value);
  });
  return areDistinct(keys) ? { ...list, isSet: true } : undefined;
}

function literalKey(value: Expression): string | number | undefined {
  if (value.kind === 'number') return Number(value.digits);
  return value.kind === 'text' || value.kind === 'word' ? `"${value.text}` : undefined;
}

function areDistinct(keys: readonly unknown[]): boolean {
  return !keys.includes(undefined) && new Set(keys).size === keys.length;
}

/** In `{FAILED: 1}` the key is a constant, and a tag may use its name. A spread could replace it unseen. */
export function recordOf(members: Declaration[]): Form {
  if (members.some(({ isSpread }) => isSpread)) return { kind: 'record', members };
  const literal = new Set(members.map(({ name }) => name));
  const named = members.map((member) => {
    const name = member.key?.kind === 'name' && member.key.path.length === 1 && member.key.path.join();
    return name && !literal.has(name) ? { ...member, name } : member;
  });
  return { kind: 'record', members: named };
}

/** Members go by name, which cannot tell `:a` from `"a"`, nor 1 from "1". */
export function hasClashingKeys(members: readonly Declaration[]): boolean {
  const types = new Map(members.map(({ name, keyType }) => [name, keyType]));
  return members.some(({ name, keyType }) => name && types.get(name) !== keyType);
}
