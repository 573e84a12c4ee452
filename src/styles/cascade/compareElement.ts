import { stateName, withImpliedStates } from '../css/selectorMatcher.js';
import { type Candidate, isCertain } from './cascade.js';
import { type Box, bearingOn, type Computed, candidatesAt, compute, type StyledElement } from './computed.js';
import { changedNamesIn } from './definitions.js';
import { type Declaration, keyOf, SIDES, type Versions } from './model.js';
import { isCustom, isInherited } from './properties.js';
import { usesAny } from './reach.js';
import type { Suspects } from './suspects.js';

/** A declaration that won at the base, and the one that wins in its place at the head. */
export interface Difference extends Versions<Declaration> {
  /** The queries and states under which it shows. */
  conditions: string[];
}

export interface ElementComparison {
  differences: Difference[];
  /** The changed definitions that its values name. */
  definitions: Set<string>;
  /** The suspects that apply to it, whether or not they win. A custom property counts only where it is used. */
  shown: Set<Declaration>;
  /** The inherited longhands and custom properties whose values may differ. */
  reached: Set<string>;
  /** Those of them that only surroundings have had so far, and that are therefore not compared yet. */
  pending: Set<string>;
}

export interface ElementContext {
  suspects: Suspects;
  parent: ElementComparison | undefined;
  /** What such an element passes down counts only where it arrives. */
  isSurrounding: boolean;
  hasPlaceholder: boolean;
  /** The custom properties that a `style()` query asks for. They count even where no value uses them. */
  queried: readonly string[];
  /** The custom properties that the keyframes named in a value use. */
  variablesInKeyframes(value: string): string[];
}

/** Bounds the work for a property with very many conditions. Each suspect's own are always tried. */
const MOST_SITUATIONS = 300;

/** Compares the values that suspects could reach, on an element and its pseudo-elements. */
export function compareElement(element: StyledElement, context: ElementContext): ElementComparison {
  const { suspects, parent, isSurrounding } = context;
  const result: ElementComparison = {
    differences: [],
    definitions: new Set(),
    shown: new Set(),
    reached: new Set(),
    pending: new Set(),
  };
  let inherited = parent?.reached ?? new Set<string>();
  for (const box of boxesOf(element, context.hasPlaceholder)) {
    const isElement = box.pseudoElement === '';
    const own = declarationsAt(box);
    const reached = reachedBy(own, inherited, suspects);
    const longhands = new Set(
      own.flatMap(([longhand]) => (reached.has(longhand) && !isCustom(longhand) ? longhand : [])),
    );
    for (const [longhand, declaration] of own) {
      if (!isCustom(longhand) && suspects.declarations.has(declaration)) result.shown.add(declaration);
      if (longhand !== 'animation-name') continue;
      for (const name of context.variablesInKeyframes(declaration.value))
        if (reached.has(name)) longhands.add(name);
    }
    for (const name of context.queried) if (reached.has(name)) longhands.add(name);
    for (const longhand of isElement ? (parent?.pending ?? []) : []) longhands.add(longhand);
    for (const longhand of longhands) {
      // Borders, outlines and shadows follow `color`, so it shows on the surroundings themselves.
      const onlyPassesDown = isInherited(longhand) && longhand !== 'color' && !isCustom(longhand);
      if (isElement && isSurrounding && onlyPassesDown) result.pending.add(longhand);
      else compareValue(box, longhand, suspects, result);
    }
    if (isElement) inherited = result.reached = reached;
  }
  return result;
}

/** The element comes first. `::before` and `::after` exist only where some rule gives them content. */
function boxesOf(element: StyledElement, hasPlaceholder: boolean): Box[] {
  const exists = (box: Box): boolean =>
    isGenerated(box)
      ? SIDES.some((side) => candidatesAt(box, side, 'content').length > 0)
      : hasPlaceholder || !box.pseudoElement.includes('placeholder');
  const names = new Set(SIDES.flatMap((side) => [...element.candidates[side].keys()]));
  return [...names].map((pseudoElement) => ({ element, pseudoElement })).filter(exists);
}

function isGenerated({ pseudoElement }: Box): boolean {
  return pseudoElement === '::before' || pseudoElement === '::after';
}

function declarationsAt({ element, pseudoElement }: Box): [longhand: string, Declaration][] {
  const found: [string, Declaration][] = [];
  for (const side of SIDES)
    for (const [longhand, candidates] of element.candidates[side].get(pseudoElement) ?? [])
      for (const { declaration } of candidates) found.push([longhand, declaration]);
  return found;
}

/** The longhands that a suspect sets, or whose values use one that may differ, and those that are inherited so. */
function reachedBy(
  own: readonly [string, Declaration][],
  inherited: Set<string>,
  suspects: Suspects,
): Set<string> {
  if (own.length === 0) return inherited;
  const reached = new Set([...inherited].filter(isInherited));
  for (let size = -1; size !== reached.size; ) {
    size = reached.size;
    for (const [longhand, declaration] of own) {
      if (reached.has(longhand)) continue;
      const isSource =
        suspects.declarations.has(declaration) ||
        changedNamesIn(declaration, suspects.definitions).length > 0;
      if (isSource || usesAny(declaration, reached)) reached.add(longhand);
    }
  }
  return reached;
}

function compareValue(box: Box, longhand: string, suspects: Suspects, result: ElementComparison): void {
  const content = isGenerated(box) ? SIDES.flatMap((side) => candidatesAt(box, side, 'content')) : [];
  const bearing = SIDES.flatMap((side) => bearingOn(box, side, longhand));
  for (const { declaration } of bearing)
    for (const name of changedNamesIn(declaration, suspects.definitions)) result.definitions.add(name);
  const involved = bearing.filter(({ declaration }) => suspects.declarations.has(declaration));
  for (const { declaration } of involved) result.shown.add(declaration);
  if (involved.length === 0) return;

  for (const tried of situationsOf(involved, [...content, ...bearing])) {
    const situation = withImpliedStates(tried);
    const before = compute(box, 'base', longhand, situation);
    const after = compute(box, 'head', longhand, situation);
    const isEqual = before.text === after.text && before.doubts.join('\n') === after.doubts.join('\n');
    if (isEqual || (isGenerated(box) && !hasContent(box, situation))) continue;
    const conditions = [...new Set(tried.map(stateName))];
    for (const pair of pairsOf(before, after)) addUnlessKnown(result.differences, { ...pair, conditions });
  }
}

function hasContent(box: Box, situation: readonly string[]): boolean {
  return SIDES.map((side) => compute(box, side, 'content', situation)).some(
    ({ text = '', doubts }) => doubts.length > 0 || !/^(?:none|normal)$/.test(text),
  );
}

/** The conditions of each suspect, alone and together with those of each other candidate. Simple ones come first. */
function situationsOf(involved: readonly Candidate[], bearing: readonly Candidate[]): string[][] {
  if (bearing.every(isCertain)) return [[]];
  const distinct = (sets: string[][]): string[][] => [
    ...new Map(sets.map((set) => [set.toSorted().join(), set])).values(),
  ];
  const own = distinct(involved.flatMap(({ conditions }) => conditions));
  const others = distinct(bearing.flatMap(({ conditions }) => conditions));
  const pairs = own.slice(0, MOST_SITUATIONS).flatMap((a) => others.map((b) => [...new Set([...a, ...b])]));
  return distinct([...own, ...pairs.slice(0, MOST_SITUATIONS)]).sort((a, b) => a.length - b.length);
}

/** Matches up the declarations that only one side's value comes from. */
function pairsOf(before: Computed, after: Computed): Versions<Declaration>[] {
  const only = ({ trail }: Computed, other: Computed): Declaration[] => {
    const shared = new Set(other.trail.map(keyOf));
    return [...new Set(trail)].filter((declaration) => !shared.has(keyOf(declaration)));
  };
  const [gone, added] = [only(before, after), only(after, before)];
  const keyAt = ({ trail }: Computed, index: number): string | undefined =>
    trail[index] && keyOf(trail[index]);
  const first = Math.max(
    0,
    before.trail.findIndex((_, index) => keyAt(before, index) !== keyAt(after, index)),
  );
  // Behind a new winner, the custom properties that it happens to use are no cause.
  if (keyAt(before, 0) !== keyAt(after, 0) || gone.length + added.length === 0)
    return [{ before: before.trail[first], after: after.trail[first] }];
  const properties = new Set([...gone, ...added].map(({ property }) => property));
  return [...properties].map((name) => ({
    before: gone.find(({ property }) => property === name),
    after: added.find(({ property }) => property === name),
  }));
}

/** The same cause under more conditions is no news. */
function addUnlessKnown(differences: Difference[], found: Difference): void {
  const isKnown = differences.some(
    ({ before, after, conditions }) =>
      before === found.before &&
      after === found.after &&
      conditions.every((each) => found.conditions.includes(each)),
  );
  if (!isKnown) differences.push(found);
}
