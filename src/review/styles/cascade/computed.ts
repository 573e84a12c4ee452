import { type Element, isTag } from 'domhandler';
import type { Candidate, Candidates, Cascade } from './cascade.js';
import type { Declaration } from './model.js';
import { isInherited, isSetByBrowser, partFor } from './properties.js';
import { normalizeValue, substitute, variablesIn } from './values.js';

/** An element, or with a name such as `::before` one of its pseudo-elements. */
export interface Box {
  element: Element;
  pseudoElement: string;
}

export interface Computed {
  /** Comparable with the other side's. Undefined where nothing sets the property. */
  text: string | undefined;
  /** The declarations that it comes from: the winner, then the custom properties and inherited values in it. */
  trail: Declaration[];
}

const ROOT_RELATIVE = /\drem\b/i;
/** Font sizes and weights that depend on the parent's. */
const PARENT_RELATIVE = /\d(?:e[mx]|ch|%)|\b(?:larger|smaller|bolder|lighter)\b/i;
/** Ends a cycle of custom properties, and bounds the time that nested ones take. */
const MOST_LOOKUPS = 2000;

/** The styles of one preview on one side. */
export class Styles {
  readonly #candidates = new Map<Element, Map<string, Candidates>>();

  constructor(
    readonly cascade: Cascade,
    readonly root: Element,
    readonly inlineOf: (element: Element) => Declaration[],
  ) {}

  of(element: Element): Map<string, Candidates> {
    const found =
      this.#candidates.get(element) ?? this.cascade.candidatesFor(element, this.inlineOf(element));
    this.#candidates.set(element, found);
    return found;
  }

  #candidatesAt({ element, pseudoElement }: Box, longhand: string): Candidate[] {
    return this.of(element).get(pseudoElement)?.get(longhand) ?? [];
  }

  /** Every candidate that could bear on a value, in any situation. */
  bearingOn(start: Box, startLonghand: string): Set<Candidate> {
    const found = new Set<Candidate>();
    const waiting: [Box, string][] = [[start, startLonghand]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [box, longhand] = next;
      const all = this.#candidatesAt(box, longhand);
      const certain = all.findIndex(({ isCertain }) => isCertain);
      const candidates = certain === -1 ? all : all.slice(0, certain + 1);
      let usesParent = certain === -1 && inherits(box, longhand);
      for (const candidate of candidates.filter((each) => !found.has(each))) {
        found.add(candidate);
        const { value } = candidate.declaration;
        for (const name of variablesIn(value)) waiting.push([box, name]);
        if (ROOT_RELATIVE.test(value)) waiting.push([this.#rootBox(), 'font-size']);
        usesParent ||= /inherit|unset|revert|var\(/i.test(value) || isParentRelative(longhand, value);
      }
      const parent = usesParent && parentOf(box);
      if (parent) waiting.push([parent, longhand]);
    }
    return found;
  }

  /** The value of a longhand while the conditions of `situation` hold, and no others. */
  compute(box: Box, longhand: string, situation: readonly string[]): Computed {
    const trail: Declaration[] = [];
    const valueAt = (at: Box | undefined, name: string): string | undefined => {
      let winner: Declaration | undefined;
      for (; at && !winner; at = winner ? at : parentOf(at)) {
        winner = this.#candidatesAt(at, name).find((each) => each.appliesIn(situation))?.declaration;
        if (!winner && !inherits(at, name)) return undefined;
      }
      if (!at || !winner || trail.push(winner) > MOST_LOOKUPS) return undefined;
      const { property, value } = winner;
      const written = value.includes('(') ? substitute(value, (variable) => valueAt(at, variable)) : value;
      const text =
        written === undefined ? 'unset' : normalizeValue(name.startsWith('--') ? 'font' : property, written);
      if (text === 'inherit' || (/^(?:unset|revert)/.test(text) && isInherited(name)))
        return valueAt(parentOf(at), name);
      if (name.startsWith('--')) return text === 'initial' ? undefined : text;

      const own = partFor(name, property, text);
      const bases = [
        isParentRelative(name, own) && valueAt(parentOf(at), name),
        ROOT_RELATIVE.test(own) && at.element !== this.root && valueAt(this.#rootBox(), 'font-size'),
      ];
      return [own, ...bases.filter(Boolean)].join(' of ');
    };
    return { text: valueAt(box, longhand), trail };
  }

  #rootBox(): Box {
    return { element: this.root, pseudoElement: '' };
  }
}

function inherits({ element, pseudoElement }: Box, longhand: string): boolean {
  const isLink = element.name === 'a' && 'href' in element.attribs;
  return isInherited(longhand) && (pseudoElement !== '' || !isSetByBrowser(longhand, element.name, isLink));
}

function isParentRelative(longhand: string, value: string): boolean {
  return (longhand === 'font-size' || longhand === 'font-weight') && PARENT_RELATIVE.test(value);
}

function parentOf({ element, pseudoElement }: Box): Box | undefined {
  const parent = pseudoElement ? element : element.parent;
  return parent && isTag(parent) ? { element: parent, pseudoElement: '' } : undefined;
}
