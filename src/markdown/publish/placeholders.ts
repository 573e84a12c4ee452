/** Unicode keeps these code points for a program's own use. Parsers and anchors pass over them. */
const RESERVED = /[\uFDD0-\uFDEF]/g;
const FIRST_DIGIT = 0xfde0;
const PLACEHOLDER = /\uFDD0([\uFDE0-\uFDE9]+)[^\uFDD0\uFDD1\n]*\uFDD1/g;

/** Makes the final text of a placeholder from what stands before and after it on its line. */
type Filler = (before: string, after: string) => string;

/** Carries a generator's own syntax past the escaping that would make text of it. */
export class Placeholders {
  readonly #fillers: Filler[] = [];

  /** A text that cannot be taken for a placeholder. */
  static clear(text: string): string {
    return text.replace(RESERVED, '\uFFFD');
  }

  /** `words` count toward the anchor of a heading that holds the placeholder. */
  add(filler: Filler, words = ''): string {
    const index = String(this.#fillers.push(filler) - 1);
    return `\uFDD0${index.replace(/\d/g, (digit) => String.fromCharCode(FIRST_DIGIT + Number(digit)))}${words}\uFDD1`;
  }

  fill(text: string): string {
    return text.replace(/^.*\uFDD0.*/gm, (line) =>
      line.replace(PLACEHOLDER, (whole, digits: string, at: number) => {
        const index = [...digits].map((digit) => digit.charCodeAt(0) - FIRST_DIGIT).join('');
        return this.#fillers[Number(index)]?.(line.slice(0, at), line.slice(at + whole.length)) ?? '';
      }),
    );
  }
}
