import { join } from 'node:path';
import { isSameValue, run } from './oracle.js';

/**
 * Builds many programs into one, leaving out those that the compiler refuses, and runs it.
 * `compile(programs, folder)` makes `folder/all`, which prints lines such as `3 NAME value` for program 3.
 */
export function runTogether(programs, folder, compile) {
  let kept = programs.map((program, index) => ({ ...program, index }));
  for (let built = compile(kept, folder); built.status !== 0; built = compile(kept, folder)) {
    const refused = [...built.stderr.matchAll(/^(?:\.\/)?p(\d+)\/\S* error/gm)].map(([, index]) =>
      Number(index),
    );
    if (refused.length === 0) throw new Error(built.stderr);
    kept = kept.filter(({ index }) => !refused.includes(index));
  }
  const { status, stdout, stderr } = run(join(folder, 'all'), []);
  if (status !== 0) throw new Error(`The programs stopped: ${stderr}`);
  const results = [];
  for (const [, index, name, value] of stdout.matchAll(/^(\d+) (\S+) (.*)$/gm))
    results[index] = { ...results[index], [name]: value };
  return results;
}

/** A truth such as `0.1f` is a float of 32 bits, of which a page shows 7 digits. */
export function isSameNumber(shown, truth) {
  if (!/\df$/.test(truth)) return isSameValue(shown, truth);
  return Math.abs(Number(shown) - Number.parseFloat(truth)) <= Math.abs(Number.parseFloat(truth)) * 1e-6;
}
