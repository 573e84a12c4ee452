// Lists, sets and records.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { spanOf } from '../collector.js';
import { partsOf, type Read } from '../readTree.js';
import { listItem } from './forms.js';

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

/** A set drops repeats, so it is the same as its list only if that is known to have none. */
export function asSet<T extends Form>(list: T | undefined): T | undefined {
  const form: Form | undefined = list;
  if (form?.kind !== 'list') return undefined;
  const keys = form.members.map(({ value }) => {
    if (value?.kind === 'number') return Number(value.digits);
    return value?.kind === 'text' || value?.kind === 'word' ? value.text : undefined;
  });
  return areDistinct(keys) ? list : undefined;
}

/** A set that may hold names. It is no list if an item is written twice, or is a calculation. */
export function withoutRepeats(list: Expression): Expression | undefined {
  if (list.kind !== 'list') return list;
  const keys = list.members.map(({ value }) => {
    if (value?.kind === 'name') return value.path.join('.');
    if (value?.kind === 'number') return Number(value.digits);
    if (value?.kind === 'text' || value?.kind === 'word') return `"${value.text}`;
    return value?.kind === 'binary' ? undefined : value;
  });
  return areDistinct(keys) ? { ...list, isSet: true } : undefined;
}

function areDistinct(keys: readonly unknown[]): boolean {
  return !keys.includes(undefined) && new Set(keys).size === keys.length;
}

/** In `{FAILED: 1}` the key is a constant, and a tag may use its name. A spread could replace it unseen. */
export function recordOf(members: Declaration[]): Form {
  if (members.some(({ isSpread }) => isSpread)) return { kind: 'record', members };
  const literal = new Set(members.map(({ name }) => name));
  const named = members.map((member) =>
    member.key?.kind === 'name' && member.key.path.length === 1 && !literal.has(member.key.path.join())
      ? { ...member, name: member.key.path.join() }
      : member,
  );
  return { kind: 'record', members: named };
}

/** Members go by name, which cannot tell `:a` from `"a"`, nor 1 from "1". */
export function hasClashingKeys(members: readonly Declaration[]): boolean {
  const types = new Map(members.map(({ name, keyType }) => [name, keyType]));
  return members.some(({ name, keyType }) => name && types.get(name) !== keyType);
}
