// Finds the nodes in, around and before another.

import type { Node } from 'web-tree-sitter';
import type { Stretch } from './collector.js';

export function childOfType(node: Node | null | undefined, ...types: string[]): Node | undefined {
  return node?.namedChildren.find(({ type }) => types.includes(type));
}

export function childrenOfType(node: Node | null | undefined, ...types: string[]): Node[] {
  return node?.namedChildren.filter(({ type }) => types.includes(type)) ?? [];
}

/** The first of these fields that a node has. */
export function firstField(node: Node, ...names: string[]): Node | undefined {
  return names.map((name) => node.childForFieldName(name)).find((field) => field !== null);
}

/** Keywords and signs count too. */
export function hasChild(node: Node, ...types: string[]): boolean {
  return node.children.some(({ type }) => types.includes(type));
}

/** The node around this one if it has such a type, as `export` is around a declaration. Else this one. */
export function wrapperOf(node: Node, ...types: string[]): Node {
  const { parent } = node;
  return parent && types.includes(parent.type) ? parent : node;
}

/** A declaration with the attributes or decorators that the grammar puts before it, and not inside it. */
export function withLeading(node: Node, type: string): Stretch {
  let { startIndex } = node;
  for (let above = node.previousNamedSibling; above; above = above.previousNamedSibling) {
    if (above.type === type) startIndex = above.startIndex;
    else if (!above.type.endsWith('comment')) break;
  }
  return { startIndex, endIndex: node.endIndex };
}
