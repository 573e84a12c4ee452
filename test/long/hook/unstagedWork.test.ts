import { afterEach, beforeEach, expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked } from '../../support/hooks.js';

let project = null;
beforeEach(() => {
  project = hooked({ 'a.js': '//@@ First\n', '.docignore': '' });
  project.write({ 'a.js': '//@@ Staged\n' }).git('add', 'a.js');
});
afterEach(() => {
  expectPromiseKept(project);
  expect(project.git('stash', 'list')).toBe('');
});

it.each([
  ['a partly staged file', { 'a.js': '//@@ Unstaged\n' }, ' M a.js'],
  ['an untracked file', { 'b.js': '//@@ Untracked\n' }, '?? b.js'],
  ['an untracked file with an error', { 'b.js': '//@@ +import gone.js\n' }, '?? b.js'],
  ['a staged file deleted from disk', { 'a.js': null }, ' D a.js'],
  ['unstaged settings', { 'docstrata.config.json': { out: 'elsewhere' } }, '?? docstrata.config.json'],
  ['an unstaged .docignore', { '.docignore': 'a.js' }, ' M .docignore'],
])('keeps %s out of the commit, and as it was', (_, files, status) => {
  project.write(files).git('commit', '-m', 'Edit');
  expect(committedPage(project)).toBe('Staged');
  expect(project.git('status', '--porcelain')).toBe(status);
  for (const [path, text] of Object.entries(files))
    if (typeof text === 'string') expect(project.read(path)).toBe(text);
});

it('treats intent-to-add entries as absent', () => {
  project
    .write({ 'b.js': '//@@ Intended\n', 'docstrata.config.json': { out: 'elsewhere' } })
    .git('add', '-N', '.');
  project.git('commit', '-m', 'Edit');
  expect(committedPage(project)).toBe('Staged');
  expect(project.git('status', '--porcelain')).toBe(' A b.js\n A docstrata.config.json');

  project.write({ 'c.js': '//@@ +import b.js\n' }).git('add', 'c.js');
  expect(project.tryGit('commit', '-m', 'Import').stderr).toContain(
    'c.js:1: error: +import b.js does not exist in the index',
  );
});

it('replaces pages that were built from unstaged work, without calling that a hand edit', () => {
  project.write({ 'a.js': '//@@ Unstaged\n' }).run('build');
  project.git('add', 'docs');
  expect(project.tryGit('commit', '-qm', 'Edit').output).toBe('docstrata: updated docs/features.md.\n');
  expect(committedPage(project)).toBe('Staged');
});
