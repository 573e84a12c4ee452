import { appendFileSync, chmodSync, lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import FIRST_RELEASE from '../../fixtures/written-by-2fdc010.json';
import THIRD_RELEASE from '../../fixtures/written-by-5777d95.json';
import { committedPage, diverge, install, unmerged, writeScript } from '../../support/hooks.js';
import { CLI, folder, lines, newRepo, PRODUCT, repo } from '../../support/project.js';
import { activate, HUSKIES, huskyFiles } from '../support/husky.js';

const DOC = { 'a.js': '//@@ Text\n' };
const HOOK = '.git/hooks/pre-commit';
const KEPT = /(?:^|\/)(?:docs(?:\/|$)|docstrata\.config\.json)/;
const GIT_S_OWN = /^\.git\/(?!config|hooks|info|docstrata)/;

/** The bytes and mode of every file that `uninstall` has to restore. */
function stateOf({ dir }, below = '') {
  return readdirSync(join(dir, below)).flatMap((name) => {
    const file = below + name;
    const path = join(dir, file);
    const stats = lstatSync(path);
    if (KEPT.test(file) || GIT_S_OWN.test(file)) return [];
    if (stats.isDirectory()) return [[file], ...stateOf({ dir }, `${file}/`)];
    return [[file, stats.mode, stats.isFile() ? readFileSync(path, 'latin1') : readlinkSync(path)]];
  });
}

function succeed(project, ...args) {
  const result = project.run(...args);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  return result.stdout;
}

function cloneOf(origin, ...flags) {
  const clone = folder();
  clone.git('clone', '-q', ...flags, origin.dir, '.');
  return clone;
}

function withHook(text, mode = 0o755) {
  return (project) => chmodSync(project.write({ [HOOK]: text }).path(HOOK), mode);
}

const TRACKED = {
  'package.json':
    '{"devDependencies":{"docstrata":"1"},"scripts":{"lint":"markdownlint-cli2 && prettier -c ."}}',
  '.gitattributes': '*.png binary\ndocs/features.md linguist-generated',
  '.prettierignore': '',
  '.markdownlintignore': 'CHANGELOG.md\r\n',
  '.markdownlint-cli2.jsonc': '{ "ignores": ["dist"] } // Ours\n',
};

describe('init and then uninstall leave all as it was', () => {
  it.each([
    ['without hooks', () => {}],
    ['with a hook that stops on failure', withHook('#!/bin/sh\nset -e\ntrue', 0o744)],
    ['with a hook that exits', withHook('#!/bin/sh\nexit 0\n', 0o700)],
    ['with a hook of only a first line', withHook('#!/bin/sh\nset -e\n')],
    ['with a hook in another language', withHook('#!/usr/bin/env node\n')],
    ['with a hook that is switched off', withHook('#!/bin/sh\nexit 1\n', 0o644)],
    [
      'with a linked hook',
      (project) => project.write({ 'check.sh': '', [HOOK]: { link: '../../check.sh' } }),
    ],
    [
      'with core.hooksPath',
      (project) => project.write({ '.hooks/README': '' }).git('config', 'core.hooksPath', '.hooks'),
    ],
    ['with a driver of the user', (project) => project.git('config', 'merge.docstrata.driver', 'true')],
    [
      'with lefthook',
      (project) => {
        const program = createRequire(import.meta.url)('lefthook/get-exe.js').getExePath();
        const settings = lines(`lefthook: ${program}`, 'pre-commit:', '  jobs:', '    - run: echo');
        expect(project.write({ 'lefthook.yml': settings }).spawn(program, ['install']).status).toBe(0);
      },
    ],
    [
      'with husky yet to come',
      (project) => project.write({ 'package.json': { devDependencies: { husky: '9' } } }),
    ],
    [
      'with a region that no comment can guard',
      (project) =>
        project.write({
          ...TRACKED,
          'docstrata.config.json': { regions: [{ file: 'guide.md', page: 'features.md' }] },
          'guide.md': lines('{/* docstrata:begin */}', '', 'Text', '', '{/* docstrata:end */}'),
        }),
    ],
    ...Object.keys(HUSKIES).map((version) => [
      `with husky ${version}`,
      (project) => {
        chmodSync(project.write(huskyFiles(version, 'true')).path('.husky/pre-commit'), 0o755);
        activate(project, version);
      },
    ]),
    ['with formatters, and files without a last line end', (project) => project.write(TRACKED)],
    [
      'with CRLF, a byte-order mark and YAML',
      (project) =>
        project.write({
          'package.json': '\uFEFF{\r\n\t"scripts": {},\r\n\t"devDependencies": { "docstrata": "1" }\r\n}\r\n',
          '.gitattributes': '*.png binary\r\n',
          '.markdownlint-cli2.yaml': 'ignores: [dist, docs/features.md]\r\n',
          '.prettierrc': '{}',
        }),
    ],
    [
      'with rules for markdownlint alone',
      (project) => project.write({ '.markdownlint.json': {}, '.prettierrc': '' }),
    ],
  ])('%s', (_, setUp) => {
    const project = newRepo({ ...DOC, 'docs/styleguide/mine.md': 'Mine' });
    setUp(project);
    const before = stateOf(project);
    succeed(project, 'init');
    project.commit();
    expect(stateOf(project)).not.toEqual(before);
    succeed(project, 'uninstall');
    expect(stateOf(project)).toEqual(before);
    expect(succeed(project, 'uninstall')).toContain('nothing to change');
  });

  it.each([[[]], [['-c', 'core.autocrlf=true']]])("in a colleague's clone %j", (flags) => {
    const origin = repo({ ...DOC, ...TRACKED });
    const before = stateOf(cloneOf(origin, ...flags));
    succeed(origin, 'init');
    origin.commit();
    origin.commit({ 'docs/more.md': '' });
    const clone = cloneOf(origin, ...flags);
    succeed(clone, 'install');
    succeed(clone, 'uninstall');
    expect(stateOf(clone)).toEqual(before);
  });

  it.each([
    ['first', FIRST_RELEASE],
    ['third', THIRD_RELEASE],
  ])('for what the %s release wrote', (_, files) => {
    const isSetUp = ([path]) => /^\.git(?:\/|attributes)/.test(path);
    const project = newRepo(Object.fromEntries(Object.entries(files).filter((file) => !isSetUp(file))));
    const before = stateOf(project);
    project.write(files).git('config', 'docstrata.cli', CLI);
    succeed(project, 'uninstall');
    expect(stateOf(project)).toEqual(before);
  });
});

it("removes the first release's attributes also after an upgrade", () => {
  const project = repo(DOC);
  project.commit(FIRST_RELEASE);
  succeed(project, 'init');
  project.commit();
  succeed(project, 'uninstall');
  expect(project.has('.gitattributes')).toBe(false);
});

it('lists the same steps with --dry-run, and takes none', () => {
  const project = newRepo({ ...DOC, ...TRACKED });
  succeed(project, 'init');
  const before = stateOf(project);
  const planned = succeed(project, 'uninstall', '--dry-run');
  expect(stateOf(project)).toEqual(before);
  expect(succeed(project, 'uninstall').replace(/.*\n$/, '')).toBe(planned.replace(/.*\n$/, ''));
});

it('keeps what the team has added since', () => {
  const manifest = { scripts: { prepare: 'make || true' }, devDependencies: { docstrata: '1' } };
  const linter = lines('{', '  "ignores": [', '    "dist" // Built', '  ]', '}');
  const project = repo({
    ...DOC,
    'package.json': manifest,
    '.prettierrc': '',
    '.markdownlint-cli2.jsonc': linter,
  });
  succeed(project, 'init');
  const added = {
    [HOOK]: 'npm test\n',
    '.gitattributes': 'docs/api.md linguist-generated\n',
    '.prettierignore': '/docs/api/**/*.md\n',
  };
  for (const [path, line] of Object.entries(added)) appendFileSync(project.path(path), line);
  const edit = (path, ...change) => project.write({ [path]: project.read(path).replace(...change) });
  edit('.gitattributes', 'merge=docstrata', '$& -diff');
  edit('package.json', '"docstrata": "1"', '"other": "1"');
  edit('.markdownlint-cli2.jsonc', '*.md"', '$&,\n    "vendor"');
  edit('.git/hooks/post-merge', /^!.*\n/m, 'if true; then\n  $&fi\n');
  project.write({ '.git/hooks/post-commit': 'docstrata hook --after pick --strict\n' });

  expect(succeed(project, 'uninstall')).toContain(
    'keep    your own call of docstrata in .git/hooks/post-commit',
  );
  expect(project.read(HOOK)).toBe('#!/bin/sh\nset -e\nnpm test\n');
  expect(project.read('.git/hooks/post-merge')).toBe('#!/bin/sh\nset -e\nif true; then\n  :\nfi\n');
  expect(project.read('.gitattributes')).toBe(
    `docs/features.md linguist-generated -diff\n${added['.gitattributes']}`,
  );
  expect(project.read('.prettierignore')).toBe(added['.prettierignore']);
  expect(project.read('.markdownlint-cli2.jsonc')).toBe(
    linter.replace(' // Built', ', // Built\n    "vendor"'),
  );
  expect(JSON.parse(project.read('package.json')).scripts).toEqual(manifest.scripts);
});

it.each([
  ['in two folders', ['-C', 'app'], ['-C', "it's ui"], "it's ui/docs"],
  ['one around the other', ['-C', '.'], ['-C', 'app'], 'app/docs'],
  ['one within the other', ['-C', 'app'], ['-C', '.'], 'docs'],
  ['in one folder', [], ['--config', 'ui.json'], 'docs/ui'],
])('leaves the second of two projects %s working', (_, first, second, out) => {
  const project = newRepo({ ...TRACKED, 'app/a.js': '', "it's ui/a.js": '', 'ui.json': { out: 'docs/ui' } });
  writeScript(project, HOOK, 'exit 0');
  const run = (command, flags) =>
    succeed(project, ...(flags[0] === '-C' ? [...flags, command] : [command, ...flags]));
  const before = stateOf(project);
  run('init', first);
  run('init', second);
  expect(run('uninstall', first)).toContain('keep    the merge driver');
  expect(run('init', second)).toContain('Already set up');

  project.commit({ 'app/a.js': '//@@ Text\n', "it's ui/a.js": '//@@ Text\n' });
  expect(project.git('ls-files', '*/features.md')).toBe(`${out}/features.md`);
  project.write({ 'app/a.js': '', "it's ui/a.js": '' });
  run('uninstall', second);
  expect(stateOf(project)).toEqual(before);
});

it('removes shared hooks only with the last repository that uses them', () => {
  const shared = folder();
  const projects = [newRepo(DOC), newRepo(DOC)];
  for (const each of projects) {
    each.git('config', 'core.hooksPath', shared.dir);
    succeed(each, 'init');
  }
  expect(succeed(projects[0], 'uninstall')).toContain('other repositories may use');
  projects[1].commit();
  expect(committedPage(projects[1])).toBe('Text');
  succeed(projects[1], 'uninstall');
  expect(stateOf(shared)).toEqual([]);
});

it('keeps the copies of edited pages, and names what still runs docstrata', () => {
  const project = repo({
    ...DOC,
    'lefthook.yml': 'run: docstrata hook',
    '.git/docstrata/edits/a.md': 'Mine',
  });
  succeed(project, 'init', '--action', 'a/b@v1');
  expect(succeed(project, 'uninstall')).toMatch(
    /your edits[\s\S]*lefthook.yml, which still[\s\S]*docstrata.yml, which/,
  );
  expect(readdirSync(project.path('.git/docstrata'), { recursive: true })).toEqual(['edits', 'edits/a.md']);
});

describe('a colleague who still has the hooks', () => {
  /** The team's repository, and a clone with the package and the hooks. */
  function colleague(files = {}, ...flags) {
    const origin = install(newRepo({ ...DOC, ...files }));
    succeed(origin, 'init', ...flags);
    origin.commit();
    const clone = install(cloneOf(origin));
    succeed(clone, 'install', ...flags);
    clone.git('config', 'docstrata.cli', clone.path('node_modules/docstrata/dist/cli.js'));
    return [origin, clone];
  }

  function tryCommit(project) {
    return project.write({ 'a.js': `${project.read('a.js')}//@@ More\n` }).tryGit('commit', '-qam', 'More');
  }

  it.each([
    ['a file', { 'docstrata.config.json': {} }, []],
    ['package.json', { 'package.json': { docstrata: {} } }, []],
    ['a named file', { 'own.json': {} }, ['--config', 'own.json']],
  ])('can commit once the package and its settings in %s are gone, and not before', (_, settings, flags) => {
    const [origin, clone] = colleague(settings, ...flags);
    clone.write({ node_modules: null });
    expect(tryCommit(clone)).toMatchObject({ status: 1, stderr: expect.stringContaining('not installed') });
    clone.git('reset', '--hard');

    succeed(origin, 'uninstall', ...flags);
    origin.commit({ [Object.keys(settings)[0]]: null });
    clone.git('pull', '-q');
    expect(tryCommit(clone)).toMatchObject({ status: 0, output: '' });
    // With the package still installed, default settings must not take over.
    expect(tryCommit(install(clone))).toMatchObject({ status: 0, output: '' });
    expect(committedPage(clone)).toBe('Text');
    succeed(clone, 'uninstall', ...flags);
    expect([clone.has(HOOK), /^\[.*docstrata/m.test(clone.read('.git/config'))]).toEqual([false, false]);
  });

  it('merges pages as text where only the attributes are left', () => {
    const [, clone] = colleague();
    diverge(clone, { 'b.js': '//@@ Theirs\n' }, { 'c.js': '//@@ Ours\n' });
    clone.write({ node_modules: null }).commit({ 'docstrata.config.json': null });
    expect(clone.tryGit('merge', 'topic').stderr).toBe('');
    expect(unmerged(clone)).toEqual(['docs/features.md']);
  });

  it('gets the current script by installing the packages', () => {
    const [, clone] = colleague({ 'lefthook.yml': '' });
    succeed(
      clone.write({ '.git/hooks/docstrata-hook.sh': FIRST_RELEASE['.git/hooks/docstrata-hook.sh'] }),
      'install',
    );
    expect(clone.read('.git/hooks/docstrata-hook.sh')).toBe(
      readFileSync(join(PRODUCT, 'hooks/pre-commit'), 'utf8'),
    );
  });

  it('can commit under a copied script only if there once were settings', () => {
    const project = repo(DOC);
    withHook(readFileSync(join(PRODUCT, 'hooks/pre-commit')))(project);
    expect(tryCommit(project).status).toBe(1);
    project.write({ 'docstrata.config.json': {} }).git('add', '-A');
    project.git('commit', '-n', '-m', 'Settings');
    expect(tryCommit(project.write({ 'docstrata.config.json': null })).status).toBe(0);
  });
});
