// The grammars of Kotlin and Swift group operators wrongly: `-a + b` comes out as `-(a + b)`, and in Swift
// `a + f(1)` as `(a + f)(1)`. So an expression is put back in a row, and grouped again.

import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Expression, Form } from '../../facts/model.js';
import { at, standingFor } from '../../syntax/forms/forms.js';
import { type Infix, prefix } from '../../syntax/forms/operators.js';
import type { Read } from '../../syntax/readTree.js';

/** `-a.b(1)` has the prefix `-`, the head `a`, and two suffixes. */
export interface Term {
  prefixes: Node[];
  head: Node;
  suffixes: Node[];
}

/** What a language makes of the pieces. */
interface Meanings {
  /** The operators, from those that bind most tightly. Any other makes the whole unknown. */
  ranks: readonly string[][];
  term(term: Term): Expression;
  infix(infix: Infix): Form | undefined;
}

const INFIX = /^(?:(?:additive|multiplicative|infix|elvis|nil_coalescing)_expression|bitwise_operation)$/;

export const OPERATIONS = `additive_expression multiplicative_expression infix_expression elvis_expression
  nil_coalescing_expression bitwise_operation prefix_expression call_expression navigation_expression`;

export function readOperation(node: Node, { ranks, term, infix }: Meanings): Form | undefined {
  const signs: string[] = [];
  const values = termsOf(node, signs).map(term);
  for (const rank of ranks) {
    for (let index = 0; index < signs.length; ) {
      const [sign = '', left, right] = [signs[index], values[index], values[index + 1]];
      if (left && right && rank.includes(sign)) {
        values.splice(index, 2, at([left.span[0], right.span[1]], infix({ sign, left, right })));
        signs.splice(index, 1);
      } else index++;
    }
  }
  return signs.length === 0 ? values[0] : undefined;
}

/** Adds the operator between each two terms to `signs`. */
function termsOf(node: Node, signs: string[], depth = 0): Term[] {
  const parts = node.children.filter(({ type }) => !type.endsWith('comment'));
  const [first, second, third] = parts;
  const whole = [{ prefixes: [], head: node, suffixes: [] }];
  if (!first || !second || depth >= FACT_LIMITS.nesting || !isOperation(node)) return whole;
  const isInfix = INFIX.test(node.type);
  if (isInfix && parts.length !== 3) return whole;
  const isPrefix = node.type === 'prefix_expression';
  const terms = termsOf(isPrefix ? second : first, signs, depth + 1);
  if (isInfix && third) {
    signs.push(second.text);
    return [...terms, ...termsOf(third, signs, depth + 1)];
  }
  if (isPrefix) terms[0]?.prefixes.unshift(first);
  else terms.at(-1)?.suffixes.push(...parts.slice(1));
  return terms;
}

function isOperation({ type }: Node): boolean {
  return INFIX.test(type) || /^(?:prefix|call|navigation)_expression$/.test(type);
}

/** `start` may stand in for the head. A head that could not be taken apart must not be read as a row again. */
export function readTerm(
  { prefixes, head, suffixes }: Term,
  read: Read,
  withSuffix: (value: Expression, suffix: Node) => Form | undefined,
  start = isOperation(head) ? standingFor(head, undefined) : read(head),
): Expression {
  let value = start;
  for (const suffix of suffixes) value = at([start.span[0], suffix.endIndex], withSuffix(value, suffix));
  for (const sign of prefixes.toReversed())
    value = at([sign.startIndex, value.span[1]], prefix(sign.text, value));
  return value;
}
