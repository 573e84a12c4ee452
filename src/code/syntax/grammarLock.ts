// V8's flags hold for all threads, and must not change while one of them compiles a grammar.

/** A thread may end while it has the lock. */
const LONGEST_WAIT_MS = 5000;

let lock: Int32Array | undefined;

/** Each thread that parses beside another calls this, with the same number in shared memory. */
export function useGrammarLock(shared: Int32Array): void {
  lock = shared;
}

export function withGrammarLock<T>(work: () => T): T {
  if (!lock) return work();
  let isTaken = true;
  while (isTaken)
    isTaken = Atomics.exchange(lock, 0, 1) === 1 && Atomics.wait(lock, 0, 1, LONGEST_WAIT_MS) !== 'timed-out';
  try {
    return work();
  } finally {
    Atomics.store(lock, 0, 0);
    Atomics.notify(lock, 0);
  }
}
