import type { SourceLine } from '../../base/model/note.js';
import { indentOf, isBlank } from '../../base/text/indentation.js';
import { findHeadings } from '../../markdown/headings.js';
import { VerbatimTracker } from '../../markdown/verbatim.js';

const CODE_INDENT = 4;
const LIST_ITEM = /^\s*(?:[-*+]|\d{1,9}[.)])\s/;

/**
 * Indentation is free in docWX, but Markdown takes four spaces for code. An indented block that holds only headings
 * moves to the margin. One with other lines is code, whose comments may start with a hash.
 */
export function outdentHeadings(lines: readonly SourceLine[]): SourceLine[] {
  const verbatim = new VerbatimTracker();
  const blocks: SourceLine[][] = [[]];
  let inList = false;
  for (const line of lines) {
    const literal = verbatim.step(line.text);
    const indent = indentOf(line.text);
    if (isBlank(line.text) || (indent >= CODE_INDENT && !inList && !literal)) blocks.at(-1)?.push(line);
    else {
      if (!literal) inList = LIST_ITEM.test(line.text) || (inList && indent > 0);
      if (blocks.at(-1)?.length) blocks.push([]);
    }
  }

  const moved = new Set(blocks.filter(holdsOnlyHeadings).flat());
  return lines.map((line) => (moved.has(line) ? { ...line, text: line.text.trimStart() } : line));
}

function holdsOnlyHeadings(block: readonly SourceLine[]): boolean {
  const texts = block.map(({ text }) => text.trimStart());
  return (
    findHeadings(texts).reduce((sum, { lineCount }) => sum + lineCount, 0) === texts.filter(Boolean).length
  );
}
