import { cached } from './cached.js';

/** Computes on first use for each object, and keeps the result for as long as that lives. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => cached(known, key, () => compute(key));
}
