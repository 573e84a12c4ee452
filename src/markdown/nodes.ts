import type { Nodes, Parent } from 'mdast';
import type { Span } from '../base/model/outline.js';

/** Where a node stands in the text that was parsed. */
export function spanOf({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

export function childrenOf(node: Nodes): Nodes[] {
  return (node as Partial<Parent>).children ?? [];
}

/** A node's text without its markup. */
export function textOf(node: Nodes): string {
  return 'value' in node ? node.value : childrenOf(node).map(textOf).join('');
}
