import type { Tag } from '../../../base/model/note.js';
import type { Span } from '../../../base/model/outline.js';
import { lineIn } from '../../../base/text/lineAt.js';
import { FenceTracker } from '../../../markdown/fences.js';
import { type Misspelled, misspelledTags, VALUE_TAGS } from '../misspelledTags.js';

const CODE_OR_ESCAPE = /(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n))*?(?<!`)\1(?!`)|\\./g;
/** A code span, an escaped sign, or the start of a tag with what follows up to its closing brace. */
const TAG = new RegExp(
  String.raw`${CODE_OR_ESCAPE.source}|\{([^\S\n]?@(?:${VALUE_TAGS.join('|')}))(?![\w-])(?:([^{}\n]*)\})?`,
  'gi',
);
/** Javadoc has a tag of this name too, with attributes or with code after a colon. */
const JAVADOC_SNIPPET = /^\{@snippet\s*(?::|\w+\s*=)/;
/** What may stand before a block on its line: indentation, and the marks of quotations and list items. */
export const BLOCK_START = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*$/;

const LONGEST_TAG = 2000;
const MISPLACED = 'must stand on a line of its own, in running text.';

export interface ValueTag extends Tag, Span {
  /** The key of its value. */
  target: string;
  /** Of the line in the text, from 0. */
  index: number;
  /** Why it cannot be filled as it is written, as a sentence that starts with the tag. */
  fault?: string;
  /** The tag as written, where its fault is that it lacks a line of its own. */
  misplaced?: string;
}

/** The tags outside code spans and fences. A title or a cell `isInline`, and has no room for a table or snippet. */
export function valueTags(markdown: string, isInline = false): ValueTag[] {
  if (!markdown.includes('{')) return [];
  const prose = withoutFences(markdown);
  const tags: ValueTag[] = [];
  let [lineStart, lineEnd, index] = [0, endOfLine(markdown, 0), 0];
  for (const { 0: whole, 2: opener, 3: rest, index: start } of prose.matchAll(TAG)) {
    if (opener === undefined || JAVADOC_SNIPPET.test(markdown.slice(start, start + 100))) continue;
    for (; lineEnd < start; index++) [lineStart, lineEnd] = [lineEnd + 1, endOfLine(markdown, lineEnd + 1)];
    const end = start + whole.length;
    const name = opener.trim().slice(1).toLowerCase() as Tag['name'];
    const argument = (rest ?? '').trim().replace(/^#/, '');
    const isMisplaced =
      isBlock({ name }) &&
      (isInline ||
        markdown.slice(end, lineEnd).trim() !== '' ||
        !BLOCK_START.test(markdown.slice(lineStart, start)));
    const misspelled = misspelling(name, opener, rest);
    const target = name === 'value' ? argument : `@${name} ${argument}`;
    const tag = { name, argument, target, start, end, index };
    if (misspelled) tags.push({ ...tag, fault: `${whole} ${misspelled}` });
    else tags.push(isMisplaced ? { ...tag, fault: `${whole} ${MISPLACED}`, misplaced: whole } : tag);
  }
  return tags;
}

/** A warning for each misspelled tag, with the index of its line. Those in code count only if tags are filled there. */
export function slipsIn(markdown: string, fillsCode = false): (Misspelled & { index: number })[] {
  const slips = misspelledTags(markdown);
  if (slips.length === 0) return [];
  const prose = fillsCode
    ? markdown
    : withoutFences(markdown).replace(CODE_OR_ESCAPE, (code) => '\n'.repeat(code.length));
  const source = { text: markdown };
  return slips
    .filter(({ start }) => prose[start] !== '\n')
    .map((slip) => ({ ...slip, index: lineIn(source, slip.start) - 1 }));
}

/** Line breaks take their place, so that offsets stay the same. */
function withoutFences(markdown: string): string {
  const fences = new FenceTracker();
  return markdown
    .split('\n')
    .map((line) => (fences.step(line) ? '\n'.repeat(line.length) : line))
    .join('\n');
}

export function isBlock({ name }: Pick<Tag, 'name'>): boolean {
  return name === 'table' || name === 'snippet';
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end === -1 ? text.length : end;
}

function misspelling(name: Tag['name'], opener: string, rest: string | undefined): string | undefined {
  if (rest === undefined) return 'is not closed on its line. Keep the tag on one line, and end it with }.';
  if (rest.length > LONGEST_TAG) return `is longer than ${LONGEST_TAG} characters.`;
  // A column's title and a file's path may have any kind of space.
  if (/[^\S \t]/.test(rest.replace(/"[^"]*"|[^\s#][^#]*#/g, '')))
    return 'has a no-break space, or another unusual one. Type a plain space there.';
  const isWellFormed = opener === `@${name}` && /^[ \t]+#?[^\s#]/.test(rest);
  return isWellFormed ? undefined : `is malformed. Write {@${name} NAME}.`;
}
