import { describe, expect, it } from 'vitest';
import { features, folder, lines, problemsOf, repo, textOf } from '../../support/project.js';

const doc = (...texts) => lines(...texts.map((text) => `//@@ ${text}`));
const order = async (files) => (await features(files)).split('\n\n').join(' ');
const chain = (length, directive) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [
      `${n}.js`,
      doc('x', ...(n + 1 < length ? [`${directive} ${n + 1}.js`] : [])),
    ]),
  );

describe('placement', () => {
  it('puts an imported file there and nowhere else, even when it sorts earlier', async () => {
    expect(
      await order({ 'a.js': doc('a'), 'b.js': doc('b'), 'z.js': doc('z1', '+import ./a.js', 'z2') }),
    ).toBe('b z1 a z2');
  });

  it('repeats a file that is imported twice', async () => {
    expect(
      await order({ 'a.js': doc('a', '+import c.js'), 'b.js': doc('b', '+import c.js'), 'c.js': doc('c') }),
    ).toBe('a c b c');
  });

  it('lets refs follow the referring file, depth first, even when they sort earlier', async () => {
    expect(
      await order({
        'a.js': doc('a'),
        'b.js': doc('b'),
        'm.js': doc('+ref z.js', '+ref a.js', 'm'),
        'y.js': doc('y'),
        'z.js': doc('z', '+ref y.js'),
      }),
    ).toBe('b m z y a');
  });

  it('starts a ref cycle at its first file, unless another file leads into it', async () => {
    const cycle = {
      'a.js': doc('a', '+ref c.js'),
      'b.js': doc('b'),
      'c.js': doc('c', '+ref a.js', '+ref c.js'),
    };
    expect(await order(cycle)).toBe('a c b');
    expect(await order({ ...cycle, 'z.js': doc('z', '+ref c.js') })).toBe('b z c a');
  });

  it('prefers an import to a ref', async () => {
    expect(
      await order({
        'a.js': doc('a', '+ref c.js'),
        'b.js': doc('b', '+import c.js'),
        'c.js': doc('c', '+ref b.js'),
      }),
    ).toBe('a b c');
  });

  it('reaches files that .docignore hides or that lie outside the sources', async () => {
    const files = {
      '.docignore': 'parts/',
      'src/a.js': doc('+import "parts/my b.js"', '+ref ..\\c.js'),
      'src/parts/my b.js': doc('b'),
      'c.js': doc('c'),
    };
    expect(textOf(await repo(files).generate({ sources: ['src'] }))).toBe('b\n\nc');
  });
});

describe('errors', () => {
  it.each([
    ['./gone.js', /does not exist in the working tree .*Chain: a.js -> b.js -> .\/gone.js/],
    ['./LIB/c.js', /has the wrong letter case. The file is lib\/c.js/],
    ['./secret.js', /is ignored by Git \(.gitignore:1: secret.js\)/],
    ['.git/config', /lies in a .git folder/],
    ['../x.js', /lies outside the repository/],
    ['/etc/x', /is an absolute path/],
    ['link.js', /leads through a symlink/],
    ['linked/c.js', /leads through a symlink/],
    ['lib', /is a folder/],
    ['data.bin', /is a binary file/],
    ['a.js', /import cycle: a.js -> b.js -> a.js/],
  ])('refuses +import %s in every snapshot', async (target, expected) => {
    const project = repo({
      '.gitignore': 'secret.js',
      'a.js': doc('+import b.js'),
      'b.js': doc('b', `+import ${target}`),
      'lib/c.js': doc('c'),
      'secret.js': doc('secret'),
      'link.js': { link: 'lib/c.js' },
      linked: { link: 'lib' },
      'data.bin': Buffer.from([0, 1, 2, 0, 0, 3]),
    });
    const problems = problemsOf(await project.generate());
    expect(problems).toEqual([expect.stringMatching(/^b.js:2: error: /)]);
    expect(problems[0]).toMatch(expected);
    expect(problemsOf(await project.generate({ staged: true }))).toEqual([
      problems[0].replace('working tree', 'index'),
    ]);
  });

  it('warns about an import that adds nothing', async () => {
    const result = await folder({ 'a.js': doc('a', '+import b.md'), 'b.md': 'No marker' }).generate();
    expect(problemsOf(result)).toEqual([
      expect.stringMatching(/^a.js:2: warning: \+import b.md adds nothing/),
    ]);
  });

  it.each([
    ['+import', 101, 'import depth limit of 100'],
    ['+ref', 1001, 'ref depth limit of 1000'],
  ])('allows a chain of %s up to the limit and no further', async (directive, length, name) => {
    expect(problemsOf(await folder(chain(length, directive)).generate())).toEqual([]);
    expect(problemsOf(await folder(chain(length + 1, directive)).generate())).toEqual([
      expect.stringContaining(name),
    ]);
  });

  it('stops imports that double at every level', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 60 }, (_, n) => [`${n}.js`, doc(`+import ${n + 1}.js`, `+import ${n + 1}.js`)]),
    );
    expect(problemsOf(await folder({ ...files, '60.js': doc('x') }).generate())).toEqual([
      expect.stringContaining('limit on repeated imports'),
    ]);
  });
});
