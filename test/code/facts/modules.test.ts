import { describe, expect, it } from 'vitest';
import { valuesOf } from '../../support/facts.js';

const json = JSON.stringify;
const NONE = '`A * 2`';
const exporting = (value) => `export const A = ${value};`;

async function twice(path, specifier, others) {
  const main = `import { A } from '${specifier}';\nconst B = A * 2;`;
  return (await valuesOf({ [path]: main, ...others }, ['B'])).B;
}

describe('a relative import', () => {
  const files = { 'l.js': exporting(1), 'l.ts': exporting(2), 'l/index.js': exporting(3) };
  it.each([
    ['a.js', './l.js', '2'],
    ['a.js', './l', '2'],
    ['a.ts', './l.js', '4'],
    ['a.js', './l/', '6'],
    ['l/a.js', '.', '6'],
  ])('in %s of %s', async (path, specifier, value) =>
    expect(await twice(path, specifier, files)).toBe(value),
  );
});

describe('tsconfig.json', () => {
  const aliases = (folder) => ({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
  const files = { 'src/l.ts': exporting(1), 'server/l.ts': exporting(2) };
  it.each([
    ['with comments', { 'tsconfig.json': `// Ours\n${json(aliases('src'))}` }, '2'],
    [
      'as jsconfig.json',
      { 'jsconfig.json': json({ compilerOptions: { baseUrl: '.' }, ...aliases('src') }) },
      '2',
    ],
    [
      'that leaves its folders to others',
      {
        'tsconfig.json': json({ files: [], references: [{ path: './node.json' }, { path: './app.json' }] }),
        'node.json': json({ ...aliases('server'), include: ['server'] }),
        'app.json': json({ ...aliases('src'), include: ['src/**/*.ts'] }),
      },
      '2',
    ],
    [
      'that does not include the file',
      { 'tsconfig.json': json({ ...aliases('server'), include: ['server'] }) },
      NONE,
    ],
    [
      "that extends a workspace's package",
      {
        'package.json': json({ devDependencies: { settings: 'workspace:*' } }),
        'tsconfig.json': json({ extends: 'settings/base.json' }),
        'tools/package.json': json({ name: 'settings' }),
        'tools/base.json': json({ compilerOptions: { paths: { '@/*': [`\${configDir}/src/*`] } } }),
      },
      '2',
    ],
    ['that extends itself', { 'tsconfig.json': json({ extends: './tsconfig', ...aliases('src') }) }, '2'],
    [
      'with settings of the wrong types',
      { 'tsconfig.json': '{"extends":1,"compilerOptions":{"paths":{"@/*":[2]}}}' },
      NONE,
    ],
    ['that is no JSON', { 'tsconfig.json': '<<<<<<< HEAD' }, NONE],
  ])('%s', async (_, settings, value) =>
    expect(await twice('src/a.ts', '@/l', { ...files, ...settings })).toBe(value),
  );
});

describe("a workspace's package", () => {
  const workspace = (range, entries, workspaces = ['packages/*']) => ({
    'package.json': json({ workspaces, dependencies: { lib: range } }),
    'packages/lib/package.json': json({ name: 'lib', version: '2.0.0', ...entries }),
    'packages/lib/tsconfig.json': json({ compilerOptions: { outDir: 'dist' }, include: ['src'] }),
    'packages/lib/src/index.ts': exporting(1),
    'packages/lib/src/web.ts': exporting(2),
  });
  const main = 'src/index.ts';
  it.each([
    ['is read from the source of its build', workspace('*', { main: 'dist/index.js' }), '2'],
    ['is not the released version that is asked for', workspace('^1.0.0', { main }), NONE],
    ['must be a member', workspace('*', { main }, ['packages/*', '!packages/lib']), NONE],
    ['has no one value where platforms differ', workspace('*', { main, browser: 'src/web.ts' }), NONE],
    ['hides what it does not export', workspace('*', { main, exports: { './web': './src/web.ts' } }), NONE],
  ])('%s', async (_, files, value) => expect(await twice('a.ts', 'lib', files)).toBe(value));
});

describe("Go's packages", () => {
  const importing = (name, code) => `package main\nimport lib "${name}"\n${code}\n`;
  const doubled = async (name, others) =>
    (await valuesOf({ 'cmd/a.go': importing(name, 'const B = lib.A * 2'), ...others }, ['B'])).B;
  const files = { 'go.mod': 'module example.com/app/v2\n', 'lib/a.go': 'package limits\nconst A = 1\n' };
  const nested = { ...files, 'lib/go.mod': 'module example.com/app/v2/lib\n' };

  it('are found within the module', async () => {
    expect(await doubled('example.com/app/v2/lib', files)).toBe('2');
    expect(await doubled('example.com/app/v22/lib', files)).toBe('`lib.A * 2`');
  });

  it('are found in another module only where go.mod points to its folder', async () => {
    const replaced = `${files['go.mod']}replace (\n\texample.com/app/v2/lib => ./lib\n)\n`;
    expect(await doubled('example.com/app/v2/lib', nested)).toBe('`lib.A * 2`');
    expect(await doubled('example.com/app/v2/lib', { ...nested, 'go.mod': replaced })).toBe('2');
  });

  it('may set the variables of others, unless in a test', async () => {
    const setting = (name) => importing('example.com/app/v2/lib', `func init() { lib.${name} = 9 }`);
    const texts = {
      'lib/b.go': 'package limits\nvar P, Q = 1, 2\n',
      'a.go': setting('P'),
      'a_test.go': setting('Q'),
    };
    expect(await valuesOf({ ...texts, ...files }, ['P', 'Q'])).toEqual({
      P: expect.stringContaining('is set at b.go:2 and a.go:3'),
      Q: '2',
    });
  });
});
