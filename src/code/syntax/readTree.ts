// What a language's reader is made of, and what it reads tree-sitter's nodes with.

import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../facts/limits.js';
import type { Declaration, Expression, Form } from '../facts/model.js';
import { type Collector, spanOf } from './collector.js';
import type { Grammar } from './wasmFiles.js';

/** Reads a part of an expression. A node that is absent, broken or not understood gives an unknown one. */
export type Read = (node: Node | null | undefined) => Expression;

/** Records what a statement declares or changes. It returns the scope of its children, if that is a new one. */
export type StatementReader = (
  node: Node,
  scope: Collector,
  read: Read,
  // biome-ignore lint/suspicious/noConfusingVoidType: most readers return nothing
) => Collector | 'skip children' | void;

/** Undefined means unknown. The result stands for the whole node, unless it has a span of its own. */
export type ExpressionReader = (node: Node, read: Read, scope: Collector) => Form | Expression | undefined;

/** Sees a node before its statement's reader does. */
export type Watcher = (node: Node, scope: Collector, read: Read) => void;

/** All that is particular to a language that tree-sitter parses. The tables are keyed by node type. */
export interface Syntax {
  grammar: Grammar;
  statements: Record<string, StatementReader>;
  expressions: Record<string, ExpressionReader>;
  watchers?: Record<string, Watcher>;
  /** Rewrites the text for the parser. Every offset must stay as it is. */
  prepare?(text: string): string;
  runsInOrder?: boolean;
}

export function readerFor({ expressions }: Syntax, scope: Collector): Read {
  let depth = 0;
  // A reader may read a part twice, which would double the work at each level of `f({ a: f({ … }) })`.
  const parts = new Map<number, Expression>();
  const read: Read = (node) => {
    if (!node) return { kind: 'unknown', span: [0, 0] };
    const known = parts.get(node.id);
    if (known) return known;
    const isReadable = !node.hasError && depth < FACT_LIMITS.nesting && Object.hasOwn(expressions, node.type);
    depth++;
    const form = isReadable ? expressions[node.type]?.(node, read, scope) : undefined;
    depth--;
    const expression: Expression = { span: spanOf(node), ...(form ?? { kind: 'unknown' }) };
    if (depth === 0) parts.clear();
    else parts.set(node.id, expression);
    return expression;
  };
  return read;
}

/** The named children of a node, without comments. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter(({ type }) => !type.endsWith('comment')) ?? [];
}

/** A declaration whose name is the text of a node. `whole` is the statement that a snippet shows. */
export function declarationOf(name: Node, whole: Node, value?: Expression): Declaration {
  const declaration: Declaration = { name: name.text, at: name.startIndex, span: spanOf(whole) };
  if (value) declaration.value = value;
  if (isBroken(whole, value)) declaration.isBroken = true;
  return declaration;
}

/** An error that follows on the same line may be the rest of the value. */
function isBroken(node: Node, value: Expression | undefined): boolean {
  const next = node.nextSibling;
  if (next?.isError && next.startPosition.row === node.endPosition.row) return true;
  return node.hasError && value?.kind !== 'unknown';
}

export function isAssignedTo(node: Node): boolean {
  const { parent } = node;
  return /^assignment/.test(parent?.type ?? '') && parent?.startIndex === node.startIndex;
}
