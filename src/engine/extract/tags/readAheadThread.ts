// The second thread of `readAhead.ts`.

import { parentPort, workerData } from 'node:worker_threads';
import { readFacts } from '../../../code/languages/readFacts.js';
import { useGrammarLock } from '../../../code/syntax/grammarLock.js';
import type { Queue } from './readAhead.js';

useGrammarLock(workerData);
parentPort?.on('message', async ({ files, taken, results }: Queue) => {
  for (;;) {
    const place = Atomics.add(taken, 0, 1);
    const file = files[place];
    if (!file) return results.close();
    const facts = await readFacts(file.path, file.text);
    // Why a file has no facts may depend on the thread, so the first one judges that.
    if (typeof facts !== 'string') results.postMessage([place, facts]);
  }
});
