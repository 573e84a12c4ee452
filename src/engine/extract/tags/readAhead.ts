// Parsing code is most of the work for files that cite their own constants, so a second thread shares it.
// Nothing ever waits for that thread: whatever it has not delivered is parsed here.

import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { once } from '../../../base/text/once.js';
import type { FileFacts } from '../../../code/facts/model.js';
import { readFacts } from '../../../code/languages/readFacts.js';
import { useGrammarLock } from '../../../code/syntax/grammarLock.js';
import { decodeWithinLimit } from '../../../repository/snapshot/decodeText.js';
import { factsAhead } from './citedFile.js';

/** Defined in the bundle only, which alone has the thread's file. */
declare const BUILD_ID: string | undefined;

/** Files to parse. Either thread takes the next one by raising `taken`, which is in shared memory. */
export interface Queue {
  files: { path: string; text: string }[];
  taken: Int32Array;
  /** Where the second thread posts each file's place in `files`, and its facts. */
  results: MessagePort;
}

/** Starts on the files whose facts will be asked for, in this order. */
export function readAhead(wanted: readonly { path: string; bytes: Buffer }[]): void {
  if (typeof BUILD_ID !== 'string' || availableParallelism() < 2) return;
  const { port1: inbox, port2: results } = new MessageChannel();
  const files = wanted.map(({ path, bytes }) => ({ path, text: decodeWithinLimit(bytes) ?? '' }));
  const taken = new Int32Array(new SharedArrayBuffer(4));
  secondThread().postMessage({ files, taken, results } satisfies Queue, [results]);
  const done = new Map<number, FileFacts | string>();

  /** While the other thread has the file at `place`, this one parses later ones. */
  async function factsAt(place: number, path: string, text: string): Promise<FileFacts | string> {
    for (;;) {
      for (let mail = receiveMessageOnPort(inbox); mail; mail = receiveMessageOnPort(inbox))
        done.set(...(mail.message as [number, FileFacts]));
      const facts = done.get(place);
      if (done.delete(place) && facts) return facts;
      const next = Atomics.add(taken, 0, 1);
      const file = files[next];
      if (!file) return readFacts(path, text);
      done.set(next, await readFacts(file.path, file.text));
    }
  }
  for (const [place, { path, bytes }] of wanted.entries())
    factsAhead.set(bytes, (text) => factsAt(place, path, text));
}

const secondThread = once(() => {
  const lock = new Int32Array(new SharedArrayBuffer(4));
  useGrammarLock(lock);
  // Its stack is a little smaller than this thread's, so it reads no file that would nest too deeply here.
  const worker = new Worker(new URL('./readAheadThread.js', import.meta.url), {
    workerData: lock,
    execArgv: [],
    resourceLimits: { stackSizeMb: 1, codeRangeSizeMb: 64 },
  });
  worker.on('error', () => {}).unref();
  return worker;
});
