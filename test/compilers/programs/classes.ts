// What the generators for Java, Kotlin and C# share. A program is one trap from the language's `.txt` file, and random constants.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isSameValue } from '../support/oracle.js';

/**
 * A file of traps. Each starts with `=== NAME`, or `=== NAME is CODE` where other code reads the cited name.
 * `--- path` starts another file. `@1` to `@3` are different numbers, `«a|b»` is a choice, and `PKG` the package.
 */
export function trapsOf(language) {
  const text = readFileSync(new URL(`./${language}.txt`, import.meta.url), 'utf8');
  const traps = text.split(/^=== /m).slice(1);
  return (random, index) => {
    const filled = traps[index % traps.length]
      .replace(/«(.*?)»/g, (_, choices) => random.pick(choices.split('|')))
      .replace(/@([123])/g, (_, rank) => 30 * rank - 2 * random.int(0, 13) - 1)
      .replaceAll('PKG', `p${index}`);
    const [, name, code = name, body] = /^(\S+)(?: is (.*))?\n([\s\S]*)/.exec(filled);
    const [main, ...rest] = body.split(/^--- (.*)\n/m);
    const others = rest.flatMap((path, at) => (at % 2 === 0 ? [[path, rest[at + 1]]] : []));
    return { name, code, main, others: Object.fromEntries(others) };
  };
}

/**
 * Constants that build on each other. `forms` has, for each type, its `literals` and its `operations`, in which
 * `<type>` is an operand. Operands often lack brackets, so that precedence decides.
 */
export function randomConstants(random, forms, count = 8) {
  const constants = [];
  const expression = (type, depth) => {
    const { literals, operations } = forms[type];
    const earlier = constants.filter((constant) => constant.type === type);
    if (depth === 0 || random.chance(0.2))
      return earlier.length > 0 && random.chance(0.6) ? random.pick(earlier).name : random.pick(literals);
    return random.pick(operations).replace(/<(\w+)>/g, (_, inner, at, form) => {
      const operand = expression(inner, depth - 1);
      const mayBeBare =
        inner === type && form[at + inner.length + 2] !== '.' && forms[type].bare?.test(operand);
      return /^[\w.]+$/.test(operand) || (mayBeBare && random.chance(0.7)) ? operand : `(${operand})`;
    });
  };
  const types = Object.keys(forms);
  for (let index = 0; index < count; index++) {
    const type = random.pick([types[0], ...types]);
    constants.push({ name: `V${index}`, type, code: expression(type, random.int(0, 3)) });
  }
  return constants;
}

/** Choices that are written in one text, with semicolons between them. */
export function choices(text) {
  return text.trim().split(/\s*;\s+/);
}

/**
 * Compiles all programs at once, since these compilers are slow to start, and again without those that have errors.
 * `compile(paths)` gives a process's result. `start(indexes)` gives lines of index, name and value, between tabs.
 */
export function compileAndRun(programs, compile, start) {
  let left = programs.map((_, index) => index);
  for (;;) {
    const { status, stdout, stderr } = compile(
      left.flatMap((index) =>
        Object.keys(programs[index].files).map((path) => join(programs[index].folder, path)),
      ),
    );
    if (status === 0) break;
    const errors = [...(stdout + stderr).matchAll(/^.*?\bp(\d+)\/.*\berror\b.*/gm)];
    if (errors.length === 0) throw new Error(stdout + stderr);
    left = left.filter((index) => !errors.some(([, failed]) => Number(failed) === index));
  }
  const results = [];
  for (const [, index, name, value] of start(left).stdout.matchAll(/^(\d+)\t(.*?)\t(.*)/gm))
    results[index] = { ...results[index], [name]: value };
  return results;
}

const SECONDS = {
  week: 604_800,
  day: 86_400,
  hour: 3600,
  minute: 60,
  second: 1,
  milli: 1e-3,
  micro: 1e-6,
  nano: 1e-9,
};

/** The programs print `float:`, `seconds:` and `set:` before those values, which a page shows in its own way. */
export function isSameInClasses(shown, printed) {
  const [, kind, truth] = /^(?:(float|seconds|set):)?(.*)/.exec(printed);
  const isNear = (number, share) => Math.abs(number - truth) <= Math.abs(truth) * share;
  if (kind === 'float') return isNear(Number(shown), 1e-6);
  if (kind === 'set') return String(shown.split(', ').sort()) === String(truth.split(', ').sort());
  if (kind === 'seconds') {
    const parts = [...shown.matchAll(/(\S+) (week|day|hour|minute|second|milli|micro|nano)/g)];
    return isNear(
      parts.reduce((sum, [, count, unit]) => sum + count * SECONDS[unit], 0),
      1e-9,
    );
  }
  // A literal keeps its spelling, also where it gives the bits of a negative number.
  const spelled = shown.replace(/^\+/, '').replace(/^(-?)0(?=[0-7]+$)/, '$10o');
  const isBits = /^0[xob]/i.test(spelled) && /^-\d+$/.test(truth);
  if (isBits) return [32, 64].some((bits) => BigInt.asIntN(bits, BigInt(spelled)) === BigInt(truth));
  return shown === truth || isSameValue(spelled, truth);
}
