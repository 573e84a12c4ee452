import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import type { Match } from '../css/selectorMatcher.js';
import type { Declaration, FlatSheet } from './model.js';
import { longhandsOf } from './properties.js';
import type { RuleIndex } from './ruleIndex.js';

/** A declaration that applies to an element, always or under some conditions. */
export interface Candidate {
  declaration: Declaration;
  /** It applies whatever the queries and states are, so nothing weaker matters. */
  isCertain: boolean;
  /** The sets of conditions (queries and states) that make a difference to whether it applies. */
  conditions: string[][];
  appliesIn(situation: readonly string[]): boolean;
  /** Importance, being inline, layer, specificity, stylesheet and order. Compared item by item; the greater wins. */
  rank: number[];
}

/** For each longhand, its candidates from the strongest down. */
export type Candidates = Map<string, Candidate[]>;

/** A condition that is never shown: that the browser knows a prefixed value. Others go on to the next declaration. */
export const KNOWS_PREFIX = 'knows prefix';

/** The stylesheets of one side, in the order in which they load. */
export class Cascade {
  readonly #layers: string[];

  constructor(
    sheets: readonly FlatSheet[],
    readonly indexes: readonly RuleIndex[],
  ) {
    this.#layers = layersOf(sheets);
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
      for (const longhand of longhandsOf(candidate.declaration.property, isLeftToRight))
        addTo(candidates, longhand, candidate);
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
      for (const list of candidates.values()) list.sort(strongestFirst);
    return found;
  }
}

/** The strongest candidate that applies. `revert-layer` passes over the rest of its layer. */
export function winnerOf(
  candidates: readonly Candidate[],
  situation: readonly string[],
): Declaration | undefined {
  const winner = candidates.find((each) => each.appliesIn(situation));
  if (!winner || !revertsLayer(winner.declaration)) return winner?.declaration;
  const layerOf = ({ rank: [important, inline, layer = 0] }: Candidate): number =>
    inline ? Number.POSITIVE_INFINITY : important ? -layer : layer;
  return winnerOf(
    candidates.filter((each) => layerOf(each) < layerOf(winner)),
    situation,
  );
}

function revertsLayer({ value }: Declaration): boolean {
  return /^revert-layer$/i.test(value);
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
    isCertain: needed.length === 0 && matching.length === 2 ** mentioned.length && !revertsLayer(declaration),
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
