import type { Note } from './note.js';

/**
 * What a stage sees of the cache: it returns an earlier result for the same inputs, or else computes one.
 * Results must be plain data. A note counts as the same input while its file has the same content.
 */
export type Remember = <T>(
  kind: 'section' | 'adapted page' | 'facts',
  inputs: readonly (string | Note)[],
  compute: () => T,
) => T | Awaited<T>;

export const rememberNothing: Remember = (_kind, _inputs, compute) => compute();
