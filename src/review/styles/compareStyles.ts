import type { Element } from 'domhandler';
import type { Place } from '../../model/diagnostic.js';
import { attempt } from '../../model/errors.js';
import type { StyledPreview, Stylesheet } from '../../previews/styledPreview.js';
import { Cascade, RuleIndex } from './cascade/cascade.js';
import { comparePreview } from './cascade/comparePreview.js';
import { Styles } from './cascade/computed.js';
import { flatten, UnreadableCss } from './cascade/flatten.js';
import type { Declaration, FlatSheet } from './cascade/model.js';
import { type PreviewTree, treeOf } from './cascade/previewTree.js';
import type { Matcher } from './cascade/selectors.js';
import { findSuspects, keyOf, type Suspects } from './cascade/suspects.js';
import { type Cause, causeOf, causesInDefinitions, keyOfCause, placeOf } from './causes.js';

export interface StyleComparison<Preview> {
  /** Each cause once, with the previews that it reaches. */
  changes: (Cause & { previews: Preview[] })[];
  /** Changed declarations and at-rules that no preview shows. */
  unshown: Cause[];
  /** Stylesheets that cannot be parsed. The previews that load them are not compared. */
  unreadable: (Place & { reason: string; side: 'base' | 'head' })[];
}

/** Two lists of stylesheets, with what differs between them. Many previews share one. */
interface Pairing {
  sheets: [before: FlatSheet[], after: FlatSheet[]];
  suspects: Suspects;
  /** The rules of the suspects, and those that name a changed definition. */
  index: RuleIndex;
}

/** Finds the previews whose styles differ, by working out the cascade on both sides. */
export function compareStyles<Preview extends StyledPreview>(
  previews: readonly Preview[],
): StyleComparison<Preview> {
  const comparer = new Comparer();
  const changes = new Map<string, Cause & { previews: Preview[] }>();
  for (const preview of previews) {
    for (const cause of comparer.causesIn(preview)) {
      const change = changes.get(keyOfCause(cause)) ?? { ...cause, previews: [] };
      if (change.previews.at(-1) !== preview) change.previews.push(preview);
      changes.set(keyOfCause(cause), change);
    }
  }
  return { changes: [...changes.values()], unshown: comparer.unshown(), unreadable: comparer.unreadable };
}

class Comparer {
  readonly unreadable: StyleComparison<never>['unreadable'] = [];
  readonly #flat = new Map<Stylesheet, FlatSheet | undefined>();
  readonly #indexes = new Map<FlatSheet, RuleIndex>();
  readonly #matchers = new Map<string, Matcher | undefined>();
  readonly #ids = new Map<Stylesheet, number>();
  readonly #pairings = new Map<string, Pairing | undefined>();
  /** The keys of the changed declarations, and the names of the changed definitions, that some preview has. */
  readonly #shown = new Set<string>();

  causesIn(preview: StyledPreview): Cause[] {
    const pairing = this.#pairingOf(preview);
    if (!pairing) return [];
    const { suspects, index } = pairing;
    const tree = treeOf(preview);
    const rules = new Set(
      tree.elements.flatMap((element) => [...index.matching(element)].map(({ rule }) => rule)),
    );
    const declarations = [...rules].flatMap((rule) => rule.declarations);
    const matched = declarations.filter((declaration) => suspects.declarations.has(declaration));
    const named = [...suspects.definitions].filter(([name]) =>
      declarations.some((each) => mentions(each, name)),
    );
    for (const [name] of named) this.#shown.add(name);
    const causes = named.flatMap(([, sides]) => causesInDefinitions(sides));
    if (matched.length === 0) return causes;

    const { differences, used } = comparePreview(tree, this.#stylesOf(tree, pairing), suspects, matched);
    // A custom property is shown only where something uses it.
    for (const declaration of matched)
      if (used.has(declaration) || !declaration.property.startsWith('--'))
        this.#shown.add(keyOf(declaration));
    return [...causes, ...differences.map((difference) => causeOf(difference, suspects))];
  }

  unshown(): Cause[] {
    const causes = [...this.#pairings.values()].flatMap((pairing) => {
      if (!pairing) return [];
      const { suspects, sheets } = pairing;
      const atHead = new Set(sheets[1].flatMap(({ rules }) => rules));
      const slots = new Map<string, { before?: Declaration; after?: Declaration }>();
      for (const declaration of suspects.changed) {
        if (this.#shown.has(keyOf(declaration))) continue;
        const { rule, property } = declaration;
        const slot = [rule.selector, rule.queries, property].join('\n');
        slots.set(slot, { ...slots.get(slot), [atHead.has(rule) ? 'after' : 'before']: declaration });
      }
      return [
        ...[...slots.values()].map(({ before, after }) =>
          causeOf({ before, after, situation: [...((after ?? before)?.rule.queries ?? [])] }, suspects),
        ),
        ...[...suspects.definitions].flatMap(([name, sides]) =>
          this.#shown.has(name) ? [] : causesInDefinitions(sides),
        ),
      ];
    });
    return [...new Map(causes.map((cause) => [keyOfCause(cause), cause])).values()];
  }

  /** Undefined when nothing differs, or a stylesheet cannot be read. */
  #pairingOf({ before, after }: StyledPreview): Pairing | undefined {
    const idOf = (sheet: Stylesheet): number =>
      this.#ids.get(sheet) ?? this.#ids.set(sheet, this.#ids.size).size - 1;
    const [a, b] = [before.map(idOf).join(), after.map(idOf).join()];
    const key = `${a}|${b}`;
    if (!this.#pairings.has(key)) this.#pairings.set(key, a === b ? undefined : this.#pair(before, after));
    return this.#pairings.get(key);
  }

  #pair(before: readonly Stylesheet[], after: readonly Stylesheet[]): Pairing | undefined {
    const old = before.flatMap((sheet) => this.#flatten(sheet, 'base') ?? []);
    const fresh = after.flatMap((sheet) => this.#flatten(sheet, 'head') ?? []);
    if (old.length < before.length || fresh.length < after.length) return undefined;
    const cascades = [this.#cascadeOf(old), this.#cascadeOf(fresh)] as const;
    const suspects = findSuspects(...cascades);
    const rules = new Set([...suspects.declarations].map(({ rule }) => rule));
    for (const name of suspects.definitions.keys())
      for (const rule of cascades.flatMap((cascade) => cascade.rules))
        if (rule.declarations.some((declaration) => mentions(declaration, name))) rules.add(rule);
    return { sheets: [old, fresh], suspects, index: new RuleIndex(rules, this.#matchers) };
  }

  #flatten(sheet: Stylesheet, side: 'base' | 'head'): FlatSheet | undefined {
    if (this.#flat.has(sheet)) return this.#flat.get(sheet);
    try {
      this.#flat.set(sheet, flatten(sheet));
    } catch (error) {
      if (!(error instanceof UnreadableCss)) throw error;
      this.#flat.set(sheet, undefined);
      this.unreadable.push({ ...placeOf(error.position), reason: error.message, side });
    }
    return this.#flat.get(sheet);
  }

  #cascadeOf(sheets: readonly FlatSheet[]): Cascade {
    return new Cascade(sheets, (sheet) => {
      const index = this.#indexes.get(sheet) ?? new RuleIndex(sheet.rules, this.#matchers);
      this.#indexes.set(sheet, index);
      return index;
    });
  }

  #stylesOf({ elements, ownCss }: PreviewTree, { sheets }: Pairing): [Styles, Styles] {
    const own = ownCss ? (flattenMarkupCss(ownCss) ?? []) : [];
    const inlineOf = ({ attribs: { style } }: Element): Declaration[] =>
      (style && flattenMarkupCss(`[style] { ${style} }`)?.rules[0]?.declarations) || [];
    const stylesOf = (side: FlatSheet[]): Styles =>
      new Styles(this.#cascadeOf(side.concat(own)), elements[0] as Element, inlineOf);
    return [stylesOf(sheets[0]), stylesOf(sheets[1])];
  }
}

/** CSS that stands in the example itself. It is the same on both sides, so an error in it changes nothing. */
function flattenMarkupCss(css: string): FlatSheet | undefined {
  return attempt(() => flatten({ path: '', css, imports: new Map() }));
}

/** Whether a declaration names keyframes, a font, a counter style or a registered property. */
function mentions({ property, value }: Declaration, name: string): boolean {
  if (name === '' || (!/animation|font|list-style|content|^--/.test(property) && !name.startsWith('--')))
    return false;
  const text = name.startsWith('--') ? value : value.toLowerCase();
  return text.includes(name) && ` ${text.replace(/["'(),]/g, ' ')} `.includes(` ${name} `);
}
