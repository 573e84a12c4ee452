import { visit } from 'unist-util-visit';
import type { Span } from '../../base/model/outline.js';
import { spanOf } from '../nodes.js';
import { parseMarkdown } from '../parseMarkdown.js';

export interface HtmlPiece extends Span {
  html: string;
  /** False for a tag inside a paragraph, a heading or a cell. */
  isBlock: boolean;
}

const HOLDS_BLOCKS = ['root', 'blockquote', 'listItem', 'footnoteDefinition'];

/** The raw HTML of a text, in order. */
export function htmlPieces(markdown: string): HtmlPiece[] {
  const pieces: HtmlPiece[] = [];
  visit(parseMarkdown(markdown), 'html', (node, _, parent) => {
    const span = spanOf(node);
    const end = span.start + markdown.slice(span.start, span.end).trimEnd().length;
    const isBlock = HOLDS_BLOCKS.includes(parent?.type ?? '');
    pieces.push({ start: span.start, end, html: node.value.trimEnd(), isBlock });
  });
  return pieces;
}
