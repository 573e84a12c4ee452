import type { Evaluator, Member } from '../../facts/evaluate/evaluator.js';
import { type Place, placeOf } from '../../facts/evaluate/place.js';
import { attempt, Uncertain } from '../../facts/evaluate/value.js';
import type { Declaration } from '../../facts/model.js';
import { type ListedName, type Listing, listedAt } from './listing.js';

/** An object's keys, an enum's members or a list's texts. Undefined for anything else. */
export async function valueMembers(evaluator: Evaluator, start: Place): Promise<Listing | undefined> {
  const place = await attempt(() => evaluator.follow(start));
  if (place instanceof Uncertain) return undefined;
  const { expression } = place;
  const isEnum = expression?.kind === 'scope' && expression.role === 'enum';
  if (!(isEnum || expression?.kind === 'record' || expression?.kind === 'list')) return undefined;

  const certain = await attempt(() => evaluator.membersOf(place));
  // Beside a spread that cannot be followed, the keys that are written still count.
  const members = certain instanceof Uncertain ? written(place, expression.members) : certain;
  const names: ListedName[] = [];
  let isComplete = members === certain;
  for (const { key, place: member } of members) {
    const { file, declaration } = member;
    if (isEnum && (declaration.isParameter || member.expression?.kind === 'scope')) continue;
    const value = expression.kind === 'record' ? undefined : await attempt(() => evaluator.valueAt(member));
    const texts =
      value && !(value instanceof Uncertain) && value.kind === 'text' && value.text ? [value.text] : [];
    const name = expression.kind === 'list' ? texts[0] : key;
    if (name) names.push(listedAt(file, declaration.span[0], name, false, texts));
    else isComplete &&= isEnum;
  }
  const inner = new Set(members.flatMap(({ place }) => innerKeys(place.declaration)));
  return { names, mayHave: (name) => !isComplete || inner.has(name) };
}

function written(owner: Place, members: readonly Declaration[]): Member[] {
  return members
    .filter(({ isSpread, key }) => !isSpread && !key)
    .map((member) => ({ key: member.name, place: placeOf(member, owner.scopes, owner) }));
}

/** A page may list the keys of a nested object among the outer ones. */
function innerKeys({ value }: Declaration): string[] {
  if (value?.kind !== 'record') return [];
  return value.members.flatMap((member) => [member.name, ...innerKeys(member)]);
}
