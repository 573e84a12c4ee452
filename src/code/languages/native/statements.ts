// Statements that Go, Rust, C and C++ have in common.

import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../../facts/model.js';
import { isLocalScope } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { partsOf } from '../../syntax/readTree.js';

const NAME = /^[\p{L}_][\p{L}\w]*$/u;
const FIELD = /^(?:selector|field)_expression$/;
const OTHER_ACCESS = /^(?:index|subscript|slice|parenthesized|unary|pointer)_expression$/;

export function openBlock(node: Node, scope: Collector): Collector {
  return scope.open('', node, 'block');
}

/** Above a local variable's declaration, its name still means the outer one. */
export function declareVariable(
  scope: Collector,
  declaration: Declaration,
  from = declaration.span[1],
): void {
  if (isLocalScope(scope.scope)) declaration.visibleFrom = from;
  scope.declare(declaration);
}

/** Records that `A`, `A.b` or `A[i]` is assigned to. With `isMutation`, its contents are changed instead. */
export function recordChange(node: Node | null | undefined, scope: Collector, isMutation = false): void {
  let path: string[] = [];
  let isExact = !isMutation;
  let part = node;
  for (; part && (FIELD.test(part.type) || OTHER_ACCESS.test(part.type)); part = partsOf(part)[0]) {
    const field = part.childForFieldName('field')?.text;
    path = field ? [field, ...path] : [];
    if (!field) isExact = false;
  }
  const names = part?.text.replace(/^(?:(?:self|super|crate)?::)+/, '').split('::') ?? [];
  if (!node || !part || !names.every((name) => NAME.test(name))) return;
  path = [...(names[0] === 'this' ? [] : names), ...path];
  if (isExact) scope.assign(path, node);
  else scope.mutate(path, node);
}
