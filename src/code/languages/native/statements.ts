// Statements that Go, Rust, C and C++ have in common.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Scope } from '../../facts/model.js';
import { isLocalScope } from '../../facts/scopes.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { partsOf } from '../../syntax/readTree.js';
import { type Step, targetIn } from '../../syntax/targets.js';

const NAME = /^[\p{L}_][\p{L}\w]*$/u;
const ACCESS = /^(?:selector|field|index|subscript|slice|parenthesized|unary|pointer)_expression$/;

/** Above a local variable's declaration, its name still means the outer one. */
export function declareVariable(scope: Collector, variable: Declaration, from = variable.span[1]): void {
  if (isLocalScope(scope.scope)) variable.visibleFrom = from;
  scope.declare(variable);
}

/** The value of a type that has no members to cite. A snippet can show it, and its declaration has the underlying type. */
export function typeValue(role: Scope['role'], whole: Node): Expression {
  return { kind: 'scope', role, reach: 'nowhere', members: [], span: spanOf(whole) };
}

/** Records that `A`, `A.b` or `A[i]` is assigned to. With `isMutation`, its contents are changed instead. */
export function recordChange(node: Node | null | undefined, scope: Collector, isMutation = false): void {
  const target = targetIn(node, stepIn);
  const names = target?.root.text.replace(/^(?:(?:self|super|crate)?::)+/, '').split('::') ?? [];
  if (!node || !target || !names.every((name) => NAME.test(name))) return;
  const path = [...(names[0] === 'this' ? [] : names), ...target.keys];
  scope.assign(path, node, target.isExact && !isMutation);
}

function stepIn(node: Node): Step | undefined {
  if (!ACCESS.test(node.type)) return undefined;
  return { of: partsOf(node)[0], key: node.childForFieldName('field')?.text || undefined };
}
