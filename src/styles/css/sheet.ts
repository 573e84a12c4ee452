import postcss, { type Node as CssNode, type Rule } from 'postcss';
import type { Attribute, Node, Selector } from 'postcss-selector-parser';
import { ignoringErrors } from '../../base/model/errors.js';
import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { compoundsOf, isState, parseSelectors, stateClass } from './selectors.js';
import { unescaped } from './unescaped.js';

/** A selector that names something, and what else it asks of the same element. */
export interface Mention {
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
  readonly #parsed = new Map<string, [key: string, Mention][]>();
  readonly #patterns = new Map<string, string[]>();
  readonly #mentions = new Map<string, Mention[]>();

  /** Undefined for CSS that does not parse. */
  static read(css: string): Sheet | undefined {
    return ignoringErrors(() => new Sheet(css));
  }

  private constructor(css: string) {
    postcss.parse(css, { map: false }).walk((node) => {
      if (node.type === 'rule') for (const selector of fullSelectors(node)) this.#selectors.add(selector);
      else if (node.type === 'decl' && node.parent?.type === 'rule' && GLYPH.test(node.value))
        for (const name of classesIn((node.parent as Rule).selector)) this.glyphClasses.add(name);
      else if (node.type === 'atrule' && node.name === 'font-face') this.hasFontFace = true;
      else if (node.type === 'atrule' && node.name === 'import')
        this.imports.push(/^(?:url\(\s*)?["']?([^"')\s]*)/.exec(node.params)?.[1] ?? '');
    });
    for (const selector of this.#selectors)
      for (const name of classesIn(selector)) addTo(this.selectorsByClass, name, selector);
  }

  /** `key` is a `.class`, `[attribute`, `::element` or tag. A state counts as its class, such as `.pseudo-class-hover`. */
  mentionsOf(key: string): Mention[] {
    return cached(this.#mentions, key, () =>
      this.#selectorsWith(key).flatMap((selector) =>
        cached(this.#parsed, selector, () => mentionsIn(selector)).flatMap(([name, mention]) =>
          name === key ? mention : [],
        ),
      ),
    );
  }

  /** Whether a selector such as `[class^="icon-"]` could match the class. */
  hasPatternFor(name: string): boolean {
    return this.mentionsOf('[class').some(({ selector }) =>
      cached(this.#patterns, selector, () => patternsIn(selector)).some((part) => name.includes(part)),
    );
  }

  #selectorsWith(key: string): string[] {
    if (/^\.(?!pseudo-class-)/.test(key)) return this.selectorsByClass.get(key.slice(1)) ?? [];
    const word = /\w+/.exec(key.replace('.pseudo-class-', ''))?.[0] ?? '';
    return [...this.#selectors].filter((selector) => selector.includes(word));
  }
}

function patternsIn(selector: string): string[] {
  const parts: string[] = [];
  parseSelectors(selector)[0]?.walkAttributes(({ attribute, value }: Attribute) => {
    if (attribute === 'class' && value) parts.push(value.trim());
  });
  return parts;
}

/** With the selectors of the rules that it is nested in. */
function fullSelectors(rule: Rule): string[] {
  let parent: CssNode | undefined = rule.parent;
  while (parent && parent.type !== 'rule') parent = parent.parent;
  if (!parent) return rule.selectors;
  const around = fullSelectors(parent as Rule);
  const outer = around.length === 1 ? around.join('') : `:is(${around.join(', ')})`;
  return rule.selectors.map((own) =>
    own.includes('&') ? own.replaceAll('&', () => outer) : `${outer} ${own}`,
  );
}

function mentionsIn(selector: string): [string, Mention][] {
  const read = (parsed: Selector, around: readonly Node[]): [string, Mention][] =>
    compoundsOf(parsed).flatMap((compound) =>
      compound.flatMap((node) => {
        const others = [...around, ...compound.filter((each) => each !== node)];
        const inner = node.type === 'pseudo' ? node.nodes.flatMap((each) => read(each, others)) : [];
        return [[keyOf(node), { selector, others }] as [string, Mention], ...inner];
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
