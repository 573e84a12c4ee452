import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectPromiseKept, hooked, wrappedGit } from '../support/hooks.js';
import { CHECKOUT, CLI, kss, lines, newRepo } from '../support/project.js';

/** One page is removed, one added, and two change, as does a region. */
function stagedEdit() {
  const project = hooked({
    'docstrata.config.json': { regions: [{ file: 'README.md', page: 'features.md' }] },
    'README.md': lines('<!-- docstrata:begin -->', '<!-- docstrata:end -->'),
    'a.js': '//@@ First\n',
    'a.css': kss('Old', 'Styleguide t') + kss('Gone', 'Styleguide gone'),
  });
  project
    .write({
      'a.js': '//@@ Second\n',
      'a.css': kss('Old', '', 'Last straw', 'Styleguide t') + kss('Added', 'Styleguide added'),
    })
    .git('add', '-A');
  return project;
}

function stateOf(project) {
  const paths = readdirSync(project.dir, { recursive: true }).filter(
    (path) => !/^\.git\b/.test(path) || path.endsWith('.tmp'),
  );
  return [
    project.git('ls-files', '--stage', '-v'),
    paths.sort().map((path) => [path, statSync(project.path(path)).isFile() && project.read(path)]),
  ];
}

function runWith(project, env, ...args) {
  return project.spawn(process.execPath, ['-r', join(CHECKOUT, 'test/support/fillDisk.cjs'), CLI, ...args], {
    env,
  });
}

function expectUnchanged(project, env, command, message) {
  const before = stateOf(project);
  expect(runWith(project, env, command)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(stateOf(project)).toEqual(before);
}

it.each(['hook', 'build'])('changes nothing when the disk fills at a later page of %s', (command) => {
  const message = /cannot write docs\/styleguide\/t.md: the disk is full. No page was changed.\n$/;
  expectUnchanged(stagedEdit(), { FILL_AT: 'Last straw\n' }, command, message);
});

it('leaves no folder when the first build fails', () => {
  const project = newRepo({ 'a.js': '//@@ First\n', 'a.css': kss('Last straw', 'Styleguide t') });
  expectUnchanged(project, { FILL_AT: 'Last straw' }, 'build', /the disk is full/);
});

it.each([
  ['hash-object', {}],
  ['--index-info', {}],
  ['update-index -z --add', {}],
  ['update-index -z --add', { NO_LINKS: '1' }],
])('puts pages and index back without free space when Git fails at %s %j', (step, env) => {
  const project = stagedEdit();
  const { PATH } = wrappedGit(`case "$*" in *"${step}"*) echo No space left on device >&2; exit 128;; esac`);
  // Writing an old page anew would fill the disk.
  const message = /git [a-z-]+ failed: No space left on device. No page was changed/;
  expectUnchanged(project, { ...env, PATH, FILL_AT: '\nFirst\n' }, 'hook', message);
  project.git('commit', '-m', 'Edit');
  expectPromiseKept(project);
});

it('names the pages that cannot be put back', () => {
  const project = stagedEdit();
  const { status, stderr } = runWith(project, { RENAMES: '1' }, 'hook');
  const changed = project.git('diff', '--name-only').split('\n');
  expect([status, changed]).toEqual([1, ['docs/features.md', 'docs/styleguide/gone.md']]);
  expect(stderr).toContain(
    `could not be put back, and hold their new text or stay removed: ${changed.join(', ')}.`,
  );
  project.git('commit', '-m', 'Edit');
  expectPromiseKept(project);
});

it.each(['hook', 'build'])('keeps a hand edit in place when %s has no room for its copy', (command) => {
  const project = stagedEdit();
  project.write({ 'docs/features.md': `${project.read('docs/features.md')}Mine\n` });
  expectUnchanged(
    project,
    { FILL_AT: 'Mine' },
    command,
    /cannot write \S+edits\S+features.md: the disk is full/,
  );
});

it('leaves the earlier site whole', () => {
  const project = stagedEdit();
  project.run('site');
  project.write({ 'a.js': '//@@ Third\n', 'a.css': kss('One too many', 'Styleguide t') });
  expectUnchanged(project, { FILL_AT: 'One too many' }, 'site', /cannot write _site\/\S+: the disk is full/);
});

it('names the file that init cannot write, and finishes at the next run', () => {
  const project = newRepo({ 'a.js': '//@@ First\n', '.gitattributes': '*.png binary\n' });
  expect(runWith(project, { FILL_AT: 'linguist-generated' }, 'init')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot write \S*\.gitattributes: the disk is full/),
  });
  expect(project.read('.gitattributes')).toBe('*.png binary\n');
  project.run('init');
  expect(project.read('.gitattributes')).toContain('linguist-generated');
});
