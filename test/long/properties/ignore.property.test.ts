import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RUNS } from '../../support/arbitraries.js';
import { newRepo, textOf } from '../../support/project.js';

const FOLDERS = ['a', 'b', 'A', 'x y', '[c]'];
const FILES = ['f.js', 'g.txt', 'F.js', '#h', '!i', 'é.js'];
const folderPath = fc.array(fc.constantFrom(...FOLDERS), { maxLength: 3 });
const filePath = fc
  .tuple(folderPath, fc.constantFrom(...FILES))
  .map(([folders, name]) => [...folders, name].join('/'));
const glob = fc.constantFrom(
  'a',
  'b',
  'x y',
  'f.js',
  '*',
  '*',
  '**',
  '*.js',
  '?',
  '[ab]',
  '[!a]',
  '\\[c\\]',
  '\\#h',
  '#h',
  '\\!i',
  'g.*',
);
const rule = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '', '/'),
    fc.array(glob, { minLength: 1, maxLength: 3, size: 'xsmall' }),
    fc.constantFrom('', '', '/', ' '),
  )
  .map(([negation, anchor, globs, end]) => negation + anchor + globs.join('/') + end);
const ignoreFiles = fc.array(
  fc.tuple(
    fc.array(fc.constantFrom(...FOLDERS), { maxLength: 1 }),
    fc.array(rule, { minLength: 1, maxLength: 5 }),
  ),
  { minLength: 1, maxLength: 4 },
);

it('hides what git check-ignore hides, by .gitignore and by .docignore', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(filePath, { minLength: 25, maxLength: 40 }),
      ignoreFiles,
      async (paths, rules) => {
        const project = newRepo(Object.fromEntries(paths.map((path, index) => [path, `//@@ ${index}`])));
        // Tracked files are the ones that Git's own listing does not filter for us.
        project.git('add', '-A');
        const asFiles = (name, content) =>
          Object.fromEntries(rules.map(([folders, lines]) => [[...folders, name].join('/'), content(lines)]));
        const shown = async () =>
          (textOf(await project.generate())?.split('\n\n') ?? []).map((index) => paths[index]).sort();

        project.write(asFiles('.gitignore', (lines) => lines.join('\n'))).git('add', '-Af');
        const ignored = project
          .spawn('git', ['check-ignore', '--no-index', '-z', '--stdin'], { input: paths.join('\0') })
          .stdout.split('\0');
        const expected = paths.filter((path) => !ignored.includes(path)).sort();
        expect(await shown()).toEqual(expected);

        project.write({
          ...asFiles('.gitignore', () => null),
          ...asFiles('.docignore', (lines) => lines.join('\r\n')),
        });
        expect(await shown()).toEqual(expected);
      },
    ),
    { seed: 20_261, numRuns: RUNS(60) },
  );
});
