import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked } from '../../support/hooks.js';
import { kss } from '../../support/project.js';

it('adds pages to the first commit, and says so in one line', () => {
  const project = hooked().write({ 'a.js': '//@@ First\n' });
  project.git('add', '-A');
  expect(project.tryGit('commit', '-qm', 'First').output).toBe('docstrata: created docs/features.md.\n');
  expectPromiseKept(project);
});

it('says nothing when no page changes, old warnings or not', () => {
  const project = hooked({ 'a.js': '//@@ First\n', 'a.css': kss('T', 'styleguide t') });
  project.write({ 'a.js': '//@@ First\ncode();\n' });
  expect(project.tryGit('commit', '-qam', 'Code')).toMatchObject({ status: 0, output: '' });
});

it.each([['-a'], ['-a', '--amend'], ['--include', 'a.js'], ['a.js'], ['--amend', 'a.js']])(
  'git commit %s %s',
  (...flags) => {
    const project = hooked({ 'a.js': '//@@ First\n' });
    project.write({ 'a.js': '//@@ Second\n' }).git('commit', '-m', 'Edit', ...flags);
    expect(committedPage(project)).toBe('Second');
    expectPromiseKept(project);
  },
);

it('leaves other staged files staged, and out of the pages, under git commit FILE', () => {
  const project = hooked({ 'a.js': '//@@ First\n', 'a.css': kss('T', 'Styleguide t') });
  project.write({ 'b.js': '//@@ Staged for later\n' }).git('add', 'b.js');
  project
    .write({ 'a.js': '//@@ Second\n', 'a.css': kss('T', 'Styleguide u') })
    .git('commit', '-m', 'Edit', 'a.js', 'a.css');
  expect(committedPage(project)).toBe('Second');
  expect(project.git('status', '--porcelain')).toBe('A  b.js');
  expectPromiseKept(project);
});

it('follows renames and deletions, down to the last section of a page', () => {
  const project = hooked({ 'a.css': kss('T', 'Styleguide t'), 'a.js': '//@@ Text\n' });
  project.git('mv', 'a.css', 'b.css');
  project.git('commit', '-m', 'Rename');
  expect(committedPage(project, 'docs/styleguide/t.md')).toContain('b.css');
  project.git('rm', '-q', 'b.css');
  project.git('commit', '-m', 'Delete');
  expect(project.git('ls-tree', '-r', '--name-only', 'HEAD')).toBe('a.js\ndocs/features.md');
  expect(project.has('docs/styleguide')).toBe(false);
  expectPromiseKept(project);
});

it('mends the pages after a commit that skipped the hook', () => {
  const project = hooked({ 'a.js': '//@@ First\n' });
  project.write({ 'a.js': '//@@ Second\n' }).git('commit', '--no-verify', '-am', 'Skip');
  expect(project.run('check').status).toBe(1);
  project.commit({ 'other.txt': 'x' });
  expect(committedPage(project)).toBe('Second');
  expectPromiseKept(project);
});

it('refuses a stale commit with --check, and stages nothing', () => {
  const project = hooked(undefined, { args: '--check' }).write({ 'a.js': '//@@ First\n' });
  project.git('add', '-A');
  expect(project.tryGit('commit', '-m', 'Stale')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('1 stale page: docs/features.md'),
  });
  expect(project.git('status', '--porcelain')).toBe('A  a.js');
  project.run('hook');
  project.git('commit', '-m', 'Current');
  expectPromiseKept(project);
});
