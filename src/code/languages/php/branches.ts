import type { Node } from 'web-tree-sitter';
import type { Span } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { remembered } from '../scripting/variables.js';

/** Of these, no part is sure to run. */
const BRANCH =
  /^(?:(?:case|default|try|for|do)_statement|else(?:_if)?_clause|match_block|function_definition|method_declaration|(?:anonymous|arrow)_function)$/;
/** Of these, only the first part is. */
const CHOICE = /^(?:(?:if|while|foreach)_statement|conditional_expression)$/;
const SHORT_CIRCUIT = /^(?:and|or|&&|\|\||\?\?)$/i;
const LOADED_ALREADY = /defined|_exists/;

/** Where a file may have stopped, at a `return` outside its functions. */
const returns = remembered<{ at?: number }>(() => ({}));

/**
 * The stretch around a statement that runs only under a condition, if there is one. `guard` is a test that does
 * not count as one, such as `defined('A')` for the statement that defines `A`.
 */
export function branchOf(statement: Node, { file }: Collector, guard?: RegExp): { branch?: Span } {
  for (let node = statement, { parent } = node; parent; node = parent, { parent } = node) {
    if (BRANCH.test(parent.type)) return { branch: spanOf(parent.type === 'try_statement' ? node : parent) };
    const isChoice =
      CHOICE.test(parent.type) || SHORT_CIRCUIT.test(parent.childForFieldName('operator')?.text ?? '');
    const test = isChoice ? parent.firstNamedChild : null;
    if (test && test.id !== node.id && !guard?.test(bare(test.text))) return { branch: spanOf(node) };
  }
  const { at } = returns(file);
  return at === undefined ? {} : { branch: [at, file.text.length] };
}

/** Code without its brackets, quotes, backslashes and spaces, so that its spellings compare as equal. */
export function bare(code: string): string {
  return code.replace(/[\s()'"\\]/g, '');
}

/** Notes a `return` of the file, unless it only keeps the file from being read twice. */
export function noteReturn(statement: Node, scope: Collector): void {
  if (scope.nearest(({ role }) => role === 'function').parent) return;
  const { branch } = branchOf(statement, scope, LOADED_ALREADY);
  if (branch) returns(scope.file).at ??= statement.endIndex;
}
