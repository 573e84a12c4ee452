// A literal in Swift has the type that its context asks for: `9 / 2` is 4 as an Int, and 4.5 as a Double.
// No compiler checks this reader, so it takes a type only from a declaration, and otherwise leaves a calculation
// as written if the type matters.

import type { Expression, NumberType } from '../../facts/model.js';
import { at, entryOf } from '../../syntax/forms/forms.js';
import { sizedInteger } from '../../syntax/forms/numbers.js';

const TYPES: Record<string, NumberType> = {
  Int: 'i64',
  NSInteger: 'i64',
  UInt: 'u64',
  Float: 'f32',
  Double: 'f64',
  CGFloat: 'f64',
  TimeInterval: 'f64',
  CFTimeInterval: 'f64',
  Decimal: 'decimal',
};

/** A declared type, none where the type is inferred, or one that we do not know, such as a parameter's. */
export type Context = NumberType | 'inferred' | 'unknown';

export function numberType(name: string | undefined): NumberType | undefined {
  const bare = name?.replace(/[?!]$/, '');
  return sizedInteger(/^(U?)Int(8|16|32|64)$/, bare) ?? entryOf(TYPES, bare);
}

function operandsOf(expression: Expression): Expression[] {
  if (expression.kind === 'binary') return [...operandsOf(expression.left), ...operandsOf(expression.right)];
  return expression.kind === 'unary' ? operandsOf(expression.operand) : [expression];
}

function isLiteral(operand: Expression): boolean {
  return operand.kind === 'number' && (operand.type === 'integer' || operand.type === 'exact');
}

function isFraction(operand: Expression): boolean {
  return operand.kind === 'number' && operand.type === 'exact';
}

/** Gives the literals of a calculation their type. They are `integer` and `exact` until then. */
export function inContext(expression: Expression, context: Context): Expression {
  const operands = operandsOf(expression);
  const typed = operands.find((operand) => !isLiteral(operand));
  const inferred = operands.some(isFraction) ? 'f64' : context === 'inferred' ? 'i64' : undefined;
  const type = context !== 'inferred' && context !== 'unknown' ? context : typed ? undefined : inferred;

  const settle = (part: Expression): Expression => {
    if (part.kind === 'number') return type && isLiteral(part) ? { ...part, type } : part;
    if (part.kind !== 'unary' && part.kind !== 'binary') return part;
    const needsType = part.operator === 'divide toward zero' || part.operator === '~';
    if (needsType && !type && operandsOf(part).every(isLiteral) && !operandsOf(part).some(isFraction))
      return at(part.span, undefined);
    return part.kind === 'unary'
      ? { ...part, operand: settle(part.operand) }
      : { ...part, left: settle(part.left), right: settle(part.right) };
  };
  return settle(expression);
}
