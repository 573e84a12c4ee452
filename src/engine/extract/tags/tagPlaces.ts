import type { Nodes } from 'mdast';
import type { Span } from '../../../base/model/outline.js';
import { childrenOf, spanOf } from '../../../markdown/nodes.js';
import { parseMarkdown } from '../../../markdown/parseMarkdown.js';
import type { TextPlace } from './spellValue.js';

/** Where each tag stands. The tags are in order, and `masked` has digits in their place, which are no syntax. */
export function tagPlaces(masked: string, tags: readonly Span[]): TextPlace[] {
  const places: TextPlace[] = [];
  const walk = (node: Nodes, around: readonly Nodes[]): void => {
    const path = [...around, node];
    const placeTagsBefore = (end: number): void => {
      for (let tag = tags[places.length]; tag && tag.start < end; tag = tags[places.length])
        places.push(placeIn(path, tag, masked));
    };
    for (const child of childrenOf(node).filter(({ position }) => position)) {
      placeTagsBefore(spanOf(child).start);
      walk(child, path);
    }
    placeTagsBefore(node.type === 'root' ? masked.length : spanOf(node).end);
  };
  walk(parseMarkdown(masked), []);
  return places;
}

/** `path` leads from the root to the innermost node around the tag. */
function placeIn(path: readonly Nodes[], tag: Span, masked: string): TextPlace {
  const node = path.at(-1) as Nodes;
  const inCell = path.some(({ type }) => type === 'tableCell');
  if (node.type === 'code') return { kind: 'code' };
  if (node.type === 'html')
    return {
      kind: /<[a-z][^<>]*$/i.test(masked.slice(spanOf(node).start, tag.start)) ? 'attribute' : 'html',
    };

  const inEmphasis = path.some(({ type }) => /^(?:emphasis|strong|delete)$/.test(type));
  const link = path.findLast(({ type }) => /^(?:link|image|definition)/.test(type));
  if (!link) return { kind: 'text', inCell, inEmphasis, run: node.type === 'text' ? spanOf(node) : tag };
  const lead = masked.slice(spanOf(link).start, tag.start);
  if (lead.startsWith('<')) return { kind: 'autolink' };
  if (!/^!?\[/.test(lead)) return { kind: 'bare address', inCell, run: spanOf(link) };
  const [, address, gap] = (link === node && /\][(:]\s*(<[^>]*>?|\S*)(\s?)[^\]]*$/.exec(lead)) || [];
  if (address === undefined) return { kind: 'label', inCell, inEmphasis };
  return gap ? { kind: 'link title' } : { kind: 'address', address };
}
