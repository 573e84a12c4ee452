import type { Nodes } from 'mdast';
import { type Span, shifted } from '../../base/model/outline.js';
import { ATTRIBUTE_LIST } from '../anchors.js';
import { childrenOf, spanOf } from '../nodes.js';
import { splice } from '../splice.js';
import { parsedBlocks } from './parsedBlocks.js';
import type { Placeholders } from './placeholders.js';

const INLINE_ELEMENT = /^(?:(?:link|image)(?:Reference)?|emphasis|strong|inlineCode)$/;

/** The lists that stand where Python-Markdown reads them. Elsewhere they are text. */
export function findAttributeLists(markdown: string): Span[] {
  return parsedBlocks(markdown, new RegExp(ATTRIBUTE_LIST, 'u')).flatMap(({ tree, text, start }) =>
    listsIn(tree, text).map((span) => shifted(span, start)),
  );
}

/** One touches the element before it, ends a heading or cell, or is the last line of a paragraph. */
function listsIn(node: Nodes, block: string): Span[] {
  const children = childrenOf(node);
  return children.flatMap((child, place) => {
    if (child.type !== 'text' || !child.position) return listsIn(child, block);
    const { start, end } = spanOf(child);
    const source = block.slice(start, end);
    const gap = { heading: / $/, tableCell: / $/, paragraph: /\n[ \t>]*$/ }[node.type as string];
    return [...source.matchAll(new RegExp(ATTRIBUTE_LIST, 'gu'))].flatMap(({ 0: list, index }) => {
      const touches = index === 0 && INLINE_ELEMENT.test(children[place - 1]?.type ?? '');
      const isLast = place === children.length - 1 && index + list.length === source.length;
      const span = { start: start + index, end: start + index + list.length };
      return touches || (isLast && gap?.test(source.slice(0, index))) ? span : [];
    });
  });
}

/** Hides the lists in placeholders. Each gets the colon, since `{#` starts a comment in mkdocs-macros. */
export function publishAttributeLists(markdown: string, placeholders: Placeholders): string {
  const edits = findAttributeLists(markdown).map((span) => {
    const list = markdown.slice(span.start, span.end);
    const words = list.replace(/[^\p{L}\p{N} _-]/gu, '');
    return { ...span, text: placeholders.add(() => list.replace(/^\{:? */, '{: '), words) };
  });
  return splice(markdown, edits);
}
