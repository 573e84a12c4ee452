import type { Nodes } from 'mdast';
import type { Span } from '../../base/model/outline.js';
import { childrenOf, spanOf } from '../nodes.js';
import type { Edit } from '../splice.js';
import { entity } from './codeBlocks.js';

// Code spans and links that are harmless on GitHub, but let their text act under another parser.

/** Whether a generator would find the start of a block in this code span, and act on what it holds. */
export function isFragileSpan(
  code: string,
  source: string,
  prefix: string,
  predatesCommonMark = false,
): boolean {
  if (/\n[ \t>]*(?:```|~~~)/.test(source)) return true;
  // The older parsers take three backticks at the start of a line for a fence, whatever follows.
  if (predatesCommonMark && /^[\s>*+\d.-]*$/.test(prefix) && /^```+\s*\S*$/m.test(source)) return true;
  const blockStart = predatesCommonMark ? /\n\s*(?:[<{#>*+=|:^_[!-]|\d+\.)/ : /\n\s*(?:[<{#>*+|-]|:::)/;
  return blockStart.test(code) && /[<{]/.test(code);
}

/**
 * Escapes the unpaired backticks of a text that ends at `offset` in `paragraph`. Other parsers may pair one
 * with a later code span's, and then take that span's code for markup.
 */
export function withoutStrayBackticks(text: string, paragraph: Nodes | undefined, offset: number): string {
  if (!text.includes('`') || !markupInCodeAfter(paragraph, offset)) return text;
  return text.replace(/\\.|`/g, (found) => (found === '`' ? entity(found) : found));
}

function markupInCodeAfter(node: Nodes | undefined, offset: number): boolean {
  if (!node || spanOf(node).end <= offset) return false;
  return node.type === 'inlineCode'
    ? /[<{]/.test(node.value)
    : childrenOf(node).some((child) => markupInCodeAfter(child, offset));
}

export function runsScript(node: Nodes): boolean {
  if (node.type !== 'link' && node.type !== 'definition') return false;
  // Browsers skip spaces and control characters in an address.
  return /^(?:javascript|vbscript):/i.test(node.url.replace(/[\s\p{Cc}]/gu, ''));
}

/** The older parsers know only titles in quotes and on one line. They read the others as part of the page. */
export function titleEdits(node: Nodes, source: string, { start, end }: Span): Edit[] {
  if (!('title' in node) || !node.title || !/[<{]/.test(node.title)) return [];
  const from = node.type === 'definition' ? source.indexOf(']:') : source.lastIndexOf('](');
  const [address = ''] = /^..[\s>]*(?:<[^>]*>|\S+)/.exec(source.slice(from)) ?? [];
  const title = source.slice(from + address.length);
  return /^ +"[^"\n]*"\)?$/.test(title)
    ? []
    : [
        {
          start: start + from + address.length,
          end,
          text: title.replace(/\\?([<{}])/g, (_, sign) => entity(sign)),
        },
      ];
}
