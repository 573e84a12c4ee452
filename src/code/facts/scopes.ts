import type { Declaration, Scope } from './model.js';

export interface Declared {
  declaration: Declaration;
  /** The scopes between the one that was asked and the declaration. */
  through: Declaration[];
}

/** What a scope declares under a name, also by way of scopes in it whose names reach outside. */
export function declaredIn({ members }: Scope, name: string): Declared[] {
  const found: Declared[] = [];
  for (const member of members) {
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
