// The statements by which Rust changes a variable.

import type { Node } from 'web-tree-sitter';
import type { Change } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { hasChild } from '../../syntax/nodes.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { recordChange } from '../native/statements.js';

const CHANGE_IN_MACRO = /(?<![\w.])(\w+)\s*(?:[-+*/%&|^]|<<|>>)=|(?:&\s*mut\s+|addr_of_mut!\s*\()(\w+)/g;

export const changes: Record<string, StatementReader> = {
  assignment_expression: (node, scope) => assign(node.childForFieldName('left'), scope),
  compound_assignment_expr: (node, scope) => assign(node.childForFieldName('left'), scope),
  reference_expression: (node, scope) => {
    if (node.firstNamedChild?.type === 'mutable_specifier') recordChange(node.lastNamedChild, scope);
  },
  match_expression: (node, scope) => recordBorrow(node.childForFieldName('body'), node, scope),
  // The parser leaves a macro's arguments as tokens.
  macro_invocation: (node, scope) => {
    for (const [, assigned, borrowed] of node.text.matchAll(CHANGE_IN_MACRO))
      scope.assign([assigned ?? borrowed ?? ''], node);
  },
};

function assign(target: Node | null, scope: Collector): void {
  if (!/^(?:tuple|array)_expression$/.test(target?.type ?? '')) recordChange(target, scope);
  else for (const part of partsOf(target)) assign(part, scope);
}

/** A pattern with `ref mut` may change the value that the statement takes apart. */
export function recordBorrow(patterns: Node | null, statement: Node, scope: Collector): void {
  if (patterns && /\bref\s+mut\b/.test(patterns.text))
    recordChange(statement.childForFieldName('value'), scope);
}

/** Any method may take `&mut self`, so to call one on a mutable variable, or on a field of it, counts as a change. */
export function methodCallsOn(name: string, statement: Node, { file }: Collector): Change[] {
  if (!hasChild(statement, 'mutable_specifier')) return [];
  const from = (statement.type === 'static_item' ? statement.parent?.startIndex : statement.endIndex) ?? 0;
  const call = String.raw`\b${name}(?:\s*\.\s*(\w+)\b)?(?:\s*\.\s*\w+|\[[^\]]*\])*?\s*\.\s*\w+\(`;
  const calls = [...file.text.slice(from, statement.parent?.endIndex).matchAll(new RegExp(call, 'g'))];
  return calls.map(({ 1: field, index }) => ({ at: from + index, keys: field ? [field] : [] }));
}
