// An address in running text becomes a link as it is typed, so an escape in it shows.

import { escapeMarkdown, escapeTitle } from './markdownText.js';

const ESCAPE = /\\([!-/:-@[-`{-~])|&#(\d{1,3});/g;
/** A code span, which is passed over, or an address with the escapes in it. */
const ADDRESS =
  /(?<![\\`])(`+)(?!`).*?(?<!`)\1(?!`)|(?:(?<![a-z])(?:https?|ftp):\/\/|(?<![^\s*_~(\]])www\.)[\p{L}\p{N}](?:\\\S|[^\s<])*/giu;
/** The punctuation after an address, which is no part of it. */
const TAIL = /(?:[?!.,:'"]|(?<!&#\d+);|(?<!\([^()]*)\))+$/;
/** Every parser takes all of this for the address, so none finds emphasis in it. */
const SAFE_AS_TYPED = /^https?:\/\/[a-z\d.:-]+[/?#][\w./~%?=&#:@+,-]*[a-z\d/=]$/i;

/** Escaped text whose addresses read as they would without the escapes, and lead there. `after` follows it. */
export function withWholeAddresses(markdown: string, after = ''): string {
  return markdown.replace(ADDRESS, (written, ticks: string | undefined, at: number) => {
    if (ticks) return written;
    // As a link it would swallow the markup that touches it, so it stays plain text.
    if (at + written.length === markdown.length && /^[*_~?!.,:'")]*[^\s<|*_~?!.,:'")]/.test(after))
      return written.replace(/[:.]/, '\\$&');
    if (written.search(ESCAPE) === -1) return written;
    const tail = TAIL.exec(written.replace(ESCAPE, 'x'))?.[0] ?? '';
    const address = written
      .slice(0, written.length - tail.length)
      .replace(ESCAPE, (_, sign?: string, code?: string) => sign ?? String.fromCharCode(Number(code)));
    if (SAFE_AS_TYPED.test(address)) return address + tail;
    const scheme = /^www\./i.test(address) ? 'http://' : '';
    return `[${escapeMarkdown(address)}](${scheme}${encodeAddress(address)})${tail}`;
  });
}

/** A title where it is no link's text, so that an address in it becomes a link. */
export function titleAsText(title: string): string {
  return withWholeAddresses(escapeTitle(title));
}

/** Percent-encodes what would end an address, or be read as markup in it. */
export function encodeAddress(text: string): string {
  return text.replace(/[\s<>"'()\\`|{}]|&(?=#?\w+;)/g, (sign) =>
    encodeURIComponent(sign).replace(/['()]/, (kept) => `%${kept.charCodeAt(0).toString(16)}`),
  );
}
