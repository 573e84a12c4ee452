import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, install } from '../../support/hooks.js';
import { lines, newRepo } from '../../support/project.js';

const LEFTHOOK = createRequire(import.meta.url)('lefthook/get-exe.js').getExePath();
const JOB = [
  '    - name: docstrata',
  '      files: echo lefthook.yml',
  "      run: 'sh node_modules/docstrata/hooks/pre-commit # {files}'",
];
const readme = (inside, ...below) =>
  lines('Top', '<!-- docstrata:begin -->', '', inside, '', '<!-- docstrata:end -->', 'One', 'Two', ...below);

function withLefthook(files = {}) {
  const project = install(
    newRepo({
      'lefthook.yml': lines(`lefthook: ${LEFTHOOK}`, 'pre-commit:', '  jobs:', ...JOB),
      'a.js': '//@@ First\n',
      'notes.txt': 'Committed\n',
      ...files,
    }),
  );
  expect(project.spawn(LEFTHOOK, ['install']).status).toBe(0);
  project.commit();
  return project.write({ 'notes.txt': 'Unstaged\n' });
}

function expectNothingLost(project) {
  expect(project.read('notes.txt')).toBe('Unstaged\n');
  expect(project.git('stash', 'list')).toBe('');
  expect(project.run('check', '--rev', 'HEAD').status).toBe(0);
}

it.each([
  ['changes', '//@@ Third\n'],
  ['removes', 'code();\n'],
])('keeps all unstaged edits when the commit %s a partly staged page', (_, source) => {
  const project = withLefthook().write({ 'a.js': '//@@ Second\n' });
  project.run('build');
  project.write({ 'a.js': source }).git('add', 'a.js', 'docs');
  const edited = project.read('docs/features.md').replace('Second', 'Mine');
  project.write({ 'docs/features.md': edited });
  expect(project.tryGit('commit', '-m', 'Edit')).toMatchObject({
    status: 0,
    output: expect.stringContaining('docs/features.md:1: warning: lefthook has set aside'),
  });
  expect(project.read('docs/features.md')).toBe(edited);
  expectNothingLost(project);
});

it('keeps unstaged lines in their place below a region that grows', () => {
  const project = withLefthook({
    'docstrata.config.json': { regions: [{ file: 'README.md', page: 'features.md' }] },
    'README.md': readme('First'),
  });
  project.write({ 'README.md': readme('First', 'Staged', 'End'), 'a.js': '//@@ A\n//@@ B\n//@@ C\n' });
  project.git('add', 'README.md', 'a.js');
  project.write({ 'README.md': readme('First', 'Staged', 'Unstaged', 'End') }).git('commit', '-m', 'Edit');
  expect(project.tryGit('show', 'HEAD:README.md').stdout).toBe(readme('A\nB\nC', 'Staged', 'End'));
  expect(project.read('README.md')).toBe(readme('First', 'Staged', 'Unstaged', 'End'));
  expectNothingLost(project);
  expectPromiseKept(project);

  expect(project.tryGit('commit', '-am', 'The rest').output).not.toContain('warning');
  expect(project.read('README.md')).toBe(readme('A\nB\nC', 'Staged', 'Unstaged', 'End'));
});

it('writes the pages to disk when only a source is partly staged', () => {
  const project = withLefthook().write({ 'a.js': '//@@ Staged\n' });
  project.git('add', 'a.js');
  project.write({ 'a.js': '//@@ Unstaged\n' }).git('commit', '-m', 'Edit');
  expect([committedPage(project), project.read('a.js')]).toEqual(['Staged', '//@@ Unstaged\n']);
  expectNothingLost(project);
  expectPromiseKept(project);
});

it('mends stale pages in --amend with nothing staged', () => {
  const project = withLefthook().write({ 'a.js': '//@@ Second\n' });
  project.git('commit', '--no-verify', '-m', 'Edit', 'a.js');
  project.git('commit', '--amend', '--no-edit');
  expect(committedPage(project)).toBe('Second');
  expectNothingLost(project);
  expectPromiseKept(project);
});

it('stops the commit at a documentation error', () => {
  const project = withLefthook().write({ 'a.js': '//@@ +import gone.js\n' });
  expect(project.tryGit('commit', '-m', 'Edit', 'a.js')).toMatchObject({
    status: 1,
    output: expect.stringContaining('a.js:1: error'),
  });
  expectNothingLost(project);
});

it('keeps a copy of an unstaged page while a source is partly staged', () => {
  const project = withLefthook().write({ 'a.js': '//@@ Staged\n' });
  project.git('add', 'a.js');
  project.write({
    'a.js': '//@@ Unstaged\n',
    'docs/features.md': project.read('docs/features.md').replace('First', 'Mine'),
  });
  const { status, output } = project.tryGit('commit', '-m', 'Edit');
  expect([status, project.read('a.js')]).toEqual([0, '//@@ Unstaged\n']);
  expect(project.read(/kept in (\S+)\./.exec(output)[1])).toContain('Mine');
  expectNothingLost(project);
});

it('takes no notice of a patch that is left from an earlier commit', () => {
  const project = withLefthook();
  const page = project.read('docs/features.md');
  project.write({ 'docs/features.md': `${page}Mine\n` });
  const patch = project.git('diff', 'docs');
  project.write({ 'docs/features.md': page }).commit({ 'a.js': '//@@ Second\n' });
  project.write({ '.git/info/lefthook-unstaged.patch': patch }).commit({ 'a.js': '//@@ Third\n' });
  expectPromiseKept(project);
});
