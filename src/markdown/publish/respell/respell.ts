import type { Nodes } from 'mdast';
import type { Span } from '../../../base/model/outline.js';
import { childrenOf, spanOf } from '../../nodes.js';
import { type Edit, splice } from '../../splice.js';
import { type Definitions, linkedBlocks } from '../parsedBlocks.js';

/** A node of the syntax tree in its place. Offsets count in `text`, the block that holds it. */
export interface Spot extends Span {
  node: Nodes;
  source: string;
  text: string;
  /** Undefined at the top of the page. */
  parent: Spot | undefined;
  previous: Spot | undefined;
  definitions: Definitions;
}

/** Gives edits where a generator would misread the node, and nothing where it reads it as GitHub does. */
export type Rule = (spot: Spot) => Edit[] | undefined;

/** Spells the same document in another way. What one edit replaces, later rules and inner nodes leave alone. */
export function respell(markdown: string, rules: readonly Rule[]): string {
  const { blocks, definitions } = linkedBlocks(markdown);
  let last: Spot | undefined;
  const respelled = blocks.map(({ text, tree }) => {
    const edits: Edit[] = [];
    const walk = (nodes: Nodes[], parent?: Spot, before?: Spot): Spot | undefined => {
      let previous = before;
      for (const node of nodes) {
        if (!node.position) continue;
        const { start, end } = spanOf(node);
        const source = text.slice(start, end);
        const spot = { node, start, end, source, text, parent, previous, definitions };
        for (const rule of rules) edits.push(...(rule(spot) ?? []));
        walk(childrenOf(node), spot);
        previous = spot;
      }
      return previous;
    };
    last = walk(tree.children, undefined, last);
    return splice(text, withoutOverlaps(edits));
  });
  return respelled.join('');
}

function withoutOverlaps(edits: Edit[]): Edit[] {
  let reached = 0;
  // The sort is stable, so of two edits that start together the outer node's comes first.
  return edits
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

export function replace({ start, end }: Span, text: string): Edit[] {
  return [{ start, end, text }];
}

export function insert(offset: number, text: string): Edit[] {
  return [{ start: offset, end: offset, text }];
}

/** Whether this is a further part of a list too long to be parsed at once. */
export function continuesList({ node, source, previous, text }: Spot): boolean {
  const marker = (list: string): string | undefined => /[-*+.)]/.exec(list)?.[0];
  return (
    node.type === 'list' &&
    previous?.node.type === 'list' &&
    previous.text !== text &&
    marker(previous.source) === marker(source)
  );
}
