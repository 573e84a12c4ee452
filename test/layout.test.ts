import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');
const MANUAL = readFileSync(join(SOURCE, '../docs/development.md'), 'utf8');
const namesIn = (cell) => cell.match(/[\w.]+/g) ?? [];
const ROWS = [...MANUAL.slice(MANUAL.indexOf('## Layout')).matchAll(/^\| (`[^|]+)\|[^|]+\|([^|]*)\|/gm)].map(
  ([, folders, parts]) => ({ folders: namesIn(folders), parts: namesIn(parts) }),
);

const ENTRIES = readdirSync(SOURCE, { recursive: true, withFileTypes: true });
const FILES = ENTRIES.filter((entry) => entry.isFile()).map(({ parentPath, name }) =>
  relative(SOURCE, join(parentPath, name)).replaceAll(sep, '/'),
);

const imports = FILES.filter((path) => /(?<!\.d)\.ts$/.test(path)).flatMap((path) =>
  [...readFileSync(join(SOURCE, path), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => ({
    path,
    name,
    target: name.startsWith('.') ? posix.join(posix.dirname(path), name.replace(/\.js$/, '.ts')) : undefined,
  })),
);

/** Files may import those of a lower rank, and those of their own folder and part. */
function rankOf(path) {
  const [folder, part] = path.split('/');
  const row = ROWS.findIndex(({ folders }) => folders.includes(folder));
  const parts = ROWS[row]?.parts;
  if (!parts || (parts.length > 0 && !parts.includes(part)))
    throw new Error(`The manual has no place for ${path}`);
  return { home: parts.length > 0 ? `${folder}/${part}` : folder, rank: row * 100 + parts.indexOf(part) };
}

it('imports only from the rows and parts that come earlier in the table of the manual', () => {
  const upward = imports.filter(({ path, target }) => {
    if (!target || target.startsWith('..')) return false;
    const [from, to] = [rankOf(path), rankOf(target)];
    return from.home !== to.home && to.rank >= from.rank;
  });
  expect(upward.map(({ path, name }) => `${path} imports ${name}`)).toEqual([]);
});

it('has twelve folders, and at most 20 loose files in any', () => {
  expect(readdirSync(SOURCE).filter((name) => !name.endsWith('.ts'))).toHaveLength(12);
  const folders = FILES.map((path) => posix.dirname(path));
  const crowded = [...new Set(folders)].filter((name) => folders.filter((each) => each === name).length > 20);
  expect(crowded).toEqual([]);
});

/** The files that a file loads when it runs. `import type` leaves nothing behind, so it does not count. */
function filesLoadedBy(path) {
  const text = readFileSync(join(SOURCE, path), 'utf8').replace(/^(?:import|export) type [^;]*;/gm, '');
  return [...text.matchAll(/(?:from |import[ (])'(\.[^']+)\.js'/g)].map(([, name]) =>
    posix.join(posix.dirname(path), `${name}.ts`),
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

it.each([
  [/^simple-git$/, ['repository/git']],
  [/^@actions\//, ['action']],
  [/^(?:remark-|unified$)/, ['markdown']],
])('keeps %s to %j', (name, folders) => {
  expect([
    ...new Set(imports.filter((each) => name.test(each.name)).map(({ path }) => rankOf(path).home)),
  ]).toEqual(folders);
});

/** These folders handle settings, the cache, Git and our own output. None reads a file that documentation names. */
const PLUMBING = /^(?:repository\/(?:git|snapshot)|engine\/(?:config|cache|output)|jobs\/init|cli|action)\//;

function filesMatching(pattern) {
  return FILES.filter((path) => path.endsWith('.ts') && !PLUMBING.test(path))
    .filter((path) => pattern.test(readFileSync(join(SOURCE, path), 'utf8')))
    .sort();
}

// A file that a comment, template, stylesheet or setting names is read through `repository/traverse/gate.ts`.
// Before you add to these lists, see whether the gate can read the file for you.
it('lets few files touch the disk', () => {
  expect(filesMatching(/'(?:node:)?fs(?:\/promises)?'|\b(?:readFiles|diskListing)\b/)).toEqual([
    'code/syntax/grammars.ts', // Loads our own grammars.
    'jobs/site.ts', // Checks the folder that it writes to.
    'repository/traverse/gate.ts',
    'repository/traverse/locateSource.ts', // Finds where the sources lie.
    'review/explain/explainFile.ts', // Tells a missing file from an ignored one.
    'styles/compilers/compiler.ts', // The compilers read for themselves, once the gate has agreed.
    'styles/compilers/less.ts',
    'styles/compilers/sass.ts',
    'styles/previews/stored/withCopy.ts', // Writes what the gate admitted to a temporary folder.
  ]);
});

it('lets few files read a snapshot', () => {
  const reads =
    /await (?![\w.#]*\b(?:gate|reader|files)\.)[\w.#()]+\.read\(|[sS]napshot\)?\.read\(|\breadBlobs\b/;
  expect(filesMatching(reads)).toEqual([
    'engine/extract/activeDialects.ts', // The original tools' settings, which have fixed names.
    'engine/extract/detectDialects.ts', // Files that the traversal found.
    'engine/extract/readNotes.ts', // Files that the traversal found, or the gate admitted.
    'engine/markers/pages/taggedPages.ts', // The settings of nested projects, which have fixed names and are not published.
    'engine/render/forTarget.ts', // The front matter of a region's file, which only chooses a format.
    'engine/render/targets/sites.ts', // A site generator's settings, which have fixed names and are not published.
    'engine/render/unpublished.ts', // The kind of comment that marks a region.
    'jobs/projects/planEach.ts', // Passes on what a plan asks for.
    'jobs/projects/projectsBelow.ts', // The stamps of pages, which are not published.
    'repository/traverse/gate.ts',
    'repository/traverse/ignoreRules.ts',
    'review/explain/explainFile.ts', // A file of the sources that the user asks about.
    'review/hints/findStale.ts', // Files whose comments are on a page.
    'review/values/quoteCauses.ts', // Files that the gate admitted for a value, in either version.
  ]);
});

it('lets only the gate admit a file', () => {
  expect(filesMatching(/\bas AdmittedFile\b/)).toEqual(['repository/traverse/gate.ts']);
});
