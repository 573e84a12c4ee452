/** What stands before this offset on its line. */
export function prefixAt(markdown: string, offset: number): string {
  return offset === 0 ? '' : markdown.slice(markdown.lastIndexOf('\n', offset - 1) + 1, offset);
}

/** What starts the further lines of a block that starts here. */
export function indentAt(markdown: string, offset: number): string {
  const before = prefixAt(markdown, offset);
  return (/^(?:[ \t>]|(?:[-*+]|\d+[.)])(?=[ \t]))*/.exec(before)?.[0] ?? '').replace(/[^\s>]/g, ' ');
}

/** One line, with its tabs as spaces up to the next fourth column. */
export function withoutTabs(line: string): string {
  return line.split('\t').reduce((done, part) => done + ' '.repeat(4 - (done.length % 4)) + part);
}
