import type { List, ListItem } from 'mdast';
import { blocksOf } from './outline.js';
import { parseMarkdown } from './parseMarkdown.js';

const STEP = '    ';
/** A list that holds more than one-line items, follows text at once, or counts with brackets. */
const HINT = /^(?:[-*+]|\d+\.) .*\n+[ \t]|^(?![-*+] |\d+\. ).+\n(?:[-*+]|\d+\.) |^ *\d+\) /m;

/**
 * Lists as Python-Markdown needs them: after an empty line, four spaces to a level, and with their code
 * indented, since it finds fences only at the margin.
 */
export function withWideLists(markdown: string): string {
  let result = '';
  for (const { start, end } of blocksOf(markdown)) {
    const block = markdown.slice(start, end);
    const lines: (string | undefined)[] = block.split('\n');
    for (const node of HINT.test(block) ? parseMarkdown(block).children : []) {
      if (node.type !== 'list') continue;
      const first = (node.position?.start.line ?? 1) - 1;
      widen(node, block.split('\n'), lines, '');
      if (lines[first - 1]) lines[first] = `\n${lines[first]}`;
    }
    result += lines.filter((line) => line !== undefined).join('\n');
  }
  return result;
}

function widen(list: List, source: string[], lines: (string | undefined)[], indent: string): void {
  for (const item of list.children) {
    const marker = list.ordered ? `${Number.parseInt(textOf(item, source), 10)}.` : '-';
    for (const [place, child] of item.children.entries()) {
      const { start = { line: 1, column: 1 }, end = start } = child.position ?? {};
      const [first, last] = [start.line - 1, end.line - 1];
      const onMarker = start.line === item.position?.start.line;
      if (child.type === 'list' && !onMarker) {
        widen(child, source, lines, indent + STEP);
        continue;
      }
      if (child.type === 'code') {
        const code = child.value.replace(/^(?=.)/gm, indent + STEP + STEP);
        lines.fill(undefined, first, last + 1)[first] =
          `${onMarker ? `${indent}${marker} &nbsp;\n` : ''}\n${code}\n`;
        continue;
      }
      const margin = new RegExp(`^[ \\t]{0,${start.column - 1}}`);
      for (let line = first; line <= last; line++)
        lines[line] = indent + STEP + source[line]?.replace(margin, '');
      // A task's box stands before its paragraph.
      if (onMarker) lines[first] = `${indent}${marker} ${textOf(item, source).replace(/^\S+\s+/, '')}`;
      else if (place > 0 && source[first - 1]?.trim()) lines[first] = `\n${lines[first]}`;
    }
  }
}

/** An item's first line, from its marker on. */
function textOf({ position }: ListItem, source: string[]): string {
  return source[(position?.start.line ?? 1) - 1]?.slice((position?.start.column ?? 1) - 1).trimStart() ?? '';
}
