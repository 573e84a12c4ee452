// Expressions that Go, Rust, C and C++ have in common.

import type { Node } from 'web-tree-sitter';
import type { Expression, Form, Operator, TimeUnit } from '../../facts/model.js';
import { binary, impliedNumber, unescaped } from '../../syntax/forms.js';

export const C_OPERATORS: Record<string, Operator> = {
  '+': '+',
  '-': '-',
  '*': '*',
  '/': 'divide toward zero',
  '%': 'remainder',
  '<<': '<<',
  '>>': '>>',
  '&': '&',
  '|': '|',
  '^': '^',
};

/** `'a'`, also after a prefix such as `b` or `L`. */
export function characterLiteral({ text: written }: Node): Form | undefined {
  const text = unescaped(written.slice(written.indexOf("'") + 1, -1));
  return text === undefined ? undefined : { kind: 'text', text, isCharacter: true };
}

/** A duration as a number of units. Adding no time to it fails for a number whose type has a method of that name. */
export function durationIn(unit: TimeUnit, duration: Expression): Expression {
  const { span } = duration;
  const noTime: Expression = { kind: 'duration', unit, operand: impliedNumber(0, span), span };
  return { kind: 'count', unit, operand: binary('+', duration, noTime), span };
}
