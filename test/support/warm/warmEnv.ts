import { execFileSync, spawn } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CLI, SCRATCH } from '../places.js';

let server = null;

/**
 * Variables under which `node` runs the bundled command line in a process that is already warm, whether a
 * test, a hook or a merge driver calls it. Starting Node.js and compiling the bundle are most of a small run.
 * `REAL_PROCESSES=1 npm test` does without.
 */
export function warmEnv() {
  if (process.env.REAL_PROCESSES) return {};
  if (!server || existsSync(join(server.WARM_DIR, 'gone'))) server = startServer();
  return { ...server, PATH: join(import.meta.dirname, 'bin') + delimiter + process.env.PATH };
}

function startServer() {
  const dir = mkdtempSync(join(SCRATCH, 'warm-'));
  const variables = { WARM_DIR: dir, WARM_CLI: CLI, WARM_NODE: process.execPath };
  execFileSync('mkfifo', ['request', 'reply'], { cwd: dir });
  const outputs = ['stdout', 'stderr'].map((name) => openSync(join(dir, name), 'a'));
  const child = spawn(
    process.execPath,
    ['--disable-warning=ExperimentalWarning', join(import.meta.dirname, 'server.cjs')],
    { env: { ...process.env, ...variables }, stdio: ['pipe', ...outputs] },
  );
  for (const output of outputs) closeSync(output);
  child.unref();
  child.stdin.unref();
  return variables;
}
