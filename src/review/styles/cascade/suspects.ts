// Narrows two versions of the stylesheets down to what could make a difference, before any preview is looked at.

import { diffArrays } from 'diff';
import { addTo } from '../../../text/addTo.js';
import type { Cascade } from './cascade.js';
import type { Declaration, Definition, Rule } from './model.js';
import { normalizeSelector } from './selectors.js';
import { normalizeValue } from './values.js';

export interface Suspects {
  /** Those of either side that are new, gone or moved. The rest have kept their order, so they cannot change a winner. */
  declarations: Set<Declaration>;
  /** Those of them that only one side has. */
  changed: Set<Declaration>;
  /** By name, the definitions that only one side has. */
  definitions: Map<string, { before: Definition[]; after: Definition[] }>;
}

/** Past this many edits a diff takes longer than treating all as suspect. */
const MOST_EDITS = 1000;

export function findSuspects(before: Cascade, after: Cascade): Suspects {
  // When layers change places, any rule in them may win where it lost.
  const isReordered = !haveSameOrder(before.layers, after.layers);
  const [old, fresh] = withoutSharedEnds(before.rules, after.rules).map((rules) =>
    rules.flatMap(({ declarations }) => declarations),
  ) as [Declaration[], Declaration[]];
  const changed = new Set([...onlyIn(old, fresh, keyOf), ...onlyIn(fresh, old, keyOf)]);
  const kept = (declarations: Declaration[]): Declaration[] =>
    declarations.filter((each) => !changed.has(each));
  const layered = isReordered
    ? [...before.rules, ...after.rules].filter(({ layer }) => layer.length > 0)
    : [];
  return {
    declarations: new Set([
      ...changed,
      ...moved(kept(old), kept(fresh)),
      ...layered.flatMap((rule) => rule.declarations),
    ]),
    changed,
    definitions: changedDefinitions(before.definitions, after.definitions),
  };
}

function haveSameOrder(a: readonly string[], b: readonly string[]): boolean {
  return a.filter((name) => b.includes(name)).join() === b.filter((name) => a.includes(name)).join();
}

function withoutSharedEnds(a: readonly Rule[], b: readonly Rule[]): [Rule[], Rule[]] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && isSameRule(a[start] as Rule, b[start] as Rule)) start++;
  while (start + end < most && isSameRule(a.at(-end - 1) as Rule, b.at(-end - 1) as Rule)) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end)];
}

function isSameRule(a: Rule, b: Rule): boolean {
  const isSame = ({ property, value, important }: Declaration, index: number): boolean => {
    const other = b.declarations[index];
    return other?.property === property && other.value === value && other.important === important;
  };
  return (
    a === b ||
    (a.selector === b.selector &&
      a.declarations.length === b.declarations.length &&
      a.declarations.every(isSame) &&
      `${a.queries}${a.layer}` === `${b.queries}${b.layer}`)
  );
}

const keys = new WeakMap<Declaration, string>();
const normalized = new Map<string, string>();

/** Equal for declarations that differ only in their spelling and position. */
export function keyOf(declaration: Declaration): string {
  const known = keys.get(declaration);
  if (known) return known;
  const { rule, property, value, important } = declaration;
  // Most declarations repeat another's value.
  const written = `${property}:${value}`;
  if (!normalized.has(written)) normalized.set(written, `${property}:${normalizeValue(property, value)}`);
  const key = [
    normalizeSelector(rule.selector),
    rule.queries,
    rule.layer,
    normalized.get(written),
    important,
  ].join('\n');
  keys.set(declaration, key);
  return key;
}

function onlyIn<T>(own: readonly T[], others: readonly T[], key: (item: T) => string): T[] {
  const known = new Set(others.map(key));
  return own.filter((item) => !known.has(key(item)));
}

function moved(before: Declaration[], after: Declaration[]): Declaration[] {
  const parts = diffArrays(before, after, {
    comparator: (a, b) => keyOf(a) === keyOf(b),
    maxEditLength: MOST_EDITS,
  });
  return (
    parts?.flatMap(({ added, removed, value }) => (added || removed ? value : [])) ?? [...before, ...after]
  );
}

function changedDefinitions(
  before: readonly Definition[],
  after: readonly Definition[],
): Suspects['definitions'] {
  const key = ({ title, parts }: Definition): string => JSON.stringify([title, [...parts].sort()]);
  const [gone, added] = [new Map<string, Definition[]>(), new Map<string, Definition[]>()];
  for (const definition of onlyIn(before, after, key)) addTo(gone, definition.name, definition);
  for (const definition of onlyIn(after, before, key)) addTo(added, definition.name, definition);
  return new Map(
    [...gone.keys(), ...added.keys()].map((name) => [
      name,
      { before: gone.get(name) ?? [], after: added.get(name) ?? [] },
    ]),
  );
}
