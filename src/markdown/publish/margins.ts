/** The offset of the line that holds this one. */
export function lineStart(markdown: string, offset: number): number {
  return offset === 0 ? 0 : markdown.lastIndexOf('\n', offset - 1) + 1;
}

/** What stands before this offset on its line. */
export function prefixAt(markdown: string, offset: number): string {
  return markdown.slice(lineStart(markdown, offset), offset);
}

/** What starts the further lines of a block that starts here. */
export function indentAt(markdown: string, offset: number): string {
  return marginOf(prefixAt(markdown, offset));
}

/** The marks of quotations and lists that start a line, with spaces for those of the lists. */
export function marginOf(line: string): string {
  return (/^(?:[ \t>]|(?:[-*+]|\d+[.)])(?=[ \t]))*/.exec(line)?.[0] ?? '').replace(/[^\s>]/g, ' ');
}

/** One line, with its tabs as spaces up to the next fourth column. */
export function withoutTabs(line: string): string {
  return line.split('\t').reduce((done, part) => done + ' '.repeat(4 - (done.length % 4)) + part);
}
