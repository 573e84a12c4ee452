// The grammars of Kotlin and Swift group operators wrongly: `-a + b` comes out as `-(a + b)`, and in Swift
// `a + f(1)` as `(a + f)(1)`. So an expression is put back in a row, and grouped again.

import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Expression, Form } from '../../facts/model.js';
import { at } from '../../syntax/forms/forms.js';

/** `-a.b(1)` has the prefix `-`, the head `a`, and two suffixes. */
export interface Term {
  prefixes: Node[];
  head: Node;
  suffixes: Node[];
}

/** There is one operator between each two terms. */
export interface Row {
  terms: Term[];
  operators: string[];
}

const INFIX = /^(?:(?:additive|multiplicative|infix|elvis|nil_coalescing)_expression|bitwise_operation)$/;
const POSTFIX = /^(?:call|navigation)_expression$/;

export const OPERATIONS = `additive_expression multiplicative_expression infix_expression elvis_expression
  nil_coalescing_expression bitwise_operation prefix_expression call_expression navigation_expression`;

export function rowOf(node: Node, depth = 0): Row {
  const parts = node.children.filter(({ type }) => !type.endsWith('comment'));
  const [first, second, third] = parts;
  if (first && second && depth < FACT_LIMITS.nesting) {
    if (INFIX.test(node.type) && third && parts.length === 3) {
      const [left, right] = [rowOf(first, depth + 1), rowOf(third, depth + 1)];
      return {
        terms: [...left.terms, ...right.terms],
        operators: [...left.operators, second.text, ...right.operators],
      };
    }
    if (node.type === 'prefix_expression') {
      const row = rowOf(second, depth + 1);
      row.terms[0]?.prefixes.unshift(first);
      return row;
    }
    if (POSTFIX.test(node.type)) {
      const row = rowOf(first, depth + 1);
      row.terms.at(-1)?.suffixes.push(...parts.slice(1));
      return row;
    }
  }
  return { terms: [{ prefixes: [], head: node, suffixes: [] }], operators: [] };
}

/** Whether `rowOf` gave up on a term, which must then not be read as a row again. */
export function isUnsplit({ head }: Term): boolean {
  return INFIX.test(head.type) || POSTFIX.test(head.type) || head.type === 'prefix_expression';
}

/** `ranks` lists the operators from those that bind most tightly. Any other makes the whole unknown. */
export function grouped(
  operands: readonly Expression[],
  operators: readonly string[],
  ranks: readonly string[][],
  combine: (operator: string, left: Expression, right: Expression) => Form | undefined,
): Expression | undefined {
  const [values, waiting] = [[...operands], [...operators]];
  for (const rank of ranks) {
    for (let index = 0; index < waiting.length; ) {
      const [operator = '', left, right] = [waiting[index], values[index], values[index + 1]];
      if (left && right && rank.includes(operator)) {
        values.splice(index, 2, at([left.span[0], right.span[1]], combine(operator, left, right)));
        waiting.splice(index, 1);
      } else index++;
    }
  }
  return waiting.length === 0 ? values[0] : undefined;
}
