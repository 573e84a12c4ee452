// Signs between and before operands.

import type { Node } from 'web-tree-sitter';
import type { Expression, Form, Operator } from '../../facts/model.js';
import type { Read } from '../readTree.js';
import { binary, entryOf, impliedNumber, unary } from './forms.js';

/** The signs that mean the same in most languages. Each adds its own for division and the remainder. */
export const BASIC_OPERATORS: Record<string, Operator> = {
  '+': '+',
  '-': '-',
  '*': '*',
  '<<': '<<',
  '>>': '>>',
  '&': '&',
  '|': '|',
  '^': '^',
};

export const C_OPERATORS: Record<string, Operator> = {
  ...BASIC_OPERATORS,
  '/': 'divide toward zero',
  '%': 'remainder',
};

/** `left sign right`, before the sign is given a meaning. */
export interface Infix {
  sign: string;
  left: Expression;
  right: Expression;
}

/** Most grammars give the parts of a binary expression these names. */
export function infixIn(node: Node, read: Read): Infix {
  const [left, right] = [read(node.childForFieldName('left')), read(node.childForFieldName('right'))];
  return { sign: node.childForFieldName('operator')?.text ?? '', left, right };
}

/** The operation that a language's table has for the sign. */
export function calculation(operators: Record<string, Operator>, infix: Infix): Expression | undefined {
  const operator = entryOf(operators, infix.sign);
  return operator && binary(operator, infix.left, infix.right);
}

/** `-a`, `+a` and `~a`. */
export function prefix(sign: string | undefined, operand: Expression): Form | undefined {
  if (sign === '~') return unary('~', operand);
  if (sign !== '-' && sign !== '+') return undefined;
  // `-5` and `+5` stay literals. Before anything else, the sign is an operation.
  if (operand.kind === 'number' && operand.spelling && !/^[-+]/.test(operand.spelling)) {
    // In Java, `0xFFFFFFFF` is negative already.
    const digits = sign === '-' ? `-${operand.digits}`.replace('--', '') : operand.digits;
    return { ...operand, digits, spelling: sign + operand.spelling };
  }
  return sign === '-' ? unary('-', operand) : binary('*', impliedNumber(1, operand.span), operand);
}
