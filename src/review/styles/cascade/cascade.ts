import type { Element } from 'domhandler';
import { addTo } from '../../../text/addTo.js';
import type { Declaration, Definition, FlatSheet, Rule } from './model.js';
import { longhandsOf } from './properties.js';
import { type Matcher, matcherFor, namesOf, requiredName } from './selectors.js';

/** A declaration that applies to an element, always or under some conditions. */
export interface Candidate {
  declaration: Declaration;
  /** It applies whatever the queries and states are, so nothing weaker matters. */
  isCertain: boolean;
  /** The sets of conditions (queries and states) that make a difference to whether it applies. */
  conditions: string[][];
  appliesIn(situation: readonly string[]): boolean;
  /** Compared item by item. The greater one wins. */
  rank: number[];
}

/** For each longhand, its candidates from the strongest down. */
export type Candidates = Map<string, Candidate[]>;

/** A condition that is never shown: that the browser knows a prefixed value. Others go on to the next declaration. */
export const KNOWS_PREFIX = 'knows prefix';

/** Finds rules by the name that their selectors require. */
export class RuleIndex {
  readonly #byName = new Map<string, Rule[]>();

  constructor(
    rules: Iterable<Rule>,
    readonly matchers: Map<string, Matcher | undefined>,
  ) {
    for (const rule of rules) addTo(this.#byName, requiredName(rule.selector), rule);
  }

  *matching(element: Element): Generator<{ rule: Rule; matcher: Matcher; states: string[][] }> {
    for (const name of namesOf(element)) {
      for (const rule of this.#byName.get(name) ?? []) {
        if (!this.matchers.has(rule.selector)) this.matchers.set(rule.selector, matcherFor(rule.selector));
        const matcher = this.matchers.get(rule.selector);
        const states = matcher?.statesMatching(element) ?? [];
        if (matcher && states.length > 0) yield { rule, matcher, states };
      }
    }
  }
}

/** The stylesheets of one side, in the order in which they load. */
export class Cascade {
  /** From the weakest up. A layer's own rules come after those of the layers in it. */
  readonly layers: string[];

  constructor(
    readonly sheets: readonly FlatSheet[],
    readonly indexOf: (sheet: FlatSheet) => RuleIndex,
  ) {
    this.layers = orderLayers(sheets.flatMap(({ layers }) => layers));
  }

  get rules(): Rule[] {
    return this.sheets.flatMap(({ rules }) => rules);
  }

  get definitions(): Definition[] {
    return this.sheets.flatMap(({ definitions }) => definitions);
  }

  /** What applies to an element, under the key '', and to each of its pseudo-elements. */
  candidatesFor(element: Element, inline: readonly Declaration[]): Map<string, Candidates> {
    const found = new Map<string, Candidates>([['', new Map()]]);
    const add = (pseudoElement: string, candidate: Candidate): void => {
      const candidates = found.get(pseudoElement) ?? new Map();
      found.set(pseudoElement, candidates);
      for (const longhand of longhandsOf(candidate.declaration.property))
        addTo(candidates, longhand, candidate);
    };
    for (const [position, sheet] of this.sheets.entries()) {
      for (const { rule, matcher, states } of this.indexOf(sheet).matching(element)) {
        const layer = rule.layer.length > 0 ? this.layers.indexOf(rule.layer.join('.')) : this.layers.length;
        for (const declaration of rule.declarations) {
          const { important, order } = declaration;
          const rank = [
            Number(important),
            0,
            important ? -layer : layer,
            matcher.specificity,
            position,
            order,
          ];
          add(matcher.pseudoElement, candidateOf(declaration, rank, matcher.states, states));
        }
      }
    }
    for (const declaration of inline)
      add('', candidateOf(declaration, [Number(declaration.important), 1, declaration.order], [], [[]]));
    for (const candidates of found.values())
      for (const list of candidates.values()) list.sort(strongestFirst);
    return found;
  }
}

function candidateOf(
  declaration: Declaration,
  rank: number[],
  mentioned: string[],
  matching: string[][],
): Candidate {
  const { rule, value, property } = declaration;
  const isPrefixed = !property.includes('font') && /^-(?:webkit|moz|ms|o)-/.test(value);
  const needed = isPrefixed ? [...rule.queries, KNOWS_PREFIX] : rule.queries;
  return {
    declaration,
    rank,
    isCertain: needed.length === 0 && matching.length === 2 ** mentioned.length,
    conditions: [...matching, mentioned].map((states) => [...needed, ...states]),
    appliesIn: (situation) =>
      needed.every((query) => situation.includes(query)) &&
      matching.some((states) =>
        mentioned.every((state) => states.includes(state) === situation.includes(state)),
      ),
  };
}

function strongestFirst({ rank: a }: Candidate, { rank: b }: Candidate): number {
  const index = a.findIndex((part, position) => part !== b[position]);
  return (b[index] ?? 0) - (a[index] ?? 0);
}

function orderLayers(mentions: readonly string[], prefix = ''): string[] {
  const inside = mentions.filter((name) => name.startsWith(prefix));
  const children = new Set(inside.map((name) => prefix + name.slice(prefix.length).replace(/\..*/, '')));
  return [...children].flatMap((child) => [...orderLayers(inside, `${child}.`), child]);
}
