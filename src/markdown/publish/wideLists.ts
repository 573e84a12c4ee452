import type { List, ListItem, Nodes } from 'mdast';
import { indentOf } from '../../base/text/indentation.js';
import { parsedBlocks } from './parsedBlocks.js';

const STEP = '    ';
/** A list that holds more than one-line items, follows text at once, or counts with brackets. */
const NOT_FLAT = /^(?:[-*+]|\d+\.) .*\n+[ \t]|^(?![-*+] |\d+\. ).+\n(?:[-*+]|\d+\.) |^ *\d+\) /m;

/**
 * Lists as Python-Markdown needs them: after an empty line, four spaces to a level, and with their code
 * indented, since it finds fences only at the margin.
 */
export function withWideLists(markdown: string): string {
  let result = '';
  for (const { text, tree } of parsedBlocks(markdown)) {
    const source = text.split('\n');
    const lines: (string | undefined)[] = [...source];
    for (const [place, node] of tree.children.entries()) {
      if (node.type !== 'list') continue;
      const first = lineOf(node);
      const followsText =
        tree.children[place - 1]?.type === 'paragraph' && Boolean(source[first - 1]?.trim());
      const widens = NOT_FLAT.test(text) || followsText || !isWide(node, source, 0);
      if (widens) widen(node, source, lines, '');
      partItems(node, lines);
      if (widens && lines[first - 1]) lines[first] = `\n${lines[first]}`;
    }
    result += lines.filter((line) => line !== undefined).join('\n');
  }
  return result;
}

/** Whether all that the list holds stands at the four spaces of its level already. */
function isWide(list: List, source: string[], depth: number): boolean {
  const levelAt = (node: Nodes): number => levelOf(source[lineOf(node)] ?? '');
  return list.children.every(
    (item) =>
      levelAt(item) === depth &&
      item.children.every(
        (child) =>
          lineOf(child) === lineOf(item) ||
          (child.type === 'list' ? isWide(child, source, depth + 1) : levelAt(child) === depth + 1),
      ),
  );
}

/** A run of lines belongs to the level at which it starts, so an item further out needs an empty line before it. */
function partItems(list: List, lines: (string | undefined)[]): void {
  const itemLines = (node: Nodes): number[] =>
    node.type === 'list'
      ? node.children.flatMap((item) => [lineOf(item), ...item.children.flatMap(itemLines)])
      : [];
  const items = new Set(itemLines(list));
  let runLevel: number | undefined;
  for (let index = lineOf(list); index < (list.position?.end.line ?? 0); index++) {
    for (const [place, line] of (lines[index]?.split('\n') ?? []).entries()) {
      if (place === 0 && items.has(index) && line !== '' && levelOf(line) < (runLevel ?? 0)) {
        lines[index] = `\n${lines[index]}`;
        runLevel = undefined;
      }
      runLevel = line.trim() === '' ? undefined : (runLevel ?? levelOf(line));
    }
  }
}

function levelOf(line: string): number {
  return Math.floor(indentOf(line) / STEP.length);
}

function lineOf({ position }: Nodes): number {
  return (position?.start.line ?? 1) - 1;
}

function widen(list: List, source: string[], lines: (string | undefined)[], indent: string): void {
  for (const item of list.children) {
    const marker = list.ordered ? `${Number.parseInt(firstLineOf(item, source), 10)}.` : '-';
    for (const [place, child] of item.children.entries()) {
      const { start = { line: 1, column: 1 }, end = start } = child.position ?? {};
      const [first, last] = [start.line - 1, end.line - 1];
      const onMarker = start.line === item.position?.start.line;
      if (child.type === 'list' && !onMarker) {
        widen(child, source, lines, indent + STEP);
        // Only an item's first paragraph ends at a list.
        const followsText = place > 1 && item.children[place - 1]?.type === 'paragraph';
        if (followsText && source[first - 1]?.trim()) lines[first] = `\n${lines[first]}`;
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
      if (onMarker) lines[first] = `${indent}${marker} ${firstLineOf(item, source).replace(/^\S+\s+/, '')}`;
      else if (place > 0 && source[first - 1]?.trim()) lines[first] = `\n${lines[first]}`;
    }
  }
}

/** An item's first line, from its marker on. */
function firstLineOf({ position }: ListItem, source: string[]): string {
  return source[(position?.start.line ?? 1) - 1]?.slice((position?.start.column ?? 1) - 1).trimStart() ?? '';
}
