import { errorCode } from '../../../base/model/errors.js';

const WAITS_MS = [10, 20, 40, 80, 150, 300, 400];
/** Elsewhere EACCES is always about the folder. */
const HELD = ['EBUSY', 'EPERM', ...(process.platform === 'win32' ? ['EACCES'] : [])];

/** Windows renames and removes no file that a virus scanner, an indexer or an editor has open. Most let go soon. */
export function whenFree(renameOrRemove: () => void): void {
  for (let tries = 0; ; tries++) {
    try {
      renameOrRemove();
      return;
    } catch (error) {
      if (!HELD.includes(errorCode(error) ?? '')) throw error;
      const wait = WAITS_MS[tries];
      if (wait === undefined) {
        throw new Error('another program has it open, or it is read-only. Close it there and try again', {
          cause: error,
        });
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}
