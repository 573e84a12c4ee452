import { posix } from 'node:path';
import { Evaluator } from '../../src/code/facts/evaluate/evaluator.js';
import { placeOf, placeOfFile } from '../../src/code/facts/evaluate/place.js';
import { attempt, Uncertain } from '../../src/code/facts/evaluate/value.js';
import { findCited } from '../../src/code/facts/findCited.js';
import { findValue } from '../../src/code/facts/findValue.js';
import { showValue } from '../../src/code/facts/showValue.js';
import { readFacts } from '../../src/code/languages/readFacts.js';

/** Files in memory, by path, as `src/facts/` asks for them. */
export function codeFiles(texts) {
  const opened = new Map();
  const parse = async (path) => {
    const facts = path in texts ? await readFacts(path, texts[path]) : undefined;
    return typeof facts === 'object' ? { path, text: texts[path], facts } : undefined;
  };
  const open = (path) => opened.get(path) ?? opened.set(path, parse(path)).get(path);
  const isBeside = (path, other) =>
    other !== path &&
    posix.dirname(other) === posix.dirname(path) &&
    posix.extname(other) === posix.extname(path);
  const paths = Object.keys(texts).sort();
  const withWord = async (some, word) =>
    (await Promise.all(some.filter((path) => texts[path].includes(word)).map(open))).filter(Boolean);
  const endingIn = (suffix) => paths.filter((path) => `/${path}`.endsWith(suffix));
  return {
    open,
    read: async (path) => texts[path],
    beside: (path, word) =>
      withWord(
        paths.filter((other) => isBeside(path, other)),
        word,
      ),
    endingIn: async (suffix) => endingIn(suffix),
    holding: (suffix, word) => withWord(endingIn(suffix), word),
  };
}

const asText = (result) =>
  'fault' in result ? `! ${result.fault}` : result.isCode ? `\`${result.text}\`` : result.text;

/** What `{@value NAME}` gives for each name, in the first file. Code is in backticks, and a fault starts with "!". */
export async function valuesOf(texts, names, { computes = true } = {}) {
  const files = codeFiles(texts);
  const [path] = Object.keys(texts);
  const file = await files.open(path);
  const results = {};
  for (const name of names)
    results[name] = file
      ? asText(await findValue(files, file, name, computes))
      : `! ${await readFacts(path, texts[path])}`;
  return results;
}

/** The value of each constant or environment variable while the environment is empty, or undefined. */
export async function defaultsOf(texts, names) {
  const files = codeFiles(texts);
  const file = await files.open(Object.keys(texts)[0]);
  const top = placeOfFile(file);
  const results = {};
  for (const name of names) {
    const evaluator = new Evaluator(files, true);
    const read = file.facts.environment.find((each) => each.name === name);
    const place =
      (await findCited(evaluator, file, name)).place ?? (read && placeOf(read, [top.declaration], top));
    const value = place && (await attempt(() => evaluator.valueAt(place)));
    results[name] = value && !(value instanceof Uncertain) ? asText(showValue(value)) : undefined;
  }
  return results;
}
