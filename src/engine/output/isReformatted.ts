import { parseMarkdown } from '../../markdown/parseMarkdown.js';

/** Prettier writes out those that HTML lets authors omit. */
const END_TAG = /<\/[\w-]+\s*>/g;

/** Whether a formatter could have made one Markdown text from the other. Formatters rewrite fenced code too. */
export function isReformatted(ours: string, theirs: string): boolean {
  const letters = (text: string): string =>
    text
      .replace(END_TAG, '')
      .replace(/\P{L}+/gu, '')
      .toLowerCase();
  return letters(ours) === letters(theirs) && substanceOf(ours) === substanceOf(theirs);
}

function substanceOf(markdown: string): string {
  const fenced = markdown.replace(/^---\n(.*?\n)---\n/s, '~~~yaml\n$1~~~\n');
  return JSON.stringify(
    parseMarkdown(fenced),
    function (this: { type?: string; lang?: string | null }, key, value: unknown) {
      if (key === 'position' || key === 'spread' || key === 'label') return undefined;
      if (key !== 'value' || typeof value !== 'string') return value;
      if (this.type !== 'code') return value.replace(/\s+/g, ' ');
      if (!this.lang)
        return value
          .replace(/[ \t]+/g, ' ')
          .replace(/ $/gm, '')
          .trim();
      return /^(?:md|markdown)$/.test(this.lang) ? substanceOf(value) : withoutStyle(value, this.lang);
    },
  );
}

/** Code without what is a matter of style: spacing, quotes, optional punctuation, and how numbers are spelled. */
function withoutStyle(code: string, language: string): string {
  return (/^(?:s?css|less|html|vue)$/i.test(language) ? code.toLowerCase().replace(END_TAG, '') : code)
    .replace(/\b0x[\da-f]+|\d*\.?\d+(?:e[+-]?\d+)?/gi, (number) => String(Number(number)))
    .replace(/([=:]\s*)\|(?!\|)/g, '$1')
    .replace(/\/(?=>)|[\s'"\\;,()]/g, '');
}
