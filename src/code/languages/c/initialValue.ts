// What a variable's type does to the value that it is given: `unsigned` turns -1 into 4294967295, and `int` 2.5 into 2.

import type { Declaration, DeclaredType, Expression, NumberType, Term } from '../../facts/model.js';
import { scopeOf } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { derived } from '../../syntax/forms/forms.js';
import { limitOf } from '../../syntax/forms/numbers.js';
import { asTerms } from './expressions.js';
import { CHAR } from './types.js';

/** The value of a variable of a type, or of an array of it with `ranks` dimensions. Members get their own types. */
export function initialValue(type: DeclaredType, ranks: number, value: Expression): Expression {
  if (value.kind === 'number') return literalIn(type, value);
  if (value.kind === 'name' && typeof type === 'string') return asTerms(value);
  if (value.kind !== 'record' && (value.kind !== 'list' || ranks === 0)) return value;

  const members = value.members.map((member) => {
    if (ranks > 0) return typed(member, type, ranks - 1);
    if (typeof type === 'string' || type.kind !== 'name' || !member.value || 'members' in member.value)
      return member;
    const field = { ...type, path: [...type.path, member.name] };
    return { ...typed(member, field, 0), ...(/^(?:name|terms)$/.test(member.value.kind) && { type: field }) };
  });
  const dependsOnType = members.some(({ value }) => value?.dependsOnType);
  return { ...value, members, ...(dependsOnType && { dependsOnType }) };
}

/** A named type is often out of reach, so it is asked for only where a literal can stand in, or the value is at risk. */
function typed(member: Declaration, type: DeclaredType, ranks: number): Declaration {
  if (!member.value) return member;
  const value = initialValue(type, ranks, member.value);
  const isAtRisk = value.kind === 'terms' && value.terms.some(isNegativeOrFraction);
  const needsType = typeof type === 'string' || value.kind === 'number' || isAtRisk;
  return { ...member, value, ...(needsType && { type }) };
}

function isNegativeOrFraction(term: Term): boolean {
  return typeof term === 'string' ? /^[-~]$/.test(term) : term.kind === 'number' && term.type.startsWith('f');
}

/** Gives the values in `{1, 2}` the types of their fields, if the file declares the struct plainly. */
export function byPosition(type: DeclaredType, ranks: number, value: Expression, scope: Collector): void {
  if (value.kind !== 'list' || typeof type === 'string' || type.kind !== 'name') return;
  if (ranks > 0) {
    for (const item of value.members) if (item.value) byPosition(type, ranks - 1, item.value, scope);
    return;
  }
  const isNamed = ({ name }: Declaration): boolean => name === type.path.join();
  const struct = scope.nearest(({ members }) => members.some(isNamed)).scope.members.find(isNamed);
  // A base, constructor, bit field, directive or static member may give the positions another meaning.
  if (!struct || /[:(#]|\b(?:static|union)\b/.test(scope.file.text.slice(...struct.span))) return;
  for (const [index, field] of (scopeOf(struct)?.members ?? []).entries()) {
    const member = value.members[index];
    if (!member?.value || !field.type) return;
    if (typeof field.type === 'string') member.type = field.type;
    else if (member.value.kind === 'number' && field.type.kind === 'name') member.type = field.type;
    // Without braces, an array takes several values.
    else if (!/^(?:text|list)$/.test(member.value.kind)) return;
  }
}

/** A literal that its type alters is no plain one. */
function literalIn(type: DeclaredType, literal: Expression & { digits: string }): Expression {
  const amount = Number(literal.digits);
  if (typeof type !== 'string')
    return amount >= 0 && Number.isInteger(amount) ? literal : { ...literal, dependsOnType: true };
  if (type === CHAR && amount < 0) return { ...literalIn('i8', literal), dependsOnType: true };
  if (!/^[iu]\d|long$/.test(type)) return literal;
  const sized = type.replace('unsigned long', 'u64').replace('long', 'i64') as NumberType;
  const isInRange = amount >= Number(limitOf(sized, 'min')) && amount <= Number(limitOf(sized, 'max'));
  return Number.isInteger(amount) && isInRange ? literal : derived(literal);
}
