// What a variable's type does to the value that it is given: `unsigned` turns -1 into 4294967295, and `int` 2.5 into 2.

import type { Declaration, DeclaredType, Expression, NumberType } from '../../model.js';
import { limitOf } from '../../syntax/forms.js';
import { asTerms } from './expressions.js';

/** The value of a variable of a type, or of an array of it with `ranks` dimensions. Members get their own types. */
export function initialValue(type: DeclaredType, ranks: number, value: Expression): Expression {
  if (value.kind === 'number') return literalIn(type, value);
  if (value.kind === 'name' && typeof type === 'string') return asTerms(value);
  if (value.kind !== 'record' && (value.kind !== 'list' || ranks === 0)) return value;

  const members = value.members.map((member) => {
    if (ranks > 0) return typed(member, type, ranks - 1);
    if (typeof type === 'string' || type.kind !== 'name') return member;
    return member.value && 'members' in member.value
      ? member
      : typed(member, { ...type, path: [...type.path, member.name] }, 0);
  });
  return {
    ...value,
    members,
    ...(members.some(({ value }) => value?.dependsOnType) && { dependsOnType: true }),
  };
}

/** A named type is often out of reach, so it is asked for only where a literal can stand in, or the value is at risk. */
function typed(member: Declaration, type: DeclaredType, ranks: number): Declaration {
  if (!member.value) return member;
  const value = initialValue(type, ranks, member.value);
  const isAtRisk =
    value.kind === 'terms' &&
    value.terms.some((term) =>
      typeof term === 'string' ? /^[-~]$/.test(term) : term.kind === 'number' && term.type.startsWith('f'),
    );
  return {
    ...member,
    value,
    ...((typeof type === 'string' || value.kind === 'number' || isAtRisk) && { type }),
  };
}

/** A literal that its type alters is no plain one. */
function literalIn(type: DeclaredType, literal: Expression & { digits: string }): Expression {
  const amount = Number(literal.digits);
  if (typeof type !== 'string') {
    const isBoolean = type.kind === 'name' && /^(?:bool|_Bool)$/.test(type.path.join());
    if (isBoolean && amount !== 0 && amount !== 1) return { ...literal, isDerived: true };
    return amount < 0 ? { ...literal, dependsOnType: true } : literal;
  }
  if (!/^[iu]\d|long$/.test(type)) return literal;
  const sized = type.replace('unsigned long', 'u64').replace('long', 'i64') as NumberType;
  const fits =
    Number.isInteger(amount) &&
    amount >= Number(limitOf(sized, 'min')) &&
    amount <= Number(limitOf(sized, 'max'));
  return fits ? literal : { ...literal, isDerived: true };
}
