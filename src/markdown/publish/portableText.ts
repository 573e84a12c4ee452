import type { Nodes } from 'mdast';
import type { Span } from '../../base/model/outline.js';
import { FenceTracker } from '../fences.js';
import { escapeMarkdown } from '../markdownText.js';
import { childrenOf, spanOf } from '../nodes.js';
import type { Edit } from '../splice.js';
import { entity } from './codeBlocks.js';
import type { ParsedBlock } from './parsedBlocks.js';
import type { Quirks } from './quirks.js';

// Running text in which no generator finds a template, a component or a script.

export const OUR_TAGS = /<a id="[^"<>{}]*"><\/a>|<\/?sub>/g;
/** Signs that some generator acts on. */
const ACTIVE =
  /[<{}\\|$]|:::|%7[Bb]%7[Bb]|\[\[|^(?:import|export) |^[ >]*(?: {4}|\t)(?![ \t]*(?:[-*+]|\d+\.) )|(?<!\]\()https?:|\]\(https?:\/\/localhost/m;
/** The first sign of what some generator would take for a fence. */
export const FENCE_START = /(?<=^[ \t>]*)(?:`(?=``)|~(?=~~))/gm;
/** A backslash before any other sign stays visible in kramdown or Python-Markdown. */
const SIGNS =
  /\\([\\`*_[\]()#+.!-])|\\([!-/:-@[-`{-~])|[<{}]|%(?=7B%7B)|\$(?=\$)|:(?=::)|\[(?=\[toc\]\])|^[ie](?=mport |xport )/gim;

/** Whether a block's text is escaped. One without any active sign keeps even the harmless ones, such as `::`. */
export function needsEscapes({ text, tree }: ParsedBlock): boolean {
  // Only the tree knows whether what looks like a fence is one.
  const hidesMarkup = /```|~~~/.test(text) && hasMarkupOutsideCode(tree);
  return hidesMarkup || ACTIVE.test(withoutFences(text).replace(OUR_TAGS, ''));
}

function withoutFences(block: string): string {
  const fences = new FenceTracker();
  return block
    .split('\n')
    .flatMap((line) => (fences.step(line) ? [] : `${line}\n`))
    .join('');
}

function hasMarkupOutsideCode(node: Nodes): boolean {
  if (node.type === 'code') return false;
  return 'value' in node
    ? /[<{]|```|~~~/.test(node.value.replace(OUR_TAGS, ''))
    : childrenOf(node).some(hasMarkupOutsideCode);
}

export function escapeText(source: string, inCell: boolean): string {
  const text = source
    .replace(SIGNS, (whole, portable?: string, sign?: string) => (portable ? whole : entity(sign ?? whole)))
    .replace(FENCE_START, entity);
  // kramdown makes a table of any line with a bar.
  return inCell ? text : text.replaceAll('|', entity('|'));
}

/** Another spelling for a whole code span or link, if it needs one. */
export function replacementOf(
  node: Nodes,
  source: string,
  prefix: string,
  quirks: Quirks,
): string | undefined {
  if (node.type === 'inlineCode') return quirks.codeSpan?.(node.value, source, prefix);
  if (node.type !== 'link') return undefined;
  const url = encodeURI(node.url)
    .replaceAll('%25', '%')
    .replace(/[()]/g, (sign) => (sign === '(' ? '%28' : '%29'));
  const label = source.startsWith('[')
    ? source.slice(1, source.lastIndexOf(']('))
    : escapeMarkdown(source.replace(/^<|>$/g, ''));
  // VitePress fails the build on a Markdown link to localhost.
  if (/^https?:\/\/localhost/.test(url))
    return `<a href="${url}">${escapeText(label, false).replace(':', entity(':'))}</a>`;
  return source.startsWith('[') ? undefined : `[${escapeText(label, false)}](${url})`;
}

/** Whether a generator would find the start of a block in this code span, and act on what it holds. */
export function isFragileSpan(code: string, source: string, prefix: string, quirks: Quirks): boolean {
  const { predatesCommonMark } = quirks;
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
  if (/^ +"[^"\n]*"\)?$/.test(title)) return [];
  const text = title.replace(/\\?([<{}])/g, (_, sign) => entity(sign));
  return [{ start: start + from + address.length, end, text }];
}
