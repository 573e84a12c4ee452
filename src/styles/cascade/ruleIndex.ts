import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { requiredName } from '../css/selectorText.js';
import type { Rule } from './model.js';

/** Finds the rules of one stylesheet by their selectors, and those by the name that they require. */
export class RuleIndex {
  readonly #rules = new Map<string, Rule[]>();
  readonly #selectors = new Map<string, string[]>();

  /** Stylesheets that share `names` work out each selector's once. */
  constructor(rules: Iterable<Rule>, names = new Map<string, string>()) {
    for (const rule of rules) addTo(this.#rules, rule.selector, rule);
    for (const selector of this.#rules.keys())
      addTo(
        this.#selectors,
        cached(names, selector, () => requiredName(selector)),
        selector,
      );
  }

  selectorsRequiring(name: string): readonly string[] {
    return this.#selectors.get(name) ?? [];
  }

  rulesOf(selector: string): readonly Rule[] {
    return this.#rules.get(selector) ?? [];
  }
}
