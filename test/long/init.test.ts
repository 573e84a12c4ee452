import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { committedPage, expectPromiseKept, install, writeScript } from '../support/hooks.js';
import { folder, newRepo, repo } from '../support/project.js';
import { workflowErrors } from '../support/validateYaml.js';

const DOC = { 'a.js': '//@@ Text\n' };

function initTwice(project, ...args) {
  expect(project.run(...args)).toMatchObject({ status: 0, stderr: '' });
  expect(project.run(...args).stdout).toContain('Already set up');
}

it('stores its flags, and refuses ones that existing settings contradict', () => {
  const project = newRepo({ 'src/a.js': '//@@ Text\n' });
  initTwice(project, 'init', 'src', '--out', 'my [docs]');
  project.commit();
  expect(project.git('check-attr', 'linguist-generated', 'my [docs]/features.md')).toMatch(/set$/);
  expect(committedPage(project, 'my [docs]/features.md')).toBe('Text');
  expect(project.run('init', '--out', 'other')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Edit it instead'),
  });
});

describe('an existing hook', () => {
  const FORMAT = `test ! -f stop && echo '//@@ Formatted' > a.js && git add a.js`;
  const withHusky = (text) => (project) => {
    install(project, 'husky')
      .write({ '.husky/pre-commit': text })
      .spawn(project.path('node_modules/.bin/husky'), []);
  };

  it.each([
    ['whose last command decides', (project) => writeScript(project, '.git/hooks/pre-commit', FORMAT)],
    [
      'that exits',
      (project) =>
        writeScript(
          project,
          '.git/hooks/pre-commit',
          `[ "$(basename "$0")" = pre-commit ] && ${FORMAT}\nexit $?`,
        ),
    ],
    [
      'in another language',
      (project) => {
        writeScript(project, '.git/hooks/pre-commit', '');
        project.write({
          '.git/hooks/pre-commit': `#!/usr/bin/env node\nrequire('child_process').execSync(${JSON.stringify(FORMAT)});\n`,
        });
      },
    ],
    [
      'that a failed init has only moved',
      (project) => writeScript(project, '.git/hooks/pre-commit.before-docstrata', FORMAT),
    ],
    ['in husky, without a final newline', withHusky(FORMAT.replaceAll(' && ', '\n'))],
    ['in husky, ending in a chain', withHusky(FORMAT)],
    ['in husky, ending in exec', withHusky(`exec sh -c "${FORMAT}"\n`)],
  ])('%s still runs first, and can still stop the commit', (_, setUp) => {
    const project = newRepo({ ...DOC, stop: '' });
    setUp(project);
    initTwice(project, 'init');
    project.git('add', '-A');
    expect(project.tryGit('commit', '-m', 'Stopped').status).toBe(1);
    project.commit({ stop: null });
    expect(committedPage(project)).toBe('Formatted');
  });

  it('that is switched off stays off', () => {
    const project = newRepo({ ...DOC, '.git/hooks/pre-commit': '#!/bin/sh\nexit 1\n' });
    initTwice(project, 'init');
    project.commit();
    expectPromiseKept(project);
  });
});

it('writes its hooks for husky, and says when husky is not active', () => {
  const project = install(newRepo({ 'package.json': { devDependencies: { husky: '^9' } } }));
  expect(project.run('init').stdout).toContain('husky is not active');
  expect(project.read('.husky/pre-commit')).toMatch(/\nsh .*docstrata-hook.sh" # docstrata hook\n$/);
  expect(JSON.parse(project.read('docstrata.config.json')).$schema).toBe(
    './node_modules/docstrata/dist/schema.json',
  );
});

it('respects core.hooksPath, and spares other repositories that share the folder', () => {
  const shared = folder();
  const [project, other] = [newRepo(DOC), newRepo(DOC)];
  for (const each of [project, other]) each.git('config', 'core.hooksPath', shared.dir);
  initTwice(project, 'init');
  for (const each of [project, other]) each.commit();
  expect([project.has('docs'), other.has('docs'), project.has('.git/hooks/pre-commit')]).toEqual([
    true,
    false,
    false,
  ]);
});

it('sets up each package of a monorepo', () => {
  const project = newRepo({ 'app/a.js': '//@@ App\n', "it's ui/a.js": '//@@ UI\n' });
  for (const name of ['app', "it's ui"]) initTwice(project, '-C', name, 'init', '--action', 'a/b@v1');
  project.commit();
  expect([
    committedPage(project, 'app/docs/features.md'),
    committedPage(project, "it's ui/docs/features.md"),
  ]).toEqual(['App', 'UI']);
  expect(
    parse(project.read('.github/workflows/docstrata-app.yml')).jobs.commit.steps.at(-1).with[
      'working-directory'
    ],
  ).toBe('app');
});

describe('the workflow', () => {
  const WORKFLOW = '.github/workflows/docstrata.yml';
  const depends = (docstrata, more = {}) => ({ 'package.json': { devDependencies: { docstrata }, ...more } });
  const ACTION = ['--action', 'acme/docs@abc'];
  const stepsOf = (project) => parse(project.read(WORKFLOW)).jobs.review.steps;

  it.each([
    [{ ...depends('file:d.tgz'), 'd.tgz': '' }, [], './node_modules/docstrata'],
    [depends('github:acme/docstrata#v1'), [], 'acme/docstrata@v1'],
    [depends('git@github.com:acme/docstrata.git#commit=abc'), [], 'acme/docstrata@abc'],
    [
      depends('https://github.com/acme/docstrata/releases/download/v1.2.3/d.tgz'),
      [],
      'acme/docstrata@v1.2.3',
    ],
    [{}, ACTION, 'acme/docs@abc'],
  ])('is valid, with least privileges (%#)', (files, flags, uses) => {
    const project = repo(files);
    initTwice(project, 'init', '--workflow', ...flags);
    const text = project.read(WORKFLOW);
    const { permissions, jobs } = parse(text);
    expect(workflowErrors(text)).toEqual([]);
    expect([parse(text).on.merge_group, jobs.review.if]).toEqual([null, "github.event_name != 'push'"]);
    expect([permissions, jobs.review.permissions, jobs.commit.permissions]).toEqual([
      {},
      { contents: 'read', 'pull-requests': 'write' },
      { contents: 'write' },
    ]);
    expect(jobs.review.steps.at(-1).uses).toBe(uses);
  });

  it.each([
    [{}, 'no package.json here depends on docstrata'],
    [depends('git+file:///clone'), 'git+file:///clone, which a runner does not have'],
    [depends('file:../d.tgz'), 'file:../d.tgz, which is not in Git'],
    [{ ...depends('vendor/d.tgz'), 'vendor/d.tgz': '', '.gitignore': '*.tgz' }, 'which is not in Git'],
    [depends('git+ssh://git@example.com/d.git'), 'a runner has no key'],
    [depends('1', { dependencies: { ui: 'link:../ui' } }), 'takes ui from link:../ui'],
    [{ ...depends('1'), 'yarn.lock': '__metadata:\n' }, 'has no packageManager'],
  ])('is not written where it could not run (%#)', (files, reason) => {
    const project = repo(files);
    const note = project.run('init', '--workflow').stdout.match(/no workflow was written.*/)[0];
    expect(note).toContain(reason);
    expect(note).toContain('Pass --action');
    expect(project.has(WORKFLOW)).toBe(false);
  });

  it('is not written for a source that a clone lacks, or a malformed --action', () => {
    const project = repo({ '.gitignore': 'made/', 'made/a.js': '//@@ Text\n' });
    expect(project.run('init', 'made', '--action', 'acme/docs')).toMatchObject({ status: 2 });
    expect(project.run('init', 'made', ...ACTION).stdout).toContain('Git ignores the source made');
    expect(project.has(WORKFLOW)).toBe(false);
  });

  it.each([
    ['.', undefined],
    ['theme/css', 'recursive'],
  ])('checks submodules out only for a source in one (%s)', (source, submodules) => {
    const project = repo({ '.gitmodules': '[submodule "t"]\n\tpath = theme\n', 'theme/css/a.css': '' });
    project.run('init', source, ...ACTION);
    expect(stepsOf(project)[0].with.submodules).toBe(submodules);
  });

  it('installs the packages of a source where they belong', () => {
    const project = repo({
      '.gitignore': 'node_modules/',
      'package.json': {},
      'package-lock.json': {},
      'web/package.json': { dependencies: { theme: '1' } },
      'web/node_modules/theme/a.css': '',
    });
    project.run('init', 'web/node_modules/theme', ...ACTION);
    expect(stepsOf(project)[1]).toEqual({ run: 'npm install --ignore-scripts', 'working-directory': 'web' });
  });
});
