import type { Node } from 'web-tree-sitter';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { type InBranch, innermostBranch, noteStop } from '../scripting/branches.js';

/** Of these, no part is sure to run. */
const BRANCH =
  /^(?:(?:case|default|try|for|do)_statement|else(?:_if)?_clause|match_block|function_definition|method_declaration|(?:anonymous|arrow)_function)$/;
/** Of these, only the first part is. */
const CHOICE = /^(?:(?:if|while|foreach)_statement|conditional_expression)$/;
const SHORT_CIRCUIT = /^(?:and|or|&&|\|\||\?\?)$/i;
const LOADED_ALREADY = /defined|_exists/;

/**
 * The stretch around a statement that runs only under a condition, if there is one. `guard` is a test that does
 * not count as one, such as `defined('A')` for the statement that defines `A`.
 */
export function branchOf(statement: Node, scope: Collector, guard?: RegExp): InBranch {
  return innermostBranch(statement, scope, (parent, child) => {
    if (BRANCH.test(parent.type)) return spanOf(parent.type === 'try_statement' ? child : parent);
    const isChoice =
      CHOICE.test(parent.type) || SHORT_CIRCUIT.test(parent.childForFieldName('operator')?.text ?? '');
    const test = isChoice ? parent.firstNamedChild : null;
    return test && test.id !== child.id && !guard?.test(bare(test.text)) ? spanOf(child) : undefined;
  });
}

/** Code without its brackets, quotes, backslashes and spaces, so that its spellings compare as equal. */
export function bare(code: string): string {
  return code.replace(/[\s()'"\\]/g, '');
}

/** Notes a `return` of the file, unless it only keeps the file from being read twice. */
export function noteReturn(statement: Node, scope: Collector): void {
  if (scope.nearest(({ role }) => role === 'function').parent) return;
  if (branchOf(statement, scope, LOADED_ALREADY).branch) noteStop(statement, scope);
}
