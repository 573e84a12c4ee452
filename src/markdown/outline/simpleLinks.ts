import type { UrlSpan } from '../../base/model/outline.js';

/** All that can hide a link, but for a code span: escapes, HTML, fences, indented code and bare addresses. */
const HIDING = /[\\<\t]|~~~| {4}|www\.|(?<!\]\()https?:/i;
const PART = /\[[^[\]`\n|^]*\]\(([!-'*-;=?-{}~]+)\)|`[^`\n|]+`(?!`)|[[\]`]/g;

/**
 * The addresses of a text in which every bracket belongs to a one-line `[text](address)` or to a code
 * span, else undefined. Most notes are such, and two patterns are quick even before the JIT is warm.
 */
export function simpleLinks(markdown: string): UrlSpan[] | undefined {
  if (HIDING.test(markdown)) return undefined;
  const urls: UrlSpan[] = [];
  PART.lastIndex = 0;
  for (let part = PART.exec(markdown); part; part = PART.exec(markdown)) {
    if (part[0].length === 1) return undefined;
    const end = PART.lastIndex - 1;
    if (part[1]) urls.push({ start: end - part[1].length, end, syntax: 'markdown' });
  }
  return urls;
}
