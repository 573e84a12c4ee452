import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, install } from '../../support/hooks.js';
import { folder, newRepo } from '../../support/project.js';

function withHusky(hook, files = {}) {
  const project = install(
    newRepo({ 'package.json': {}, '.husky/pre-commit': hook, ...files }),
    'husky',
    'lint-staged',
  );
  project.spawn(project.path('node_modules/.bin/husky'), []);
  return project;
}

it.each(['docstrata hook', 'sh node_modules/docstrata/hooks/pre-commit'])(
  'commits pages built from the index with "%s"',
  (hook) => {
    const project = withHusky(hook, { 'a.js': '//@@ Staged\n' });
    project.git('add', '-A');
    project.write({ 'a.js': '//@@ Unstaged\n' }).git('commit', '-m', 'Add');
    expect(committedPage(project)).toBe('Staged');
    expectPromiseKept(project);
  },
);

it.each([[[]], [['-a']], [['a.js']]])(
  'runs after lint-staged, and sees what that fixed (git commit %j)',
  (flags) => {
    const project = withHusky('lint-staged --quiet\ndocstrata hook\n', {
      'package.json': { 'lint-staged': { '*.js': 'node fix.cjs' } },
      'fix.cjs':
        "const fs = require('fs'); for (const f of process.argv.slice(2)) fs.writeFileSync(f, fs.readFileSync(f, 'utf8').replace('teh', 'the'));",
      'a.js': '//@@ Old\n',
    });
    project.commit();
    const staged = `//@@ Fix teh text\n${'\n'.repeat(10)}`;
    project.write({ 'a.js': staged }).git('add', 'a.js');
    if (flags.length === 0) project.write({ 'a.js': `${staged}//@@ Unstaged\n` });
    project.git('commit', '-m', 'Edit', ...flags);
    expect(committedPage(project)).toBe('Fix the text');
    expect(project.read('a.js').includes('Unstaged')).toBe(flags.length === 0);
    expectPromiseKept(project);
  },
);

it('has install say what to run in a new worktree, where husky starts no hook', () => {
  const project = withHusky('', { 'a.js': '//@@ Old\n' });
  project.run('init');
  project.commit();
  expect(project.run('install').stdout).toBe('');

  const worktree = folder();
  project.git('worktree', 'add', '-q', worktree.dir);
  expect(worktree.run('install')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/no hook runs.* run npx husky in/),
  });
  install(worktree, 'husky').spawn(worktree.path('node_modules/.bin/husky'), []);
  expect(worktree.run('install').stdout).toBe('');
  worktree.commit({ 'a.js': '//@@ New\n' });
  expect(committedPage(worktree)).toBe('New');
});
