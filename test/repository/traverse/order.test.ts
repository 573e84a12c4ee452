import { expect, it } from 'vitest';
import { features, folder, repo, textOf } from '../../support/project.js';

const named = (...paths) => Object.fromEntries(paths.map((path) => [path, `//@@ ${path}\n`]));
const walk = async (files, options) => (await features(files, options)).split('\n\n');

it('puts index and main first, then sorts whatever the case and accents', async () => {
  const expected = ['index.doc.txt', 'main.js', 'a.js', 'B.js', 'c.js', 'é.js', 'f.js', 'indexes.js'];
  expect(await walk(named(...expected))).toEqual(expected);
});

it('walks level by level, or with nested order each subfolder whole', async () => {
  const files = named('z.js', 'a/z.js', 'a/b/a.js', 'a-b/a.js', 'b/index.js');
  expect(await walk(files)).toEqual(['z.js', 'a/z.js', 'a-b/a.js', 'b/index.js', 'a/b/a.js']);
  expect(await walk(files, { order: 'nested' })).toEqual([
    'z.js',
    'a/z.js',
    'a/b/a.js',
    'a-b/a.js',
    'b/index.js',
  ]);
});

it('walks sources in the order given, and counts a file once, for the more specific one', async () => {
  const files = named('a.js', 'base/b.js', 'theme/t.js', 'x/y/z.js');
  expect(await walk(files, { sources: ['base/', '.', './theme', 'base'] })).toEqual([
    'base/b.js',
    'a.js',
    'x/y/z.js',
    'theme/t.js',
  ]);
});

it.each([folder, repo])('skips dot names, node_modules, binaries and symlinks (%#)', async (create) => {
  const project = create({
    ...named('a.js', 'b.png.mts', '.b.js', '.config/c.js', 'lib/node_modules/d/d.js', 'e.png'),
    'f.dat': Buffer.from('\0\x01\x02\n//@@ binary\n'),
    'g.js': { link: 'a.js' },
    loop: { link: '.' },
  });
  expect(textOf(await project.generate())).toBe('a.js\n\nb.png.mts');
});
