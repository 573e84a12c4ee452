import { groupBy } from '../../base/text/groupBy.js';
import { wordsWithAttributes } from '../css/selectorText.js';
import type { Rule } from './model.js';

/** Finds the selectors that need no other words than the given ones. Each is filed under its rarest word. */
export class SelectorIndex {
  readonly #byWord: Map<string, { selector: string; needed: string[]; position: number }[]>;

  constructor(selectors: readonly string[], wordsOf: (selector: string) => string[]) {
    const entries = selectors.map((selector, position) => ({
      selector,
      needed: wordsOf(selector),
      position,
    }));
    const counts = new Map<string, number>();
    const countOf = (word: string): number => counts.get(word) ?? 0;
    for (const { needed } of entries) for (const word of needed) counts.set(word, countOf(word) + 1);
    this.#byWord = groupBy(
      entries,
      ({ needed }) => needed.toSorted((a, b) => countOf(a) - countOf(b))[0] ?? '',
    );
  }

  hasAny(words: ReadonlySet<string>): boolean {
    return this.#byWord.has('') || this.possibleWith(words).length > 0;
  }

  /** In the order in which they were given. */
  possibleWith(words: ReadonlySet<string>): string[] {
    return ['', ...words]
      .flatMap((word) => this.#byWord.get(word) ?? [])
      .filter(({ needed }) => needed.every((word) => words.has(word)))
      .sort((a, b) => a.position - b.position)
      .map(({ selector }) => selector);
  }
}

/** Finds the rules of one stylesheet by their selectors, and those by the words of a preview's markup. */
export class RuleIndex {
  readonly bySelector: Map<string, Rule[]>;
  readonly selectors: SelectorIndex;

  constructor(rules: Iterable<Rule>) {
    this.bySelector = groupBy(rules, ({ selector }) => selector);
    this.selectors = new SelectorIndex([...this.bySelector.keys()], (each) =>
      wordsWithAttributes(each, 'markup'),
    );
  }
}
