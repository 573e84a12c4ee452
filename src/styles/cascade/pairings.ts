import { cached } from '../../base/text/cached.js';
import { SelectorMatcher } from '../css/selectorMatcher.js';
import type { StyledPreview, Stylesheet } from '../styledPreview.js';
import { flatten, UnreadableCss } from './flatten.js';
import type { FlatSheet, Side } from './model.js';
import { Pairing, type Shared } from './pairing.js';
import { neededLonghands, rulesSetting } from './reach.js';
import { RuleIndex } from './ruleIndex.js';
import { findSuspects, type Suspects } from './suspects.js';

/** Parses each stylesheet once, and gives previews with the same stylesheets one pairing. */
export class Pairings {
  readonly unreadable: { error: UnreadableCss; side: Side }[] = [];
  readonly #ids = new Map<object, number>();
  readonly #flat = new Map<Stylesheet, FlatSheet | undefined>();
  readonly #pairings = new Map<string, Pairing | undefined>();
  readonly #suspects = new Map<string, Suspects>();

  get suspects(): Suspects[] {
    return [...this.#suspects.values()];
  }

  /** Undefined when both sides have the same stylesheets, or one cannot be read. */
  of({ before, after }: StyledPreview): Pairing | undefined {
    const [a, b] = [this.#keyOf(before), this.#keyOf(after)];
    return a === b ? undefined : cached(this.#pairings, `${a}|${b}`, () => this.#pair(before, after));
  }

  /** Call this once every preview has its pairing, since their suspects decide which rules matter. */
  share(): Shared {
    const needed = neededLonghands(
      this.suspects,
      [...this.#flat.values()].filter((sheet) => sheet !== undefined),
    );
    const indexes = new Map<FlatSheet, RuleIndex>();
    return {
      matcher: new SelectorMatcher(),
      indexOf: (sheet) => cached(indexes, sheet, () => new RuleIndex(rulesSetting(needed, sheet))),
    };
  }

  #keyOf(sheets: readonly object[]): string {
    return sheets.map((sheet) => cached(this.#ids, sheet, () => this.#ids.size)).join();
  }

  #pair(before: readonly Stylesheet[], after: readonly Stylesheet[]): Pairing | undefined {
    const base = before.flatMap((sheet) => this.#flatten(sheet, 'base') ?? []);
    const head = after.flatMap((sheet) => this.#flatten(sheet, 'head') ?? []);
    if (base.length < before.length || head.length < after.length) return undefined;
    // Many pairings differ only in an example's own stylesheet, and can share the work on the large one.
    let [old, fresh] = [base, head];
    const isShared = (a?: FlatSheet, b?: FlatSheet): boolean => a === b && a?.layers.length === 0;
    while (isShared(old[0], fresh[0])) [old, fresh] = [old.slice(1), fresh.slice(1)];
    while (isShared(old.at(-1), fresh.at(-1))) [old, fresh] = [old.slice(0, -1), fresh.slice(0, -1)];
    const key = `${this.#keyOf(old)}|${this.#keyOf(fresh)}`;
    return new Pairing(
      { base, head },
      cached(this.#suspects, key, () => findSuspects(old, fresh)),
    );
  }

  #flatten(sheet: Stylesheet, side: Side): FlatSheet | undefined {
    return cached(this.#flat, sheet, () => {
      try {
        return flatten(sheet);
      } catch (error) {
        if (!(error instanceof UnreadableCss)) throw error;
        this.unreadable.push({ error, side });
        return undefined;
      }
    });
  }
}
