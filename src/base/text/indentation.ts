import type { SourceLine } from '../model/note.js';

const TAB_WIDTH = 4;

export function isBlank(text: string): boolean {
  return !/\S/.test(text);
}

/** The width of the leading white space, in columns. */
export function indentOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character === ' ') width += 1;
    else if (character === '\t') width += TAB_WIDTH;
    else break;
  }
  return width;
}

function outdent(text: string, columns: number): string {
  let index = 0;
  let width = 0;
  while (width < columns && index < text.length) width += text[index++] === '\t' ? TAB_WIDTH : 1;
  return ' '.repeat(Math.max(0, width - columns)) + text.slice(index);
}

/** Removes the indentation that all lines share. */
export function dedent(lines: readonly SourceLine[]): SourceLine[] {
  let shared = Number.POSITIVE_INFINITY;
  for (const { text } of lines) if (!isBlank(text)) shared = Math.min(shared, indentOf(text));
  return lines.map(({ text, line }) => ({ text: isBlank(text) ? '' : outdent(text, shared), line }));
}

export function trimBlankLines<Line extends { text: string }>(lines: readonly Line[]): Line[] {
  const first = lines.findIndex(({ text }) => !isBlank(text));
  return first === -1 ? [] : lines.slice(first, lines.findLastIndex(({ text }) => !isBlank(text)) + 1);
}

/** Text copied from a web page has no-break spaces for indentation, and after a tag or key. Others are meant. */
export function withPlainGaps(text: string): string {
  if (!text.includes('\xa0')) return text;
  return text.replace(/^[ \t\xa0/*#!&;@-]*(?:(?<=@)[\w-]+\xa0|[\w-]+:\xa0)?/gm, (start) =>
    start.replaceAll('\xa0', ' '),
  );
}
