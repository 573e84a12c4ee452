import { expect, it } from 'vitest';
import { newRepo, repo } from '../support/project.js';

function history() {
  const project = repo({ 'a.js': '//@@ # A\n//@@ Five days.\nrun(1);\n' });
  project.git('tag', 'v1');
  project.git('checkout', '-qb', 'topic');
  project.commit({ 'b.js': '//@@ # B\n' });
  project.git('checkout', '-q', 'main');
  project.commit({ 'c.js': '//@@ # C\n' });
  project.write({ 'd.js': '//@@ # D\n' }).git('add', 'd.js');
  return project.write({ 'e.js': '//@@ # E\n' });
}

it.each([
  [[], 'added d, added e'],
  [['--staged'], 'added d'],
  [['v1'], 'added c, added d, added e'],
  [['main', 'topic'], 'removed c, added b'],
  [['main..topic'], 'removed c, added b'],
  [['main...topic'], 'added b'],
  [['topic...'], 'added c'],
])('diff %j', (args, expected) => {
  const { changes } = JSON.parse(history().run('diff', '--format', 'json', ...args).stdout);
  expect(changes.map(({ kind, id }) => `${kind} ${id}`).join(', ')).toBe(expected);
});

it('prints text, and with --exit-code fails on changes but not on hints', () => {
  const project = repo({ 'a.js': '//@@ # A\n//@@ Five days.\nrun(1);\n' });
  expect(project.run('diff', '--exit-code')).toMatchObject({
    status: 0,
    stdout: 'No documentation changes.\n',
  });
  project.write({ 'a.js': '//@@ # A\n//@@ Five days.\nrun(2);\n' });
  expect(project.run('diff', '--exit-code')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No changes to the text\.[\s\S]*still true\?/),
  });
  project.write({ 'a.js': '//@@ # A\n//@@ Ten days.\nrun(2);\n' });
  expect(project.run('diff')).toMatchObject({
    status: 0,
    stdout: '1 section changed.\n\nchanged A  a.js:2\n  [-Five-] {+Ten+} days.\n',
  });
  expect(project.run('diff', '--exit-code').status).toBe(1);
});

it('links to the head, and for removals to the base, without the credentials of the remote', () => {
  const project = history();
  project.git('remote', 'add', 'origin', 'https://user:secret@github.example.invalid/acme/shop.git');
  const { stdout } = project.run('diff', 'main', 'topic', '--format', 'markdown');
  const blob = (rev) => `(https://github.example.invalid/acme/shop/blob/${project.git('rev-parse', rev)}`;
  expect(stdout).toContain(`${blob('topic')}/b.js#L1)`);
  expect(stdout).toContain(`${blob('main')}/c.js#L1)`);
});

it('works before the first commit, and refuses what it cannot compare', () => {
  expect(newRepo({ 'a.js': '//@@ # A' }).run('diff').stdout).toContain('1 section added');
  const project = history();
  expect(
    [['nope'], ['v1..main', 'topic'], ['--format', 'xml']].map((args) => project.run('diff', ...args).status),
  ).toEqual([2, 2, 2]);
  expect(project.write({ 'e.js': '//@@ +import gone' }).run('diff')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 error to mend. 1 section added.'),
  });
});
