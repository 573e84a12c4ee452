import { chmodSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { committedPage, diverge, expectPromiseKept, install } from '../../support/hooks.js';
import { folder, newRepo, Project } from '../../support/project.js';
import { activate, HUSKIES, huskyFiles } from '../support/husky.js';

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

/** As a Git client that was not started from a package's script. */
function commitFromClient(project, files, env = {}) {
  const PATH = process.env.PATH.split(delimiter).filter((entry) => !entry.includes('node_modules'));
  project.write(files).git('add', '-A');
  return project.spawn('git', ['commit', '-qm', 'Edit'], { env: { PATH: PATH.join(delimiter), ...env } });
}

describe.each(Object.keys(HUSKIES))('husky %s', (version) => {
  it.each([
    ['before', '.'],
    ['after', '.'],
    ['before', 'web'],
    ['after', 'web'],
  ])('activated %s init in %s runs our hooks after those of the team', (when, place) => {
    const format = `test ! -f stop\necho '//@@ Formatted' >${place}/a.js\ngit add ${place}/a.js`;
    const project = newRepo({ ...huskyFiles(version, format, place), stop: '' });
    chmodSync(project.path(`${place}/.husky/pre-commit`), version === '8' ? 0o755 : 0o644);
    install(new Project(project.path(place)));
    if (when === 'before') activate(project, version, place);
    project.run('-C', place, 'init');
    if (when === 'after') activate(project, version, place);
    expect(project.run('-C', place, 'init').stdout).toBe('Already set up; nothing to change.\n');
    // Only node_modules may tell where docstrata is, as in a clone that has not run `install`.
    project.git('config', '--unset', 'docstrata.cli');

    expect(commitFromClient(project, {}).status).toBe(1);
    expect(commitFromClient(project, { stop: null })).toMatchObject({
      status: 0,
      output: 'docstrata: created docs/features.md.\n',
    });
    expect(committedPage(project, `./${place}/docs/features.md`)).toBe('Formatted');
  });

  it('starts the hooks that an earlier release wrote, once init has mended them', () => {
    const project = install(
      newRepo({
        ...huskyFiles(version, ''),
        '.husky/pre-commit': 'docstrata hook\n',
        '.husky/post-merge': '! [ "$1" = 0 ] || docstrata hook --after merge\n',
      }),
    );
    project.run('init');
    activate(project, version);
    expect(commitFromClient(project, { 'a.js': '//@@ Text\n' }).status).toBe(0);
    expect(committedPage(project)).toBe('Text');

    diverge(project, { 'b.js': 'const MAX = 2;\n' }, { 'c.js': 'c();\n' });
    project.write({ 'a.js': '//@@ Stale\n' }).git('commit', '-n', '-am', 'Skip');
    expect(project.tryGit('merge', 'topic').output).toContain('this merge left stale pages');
  });

  it("heeds HUSKY=0 and the user's start-up file", () => {
    const project = install(newRepo(huskyFiles(version, '')).write({ '.husky': null }));
    project.run('init');
    activate(project, version);
    const home = folder({ '.huskyrc': 'echo started >&2\n', '.config/husky/init.sh': 'echo started >&2\n' });
    expect(commitFromClient(project, { 'a.js': '//@@ Text\n' }, { HUSKY: '0' }).status).toBe(0);
    expect(project.has('docs')).toBe(false);
    const env = { HOME: home.dir, XDG_CONFIG_HOME: home.path('.config') };
    expect(commitFromClient(project, { 'b.js': '' }, env).output).toMatch(/started\n.*created docs/);
  });
});

it('leaves a call with flags of the team as it is', () => {
  const project = withHusky('docstrata hook --check\n');
  project.run('init');
  expect(project.read('.husky/pre-commit')).toBe('docstrata hook --check\n');
});
