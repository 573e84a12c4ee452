import type { Definition, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Span } from '../../base/model/outline.js';
import { blocksOf } from '../outline/outline.js';
import { parseMarkdown } from '../parseMarkdown.js';

/** A part of a text that parses the same on its own. The positions in its tree count from its start. */
export interface ParsedBlock extends Span {
  text: string;
  tree: Root;
}

export type Definitions = ReadonlyMap<string, Definition>;

const KEPT_TREES = 5000;
/** remark is slower than linear, so a list past this length is parsed in parts. */
const LONG_LIST = 20_000;
const trees = new Map<string, Root>();

/** A page passes through several steps, and each changes few of its blocks. So trees are shared: do not change one. */
function treeOf(text: string): Root {
  const tree = trees.get(text) ?? parseMarkdown(text);
  if (trees.size >= KEPT_TREES) trees.clear();
  trees.set(text, tree);
  return tree;
}

/** The blocks of a text with their trees. Tables are whole, but the items of a loose list come one by one. */
export function parsedBlocks(markdown: string): ParsedBlock[] {
  return spansOf(markdown, false).map((span) => {
    const text = markdown.slice(span.start, span.end);
    return { ...span, text, tree: treeOf(text) };
  });
}

/** As `parsedBlocks`, but lists are whole too, and links find the definitions in other blocks. */
export function linkedBlocks(markdown: string): { blocks: ParsedBlock[]; definitions: Definitions } {
  const spans = spansOf(markdown, true).map((span) => ({
    ...span,
    text: markdown.slice(span.start, span.end),
  }));
  const definitions = new Map<string, Definition>();
  for (const { text } of spans.filter(({ text }) => text.includes(']:')))
    visit(treeOf(text), 'definition', (node) => {
      if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
    });
  return {
    blocks: spans.map((span) => ({ ...span, tree: linkedTree(span.text, definitions) })),
    definitions,
  };
}

function linkedTree(text: string, definitions: Definitions): Root {
  const labels = [...text.matchAll(/\[([^[\]]+)\](?![(:])/g)]
    .map(([, label = '']) => label.trim().replace(/\s+/g, ' ').toLowerCase())
    .filter((label) => definitions.has(label));
  if (labels.length === 0) return treeOf(text);
  const tree = treeOf(`${text}\n\n${labels.map((label) => `[${label}]: #`).join('\n')}`);
  const children = tree.children.filter(({ position }) => (position?.start.offset ?? 0) < text.length);
  // A block that is never closed has taken the added lines for its own.
  return (children.at(-1)?.position?.end.offset ?? Infinity) > text.length
    ? treeOf(text)
    : { ...tree, children };
}

function spansOf(markdown: string, joinsLists: boolean): Span[] {
  const spans: Span[] = [];
  for (const { start, end } of blocksOf(markdown)) {
    const last = spans.at(-1);
    const first = markdown.slice(start, start + 12);
    const isRow = /^[|[]/.test(first) && /\|[^\n]*\n$/.test(lineBefore(markdown, start));
    const isItem = joinsLists && /^(?:[-*+]|\d+[.)])\s/.test(first);
    if (last && (isRow || (isItem && end - last.start < LONG_LIST))) last.end = end;
    else spans.push({ start, end });
  }
  return spans;
}

function lineBefore(markdown: string, lineStart: number): string {
  return markdown.slice(markdown.lastIndexOf('\n', lineStart - 2) + 1, lineStart);
}
