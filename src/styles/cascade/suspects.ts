// Narrows two versions of the stylesheets down to what could make a difference, before any preview is looked at.

import { diffArrays } from 'diff';
import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { normalizeSelector } from '../css/selectorText.js';
import { layersOf } from './cascade.js';
import { type ChangedDefinitions, changedDefinitions } from './definitions.js';
import { type Declaration, type FlatSheet, keyOf, type Rule, type Side, slotOf } from './model.js';

export interface Suspects {
  /** Those of either side that are new, gone or moved. The rest have kept their order, so they cannot change a winner. */
  declarations: Set<Declaration>;
  /** Those of them that only one side has, each with its edit. */
  edits: Map<Declaration, Edit>;
  definitions: ChangedDefinitions;
}

/** A declaration that was added or removed, or with both sides, whose value was changed. */
export type Edit = Partial<Record<Side, Declaration>>;

/** A stretch of the base, and what stands in its place at the head. */
type Hunk<T> = Record<Side, T[]>;

/** Past this many edits a diff takes longer than treating all as suspect. */
const MOST_EDITS = 1000;

export function findSuspects(before: readonly FlatSheet[], after: readonly FlatSheet[]): Suspects {
  const [old, fresh] = [before.flatMap(({ rules }) => rules), after.flatMap(({ rules }) => rules)];
  // Comparing rules as written is quick, and leaves few declarations to normalise.
  const hunks = hunksOf(old, fresh, isSameRule).flatMap(({ base, head }) =>
    hunksOf(declarationsOf(base), declarationsOf(head), (a, b) => keyOf(a) === keyOf(b)),
  );
  const [gone, added] = [hunks.flatMap(({ base }) => base), hunks.flatMap(({ head }) => head)];
  // When layers change places, any rule in them may win where it lost.
  const layered = haveSameOrder(layersOf(before), layersOf(after))
    ? []
    : [...old, ...fresh].filter(({ layer }) => layer.length > 0);
  return {
    declarations: new Set([...gone, ...added, ...declarationsOf(layered)]),
    edits: editsOf(absentFrom(fresh, gone), absentFrom(old, added)),
    definitions: changedDefinitions(
      before.flatMap(({ definitions }) => definitions),
      after.flatMap(({ definitions }) => definitions),
    ),
  };
}

function declarationsOf(rules: readonly Rule[]): Declaration[] {
  return rules.flatMap(({ declarations }) => declarations);
}

function haveSameOrder(a: readonly string[], b: readonly string[]): boolean {
  return a.filter((name) => b.includes(name)).join() === b.filter((name) => a.includes(name)).join();
}

function hunksOf<T>(base: T[], head: T[], comparator: (a: T, b: T) => boolean): Hunk<T>[] {
  if (base.length === 0 || head.length === 0) return [{ base, head }];
  const parts = diffArrays(base, head, { comparator, maxEditLength: MOST_EDITS });
  if (!parts) return [{ base, head }];
  const hunks: Hunk<T>[] = [{ base: [], head: [] }];
  for (const { added, removed, value } of parts) {
    const hunk = hunks.at(-1) as Hunk<T>;
    if (added) hunk.head = hunk.head.concat(value);
    else if (removed) hunk.base = hunk.base.concat(value);
    else hunks.push({ base: [], head: [] });
  }
  return hunks;
}

function isSameRule(a: Rule, b: Rule): boolean {
  if (a.selector !== b.selector || a.declarations.length !== b.declarations.length) return false;
  const isSame = ({ property, value, important }: Declaration, index: number): boolean => {
    const other = b.declarations[index];
    return other?.property === property && other.value === value && other.important === important;
  };
  return a === b || (a.declarations.every(isSame) && `${a.queries}${a.layer}` === `${b.queries}${b.layer}`);
}

/** Leaves out what has only moved, and what was a copy of a declaration that is still there. */
function absentFrom(rules: readonly Rule[], declarations: readonly Declaration[]): Declaration[] {
  const normalized = new Map<string, string>();
  const selectorOf = ({ rule: { selector } }: Declaration): string =>
    cached(normalized, selector, () => normalizeSelector(selector));
  const properties = new Set(declarations.map(({ property }) => property));
  const selectors = new Set(declarations.map(selectorOf));
  const present = new Set<string>();
  for (const rule of rules)
    for (const each of rule.declarations)
      if (properties.has(each.property) && selectors.has(selectorOf(each))) present.add(keyOf(each));
  return declarations.filter((each) => !present.has(keyOf(each)));
}

/** Pairs declarations of the same selector and property. The last of several pair up first, since those win. */
function editsOf(gone: readonly Declaration[], added: readonly Declaration[]): Map<Declaration, Edit> {
  const edits = new Map<Declaration, Edit>(gone.map((base) => [base, { base }]));
  const unpaired = new Map<string, Declaration[]>();
  for (const base of gone) addTo(unpaired, slotOf(base), base);
  const counterparts = added.toReversed().map((head) => unpaired.get(slotOf(head))?.pop());
  for (const head of added) {
    const edit = { base: counterparts.pop(), head };
    edits.set(head, edit);
    if (edit.base) edits.set(edit.base, edit);
  }
  return edits;
}
