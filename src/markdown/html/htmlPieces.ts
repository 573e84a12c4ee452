import { visit } from 'unist-util-visit';
import type { Span } from '../../base/model/outline.js';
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
  visit(parseMarkdown(markdown), 'html', ({ position, value }, _, parent) => {
    const start = position?.start.offset ?? 0;
    const end = start + markdown.slice(start, position?.end.offset).trimEnd().length;
    pieces.push({ start, end, html: value.trimEnd(), isBlock: HOLDS_BLOCKS.includes(parent?.type ?? '') });
  });
  return pieces;
}
