import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { warmEnv } from './warmEnv.js';

/**
 * Runs a script of the bundle without blocking, in the warm server unless `node` names a program.
 * It does not go through bin/node, because a shell drops variables such as `INPUT_WORKING-DIRECTORY`.
 */
export async function runScript(script, { node, cwd, env }) {
  const dir = !node && warmEnv().WARM_DIR;
  if (!dir || existsSync(join(dir, 'busy'))) return inNewProcess(node ?? process.execPath, script, cwd, env);
  writeFileSync(join(dir, 'busy'), '');
  const variables = Object.entries(env).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${value}`,
  );
  await writeFile(join(dir, 'request'), `${[cwd, 1, script, ...variables].join('\0')}\0`);
  const status = Number.parseInt(await readFile(join(dir, 'reply'), 'utf8'), 10);
  const output = ['stdout', 'stderr'].map((name) => readFileSync(join(dir, name), 'utf8')).join('');
  rmSync(join(dir, 'busy'));
  return { status, output };
}

async function inNewProcess(node, script, cwd, env) {
  const child = spawn(node, [script], { cwd, env });
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ]);
  return { status, output: Buffer.concat([...stdout, ...stderr]).toString() };
}
