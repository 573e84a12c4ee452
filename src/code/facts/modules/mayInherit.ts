import type { CodeFiles, Declaration, Scope } from '../model.js';
import { membersNamed, scopeOf } from '../scopes.js';

/** Whether a class may inherit a name from another folder. Classes there are told apart by their names alone. */
export async function mayInherit(files: CodeFiles, heir: Declaration, key: string): Promise<boolean> {
  const names = new Set(baseNames(scopeOf(heir)));
  for (const name of names)
    for (const keyword of ['class', 'record'])
      for (const { facts } of await files.holding('.cs', `${keyword} ${name}`))
        for (const base of scopesNamed(name, facts.root)) {
          if (membersNamed(base.members, key).some(({ isPrivate }) => !isPrivate)) return true;
          for (const next of baseNames(base)) names.add(next);
        }
  return false;
}

function baseNames(scope: Scope | undefined): string[] {
  return (scope?.bases ?? []).flatMap((base) => (base.kind === 'name' ? base.path.slice(-1) : []));
}

function scopesNamed(name: string, { members }: Scope): Scope[] {
  return members.flatMap((member) => {
    const scope = scopeOf(member);
    if (scope?.role !== 'container') return [];
    return member.name.split('<')[0] === name ? scope : scopesNamed(name, scope);
  });
}
