import type { Element } from 'domhandler';
import { ignoringErrors } from '../../base/model/errors.js';
import { cached } from '../../base/text/cached.js';
import { groupBy } from '../../base/text/groupBy.js';
import type { Match, SelectorMatcher } from '../css/selectorMatcher.js';
import { namesOf, requiredName, requiredWords, wordsIn, wordsWithAttributes } from '../css/selectorText.js';
import { type PreviewTree, treeOf } from '../markup/previewTree.js';
import type { StyledPreview } from '../styledPreview.js';
import { Cascade } from './cascade.js';
import { compareElement, type ElementComparison } from './compareElement.js';
import type { StyledElement } from './computed.js';
import { isNamedIn } from './definitions.js';
import { flatten } from './flatten.js';
import { type FlatSheet, SIDES, type Side } from './model.js';
import { declarationsNaming } from './reach.js';
import { RuleIndex, SelectorIndex } from './ruleIndex.js';
import type { Suspects } from './suspects.js';
import { variablesIn } from './values.js';

interface ComparedElement extends StyledElement {
  id: number;
  isLeftToRight: boolean;
  comparison: ElementComparison;
}

/** The stylesheets that some previews load at the base and at the head. */
export class Pairing {
  readonly #previews = new Map<string, ElementComparison[]>();
  readonly #elements = new Map<string, ComparedElement>();
  /** By the CSS that stands in the markup, which is mostly none. */
  readonly #cascades = new Map<string, Record<Side, Cascade>>();
  /** The selectors that could bring a difference about. */
  readonly #triggers: SelectorIndex;
  readonly #queried: string[];

  constructor(
    readonly sheets: Record<Side, FlatSheet[]>,
    readonly suspects: Suspects,
    private readonly matcher: SelectorMatcher,
    private readonly indexOf: (sheet: FlatSheet) => RuleIndex,
  ) {
    const naming = declarationsNaming(suspects.definitions, [...sheets.base, ...sheets.head]);
    const selectors = new Set([...suspects.declarations, ...naming].map(({ rule }) => rule.selector));
    this.#triggers = new SelectorIndex([...selectors], requiredWords);
    const queries = new Set(sheets.head.flatMap((sheet) => sheet.rules.flatMap((rule) => rule.queries)));
    this.#queried = [...queries].flatMap(
      (query) => (/style\(/i.test(query) && query.match(/--[\w-]+/g)) || [],
    );
  }

  /** The comparisons of a preview's elements. Markup that no suspect could match is not parsed. */
  compare(preview: StyledPreview): ElementComparison[] {
    const text = [preview.htmlClass, preview.bodyClass, preview.wrapper, preview.markup].join('\0');
    return cached(this.#previews, text, () => {
      const words = wordsIn(text);
      // An inline style may be all that names a changed definition.
      const isTriggered =
        this.#triggers.hasAny(words) || (words.has('style') && this.suspects.definitions.size > 0);
      return isTriggered ? this.#compareTree(treeOf(preview), words) : [];
    });
  }

  #compareTree({ elements, surroundings, ownCss }: PreviewTree, words: Set<string>): ElementComparison[] {
    const cascades = cached(this.#cascades, ownCss, () => {
      const own = ownCss ? markupCss(ownCss) : [];
      const indexOf = (sheet: FlatSheet): RuleIndex =>
        own.includes(sheet) ? new RuleIndex(sheet.rules) : this.indexOf(sheet);
      const cascadeOf = (side: Side): Cascade => new Cascade([...this.sheets[side], ...own], indexOf);
      return { base: cascadeOf('base'), head: cascadeOf('head') };
    });
    const selectorsFor = selectorFinder([...cascades.base.indexes, ...cascades.head.indexes], words);

    const compared = new Map<unknown, ComparedElement>();
    for (const element of elements) {
      const matches = this.matcher.matches(element, selectorsFor(element));
      const parent = compared.get(element.parent);
      const isSurrounding = surroundings.has(element);
      const { style, dir, placeholder } = element.attribs;
      const key = JSON.stringify([
        parent?.id ?? ownCss,
        [tagOf(element), isSurrounding, style, dir, placeholder !== undefined],
        matches.map(({ selector, states }) => [selector, states]),
      ]);
      const compare = (): ComparedElement =>
        this.#compareElement(element, parent, matches, cascades, isSurrounding);
      compared.set(element, cached(this.#elements, key, compare));
    }
    return [...new Set(compared.values())].map(({ comparison }) => comparison);
  }

  #compareElement(
    element: Element,
    parent: ComparedElement | undefined,
    matches: Match[],
    cascades: Record<Side, Cascade>,
    isSurrounding: boolean,
  ): ComparedElement {
    const { style, dir = 'ltr', placeholder } = element.attribs;
    const inline = (style && markupCss(`[style] { ${style} }`)[0]?.rules[0]?.declarations) || [];
    const candidatesOf = (isLeftToRight: boolean): StyledElement['candidates'] => ({
      base: cascades.base.candidatesFor(matches, inline, isLeftToRight),
      head: cascades.head.candidatesFor(matches, inline, isLeftToRight),
    });
    const usual = candidatesOf(true);
    const setsFlow = SIDES.some((side) =>
      ['direction', 'writing-mode'].some((name) => usual[side].get('')?.has(name)),
    );
    const isLeftToRight = parent?.isLeftToRight !== false && dir === 'ltr' && !setsFlow;
    const styled = { parent, tag: tagOf(element), candidates: isLeftToRight ? usual : candidatesOf(false) };
    const comparison = compareElement(styled, {
      suspects: this.suspects,
      parent: parent?.comparison,
      isSurrounding,
      hasPlaceholder: placeholder !== undefined,
      queried: this.#queried,
      variablesInKeyframes: (value) => this.#variablesInKeyframes(value),
    });
    return Object.assign(styled, { id: this.#elements.size, isLeftToRight, comparison });
  }

  #variablesInKeyframes(animation: string): string[] {
    return this.sheets.head
      .flatMap(({ definitions }) => definitions.filter(({ name }) => isNamedIn(animation, name)))
      .flatMap(({ parts }) => [...parts.values()].flatMap(({ written }) => variablesIn(written)));
  }
}

/** Gives the selectors that could match an element, in markup that has these words. */
function selectorFinder(indexes: readonly RuleIndex[], words: Set<string>): (element: Element) => string[] {
  const possible = new Set(indexes.flatMap(({ selectors }) => selectors.possibleWith(words)));
  const byName = groupBy(possible, requiredName);
  const ofElement = (selector: string): string[] => wordsWithAttributes(selector, 'element');
  const indexed = new Map([...byName].map(([name, list]) => [name, new SelectorIndex(list, ofElement)]));
  return ({ name, attribs }) => {
    const own = wordsIn(`${name} ${Object.entries(attribs)}`);
    return [...namesOf(name, attribs)].flatMap((each) => indexed.get(each)?.possibleWith(own) ?? []);
  };
}

function tagOf({ name, attribs }: Element): string {
  return name === 'a' && 'href' in attribs ? 'link' : name;
}

/** CSS that stands in the example itself. It is the same on both sides, so an error in it changes nothing. */
function markupCss(css: string): FlatSheet[] {
  return ignoringErrors(() => [flatten({ path: '', css, imports: new Map() })]) ?? [];
}
