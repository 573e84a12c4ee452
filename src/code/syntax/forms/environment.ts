// Reads of environment variables, and what stands in for a variable that is not set.

import type { Expression, Form } from '../../facts/model.js';

/** A read of the variable that a literal text names. */
export function environmentRead(variable?: Expression, fallback?: Expression): Form | undefined {
  if (variable?.kind !== 'text') return undefined;
  return { kind: 'environment', variable: variable.text, ...(fallback && { fallback }) };
}

/**
 * `left ?? fallback`, where `left` is one read of the environment or a chain of them.
 * A language in which the read may be wrapped, as in `Number(env.PORT) || 80`, passes `unwrap` to find it.
 */
export function withFallback(
  left: Expression,
  fallback: Expression,
  unwrap = (wrapped: Expression): Expression => wrapped,
): Expression | undefined {
  const read = unwrap(left);
  if (read.kind !== 'environment') return undefined;
  if (!read.fallback) return { ...read, fallback };
  const inner = withFallback(read.fallback, fallback, unwrap);
  return inner && { ...read, fallback: { ...inner, span: fallback.span } };
}
