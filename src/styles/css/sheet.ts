import type { Container } from 'postcss';
import type { Attribute, Node, Selector } from 'postcss-selector-parser';
import { ignoringErrors } from '../../base/model/errors.js';
import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { groupBy } from '../../base/text/groupBy.js';
import { once } from '../../base/text/once.js';
import { importTargets } from '../../code/languages/stylesheet/importTargets.js';
import { parseCss } from './parseCss.js';
import { compoundsOf, isState, parseSelectors, resolveNesting, stateClass } from './selectors.js';
import { unescaped } from './unescaped.js';

/** A selector that names something, and what else it asks of the same element. */
export interface Mention {
  /** What it names, as `mentionsOf` takes it. */
  key: string;
  selector: string;
  others: Node[];
}

const CLASS = /(?<=\.)(?:\\[\da-f]{1,6}\s?|\\.|[\w\u0080-\uFFFF-])+/gi;
/** Icon fonts keep their glyphs in Unicode's private use area. */
const GLYPH = /^["'](?:\\[ef][\da-f]{3}\s?|[\uE000-\uF8FF])["']/i;

/** The classes that a selector's or a stylesheet's text names. */
export function classesIn(css: string): string[] {
  return css.match(CLASS)?.map(unescaped) ?? [];
}

/** What the selectors of a stylesheet name. A selector is parsed only when a question concerns it. */
export class Sheet {
  readonly imports: string[] = [];
  readonly selectorsByClass = new Map<string, string[]>();
  /** The classes that show a character of an icon font. */
  readonly glyphClasses = new Set<string>();
  hasFontFace = false;
  readonly #selectors = new Set<string>();
  readonly #parsed = new Map<string, Mention[]>();
  /** By the text that the selectors were searched for, then by key. */
  readonly #mentions = new Map<string, Map<string, Mention[]>>();
  readonly #patterns = once(() => [
    ...new Set(this.mentionsOf('[class').flatMap(({ selector }) => patternsIn(selector))),
  ]);

  /** Undefined for CSS that does not parse. */
  static read(sheet: { css: string }): Sheet | undefined {
    return ignoringErrors(() => new Sheet(parseCss(sheet)));
  }

  private constructor(root: Container) {
    this.#add(root, undefined);
    for (const selector of this.#selectors)
      for (const name of classesIn(selector)) addTo(this.selectorsByClass, name, selector);
  }

  /** `key` is a `.class`, `[attribute`, `::element` or tag. A state counts as its class, such as `.pseudo-class-hover`. */
  mentionsOf(key: string): Mention[] {
    const isClass = /^\.(?!pseudo-class-)/.test(key);
    const word = isClass ? key : (/\w+/.exec(key.replace('.pseudo-class-', ''))?.[0] ?? '');
    const byKey = cached(this.#mentions, word, () => {
      const selectors = isClass
        ? this.selectorsByClass.get(key.slice(1))
        : [...this.#selectors].filter((selector) => selector.includes(word));
      const mentions = selectors?.flatMap((each) => cached(this.#parsed, each, () => mentionsIn(each)));
      return groupBy(mentions ?? [], (mention) => mention.key);
    });
    return byKey.get(key) ?? [];
  }

  /** Whether a selector such as `[class^="icon-"]` could match the class. */
  hasPatternFor(name: string): boolean {
    return this.#patterns().some((part) => name.includes(part));
  }

  #add(container: Container, parents: string[] | undefined): void {
    for (const node of container.nodes ?? []) {
      if (node.type === 'rule') {
        const selectors = resolveNesting(node.selectors, parents);
        for (const selector of selectors) this.#selectors.add(selector);
        if (node.some((child) => child.type === 'decl' && GLYPH.test(child.value)))
          for (const name of classesIn(node.selector)) this.glyphClasses.add(name);
        this.#add(node, selectors);
      } else if (node.type === 'atrule') {
        if (node.name === 'font-face') this.hasFontFace = true;
        if (node.name === 'import') this.imports.push(importTargets(node.params)[0]?.address ?? '');
        this.#add(node, parents);
      }
    }
  }
}

function patternsIn(selector: string): string[] {
  const parts: string[] = [];
  parseSelectors(selector)[0]?.walkAttributes(({ attribute, value }: Attribute) => {
    if (attribute === 'class' && value) parts.push(value.trim());
  });
  return parts;
}

function mentionsIn(selector: string): Mention[] {
  const read = (parsed: Selector, around: readonly Node[]): Mention[] =>
    compoundsOf(parsed).flatMap((compound) =>
      compound.flatMap((node) => {
        const others = [...around, ...compound.filter((each) => each !== node)];
        const inner = node.type === 'pseudo' ? node.nodes.flatMap((each) => read(each, others)) : [];
        return [{ key: keyOf(node), selector, others }, ...inner];
      }),
    );
  return parseSelectors(selector).flatMap((parsed) => read(parsed, []));
}

function keyOf(node: Node): string {
  if (node.type === 'class') return `.${node.value}`;
  if (node.type === 'attribute') return `[${node.attribute}`;
  if (node.type === 'pseudo') return isState(node) ? `.${stateClass(node)}` : node.value.replace(/^:+/, '::');
  return node.type === 'tag' ? node.value : '';
}
