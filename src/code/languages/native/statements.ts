// Statements that Go, Rust, C and C++ have in common.

import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../../facts/model.js';
import { isLocalScope } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { partsOf } from '../../syntax/readTree.js';
import { type Step, targetIn } from '../../syntax/targets.js';

const NAME = /^[\p{L}_][\p{L}\w]*$/u;
const ACCESS = /^(?:selector|field|index|subscript|slice|parenthesized|unary|pointer)_expression$/;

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
  const target = targetIn(node, stepIn);
  const names = target?.root.text.replace(/^(?:(?:self|super|crate)?::)+/, '').split('::') ?? [];
  if (!node || !target || !names.every((name) => NAME.test(name))) return;
  const path = [...(names[0] === 'this' ? [] : names), ...target.keys];
  if (target.isExact && !isMutation) scope.assign(path, node);
  else scope.mutate(path, node);
}

function stepIn(node: Node): Step | undefined {
  if (!ACCESS.test(node.type)) return undefined;
  return { of: partsOf(node)[0], key: node.childForFieldName('field')?.text || undefined };
}
