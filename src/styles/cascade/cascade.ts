import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import type { Match } from '../css/selectorMatcher.js';
import { isAccepted } from './grammar.js';
import type { Declaration, FlatSheet } from './model.js';
import { longhandsOf, possibleLonghandsOf } from './properties.js';
import type { RuleIndex } from './ruleIndex.js';
import { variablesIn } from './values.js';

/** A declaration that applies to an element, always or under some conditions. */
export interface Candidate {
  declaration: Declaration;
  /** It applies whatever the queries and states are. */
  isUnconditional: boolean;
  /** Why it may not beat weaker ones: a browser may read it otherwise or not at all, or rank it otherwise. */
  doubt?: 'meaning' | 'rank';
  /** The sets of conditions (queries and states) that make a difference to whether it applies. */
  conditions: string[][];
  appliesIn(situation: readonly string[]): boolean;
  /** Importance, being inline, layer, specificity, stylesheet and order. Compared item by item; the greater wins. */
  rank: number[];
}

/** For each longhand, its candidates from the strongest down. */
export type Candidates = Map<string, Candidate[]>;

/** The stylesheets of one side, in the order in which they load. */
export class Cascade {
  readonly indexes: RuleIndex[];
  readonly #layers: string[];
  /** The custom properties to which `@property` gives rules of their own. */
  readonly #registered: Set<string>;

  constructor(sheets: readonly FlatSheet[], indexOf: (sheet: FlatSheet) => RuleIndex) {
    this.indexes = sheets.map(indexOf);
    this.#layers = layersOf(sheets);
    this.#registered = new Set(
      sheets.flatMap(({ definitions }) =>
        definitions.flatMap(({ title, name }) => (title.startsWith('@property') ? name : [])),
      ),
    );
  }

  /** What applies to an element, under the key '', and to each of its pseudo-elements. */
  candidatesFor(
    matches: readonly Match[],
    inline: readonly Declaration[],
    isLeftToRight: boolean,
  ): Map<string, Candidates> {
    const found = new Map<string, Candidates>([['', new Map()]]);
    const add = (pseudoElement: string, candidate: Candidate): void => {
      const candidates = cached(found, pseudoElement, () => new Map());
      const { property, value } = candidate.declaration;
      const isPlain =
        isAccepted(property, value) &&
        ![property, ...variablesIn(value)].some((name) => this.#registered.has(name));
      const sure = new Set(isPlain ? longhandsOf(property, isLeftToRight) : []);
      for (const longhand of possibleLonghandsOf(property, isLeftToRight))
        addTo(candidates, longhand, sure.has(longhand) ? candidate : { ...candidate, doubt: 'meaning' });
    };
    for (const [position, index] of this.indexes.entries()) {
      for (const { selector, matcher, states } of matches) {
        for (const rule of index.bySelector.get(selector) ?? []) {
          const layer =
            rule.layer.length > 0 ? this.#layers.indexOf(rule.layer.join('.')) : this.#layers.length;
          for (const declaration of rule.declarations) {
            const { important, order } = declaration;
            const layerRank = important ? -layer : layer;
            const rank = [Number(important), 0, layerRank, matcher.specificity, position, order];
            add(matcher.pseudoElement, candidateOf(declaration, rank, matcher.states, states));
          }
        }
      }
    }
    for (const declaration of inline)
      add('', candidateOf(declaration, [Number(declaration.important), 1, 0, declaration.order], [], [[]]));
    for (const candidates of found.values())
      for (const list of candidates.values()) {
        list.sort(strongestFirst);
        if (!list.some(upsetsRanks)) continue;
        for (const [index, each] of list.entries()) list[index] = { ...each, doubt: 'rank' };
      }
    return found;
  }
}

/** Nothing weaker matters beside it. */
export function isCertain({ isUnconditional, doubt }: Candidate): boolean {
  return isUnconditional && !doubt;
}

/** In `@scope` the nearer root wins, and `revert-layer` passes over declarations that would be next. */
function upsetsRanks({ declaration: { rule, value } }: Candidate): boolean {
  return /revert-layer/i.test(value) || rule.queries.some((query) => query.startsWith('@scope'));
}

function candidateOf(
  declaration: Declaration,
  rank: number[],
  mentioned: string[],
  matching: string[][],
): Candidate {
  const needed = declaration.rule.queries;
  return {
    declaration,
    rank,
    isUnconditional: needed.length === 0 && matching.length === 2 ** mentioned.length,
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

/** From the weakest up. A layer's own rules come after those of the layers in it. */
export function layersOf(sheets: readonly FlatSheet[]): string[] {
  return orderLayers(sheets.flatMap(({ layers }) => layers));
}

function orderLayers(mentions: readonly string[], prefix = ''): string[] {
  const inside = mentions.filter((name) => name.startsWith(prefix));
  const children = new Set(inside.map((name) => prefix + name.slice(prefix.length).replace(/\..*/s, '')));
  return [...children].flatMap((child) => [...orderLayers(inside, `${child}.`), child]);
}
