import { indentOf, isBlank } from '../base/text/indentation.js';

const OPENING = /^([ \t]*)((?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`]*$)(?<!`(?=`))|~{3,})/;

/** Follows Markdown line by line and tells fenced code from the rest. */
export class FenceTracker {
  #open: { fence: string; indent: number; nested: boolean } | undefined;

  /** The line that would close the fence that is open now. */
  get closingLine(): string | undefined {
    return this.#open && ' '.repeat(this.#open.indent) + this.#open.fence;
  }

  /** Takes the next line. True when it is part of fenced code, the fences included. */
  step(text: string): boolean {
    // A fence inside a list item ends with the item.
    if (this.#open?.nested && !isBlank(text) && indentOf(text) < Math.min(this.#open.indent, 2)) {
      this.#open = undefined;
    }
    if (this.#open) {
      const { fence, indent } = this.#open;
      const rest = text.trim();
      if (rest.startsWith(fence) && /^(?:`+|~+)$/.test(rest) && indentOf(text) < indent + 4) {
        this.#open = undefined;
      }
      return true;
    }
    const [, space = '', bullet = '', fence] = OPENING.exec(text) ?? [];
    if (fence === undefined) return false;
    const indent = indentOf(space) + bullet.length;
    this.#open = { fence, indent, nested: bullet !== '' || indent >= 4 };
    return true;
  }
}

/** Changes the stretches of a text that lie outside fenced code. */
export function outsideFences(markdown: string, change: (prose: string) => string): string {
  const fences = new FenceTracker();
  const stretches: { code: boolean; lines: string[] }[] = [];
  for (const line of markdown.split('\n')) {
    const code = fences.step(line);
    if (stretches.at(-1)?.code !== code) stretches.push({ code, lines: [] });
    stretches.at(-1)?.lines.push(line);
  }
  return stretches.map(({ code, lines }) => (code ? lines.join('\n') : change(lines.join('\n')))).join('\n');
}
