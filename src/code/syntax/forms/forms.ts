// Builds the plain parts of the model, from which the other builders are made.

import type { Node } from 'web-tree-sitter';
import type {
  Declaration,
  DeclaredType,
  Expression,
  Form,
  NumberType,
  Operator,
  Span,
  UnaryOperator,
} from '../../facts/model.js';
import { spanOf } from '../collector.js';

/** A form with its place in the text. Without a form, the value there is unknown. */
export function at(span: Span, form: Form | undefined): Expression {
  return { ...(form ?? { kind: 'unknown' }), span };
}

/** An expression as the value of a larger node, such as brackets around it. */
export function standingFor(node: Node, form: Form | undefined): Expression {
  return at(spanOf(node), form);
}

/** Marks a value that takes some working out, and so is no plain literal. */
export function derived<T extends Form | undefined>(form: T): T {
  return form && { ...form, isDerived: true };
}

/** A whole number that the code implies but does not spell out. */
export function impliedNumber(amount: number | bigint, span: Span, type: NumberType = 'integer'): Expression {
  return { kind: 'number', digits: String(amount), type, span, isDerived: true };
}

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  return { kind: 'unary', operator, operand, span: operand.span };
}

export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator, left, right, span: [left.span[0], right.span[1]] };
}

/** `a + b + c`. There is at least one operand. */
export function chain(operator: Operator, operands: readonly Expression[]): Expression {
  return operands.reduce((left, right) => binary(operator, left, right));
}

export function converted(type: DeclaredType, operand: Expression): Expression {
  return { kind: 'convert', type, operand, span: operand.span };
}

/** `of.key`. A dotted name stays one name, since its parts may be scopes in other files. */
export function memberOf(of: Expression, key: string): Form {
  if (of.kind === 'name') return { kind: 'name', path: [...of.path, key] };
  return { kind: 'member', of, key: { kind: 'text', text: key, span: of.span } };
}

/** Gives enum members without a value the one after their predecessor's, starting at `first`. */
export function countMembers(members: readonly Declaration[], first = 0): void {
  let base: Expression | undefined;
  let distance = first;
  for (const member of members) {
    if (member.value) [base, distance] = [member.value, 0];
    else {
      const step = impliedNumber(distance, member.span);
      member.value = base ? binary('+', base, step) : step;
      member.isImplicit = true;
    }
    distance++;
  }
}

/** A table's entry, where the key comes from the code and so might be `constructor`. */
export function entryOf<T>(table: Readonly<Record<string, T>>, key: string | undefined): T | undefined {
  return key !== undefined && Object.hasOwn(table, key) ? table[key] : undefined;
}
