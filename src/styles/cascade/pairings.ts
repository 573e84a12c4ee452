import type { Root } from 'postcss';
import { cached } from '../../base/text/cached.js';
import { once } from '../../base/text/once.js';
import { oncePer } from '../../base/text/oncePer.js';
import { SelectorMatcher } from '../css/selectorMatcher.js';
import type { StyledPreview, Stylesheet } from '../styledPreview.js';
import { flatten, UnreadableCss } from './flatten.js';
import type { FlatSheet, Side } from './model.js';
import { Pairing } from './pairing.js';
import { neededLonghands, rulesSetting } from './reach.js';
import { RuleIndex } from './ruleIndex.js';
import { findSuspects, type Suspects } from './suspects.js';

interface Paired {
  /** One for each preview. Undefined when both sides have the same stylesheets, or one cannot be read. */
  pairings: (Pairing | undefined)[];
  suspects: Suspects[];
  unreadable: { error: UnreadableCss; side: Side }[];
}

/** Parses each stylesheet once, and gives previews with the same stylesheets one pairing. */
export function pairUp(previews: readonly StyledPreview[]): Paired {
  const unreadable: Paired['unreadable'] = [];
  const trees = new Map<string, Root>();
  const flat = new Map<Stylesheet, FlatSheet[]>();
  const flattenAll = (sheets: readonly Stylesheet[], side: Side): FlatSheet[] =>
    sheets.flatMap((sheet) =>
      cached(flat, sheet, () => {
        try {
          return [flatten(sheet, trees)];
        } catch (error) {
          if (!(error instanceof UnreadableCss)) throw error;
          unreadable.push({ error, side });
          return [];
        }
      }),
    );
  const ids = new Map<object, number>();
  const keyOf = (sheets: readonly object[]): string =>
    sheets.map((sheet) => cached(ids, sheet, () => ids.size)).join();

  const suspects = new Map<string, Suspects>();
  const matcher = new SelectorMatcher();
  // This waits until every preview has its pairing, since their suspects decide which rules matter.
  const needed = once(() => neededLonghands([...suspects.values()], [...flat.values()].flat()));
  const indexOf = oncePer((sheet: FlatSheet) => new RuleIndex(rulesSetting(needed(), sheet)));

  function pair({ before, after }: StyledPreview): Pairing | undefined {
    const [base, head] = [flattenAll(before, 'base'), flattenAll(after, 'head')];
    if (base.length < before.length || head.length < after.length) return undefined;
    // Many pairings differ only in an example's own stylesheet, and can share the work on the large one.
    let [old, fresh] = [base, head];
    const isShared = (a?: FlatSheet, b?: FlatSheet): boolean => a === b && a?.layers.length === 0;
    while (isShared(old[0], fresh[0])) [old, fresh] = [old.slice(1), fresh.slice(1)];
    while (isShared(old.at(-1), fresh.at(-1))) [old, fresh] = [old.slice(0, -1), fresh.slice(0, -1)];
    const found = cached(suspects, `${keyOf(old)}|${keyOf(fresh)}`, () => findSuspects(old, fresh));
    return new Pairing({ base, head }, found, matcher, indexOf);
  }

  const known = new Map<string, Pairing | undefined>();
  const pairings = previews.map((preview) => {
    const [a, b] = [keyOf(preview.before), keyOf(preview.after)];
    return a === b ? undefined : cached(known, `${a}|${b}`, () => pair(preview));
  });
  return { pairings, suspects: [...suspects.values()], unreadable };
}
