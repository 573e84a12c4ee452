import type { Definition, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Span } from '../../base/model/outline.js';
import { cached } from '../../base/text/cached.js';
import { spanOf } from '../nodes.js';
import { blocksOf } from '../outline/outline.js';
import { parseMarkdown } from '../parseMarkdown.js';
import { type Edit, splice } from '../splice.js';
import { lineStart } from './margins.js';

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
  if (trees.size >= KEPT_TREES) trees.clear();
  return cached(trees, text, () => parseMarkdown(text));
}

/**
 * The blocks of a text with their trees. Tables are whole, but the items of a loose list come one by one.
 * With a `hint`, only the blocks that match it are parsed and returned.
 */
export function parsedBlocks(markdown: string, hint?: RegExp): ParsedBlock[] {
  return cutBlocks(markdown, false)
    .filter(({ text }) => !hint || hint.test(text))
    .map((block) => ({ ...block, tree: treeOf(block.text) }));
}

/** Edits the blocks that match `hint`. An edit's offsets count from the start of its block. */
export function editBlocks(
  markdown: string,
  hint: RegExp,
  edit: (tree: Root, block: string) => Edit[],
): string {
  if (!hint.test(markdown)) return markdown;
  const edited = parsedBlocks(markdown, hint).map(({ start, end, text, tree }) => ({
    start,
    end,
    text: splice(text, edit(tree, text)),
  }));
  return splice(markdown, edited);
}

/** The blocks of a text with whole lists, in whose trees links find the definitions in other blocks. */
export function linkedBlocks(markdown: string): { blocks: ParsedBlock[]; definitions: Definitions } {
  const blocks = cutBlocks(markdown, true);
  const definitions = new Map<string, Definition>();
  for (const { text } of blocks.filter(({ text }) => text.includes(']:')))
    visit(treeOf(text), 'definition', (node) => {
      if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
    });
  return {
    blocks: blocks.map((block) => ({ ...block, tree: linkedTree(block.text, definitions) })),
    definitions,
  };
}

function linkedTree(text: string, definitions: Definitions): Root {
  const labels = [...text.matchAll(/\[([^[\]]+)\](?![(:])/g)]
    .map(([, label = '']) => label.trim().replace(/\s+/g, ' ').toLowerCase())
    .filter((label) => definitions.has(label));
  if (labels.length === 0) return treeOf(text);
  const tree = treeOf(`${text}\n\n${labels.map((label) => `[${label}]: #`).join('\n')}`);
  const children = tree.children.filter((node) => spanOf(node).start < text.length);
  // A block that is never closed has taken the added lines for its own.
  return (children.at(-1)?.position?.end.offset ?? Infinity) > text.length
    ? treeOf(text)
    : { ...tree, children };
}

/** `blocksOf` also cuts long tables and lists, whose parts mean something else alone, so this joins them again. */
function cutBlocks(markdown: string, joinsLists: boolean): Omit<ParsedBlock, 'tree'>[] {
  const spans: Span[] = [];
  for (const { start, end } of blocksOf(markdown)) {
    const last = spans.at(-1);
    const first = markdown.slice(start, start + 12);
    const isRow =
      last &&
      /^[|[]/.test(first) &&
      /\|[^\n]*\n$/.test(markdown.slice(lineStart(markdown, start - 1), start));
    const isItem = joinsLists && /^(?:[-*+]|\d+[.)])\s/.test(first);
    if (last && (isRow || (isItem && end - last.start < LONG_LIST))) last.end = end;
    else spans.push({ start, end });
  }
  return spans.map((span) => ({ ...span, text: markdown.slice(span.start, span.end) }));
}
