import type { Root } from 'mdast';
import { blocksOf } from '../outline/outline.js';
import { parseMarkdown } from '../parseMarkdown.js';
import { type Edit, splice } from '../splice.js';

/** Edits the blocks that match `hint`. Only those are parsed, and positions count from a block's start. */
export function editBlocks(
  markdown: string,
  hint: RegExp,
  editsOf: (tree: Root, block: string) => Edit[],
): string {
  if (!hint.test(markdown)) return markdown;
  return [...blocksOf(markdown)]
    .map(({ start, end }) => markdown.slice(start, end))
    .map((block) => (hint.test(block) ? splice(block, editsOf(parseMarkdown(block), block)) : block))
    .join('');
}
