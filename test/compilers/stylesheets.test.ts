import { join } from 'node:path';
import less from 'less';
import * as sass from 'sass';
import { it } from 'vitest';
import { generatorFor, LESS, SASS } from './programs/stylesheets.js';
import { checkAgainstOracle } from './support/oracle.js';

/** The declarations of a rule that has one for each name, in the same order. */
function printed(css, names) {
  const values = [...css.matchAll(/^ *value-(\d+): (.*);$/gm)];
  return Object.fromEntries(values.map(([, at, value]) => [names[at], value]));
}

function withSass({ files, names, folder }) {
  const [text] = Object.values(files);
  const rule = names.map((name, at) => `value-${at}: meta.inspect(${name});`).join('');
  const options = {
    loadPaths: [join(folder, 'styles'), join(folder, 'shared')],
    logger: sass.Logger.silent,
  };
  return printed(sass.compileString(`${text}\na {${rule}}`, options).css, names);
}

async function withLess({ files, names, folder }) {
  const [[path, text]] = Object.entries(files);
  const rule = names.map((name, at) => `value-${at}: ${name};`).join('');
  const options = { filename: join(folder, path), paths: [join(folder, 'shared')] };
  return printed((await less.render(`${text}\na {${rule}}`, options)).css, names);
}

const executorFor = (compile) => (programs) =>
  Promise.all(programs.map((program) => (async () => compile(program))().catch(() => undefined)));

/** A page leaves out quotes and `!important`, keeps a literal's spelling, and rounds less than the compilers. */
function isSame(shown, truth) {
  const plain = (text) =>
    text
      .replace(/["'\\]| !important/g, '')
      .replace(/\d*\.?\d+(?:e[-+]?\d+)?/g, (digits) => String(Number(Number(digits).toFixed(6))))
      .replace(/-0(?![.\d])/g, '0');
  // Less leaves the sum in `calc(1px + 2px)` to the browser.
  const [, a, sign, b] = /^calc\((-?[\d.]+)px ([+*/]) (-?[\d.]+)(?:px)?\)$/.exec(truth) ?? [];
  return plain(shown) === plain(sign ? `${{ '+': +a + +b, '*': a * b, '/': a / b }[sign]}px` : truth);
}

it.each([
  ['Sass', SASS, withSass],
  ['Less', LESS, withLess],
])('states what %s prints, or nothing', (_, language, compile) =>
  checkAgainstOracle({
    generate: generatorFor(language),
    execute: executorFor(compile),
    isSame,
    stated: 0.4,
  }),
);
