// A slot holds a whole word, such as `€50` or `v1.4.0`. Only the value tells which part of that is its own.

import type { Span } from '../../../base/model/outline.js';
import { withWholeAddresses } from '../../../markdown/bareAddresses.js';
import { codeSpan } from '../../../markdown/markdownText.js';
import { entityOf, spellValue } from '../../extract/tags/spellValue.js';
import type { Fitted, Marker } from '../marker.js';
import { spellComment } from '../scanPage.js';
import { fitNumber, PLAIN_NUMBER } from './fitNumber.js';
import { AUTOLINK } from './valueSlot.js';

const VERSION =
  /\d+(?:\.\d+){2,}(?:[-+](?=[\w.-]*\d|alpha|beta|canary|dev|next|pre|rc|snapshot)[\w.+-]*\w)?/i;
const NUMBER = new RegExp(
  `${VERSION.source}|(?:(?<![\\p{L}\\d%])[-−+])?(?:0x[\\da-f]+|(?:\\d+|(?<![\\p{L}.])(?=\\.\\d))(?:[.,'’_]\\d+|(?:\\s|&nbsp;)\\d{3}(?!\\d))*(?:e[-+]?\\d+)?)`,
  'giu',
);
/** Scripts that put no spaces between words. */
const UNSPACED = /^.*[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
/** How much of a line on each side can bear on how a value is spelled. */
const CONTEXT = 200;

/** The text of a value marker's slot, with the value in it. */
export function fitValue(page: string, marker: Marker, value: string): Fitted {
  const { start, end } = marker.slot;
  const written = page.slice(start, end);
  if (marker.holds === 'code') return fitCode(written, value, marker);

  const lead = page.slice(Math.max(0, start - CONTEXT), start).replace(/^.*\n/s, '');
  const isNumber = PLAIN_NUMBER.test(value);
  if (marker.holds === 'word' && isNumber && !/\d/.test(written) && /\d[*_`]*(?:\s|&nbsp;)$/.test(lead))
    return {
      fault: `stands after a word, but its value is a number. Put it straight after the number, before "${written}".`,
    };
  const part = marker.holds === 'word' ? ownPart(written, value) : { start: 0, end: written.length };
  if (!part) return { fault: unclearStart(marker) };

  const [prefix, suffix] = [written.slice(0, part.start), written.slice(part.end)];
  const before = written.slice(part.start, part.end);
  const rest = suffix + page.slice(end, end + CONTEXT).replace(/\n.*/s, '');
  const isPrice = /\p{Sc}/u.test(written + rest.replace(/<!--.*?-->|\{\/\*.*?\*\/\}/, '').slice(0, 2));
  let after = before;
  if (isNumber && isOneNumber(before)) after = fitNumber(before, value, isPrice);
  else if (!says(before, value)) after = asText(spelledLike(before, value), marker, lead + prefix, rest);
  // A formatter may have wrapped the line within the value.
  if (after === before.replace(/\s*\n[\s>]*/g, ' ')) after = before;
  return { text: prefix + after + suffix, before, after };
}

export function unclearStart({ isMdx }: Marker): string {
  return `cannot tell where its value starts and ends. Put ${spellComment('{@start}', isMdx)} before the value, or put the value in a code span.`;
}

/** The part of a word that a value replaces. Undefined where that is not certain. */
function ownPart(word: string, value: string): Span | undefined {
  const from = (start: number): Span => ({ start, end: word.length });
  if (says(word, value)) return from(0);
  if (/\s/.test(value.trim())) return undefined;
  const numbers = [...word.replace(/&#\w+;/g, (entity) => '&'.repeat(entity.length)).matchAll(NUMBER)];
  const isVersion = VERSION.exec(value)?.[0] === value;
  const number = numbers.findLast(([text]) => !isVersion || text.includes('.')) ?? numbers.at(-1);
  if (number && (isVersion || PLAIN_NUMBER.test(value))) {
    // "Step 2 500" may be two numbers, and "1,2,3" three.
    if (/,\d{1,2},/.test(number[0])) return undefined;
    if (/ [1-9]\d\d$/.test(number[0]) && !/\d{4}/.test(value)) return undefined;
    return { start: number.index, end: number.index + number[0].length };
  }
  if (/\s/.test(word)) return undefined;
  const unspaced = UNSPACED.exec(word)?.[0];
  if (unspaced) return unspaced === word ? undefined : from(unspaced.length);
  const kept = /^\d/.test(value) ? /^(?:v|[\\\p{Sc}~≈^<>=≤≥±]+)(?=\d)/u : /^(?:@|#(?![\da-f]{3,8}$))(?=\w)/i;
  const prefix = (!value.includes('=') && /^[\w.-]+=/.exec(word)?.[0]) || (kept.exec(word)?.[0] ?? '');
  return from(value.startsWith(prefix) ? 0 : prefix.length);
}

/** A value as its authors spell such values: `true` for Python's `True`, and a list without spaces after its commas. */
function spelledLike(old: string, value: string): string {
  if (![old, value].every((text) => /^(?:true|false)$/i.test(text)))
    return old === value.replaceAll(', ', ',') ? old : value;
  const word = value.toLowerCase();
  if (old === old.toLowerCase()) return word;
  return old === old.toUpperCase() ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1);
}

function isOneNumber(text: string): boolean {
  return text.match(NUMBER)?.[0] === text;
}

/** Whether an author's own spelling shows the value, with or without escapes. */
function says(written: string, value: string): boolean {
  return (
    value !== '' &&
    !/[*<`[]/.test(written.replace(/\\./g, '')) &&
    written.replace(/\\([!-/:-@[-`{-~])/g, '$1') === value
  );
}

function asText(value: string, { table, isMdx, inHtml }: Marker, before: string, after: string): string {
  const place = { kind: inHtml ? 'html' : 'text', inCell: Boolean(table) } as const;
  const text = spellValue({ text: value, isCode: false }, place, before, after);
  if (value.trim() === '') return text;
  // Braces start an expression in MDX, and some start a template or attributes in other generators.
  const braces = isMdx ? /[{}]/g : /\{(?=[{%#:.])/g;
  return withWholeAddresses(text.replace(/\n\s*/g, ' '), after).replace(braces, entityOf);
}

/** The whole span is the value, but for quotes around it, `NAME=` before it, and the `v` of a version. */
function fitCode(written: string, value: string, { table }: Marker): Fitted {
  const link = `<${value}>`;
  if (written.startsWith('<') && AUTOLINK.exec(link)?.[0] === link)
    return { text: link, before: written, after: link };
  const inner = written
    .replace(/^`+|`+$/g, '')
    .replace(/\s*\n[\s>]*/g, ' ')
    .replace(/^ (.*\S.*) $/, '$1');
  const code = table ? inner.replaceAll('\\|', '|') : inner;
  const line = value.replace(/\n\s*/g, ' ');
  const name = (!line.includes('=') && /^[\w.-]+=(?!=|$)/.exec(code)?.[0]) || '';
  const [, oldQuote = '', inQuotes] = /^(["'])(.*)\1$/.exec(code.slice(name.length)) ?? [];
  const quote = line.trim() === '' ? oldQuote || '"' : line.includes(oldQuote) ? '' : oldQuote;
  const old = inQuotes ?? code.slice(name.length);
  const v = /^v\d/.test(old) && /^\d/.test(line) ? 'v' : '';
  const shown =
    PLAIN_NUMBER.test(line) && isOneNumber(old) ? fitNumber(old, line) : v + spelledLike(old, line);
  const wanted = name + quote + shown + quote;
  const text = wanted === code ? written : table ? codeSpan(wanted).replaceAll('|', '\\|') : codeSpan(wanted);
  return { text, before: written, after: text };
}
