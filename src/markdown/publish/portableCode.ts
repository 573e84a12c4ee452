import type { Code, Nodes } from 'mdast';
import type { Span } from '../../base/model/outline.js';
import { codeBlock } from '../markdownText.js';
import { childrenOf } from '../nodes.js';
import type { Edit } from '../splice.js';
import { type CodePlace, readCodeBlock, refenced } from './codeBlocks.js';
import { indentAt } from './margins.js';
import type { Quirks } from './quirks.js';

// Blocks of code that every generator shows as code.

export function blockBefore(node: Nodes, parent: Nodes): Nodes['type'] | undefined {
  const line = (node.position?.start.line ?? 0) - 1;
  return childrenOf(parent).find(({ position }) => position?.end.line === line)?.type;
}

export function portableCode(code: string, quirks: Quirks): string {
  const source = codeBlock(code, '');
  const block = readCodeBlock({ type: 'code', value: code }, source, {
    prefix: '',
    containers: [],
    elements: [],
    follows: undefined,
  });
  return quirks.codeBlock?.(block) ?? source;
}

export function codeEdit(
  node: Code,
  markdown: string,
  { start, end }: Span,
  place: CodePlace,
  quirks: Quirks,
): Edit | undefined {
  const source = markdown.slice(start, end);
  const block = readCodeBlock(node, source, place);
  const atTop = place.containers.length === 0;
  // MDX has no indented code, VitePress shields only fences from Vue, and an open fence swallows what follows.
  const needsFence = !block.fence || (atTop && !block.closer);
  const text = quirks.codeBlock?.(block) ?? (needsFence ? refenced(block, block.info) : undefined);
  if (text === undefined) return undefined;
  return atTop
    ? { start: start - block.prefix.length, end, text: source.endsWith('\n') ? `${text}\n\n` : text }
    : {
        start,
        end,
        text: text.replaceAll('\n', `\n${indentAt(markdown, start)}`) + /\n*$/.exec(source)?.[0],
      };
}
