import { cached } from '../../base/text/cached.js';
import { followsParent, isSetByBrowser } from './browserStyles.js';
import { type Candidate, type Candidates, isCertain } from './cascade.js';
import { isAccepted } from './grammar.js';
import { type Declaration, keyOf, type Side } from './model.js';
import { isCustom, isInherited } from './properties.js';
import { partFor } from './shorthands.js';
import { normalizedValueOf, normalizeValue, substitute, variablesIn } from './values.js';

/** All that an element's styles depend on. Elements that are alike in it share one, in every preview. */
export interface StyledElement {
  parent: StyledElement | undefined;
  /** `link` for an `<a>` with an address. */
  tag: string;
  /** At the base and at the head, by pseudo-element. The element's own are under ''. */
  candidates: Record<Side, Map<string, Candidates>>;
}

/** An element, or with a name such as `::before` one of its pseudo-elements. */
export interface Box {
  element: StyledElement;
  pseudoElement: string;
}

export interface Computed {
  /** Comparable with the other side's. */
  text: string | undefined;
  /** What may take its place in a browser. Two values are sure to be equal only if these are equal too. */
  doubts: string[];
  /** The declarations that it comes from: the winner, then the custom properties and inherited values in it. */
  trail: Declaration[];
}

export const ROOT_RELATIVE = /\drem\b/i;
const FONT_RELATIVE = /\d(?:e[mx]|ch)\b/i;
/** Font sizes and weights that depend on the parent's. */
const PARENT_RELATIVE = /\d(?:e[mx]|ch|%)|\b(?:larger|smaller|bolder|lighter)\b/i;
/** Bound the work for custom properties that use each other many times over, or in a very long chain. */
const MOST_LOOKUPS = 2000;
const MOST_DEPTH = 200;

export function candidatesAt({ element, pseudoElement }: Box, side: Side, longhand: string): Candidate[] {
  return element.candidates[side].get(pseudoElement)?.get(longhand) ?? [];
}

/** Every candidate that could bear on a value, in any situation. */
export function bearingOn(start: Box, side: Side, startLonghand: string): Candidate[] {
  const found: Candidate[] = [];
  const visited = new Map<StyledElement, Set<string>>();
  const waiting: [Box, string][] = [[start, startLonghand]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [box, longhand] = next;
    const seen = cached(visited, box.element, () => new Set<string>());
    if (seen.size === seen.add(longhand + box.pseudoElement).size) continue;

    const all = candidatesAt(box, side, longhand);
    const certain = all.findIndex(isCertain);
    let usesParent = certain === -1 && isInherited(longhand);
    for (const candidate of certain === -1 ? all : all.slice(0, certain + 1)) {
      found.push(candidate);
      const { value } = candidate.declaration;
      for (const name of variablesIn(value)) waiting.push([box, name]);
      if (ROOT_RELATIVE.test(value)) waiting.push([rootOf(box), 'font-size']);
      if (isFontRelative(longhand, value)) waiting.push([box, 'font-size']);
      usesParent ||=
        /inherit|unset|revert|currentcolor|var\(/i.test(value) || isParentRelative(longhand, value);
    }
    const parent = usesParent && parentOf(box);
    if (parent) waiting.push([parent, longhand]);
  }
  return found;
}

/** The value of a longhand while the conditions of `situation` hold, and no others. */
export function compute(
  start: Box,
  side: Side,
  startLonghand: string,
  situation: readonly string[],
): Computed {
  const trail: Declaration[] = [];
  const doubts: string[] = [];
  /** The declarations whose values are being worked out. Meeting one again at its box is a cycle. */
  const open: [Box, Declaration, longhand: string][] = [];
  return { text: valueAt(start, startLonghand), doubts, trail };

  /** Undefined for a custom property without a value. */
  function valueAt(from: Box | undefined, longhand: string): string | undefined {
    for (let box = from; box; box = parentOf(box)) {
      const winner = winnerAt(box, longhand);
      const value = winner ? valueFrom(winner, box, longhand) : 'revert';
      if (isCustom(longhand) && !/^(?:inherit|unset|revert)$/.test(value))
        return value === 'initial' ? undefined : value;
      if (isCustom(longhand) || isSameAsParent(longhand, value)) continue;
      const { tag } = box.element;
      if (value === 'revert' && !box.pseudoElement && isSetByBrowser(longhand, tag, isInherited(longhand)))
        return `${tag} of ${followsParent(longhand, tag) ? valueAt(parentOf(box), longhand) : ''}`;
      if (value !== 'revert' && value !== 'unset') return value;
      if (box.pseudoElement && !/^::(?:before|after)$/.test(box.pseudoElement) && value === 'revert')
        return 'browser';
      if (!isInherited(longhand)) break;
    }
    return isCustom(longhand) ? undefined : partFor(longhand, longhand, 'initial');
  }

  /** The strongest declaration that is sure to count. Stronger ones that may count go to the doubts. */
  function winnerAt(box: Box, longhand: string): Declaration | undefined {
    for (const { declaration, doubt, appliesIn } of candidatesAt(box, side, longhand)) {
      if (!appliesIn(situation)) continue;
      if (!doubt) return declaration;
      const value = valueFrom(declaration, box, longhand);
      const inherited = value === 'inherit' && valueAt(parentOf(box), longhand);
      const identity =
        doubt === 'rank' ? keyOf(declaration) : [declaration.property, normalizedValueOf(declaration)];
      doubts.push([depthOf(box), identity, value, inherited].join());
    }
    return undefined;
  }

  function valueFrom(winner: Declaration, box: Box, longhand: string): string {
    const invalid = isCustom(longhand) ? 'initial' : 'unset';
    const isCycle = open.some(
      ([at, declaration, name]) => declaration === winner && at.element === box.element && name === longhand,
    );
    if (isCycle) return invalid;
    if (trail.push(winner) > MOST_LOOKUPS || open.length > MOST_DEPTH) {
      doubts.push(`cut short at the ${side}`);
      return invalid;
    }
    open.push([box, winner, longhand]);
    const text = substituted(winner, box, longhand) ?? invalid;
    const isWhole = isCustom(longhand) || /^(?:inherit|unset|revert)$/.test(text);
    const value = isWhole ? text : withBases(partFor(longhand, winner.property, text), box, longhand);
    open.pop();
    return value;
  }

  /** Undefined where the result may be invalid, which makes a browser unset the property. */
  function substituted(declaration: Declaration, box: Box, longhand: string): string | undefined {
    const { property, value } = declaration;
    if (variablesIn(value).length === 0) return normalizedValueOf(declaration);
    const text = substitute(value, (variable) => valueAt(box, variable));
    if (text === undefined) return undefined;
    const normalized = normalizeValue(property, text);
    if (isAccepted(property, text)) return normalized;
    doubts.push([depthOf(box), property, withBases(normalized, box, longhand)].join());
    return undefined;
  }

  /** Adds the values that a relative one is measured in. */
  function withBases(value: string, box: Box, longhand: string): string {
    if (isSameAsParent(longhand, value)) return value;
    const isRootSize = longhand === 'font-size' && !parentOf(box);
    const bases = [
      isParentRelative(longhand, value) && valueAt(parentOf(box), longhand),
      isFontRelative(longhand, value) && valueAt(box, 'font-size'),
      ROOT_RELATIVE.test(value) && !isRootSize && valueAt(rootOf(box), 'font-size'),
    ];
    return [value, ...bases.filter(Boolean)].join(' of ');
  }
}

function isSameAsParent(longhand: string, value: string): boolean {
  if (longhand === 'font-size' && (value === '1em' || value === '100%')) return true;
  return value === 'inherit' || (longhand === 'color' && value === 'currentcolor');
}

function isParentRelative(longhand: string, value: string): boolean {
  return (longhand === 'font-size' || longhand === 'font-weight') && PARENT_RELATIVE.test(value);
}

export function isFontRelative(longhand: string, value: string): boolean {
  return (
    longhand !== 'font-size' &&
    (FONT_RELATIVE.test(value) || (longhand === 'line-height' && value.includes('%')))
  );
}

function parentOf({ element, pseudoElement }: Box): Box | undefined {
  const parent = pseudoElement ? element : element.parent;
  return parent && { element: parent, pseudoElement: '' };
}

function depthOf(box: Box): number {
  let depth = 0;
  for (let parent = parentOf(box); parent; parent = parentOf(parent)) depth++;
  return depth;
}

function rootOf({ element }: Box): Box {
  let root = element;
  while (root.parent) root = root.parent;
  return { element: root, pseudoElement: '' };
}
