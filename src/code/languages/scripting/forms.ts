// Builders for the expressions that Python, Ruby, PHP and shell have in common.

import type { Declaration, Expression, Form, Operator } from '../../facts/model.js';
import { binary, standingFor, unescaped } from '../../syntax/forms.js';
import { type ExpressionReader, partsOf } from '../../syntax/readTree.js';

export const BASIC_OPERATORS: Record<string, Operator> = {
  '+': '+',
  '-': '-',
  '*': '*',
  '**': '**',
  '<<': '<<',
  '>>': '>>',
  '&': '&',
  '|': '|',
  '^': '^',
};

export const inBrackets: ExpressionReader = (node, read) => {
  const [inner, ...others] = partsOf(node);
  return others.length === 0 ? standingFor(node, read(inner)) : undefined;
};

/** For a reader whose result is built from parts of the node, and is never a plain literal. */
export function workedOut(reader: ExpressionReader): ExpressionReader {
  return (node, read, scope) => {
    const form = reader(node, read, scope);
    return form && { ...standingFor(node, form), isDerived: true };
  };
}

/** In `{FAILED: 1}` the key is a constant, and a tag may use its name. A spread could replace it unseen. */
export function recordOf(members: Declaration[]): Form {
  if (members.some(({ isSpread }) => isSpread)) return { kind: 'record', members };
  const literal = new Set(members.map(({ name }) => name));
  const named = members.map((member) =>
    member.key?.kind === 'name' && member.key.path.length === 1 && !literal.has(member.key.path.join())
      ? { ...member, name: member.key.path.join() }
      : member,
  );
  return { kind: 'record', members: named };
}

/** Members go by name, which cannot tell `:a` from `"a"`, nor 1 from "1". */
export function hasClashingKeys(members: readonly Declaration[]): boolean {
  const types = new Map(members.map(({ name, keyType }) => [name, keyType]));
  return members.some(({ name, keyType }) => name && types.get(name) !== keyType);
}

export function extreme(operator: 'min' | 'max', operands: readonly Expression[]): Form | undefined {
  return operands.length > 1 ? operands.reduce((a, b) => binary(operator, a, b)) : undefined;
}

export function environmentRead(variable: Expression | undefined, fallback?: Expression): Form | undefined {
  if (variable?.kind !== 'text') return undefined;
  return { kind: 'environment', variable: variable.text, ...(fallback && { fallback }) };
}

/** `read or fallback`, where the left side is one read of the environment or a chain of them. */
export function orElse(read: Expression, fallback: Expression): Form | undefined {
  if (read.kind !== 'environment') return undefined;
  if (!read.fallback) return { ...read, fallback };
  const inner = orElse(read.fallback, fallback);
  return inner && { ...read, fallback: { ...inner, span: fallback.span } };
}

/** Like `unescaped`, for a language in which a backslash stays before each of the characters in `kept`. */
export function unescapedExcept(kept: string, text: string): string | undefined {
  return unescaped(
    text.replace(/\\(.)/gs, (pair, next: string) => (kept.includes(next) ? `\\${pair}` : pair)),
  );
}

/** The text of a single-quoted string in Ruby or PHP. */
export function singleQuoted(body: string): string {
  return body.replace(/\\([\\'])/g, '$1');
}
