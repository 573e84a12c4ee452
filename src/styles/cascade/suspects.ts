// Narrows two versions of the stylesheets down to what could make a difference, before any preview is looked at.

import { cached } from '../../base/text/cached.js';
import { groupBy } from '../../base/text/groupBy.js';
import { type Edit, editsBetween } from '../../base/text/unifiedDiff.js';
import { normalizeSelector } from '../css/selectorText.js';
import { layersOf } from './cascade.js';
import { type ChangedDefinitions, changedDefinitions } from './definitions.js';
import { type Declaration, type FlatSheet, keyOf, type Rule, slotOf, type Versions } from './model.js';

export interface Suspects {
  /** Those of either side that are new, gone or moved. The rest have kept their order, so they cannot change a winner. */
  declarations: Set<Declaration>;
  /** Those of them that only one side has, each with its edit. */
  edits: Map<Declaration, Versions<Declaration>>;
  definitions: ChangedDefinitions;
}

export function findSuspects(before: readonly FlatSheet[], after: readonly FlatSheet[]): Suspects {
  const [old, fresh] = [before.flatMap(({ rules }) => rules), after.flatMap(({ rules }) => rules)];
  // Comparing rules as written is quick, and leaves few declarations to normalise.
  const hunks = hunksOf(old, fresh, isSameRule).flatMap(({ removed, added }) =>
    hunksOf(declarationsOf(removed), declarationsOf(added), (a, b) => keyOf(a) === keyOf(b)),
  );
  const [gone, added] = [hunks.flatMap((hunk) => hunk.removed), hunks.flatMap((hunk) => hunk.added)];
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

/** With very many edits, a diff takes longer than treating all as suspect. */
function hunksOf<T>(removed: T[], added: T[], isSame: (a: T, b: T) => boolean): Edit<T>[] {
  const edits = removed.length > 0 && added.length > 0 && editsBetween(removed, added, isSame);
  return edits || [{ removed, added, at: [0, 0] }];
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
function editsOf(gone: readonly Declaration[], added: readonly Declaration[]): Suspects['edits'] {
  const edits: Suspects['edits'] = new Map(gone.map((before) => [before, { before }]));
  const unpaired = groupBy(gone, slotOf);
  const counterparts = added.toReversed().map((after) => unpaired.get(slotOf(after))?.pop());
  for (const after of added) {
    const edit = { before: counterparts.pop(), after };
    edits.set(after, edit);
    if (edit.before) edits.set(edit.before, edit);
  }
  return edits;
}
