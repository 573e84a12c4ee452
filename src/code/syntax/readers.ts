// The table of a language's expressions, and readers for the nodes that most grammars have.

import type { Node } from 'web-tree-sitter';
import { derived, memberOf, standingFor } from './forms/forms.js';
import { prefix } from './forms/operators.js';
import { type ExpressionReader, partsOf } from './readTree.js';
import { each } from './statements.js';

/** A key may name several types of node, which are separated by spaces. */
export function byType<Reader>(readers: Record<string, Reader>): Record<string, Reader> {
  return Object.assign({}, ...Object.entries(readers).map(([types, reader]) => each(types, reader)));
}

/** Like `byType`. What a reader gives stands for its whole node, even if it is built from a part. */
export function expressionTable(readers: Record<string, ExpressionReader>): Record<string, ExpressionReader> {
  const table = byType(readers);
  for (const [type, reader] of Object.entries(table))
    table[type] = (node, read, scope) => standingFor(node, reader(node, read, scope));
  return table;
}

/** For a reader whose result is never a plain literal. */
export function workedOut(reader: ExpressionReader): ExpressionReader {
  return (node, read, scope) => derived(reader(node, read, scope));
}

/** Readers for a node such as `true`, and for an identifier. */
export const word: ExpressionReader = ({ text }) => ({ kind: 'word', text });
export const name: ExpressionReader = ({ text }) => ({ kind: 'name', path: [text] });

export const inBrackets: ExpressionReader = (node, read) => {
  const [inner, ...others] = partsOf(node);
  return others.length === 0 ? read(inner) : undefined;
};

/** `-a`, `+a` and `~a`, where the sign comes first and the operand last. */
export const prefixed: ExpressionReader = (node, read) =>
  prefix(node.firstChild?.text, read(node.lastNamedChild));

/** `a.b`, where the grammar calls `b` the field. */
export const fieldAccess: ExpressionReader = (node, read) =>
  memberOf(read(node.firstNamedChild), textIn(node, 'field'));

/** `a[b]`. */
export const indexAccess: ExpressionReader = (node, read) => {
  const [of, key] = partsOf(node);
  return { kind: 'member', of: read(of), key: read(key) };
};

/** The text of a node's field. It is empty where there is none. */
export function textIn(node: Node | null | undefined, field: string): string {
  return node?.childForFieldName(field)?.text ?? '';
}
