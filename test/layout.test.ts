import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');
const MANUAL = readFileSync(join(SOURCE, '../docs/development.md'), 'utf8');
const ROWS = [...MANUAL.slice(MANUAL.indexOf('## Layout')).matchAll(/^\| (`[^|]+)\|/gm)].map(([, names]) =>
  names.match(/[\w.]+/g),
);

const imports = readdirSync(SOURCE, { recursive: true })
  .filter((path) => /(?<!\.d)\.ts$/.test(path))
  .flatMap((path) =>
    [...readFileSync(join(SOURCE, path), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(
      ([, name]) => ({
        from: path.split(sep)[0],
        to: name.startsWith('.')
          ? relative(SOURCE, join(SOURCE, dirname(path), name)).split(sep)[0]
          : undefined,
        name,
        path,
      }),
    ),
  );

it('imports only from the rows above in the table of the manual', () => {
  const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
  const upward = imports.filter(
    ({ from, to }) => to && to !== from && to !== '..' && !(rowOf(to) < rowOf(from)),
  );
  expect(upward.map(({ path, name }) => `${path} imports ${name}`)).toEqual([]);
  expect(imports.filter(({ from }) => rowOf(from) === -1)).toEqual([]);
});

/** The files that a file loads when it runs. `import type` leaves nothing behind, so it does not count. */
function filesLoadedBy(path) {
  const text = readFileSync(join(SOURCE, path), 'utf8').replace(/^(?:import|export) type [^;]*;/gm, '');
  return [...text.matchAll(/(?:from |import[ (])'(\.[^']+)\.js'/g)].map(([, name]) =>
    join(dirname(path), `${name}.ts`),
  );
}

it('has no import cycle between files', () => {
  const cycles = [];
  const visited = new Set();
  const visit = (path, chain) => {
    if (chain.includes(path)) cycles.push([...chain.slice(chain.indexOf(path)), path].join(' -> '));
    if (visited.has(path)) return;
    visited.add(path);
    for (const next of filesLoadedBy(path)) visit(next, [...chain, path]);
  };
  for (const { path } of imports) visit(path, []);
  expect(cycles).toEqual([]);
});

it('writes pages without the review', () => {
  expect(imports.filter(({ from, to }) => from === 'output' && to === 'review')).toEqual([]);
});

it.each([
  [/^simple-git$/, ['git']],
  [/^@actions\//, ['action']],
  [/^(?:remark-|unified$)/, ['markdown']],
])('keeps %s to %j', (name, folders) => {
  expect([...new Set(imports.filter((each) => name.test(each.name)).map(({ from }) => from))]).toEqual(
    folders,
  );
});

/** These folders handle settings, the cache, Git and our own output. None reads a file that documentation names. */
const PLUMBING = /^(?:git|snapshot|config|cache|output|init|cli|action)\//;

function filesMatching(pattern) {
  return readdirSync(SOURCE, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.ts') && !PLUMBING.test(path))
    .filter((path) => pattern.test(readFileSync(join(SOURCE, path), 'utf8')))
    .sort();
}

// A file that a comment, template, stylesheet or setting names is read through `traverse/gate.ts`.
// Before you add to these lists, see whether the gate can read the file for you.
it('lets few files touch the disk', () => {
  expect(filesMatching(/'(?:node:)?fs(?:\/promises)?'|\b(?:readFiles|diskListing)\b/)).toEqual([
    'facts/syntax/grammars.ts', // Loads our own grammars.
    'pipeline/site.ts', // Checks the folder that it writes to.
    'previews/stored/withCopy.ts', // Writes what the gate admitted to a temporary folder.
    'previews/styles/compilers/compiler.ts', // The compilers read for themselves, once the gate has agreed.
    'previews/styles/compilers/less.ts',
    'previews/styles/compilers/sass.ts',
    'review/explainFile.ts', // Tells a missing file from an ignored one.
    'traverse/gate.ts',
    'traverse/locateSource.ts', // Finds where the sources lie.
  ]);
});

it('lets few files read a snapshot', () => {
  const reads =
    /await (?![\w.#]*\b(?:gate|reader|files)\.)[\w.#()]+\.read\(|[sS]napshot\)?\.read\(|\breadBlobs\b/;
  expect(filesMatching(reads)).toEqual([
    'extract/activeDialects.ts', // The original tools' settings, which have fixed names.
    'extract/detectDialects.ts', // Files that the traversal found.
    'extract/readNotes.ts', // Files that the traversal found, or the gate admitted.
    'render/hiddenPages.ts', // A site generator's settings, which have fixed names and are not published.
    'review/explainFile.ts', // A file of the sources that the user asks about.
    'review/findStale.ts', // Files whose comments are on a page.
    'review/quoteCauses.ts', // Files that the gate admitted for a value, in either version.
    'traverse/gate.ts',
    'traverse/ignoreRules.ts',
  ]);
});

it('lets only the gate admit a file', () => {
  expect(filesMatching(/\bas AdmittedFile\b/)).toEqual(['traverse/gate.ts']);
});
