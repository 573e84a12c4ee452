import type { Nodes } from 'mdast';
import { outsideFences } from '../fences.js';
import { escapeMarkdown } from '../markdownText.js';
import { childrenOf } from '../nodes.js';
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
  let prose = '';
  outsideFences(block, (stretch) => {
    prose += `${stretch}\n`;
    return '';
  });
  return prose;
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
