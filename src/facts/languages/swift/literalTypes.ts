// A literal in Swift has the type that its context asks for: `9 / 2` is 4 as an Int, and 4.5 as a Double.
// Swift never converts by itself, so all the operands of one calculation have the same type.

import type { Expression, NumberType } from '../../model.js';
import { binary, entryOf, impliedNumber } from '../../syntax/forms.js';
import { at } from '../classes/forms.js';

const TYPES: Record<string, NumberType> = {
  Int: 'i64',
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
  const [, unsigned, bits] = /^(U?)Int(8|16|32|64)$/.exec(bare ?? '') ?? [];
  return bits ? (`${unsigned ? 'u' : 'i'}${bits}` as NumberType) : entryOf(TYPES, bare);
}

function operandsOf(expression: Expression): Expression[] {
  if (expression.kind === 'binary') return [...operandsOf(expression.left), ...operandsOf(expression.right)];
  return expression.kind === 'unary' ? operandsOf(expression.operand) : [expression];
}

function isLiteral(operand: Expression): boolean {
  return operand.kind === 'number' && (operand.type === 'integer' || operand.type === 'exact');
}

/** Gives the literals of a calculation their type. They are `integer` and `exact` until then. */
export function inContext(expression: Expression, context: Context): Expression {
  const operands = operandsOf(expression);
  const typed = operands.find((operand) => !isLiteral(operand));
  const hasFraction = operands.some((operand) => operand.kind === 'number' && operand.type === 'exact');
  const inferred = hasFraction ? 'f64' : context === 'inferred' ? 'i64' : undefined;
  const type = context !== 'inferred' && context !== 'unknown' ? context : typed ? undefined : inferred;

  const settle = (part: Expression): Expression => {
    if (part.kind === 'number') return type && isLiteral(part) ? { ...part, type } : part;
    if (part.kind === 'unary') return { ...part, operand: settle(part.operand) };
    if (part.kind !== 'binary') return part;
    const [left, right] = [settle(part.left), settle(part.right)];
    if (type || part.operator !== 'divide toward zero' || !operandsOf(part).every(isLiteral))
      return { ...part, left, right };
    if (!typed) return at(part.span, undefined);
    // The type of a name is known only once it is looked up. Adding it zero times passes that type on.
    return { ...part, left: binary('+', left, binary('*', impliedNumber(0, part.span), typed)), right };
  };
  return settle(expression);
}
