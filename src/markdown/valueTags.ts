import type { Value } from '../model/note.js';
import { FenceTracker } from './fences.js';
import { codeSpan, escapeMarkdown } from './markdownText.js';

/** A code span, an escaped sign, or a tag. Javadoc's `{@value}` and `{@value Class#NAME}` are none of ours. */
const TAG =
  /(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n))*?(?<!`)\1(?!`)|\\.|\{@value[ \t]+((?:[^{}#\n]*[./][^{}#\n]*)?#)?([^\s{}#]+)[ \t]*\}/g;

interface ValueTag {
  /** `NAME` or `./file#NAME`. */
  target: string;
  start: number;
  end: number;
  /** Of the line in the text, from 0. */
  index: number;
}

/** The `{@value}` tags outside code spans and fences. */
export function valueTags(markdown: string): ValueTag[] {
  if (!markdown.includes('{@value')) return [];
  const fences = new FenceTracker();
  const prose = markdown
    .split('\n')
    .map((line) => (fences.step(line) ? '\n'.repeat(line.length) : line))
    .join('\n');
  const tags: ValueTag[] = [];
  let [lineEnd, index] = [markdown.indexOf('\n'), 0];
  for (const { 0: whole, 2: file = '#', 3: name, index: start } of prose.matchAll(TAG)) {
    if (name === undefined) continue;
    for (; lineEnd !== -1 && lineEnd < start; index++) lineEnd = markdown.indexOf('\n', lineEnd + 1);
    tags.push({ target: file === '#' ? name : file + name, start, end: start + whole.length, index });
  }
  return tags;
}

/** Markdown that shows a value as it is, in the place of a tag. Entities work in a block of HTML too, as backslashes do not. */
export function valueAsMarkdown({ text, isCode }: Value, markdown: string, { start, end }: ValueTag): string {
  const before = markdown.slice(markdown.lastIndexOf('\n', start) + 1, start);
  const inHtml = /<[a-z][^<>]*$|^\s*</i.test(before);
  if (isCode || text.trim() === '') {
    const code = isCode ? text : JSON.stringify(text);
    if (inHtml || code.includes('<')) return `<code>${asEntities(code)}</code>`;
    return before.includes('|') ? codeSpan(code).replaceAll('|', '\\|') : codeSpan(code);
  }
  if (inHtml || text.includes('<')) return asEntities(text);
  const escaped = escapeMarkdown(text.trim()).replace(/!$/, '\\!');
  if (!/^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)*$/.test(before)) return escaped;
  // At the start of a line it must not start a list, or underline the line above.
  if (/^\d+$/.test(escaped) && /^[.)](?:\s|$)/.test(markdown.slice(end, end + 2))) return `${escaped}\\`;
  return escaped.replace(/^(\d+)(?=[.)](?:\s|$))|^(?=[-+](?!\d)|=)/, '$1\\');
}

function asEntities(text: string): string {
  return text.replace(/[&<>"'\\`*_[\]|~$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
