import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { committedPage, diverge, team } from '../../support/hooks.js';
import { newRepo, template } from '../../support/project.js';

const onFeature = template(() => {
  const project = team({
    'a.js': '//@@ First\n',
    'docstrata.config.json': { branches: ['main', 'release/**'] },
  });
  project.git('checkout', '-qb', 'feature');
  project.commit({ 'b.js': '//@@ Second\n' });
  return project;
});

it('stages nothing on other branches, and still refuses errors there', () => {
  const project = onFeature();
  expect([committedPage(project), project.git('status', '--porcelain')]).toEqual(['First', '']);
  expect(project.run('check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('only on main and release/**'),
  });
  expect(project.run('hook', '--check').status).toBe(0);
  project.write({ 'c.js': '//@@ +import gone.js\n' }).git('add', '-A');
  expect([project.tryGit('commit', '-m', 'Broken').status, project.run('check').status]).toEqual([1, 1]);
});

it('keeps the pages on a branch that a glob names, whatever the hook has just skipped', () => {
  const project = onFeature();
  project.git('checkout', '-qb', 'release/1/x');
  expect(project.run('check').status).toBe(1);
  project.commit();
  expect(committedPage(project)).toBe('First\n\nSecond');
});

it('judges a commit by the branch that it is named by, or is the tip of', () => {
  const project = onFeature();
  project.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  const status = (...args) => project.run('check', ...args).status;
  expect([status('--rev', 'feature'), status('--rev', 'origin/main')]).toEqual([0, 1]);
  project.git('checkout', '-q', '--detach');
  expect(status()).toBe(1);
  project.git('update-ref', '-d', 'refs/remotes/origin/main');
  expect(status()).toBe(0);
});

it.each(['merge main', 'rebase main'])('after git %s, a branch has the pages of main', (command) => {
  const project = diverge(team({ 'a.js': '//@@ First\n' }), { 'b.js': '//@@ Theirs\n' }, [
    { 'c.js': '//@@ Ours\n' },
    { 'docstrata.config.json': { branches: ['main'] } },
  ]);
  project.git('checkout', '-q', 'topic');
  project.git(...command.split(' '));
  expect([project.git('diff', '--name-only', 'main'), project.git('status', '--porcelain')]).toEqual([
    'b.js',
    '',
  ]);
});

it.each([
  ['docstrata.config.json', {}, (json) => json],
  ['docstrata.config.json', { 'docstrata.config.json': { out: 'docs' } }, (json) => json],
  [
    'package.json',
    { 'package.json': { docstrata: {}, devDependencies: { docstrata: '1' } } },
    (json) => json.docstrata,
  ],
])('init --branches writes the setting to %s (%#)', (file, files, settingsIn) => {
  const project = newRepo(files);
  expect(project.run('init', '--branches', 'main,v*', '--action', 'a/b@c').status).toBe(0);
  expect(settingsIn(JSON.parse(project.read(file))).branches).toEqual(['main', 'v*']);
  const { on } = parse(project.read('.github/workflows/docstrata.yml'));
  expect(on.push.branches).toEqual(['main', 'v*']);
  expect(project.run('init').stdout).toContain('Already set up');
});
