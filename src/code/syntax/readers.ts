// Readers for the nodes that most grammars have.

import { readList } from './forms/collections.js';
import { derived, memberOf, standingFor } from './forms/forms.js';
import { prefix } from './forms/operators.js';
import { type ExpressionReader, partsOf } from './readTree.js';

/** Readers for a node such as `true`, and for an identifier. */
export const word: ExpressionReader = ({ text }) => ({ kind: 'word', text });
export const name: ExpressionReader = ({ text }) => ({ kind: 'name', path: [text] });

export const plainList: ExpressionReader = (node, read) => readList(partsOf(node), read);

export const inBrackets: ExpressionReader = (node, read) => {
  const [inner, ...others] = partsOf(node);
  return others.length === 0 ? standingFor(node, read(inner)) : undefined;
};

/** For a reader whose result is built from parts of the node, but stands for all of it. */
export function spanning(reader: ExpressionReader): ExpressionReader {
  return (node, read, scope) => standingFor(node, reader(node, read, scope));
}

/** Like `spanning`, for a result that is never a plain literal. */
export function workedOut(reader: ExpressionReader): ExpressionReader {
  return (node, read, scope) => {
    const form = reader(node, read, scope);
    return form && derived(standingFor(node, form));
  };
}

/** `-a`, `+a` and `~a`, where the sign comes first and the operand last. */
export const prefixed: ExpressionReader = (node, read) =>
  standingFor(node, prefix(node.firstChild?.text, read(node.lastNamedChild)));

/** `a.b`, where the grammar calls `b` the field, and `a` as given. */
export function fieldAccess(owner: string): ExpressionReader {
  return (node, read) =>
    memberOf(read(node.childForFieldName(owner)), node.childForFieldName('field')?.text ?? '');
}

/** `a[b]`. */
export const indexAccess: ExpressionReader = (node, read) => {
  const [of, key] = partsOf(node);
  return { kind: 'member', of: read(of), key: read(key) };
};
