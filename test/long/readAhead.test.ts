import { cpSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { expect, it } from 'vitest';
import { readFacts } from '../../src/code/languages/readFacts.js';
import { CLI, folder, lines } from '../support/project.js';

/** `.ci/run` sets this to the Node.js that runs the Action. */
const NODE = process.env.ACTION_NODE ?? process.execPath;
const THREAD = 'chunks/readAheadThread.js';

const LANGUAGES = {
  ts: (note, value) => lines(`//@@ ${note}`, `const MAX = ${value};`),
  py: (note, value) => lines(`##@@ ${note}`, `MAX = ${value}`),
  rb: (note, value) => lines(`##@@ ${note}`, `MAX = ${value}`),
  swift: (note, value) => lines(`//@@ ${note}`, `let MAX = ${value}`),
};

function manyFiles() {
  const files = Array.from({ length: 600 }, (_, index) => {
    const [extension, write] = Object.entries(LANGUAGES)[index % 4];
    return [`n${index}.${extension}`, write(`Rule ${index} allows {@value MAX}.`, index * 7)];
  });
  return folder({
    ...Object.fromEntries(files),
    'n300-deep.ts': LANGUAGES.ts('Deep: {@value MAX}.', `() => ${'{'.repeat(3000)}${'}'.repeat(3000)}`),
    'n301-lost.ts': LANGUAGES.ts('Lost: {@value MIN}.', 1),
  });
}

function expectEveryValue(project, cli) {
  const { status, stderr } = project.spawn(NODE, [cli, 'build']);
  const shown = [...project.read('docs/features.md').matchAll(/Rule (\d+) allows (\d+)\./g)];
  expect(shown.filter(([, index, value]) => Number(value) === index * 7)).toHaveLength(600);
  expect(stderr).toMatch(/n300-deep\.ts:1: warning: .* nests too deeply/);
  expect(stderr).toMatch(/n301-lost\.ts:1: warning: \{@value MIN\}/);
  expect(status).toBe(0);
}

it('gives each of many files its own value, whichever thread parsed it', () => {
  expectEveryValue(manyFiles(), CLI);
});

it('gives the same values when the second thread cannot start', () => {
  const copy = folder().path('dist');
  cpSync(dirname(CLI), copy, { recursive: true });
  rmSync(join(copy, THREAD));
  expectEveryValue(manyFiles(), join(copy, 'cli.js'));
});

it('delivers from the second thread the facts of each file that the first has not taken', async () => {
  const files = ['a.ts', 'b.py', 'c.txt', 'd.rb'].map((path) => ({ path, text: 'MAX = 5\n' }));
  const shared = () => new Int32Array(new SharedArrayBuffer(4));
  const { port1: inbox, port2: results } = new MessageChannel();
  const worker = new Worker(join(dirname(CLI), THREAD), { workerData: shared(), execArgv: [] });
  worker.postMessage({ files, taken: shared().fill(1), results }, [results]);
  const delivered = [];
  inbox.on('message', (message) => delivered.push(message));
  await new Promise((resolve) => inbox.once('close', resolve));
  await worker.terminate();
  expect(delivered).toEqual([
    [1, await readFacts('b.py', 'MAX = 5\n')],
    [3, await readFacts('d.rb', 'MAX = 5\n')],
  ]);
});
