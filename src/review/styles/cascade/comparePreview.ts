import { type Candidate, KNOWS_PREFIX } from './cascade.js';
import type { Box, Computed, Styles } from './computed.js';
import type { Declaration } from './model.js';
import type { PreviewTree } from './previewTree.js';
import { isInherited, longhandsOf } from './properties.js';
import { keyOf, type Suspects } from './suspects.js';
import { variablesIn } from './values.js';

/** A declaration that won at the base, and the one that wins in its place at the head. One may be absent. */
export interface Difference {
  before: Declaration | undefined;
  after: Declaration | undefined;
  /** The queries and states under which it shows. */
  situation: string[];
}

export interface PreviewComparison {
  differences: Difference[];
  /** The suspects that bear on some value, whether or not they win. */
  used: Set<Declaration>;
}

/** Bounds the work for a property with very many conditions. Each suspect's own are always tried. */
const MOST_SITUATIONS = 300;

/** Compares the values that suspects could reach. `matched` are the suspects whose selectors match in the preview. */
export function comparePreview(
  tree: PreviewTree,
  sides: readonly [before: Styles, after: Styles],
  suspects: Suspects,
  matched: readonly Declaration[],
): PreviewComparison {
  const boxes = boxesIn(tree, sides);
  const longhands = reachedLonghands(tree, sides, matched);
  const result: PreviewComparison = { differences: [], used: new Set() };
  for (const box of boxes) {
    for (const longhand of longhands) {
      if (isInherited(longhand) && !showsInherited(box, longhand, tree, sides)) continue;
      const bearing = sides.flatMap((side) => [...side.bearingOn(box, longhand)]);
      const involved = bearing.filter(({ declaration }) => suspects.declarations.has(declaration));
      for (const { declaration } of involved) result.used.add(declaration);
      for (const situation of involved.length > 0 ? situationsOf(involved, bearing) : []) {
        const [before, after] = [
          sides[0].compute(box, longhand, situation),
          sides[1].compute(box, longhand, situation),
        ];
        if (before.text === after.text) continue;
        const shown = situation.filter((condition) => condition !== KNOWS_PREFIX);
        for (const pair of pairsOf(before, after))
          addUnlessKnown(result.differences, { ...pair, situation: shown });
      }
    }
  }
  return result;
}

/** `::before` and `::after` exist only where some rule gives them content. */
function boxesIn({ elements }: PreviewTree, sides: readonly Styles[]): Box[] {
  return elements.flatMap((element) => {
    const exists = (name: string): boolean =>
      name === '::before' || name === '::after'
        ? sides.some((side) => side.of(element).get(name)?.has('content'))
        : !name.includes('placeholder') || 'placeholder' in element.attribs;
    const names = new Set(sides.flatMap((side) => [...side.of(element).keys()]));
    return [...names].filter(exists).map((pseudoElement) => ({ element, pseudoElement }));
  });
}

/** What a wrapper or a pseudo-element only passes on or inherits shows on the example's elements, if at all. */
function showsInherited(box: Box, longhand: string, tree: PreviewTree, sides: readonly Styles[]): boolean {
  const { element, pseudoElement } = box;
  if (pseudoElement === '') return !tree.surroundings.has(element);
  return sides.some((side) => side.of(element).get(pseudoElement)?.has(longhand));
}

/** The suspects' own longhands, and those whose values use a suspect custom property or the root's font size. */
function reachedLonghands(
  { elements }: PreviewTree,
  sides: readonly Styles[],
  matched: readonly Declaration[],
): string[] {
  const reached = new Set(matched.flatMap(({ property }) => longhandsOf(property)));
  const isIndirect = (name: string): boolean => name.startsWith('--') || name === 'font-size';
  const users = new Set<Declaration>();
  for (const element of [...reached].some(isIndirect) ? elements : [])
    for (const candidates of sides.flatMap((side) => [...side.of(element).values()]))
      for (const list of candidates.values())
        for (const { declaration } of list) if (/var\(|rem/i.test(declaration.value)) users.add(declaration);

  const usesReached = ({ value }: Declaration): boolean =>
    variablesIn(value).some((name) => reached.has(name)) ||
    (reached.has('font-size') && /\drem/i.test(value));
  for (let size = 0; size !== reached.size; ) {
    size = reached.size;
    for (const { property } of [...users].filter(usesReached))
      for (const name of longhandsOf(property)) reached.add(name);
  }
  return [...reached].filter((name) => !name.startsWith('--'));
}

/** The conditions of each suspect, alone and together with those of each other candidate. Simple ones come first. */
function situationsOf(involved: readonly Candidate[], bearing: readonly Candidate[]): string[][] {
  const distinct = (sets: string[][]): string[][] => [
    ...new Map(sets.map((set) => [set.toSorted().join(), set])).values(),
  ];
  const own = distinct(involved.flatMap(({ conditions }) => conditions));
  const others = distinct(bearing.flatMap(({ conditions }) => conditions));
  const pairs = own.slice(0, MOST_SITUATIONS).flatMap((a) => others.map((b) => [...new Set([...a, ...b])]));
  return distinct([...own, ...pairs.slice(0, MOST_SITUATIONS)]).sort((a, b) => a.length - b.length);
}

/** Matches up the declarations that only one side's value comes from. */
function pairsOf(before: Computed, after: Computed): Omit<Difference, 'situation'>[] {
  const only = ({ trail }: Computed, other: Computed): Declaration[] => {
    const shared = new Set(other.trail.map(keyOf));
    return [...new Set(trail)].filter((declaration) => !shared.has(keyOf(declaration)));
  };
  const [gone, added] = [only(before, after), only(after, before)];
  const [was, is] = [before.trail[0], after.trail[0]];
  // Behind a new winner, the custom properties that it happens to use are no cause.
  if (!was || !is || keyOf(was) !== keyOf(is) || gone.length + added.length === 0)
    return [{ before: was, after: is }];
  const properties = new Set([...gone, ...added].map(({ property }) => property));
  return [...properties].map((name) => ({
    before: gone.find(({ property }) => property === name),
    after: added.find(({ property }) => property === name),
  }));
}

/** The same cause under more conditions is no news. */
function addUnlessKnown(differences: Difference[], found: Difference): void {
  const isKnown = differences.some(
    ({ before, after, situation }) =>
      before === found.before &&
      after === found.after &&
      situation.every((each) => found.situation.includes(each)),
  );
  if (!isKnown) differences.push(found);
}
