import { addTo } from '../../base/text/addTo.js';
import { oncePer } from '../../base/text/oncePer.js';
import type { Declaration, Scope, Span } from './model.js';

export interface Declared {
  declaration: Declaration;
  /** The scopes between the one that was asked and the declaration. */
  through: Declaration[];
}

/** The positions of the first `count` members. Those that may stand for any name are under `undefined`. */
const indexOf = oncePer((_members: readonly Declaration[]) => ({
  positions: new Map<string | undefined, number[]>(),
  count: 0,
  last: undefined as Declaration | undefined,
}));

/** The members that have a name or may supply it, in order: also spreads, computed keys and scopes that reach outside. */
export function membersFor(members: readonly Declaration[], name: string): Declaration[] {
  const isOpen = (each: Declaration): unknown =>
    each.isSpread || each.key || scopeOf(each)?.reach === 'outside';
  if (members.length < 16) return members.filter((member) => member.name === name || isOpen(member));
  const index = indexOf(members);
  // Readers ask while they still add members, and may have taken one out.
  if (members[index.count - 1] !== index.last) Object.assign(index, { positions: new Map(), count: 0 });
  for (; index.count < members.length; index.count++) {
    index.last = members[index.count] as Declaration;
    addTo(index.positions, isOpen(index.last) ? undefined : index.last.name, index.count);
  }
  const positions = (index.positions.get(name) ?? []).concat(index.positions.get(undefined) ?? []);
  return positions.sort((a, b) => a - b).map((position) => members[position] as Declaration);
}

export function membersNamed(members: readonly Declaration[], name: string): Declaration[] {
  return membersFor(members, name).filter((member) => member.name === name);
}

/** The member that is its file's own value. */
export const defaultAmong = oncePer((members: readonly Declaration[]) =>
  members.find(({ isDefault }) => isDefault),
);

/** What a scope declares under a name, also by way of scopes in it whose names reach outside. */
export function declaredIn({ members }: Scope, name: string): Declared[] {
  const found: Declared[] = [];
  for (const member of membersFor(members, name)) {
    if (member.name === name) found.push({ declaration: member, through: [] });
    if (member.value?.kind !== 'scope' || member.value.reach !== 'outside') continue;
    for (const { declaration, through } of declaredIn(member.value, name))
      found.push({ declaration, through: [member, ...through] });
  }
  return found;
}

export function scopeOf({ value }: Declaration): Scope | undefined {
  return value?.kind === 'scope' ? value : undefined;
}

export function isLocalScope({ role }: Scope): boolean {
  return role === 'function' || role === 'block';
}

export function holds([from, to]: Span, at: number): boolean {
  return from <= at && at < to;
}
