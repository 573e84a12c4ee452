import type { Element, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { toHtml } from 'hast-util-to-html';
import { CONTINUE, SKIP, visit } from 'unist-util-visit';

const REFERENCE = /(?<=href="#|url\((?:["']|&#x2[27];)?#)[^\s"'&)]+/g;

/** An SVG file, or a page with SVG in it, that `<use>` draws from. A sandbox has no origin and so may load none: the parts go into the preview. */
export class Sprite {
  readonly #elements = new Map<string, Element>();
  readonly #styles: Element[] = [];
  readonly #prefix: string;

  /** `prefix` keeps its ids apart from those of the example and of other sprites. */
  constructor(text: string, prefix: string) {
    this.#prefix = prefix;
    // A template may hold bare symbols, and leave the `<svg>` around them to the one that includes it.
    const svg = text.slice(text.search(/<(?:svg|symbol)\b/)).replace(/^(?=<symbol)/, '<svg>');
    const tree = raw({ type: 'root', children: [{ type: 'raw', value: svg }] }) as Root;
    const drawings: Root = { type: 'root', children: [] };
    visit(tree, 'element', (element) => {
      if (element.tagName !== 'svg') return CONTINUE;
      drawings.children.push(element);
      return SKIP;
    });
    visit(drawings, 'element', (element) => {
      if (element.tagName === 'svg' && !this.#elements.has('')) {
        element.properties.id ??= 'docstrata-whole';
        this.#elements.set('', element);
      }
      // Drawing programs name a group after the file. As in a browser, the first element with an id counts.
      const id = String(element.properties.id ?? '');
      if (id && !this.#elements.has(id)) this.#elements.set(id, element);
      // A stack hides all but the part in its own address, which a preview does not have.
      if (element.tagName === 'style' && !toHtml(element).includes(':target')) this.#styles.push(element);
    });
  }

  get isEmpty(): boolean {
    return this.#elements.size === 0;
  }

  /** An element with all that it refers to. The empty id is the whole file. */
  part(id: string): { id: string; definitions: string[] } | undefined {
    const wanted = this.#elements.get(id);
    if (!wanted) return undefined;
    const definitions: string[] = [];
    const needed = new Set([wanted, ...this.#styles]);
    for (const element of needed) {
      const text = toHtml(element, { space: 'svg' }).replace(REFERENCE, (name) => {
        needed.add(this.#elements.get(name) ?? wanted);
        return this.#prefix + name;
      });
      definitions.push(text.replaceAll(' id="', ` id="${this.#prefix}`));
    }
    return { id: this.#prefix + wanted.properties.id, definitions };
  }
}
