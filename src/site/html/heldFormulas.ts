import type { ElementContent } from 'hast';
import type { Root } from 'mdast';
import { findFormulas } from '../../markdown/formulas.js';
import { type Edit, splice } from '../../markdown/splice.js';
import type { AddOns } from './addOns.js';
import type { Locate } from './locate.js';

/** A formula's number between two of the code points that Unicode keeps for a program's own use. */
const STAND_IN = /\uFDD0(\d+)\uFDD1/g;

/**
 * Keeps a text's formulas apart while it becomes HTML, because Markdown would read their signs as markup, and
 * the sanitiser would drop their MathML.
 */
export class HeldFormulas {
  readonly #held: { written: string; html: string | undefined }[] = [];
  readonly #fences = new Map<string, string | undefined>();

  /** Returns `markdown` with a stand-in for each formula that is not a fence. */
  async take(tree: Root, markdown: string, addOns: AddOns, locate: Locate): Promise<string> {
    const edits: Edit[] = [];
    for (const { start, end, tex, display } of findFormulas(tree, markdown)) {
      const mathml = await addOns.mathml(tex, display, locate({ start, end }));
      // The box scrolls what is too wide, which Firefox lets no `<math>` do.
      const box = display ? 'class="formula" tabindex="0"' : 'class="inline-formula"';
      const html = mathml && `<span ${box}>${mathml}</span>`;
      if (markdown[start] !== '$') this.#fences.set(tex, html);
      else {
        const signs = display ? '$$' : '$';
        edits.push({ start, end, text: `\uFDD0${this.#held.length}\uFDD1` });
        this.#held.push({ written: signs + tex + signs, html });
      }
    }
    return splice(markdown, edits);
  }

  /** Undefined for TeX that cannot be shown. */
  fenceHtml(tex: string): string | undefined {
    return this.#fences.get(tex.trim());
  }

  /** A text with TeX for its stand-ins. */
  asWritten(text: string): string {
    return text.replace(STAND_IN, (standIn, number) => this.#held[number]?.written ?? standIn);
  }

  /** A text with MathML for its stand-ins. */
  asNodes(text: string): ElementContent[] {
    return text.split(STAND_IN).map((part, index) => {
      const formula = index % 2 ? this.#held[Number(part)] : undefined;
      return formula?.html
        ? { type: 'raw', value: formula.html }
        : { type: 'text', value: formula?.written ?? part };
    });
  }
}
