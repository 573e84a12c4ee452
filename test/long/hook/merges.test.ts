import { expect, it } from 'vitest';
import { committedPage, diverge, expectPromiseKept, hooked, unmerged } from '../../support/hooks.js';

function conflicted() {
  const project = hooked({ 'a.js': '//@@ First\n' });
  project.git('checkout', '-qb', 'topic');
  project.commit({ 'b.js': '//@@ Theirs\n' });
  project.git('checkout', '-q', 'main');
  project.commit({ 'c.js': '//@@ Ours\n' });
  expect(project.tryGit('merge', 'topic').stdout).toContain('Merge conflict in docs/features.md');
  return project;
}

it.each([
  ['docstrata build', (project) => expect(project.run('build').status).toBe(0)],
  ['docstrata hook', (project) => expect(project.run('hook').status).toBe(0)],
  ['adding the page with its markers', () => {}],
  ['taking one side', (project) => project.git('checkout', '--ours', 'docs')],
])('ends a conflict in a page by %s', (_, resolve) => {
  const project = conflicted();
  resolve(project);
  project.git('add', 'docs');
  expect(project.tryGit('commit', '--no-edit')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('by hand'),
  });
  expect(committedPage(project)).toBe('First\n\nTheirs\n\nOurs');
  expectPromiseKept(project);
});

it('says what to do when it is run while sources conflict', () => {
  const project = diverge(
    hooked({ 'a.js': '//@@ First\n' }),
    { 'a.js': '//@@ Theirs\n' },
    { 'a.js': '//@@ Ours\n' },
  );
  project.tryGit('merge', 'topic');
  expect(project.run('hook')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/merge conflicts in a.js\. Resolve and git add the sources/),
  });
  expect(unmerged(project)).toEqual(['a.js', 'docs/features.md']);
});

it.each([
  ['a.js', '//@@ First\n<<<<<<< HEAD\n//@@ Ours\n=======\n//@@ Theirs\n>>>>>>> topic\n'],
  ['a.md', '##@@ FeatureDoc @@##\n<<<<<<< HEAD\nOurs\n=======\nTheirs\n>>>>>>> topic\n'],
])('refuses unresolved markers in the documentation of %s', (path, text) => {
  const project = hooked({}).write({ [path]: text });
  project.git('add', '-A');
  expect(project.tryGit('commit', '-m', 'Merge')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${path}:2: error: this merge conflict`),
  });
});

it('allows conflict markers as an example in fenced code', () => {
  const project = hooked({
    'a.md': '##@@ FeatureDoc @@##\n```\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n```\n',
  });
  expect(committedPage(project)).toContain('<<<<<<< HEAD');
});
