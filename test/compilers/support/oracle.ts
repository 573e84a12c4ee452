import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { RUNS } from '../../support/arbitraries.js';
import { valuesOf } from '../../support/facts.js';
import { SCRATCH } from '../../support/places.js';
import { randomFor } from './random.js';

/** Where `.ci/run` installs the compilers that come from conda-forge. */
export const COMPILERS = process.env.COMPILERS ?? join(homedir(), '.cache/docstrata-compilers');

/** Runs a compiler or a program. One that is missing throws, so that its language cannot pass untested. */
export function run(command, args, options = {}) {
  const installed = [`bin/${command}`, `lib/dotnet/${command}`].map((path) => join(COMPILERS, path));
  const result = spawnSync(installed.find(existsSync) ?? command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
    env: { ...process.env, ...options.env },
  });
  if (result.error) throw result.error;
  return result;
}

/** Writes `{ path: text }` below a folder. */
export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const WHOLE = /^[-+]?(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;

function wholeNumber(text) {
  const size = BigInt(text.replace(/^[-+]/, ''));
  return text.startsWith('-') ? -size : size;
}

/** A page keeps a literal's spelling, such as `0xFF` or `4.90`, and shows up to 15 digits of a fraction. */
export function isSameValue(shown, truth) {
  if (shown === truth) return true;
  if (WHOLE.test(shown) && WHOLE.test(truth)) return wholeNumber(shown) === wholeNumber(truth);
  if (![shown, truth].every((text) => DECIMAL.test(text) || WHOLE.test(text))) return false;
  const [a, b] = [shown, truth].map((text) => Number(WHOLE.test(text) ? wholeNumber(text) : text));
  return Math.abs(a - b) <= Math.abs(b) * 1e-14;
}

/**
 * Holds the values of generated programs to what the language itself prints: each is true, or not stated.
 * - `generate(random, index)` gives `{ files, names }`. The names are cited in the first file.
 * - `execute(programs, folder)` gives `{ name: printed }` for each program, or undefined for one that does not
 *   compile or run. The files of program 3 lie in `folder/p3`, which is its `folder`.
 * - `stated` is the least share of values that must be stated, since a reader that states none is never wrong.
 */
export async function checkAgainstOracle({ generate, execute, stated, count = 300, isSame = isSameValue }) {
  const seed = Number(process.env.PROPERTY_SEED ?? 1);
  const folder = mkdtempSync(join(SCRATCH, 'programs-'));
  const programs = Array.from({ length: RUNS(count) }, (_, index) => ({
    ...generate(randomFor(seed, index), index),
    folder: join(folder, `p${index}`),
  }));
  for (const program of programs) writeFiles(program.folder, program.files);
  const results = await execute(programs, folder);

  const tally = { programs: 0, values: 0, stated: 0 };
  const wrong = [];
  for (const [index, { files, names }] of programs.entries()) {
    const truths = results[index];
    if (!truths) continue;
    tally.programs++;
    const printed = names.filter((name) => truths[name] !== undefined);
    for (const [name, shown] of Object.entries(await valuesOf(files, printed))) {
      tally.values++;
      if (/^(?:`|! )/.test(shown)) continue;
      tally.stated++;
      if (!isSame(shown, truths[name])) wrong.push({ index, name, shown, truth: truths[name], files });
    }
  }
  console.log(`${expect.getState().currentTestName}: ${JSON.stringify({ ...tally, wrong: wrong.length })}`);
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(tally.programs / programs.length, 'the share of programs that ran').toBeGreaterThan(0.7);
  expect(tally.stated / tally.values, 'the share of values that are stated').toBeGreaterThanOrEqual(stated);
}
