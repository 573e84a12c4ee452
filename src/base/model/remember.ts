/** What a stage sees of the cache: an earlier result for the same inputs, or else a new one. Results must be plain data. */
export type Remember = <T>(
  kind: 'adapted page' | 'facts',
  inputs: readonly string[],
  compute: () => Promise<T>,
) => Promise<T>;

export const rememberNothing: Remember = (_kind, _inputs, compute) => compute();
