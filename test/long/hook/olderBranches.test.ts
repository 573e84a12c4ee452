import { chmodSync } from 'node:fs';
import { expect, it } from 'vitest';
import RELEASED from '../../fixtures/written-by-2fdc010.json';
import { committedPage, diverge, hooked, wrappedGit, writeScript } from '../../support/hooks.js';
import { CLI, folder, lines, PRODUCT, repo } from '../../support/project.js';

const OLD = { 'a.js': '//@@ Old\n' };
const HOTFIX = { 'a.js': '//@@ Fixed\n', 'broken.js': '//@@ +import gone.js\n' };

/** `release` is checked out. It left `main` before `setUp` was committed there. */
function onRelease(setUp = (project) => project.run('init'), files = OLD) {
  const project = repo(files);
  project.git('branch', 'release');
  setUp(project);
  project.commit();
  project.git('checkout', '-q', 'release');
  return project;
}

function expectUntouched(project, ...args) {
  expect(project.tryGit(...args)).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('docstrata'),
  });
  expect(project.git('ls-files')).not.toContain('docs/');
  expect(project.git('status', '--porcelain')).toBe('');
}

function expectPlainHotfix(project) {
  for (const [name, text] of Object.entries(HOTFIX)) {
    project.write({ [name]: text }).git('add', '-A');
    expectUntouched(project, 'commit', '-qm', 'Fix');
  }
}

it.each([
  ['a settings file', undefined],
  ['settings in package.json', (project) => project.write({ 'package.json': { docstrata: {} } }).run('init')],
  ['named settings', (project) => project.write({ 'own.json': {} }).run('init', '--config', 'own.json')],
  [
    'a folder that it lacks',
    (project) => project.write({ 'app/a.js': '//@@ App\n' }).run('-C', 'app', 'init'),
  ],
  [
    'the hook of an earlier release',
    (project) => {
      project.write(
        Object.fromEntries(Object.entries(RELEASED).filter(([path]) => path.startsWith('.git/'))),
      );
      chmodSync(project.path('.git/hooks/pre-commit'), 0o755);
      project.write({ 'docstrata.config.json': {} }).git('config', 'docstrata.cli', CLI);
    },
  ],
])('does nothing on a branch from before %s', (_, setUp) => {
  const project = onRelease(setUp);
  expect(project.git('ls-tree', '-r', 'main')).toContain('docs/features.md');
  expectPlainHotfix(project);
});

it('does nothing there in a fresh clone, also after the package is gone', () => {
  const clone = folder();
  clone.git('clone', '-q', '-b', 'main', onRelease().dir, '.');
  clone.run('install');
  clone.git('checkout', '-q', 'release');
  clone.git('branch', '-D', 'main');
  expectPlainHotfix(clone);
  clone.git('config', 'docstrata.cli', 'gone');
  expectUntouched(clone, 'commit', '--allow-empty', '-qm', 'Without');
});

it('does nothing after a merge, a rebase or picks there', () => {
  const project = onRelease();
  const start = project.git('rev-parse', 'HEAD');
  project.git('checkout', '-qb', 'fix');
  for (const name of ['b', 'c']) project.commit({ [`${name}.js`]: `//@@ ${name}\n` });
  project.git('checkout', '-q', 'release');
  const tip = project.commit({ 'd.js': '//@@ d\n' });
  expectUntouched(project, 'merge', 'fix');
  project.git('reset', '--hard', tip);
  expectUntouched(project, 'cherry-pick', `${start}..fix`);
  project.git('reset', '--hard', tip);
  expectUntouched(project, 'rebase', 'release', 'fix');
});

it('builds no more pages when a pick brings one along', () => {
  const project = onRelease();
  project.git('checkout', '-q', 'main');
  project.commit({ 'a.css': '/*\nButtons\n\nStyleguide buttons\n*/\n' });
  project.git('checkout', '-q', 'release');
  project.git('cherry-pick', 'main');
  expect([project.has('docs/styleguide'), project.has('docs/features.md')]).toEqual([true, false]);
});

it('has the merge driver leave values as they are written there', () => {
  const page = (first, last) => lines(first, '', 'At most 1<!-- {@value a.js#MAX} --> items.', '', last);
  const project = onRelease(undefined, {
    'a.js': 'const MAX = 2;\n',
    'guide.md': page('First', 'Last').replace(/<.*>/, ''),
  });
  project.write({ '.git/info/attributes': 'guide.md merge=docstrata\n' });
  diverge(project, { 'guide.md': page('First', 'Theirs') }, {});
  project.git('checkout', '-q', 'release');
  project.commit({ 'guide.md': project.read('guide.md').replace('First', 'Ours') });
  expectUntouched(project, 'merge', 'topic');
  expect(project.read('guide.md')).toBe(page('Ours', 'Theirs'));
});

it('starts again once the branch has the settings', () => {
  const project = onRelease();
  project.commit({ 'b.js': '//@@ Fix\n' });
  project.git('merge', 'main');
  project.commit();
  expect(committedPage(project)).toBe('Old\n\nFix');
});

it('keeps the pages of a branch that had some before the settings came', () => {
  const project = hooked(OLD);
  project.git('branch', 'release');
  project.commit({ 'docstrata.config.json': {} });
  project.git('checkout', '-q', 'release');
  project.commit({ 'a.js': '//@@ Fixed\n' });
  expect(committedPage(project)).toBe('Fixed');
});

it('goes by flags that stand in the hook', () => {
  const project = onRelease();
  writeScript(project, '.git/hooks/pre-commit', `exec '${PRODUCT}/hooks/pre-commit' --out manual`);
  project.commit();
  expect(committedPage(project, 'manual/features.md')).toBe('Old');
});

it('takes a mere dependency for no settings', () => {
  const project = hooked({ 'package.json': { devDependencies: { docstrata: '1' } } });
  project.commit(OLD);
  expect(committedPage(project)).toBe('Old');
});

it.each([
  ['with', { 'docstrata.config.json': {} }],
  ['without', {}],
])('searches no history in a project %s settings', (_, settings) => {
  const project = hooked({ ...OLD, ...settings });
  const { tools, PATH } = wrappedGit('echo "$*" >> "$tools/log"');
  project.write({ 'a.js': '//@@ New\n' }).git('add', '-A');
  expect(project.spawn(process.execPath, [CLI, 'hook'], { env: { PATH } }).stderr).toContain('updated');
  expect(tools.read('log')).not.toMatch(/rev-list.*(?:config|package)\.json/);
});
