import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked, wrappedGit } from '../../support/hooks.js';
import { CHECKOUT, CLI, kss, newRepo, PRODUCT } from '../../support/project.js';

function stagedEdit() {
  const project = hooked({ 'a.js': '//@@ First\n', 'a.css': kss('Old', 'Styleguide t') });
  project.write({ 'a.js': '//@@ Second\n', 'a.css': kss('New', 'Styleguide t') }).git('add', '-A');
  return project;
}

function stateOf(project) {
  return [
    project.git('ls-files', '--stage'),
    project.git('diff'),
    readdirSync(project.path('docs'), { recursive: true }),
  ];
}

/** An environment whose `git update-index` does something else. */
function replacingUpdateIndex(command) {
  const { PATH } = wrappedGit(`case "$*" in *update-index*) ${command};; esac`);
  return { ...process.env, PATH };
}

it('stops the commit at a documentation error', () => {
  const project = stagedEdit();
  project.write({ 'b.js': '\n//@@ +import gone.js\n' }).git('add', 'b.js');
  const before = stateOf(project);
  expect(project.tryGit('commit', '-m', 'Edit')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^b.js:2: error: /),
  });
  expect(stateOf(project)).toEqual(before);
});

it('changes nothing when the index is locked', () => {
  const project = stagedEdit().write({ '.git/index.lock': '' });
  const before = stateOf(project);
  expect(project.run('hook')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the index is locked'),
  });
  expect(stateOf(project)).toEqual(before);
});

it('puts the pages back when staging fails', () => {
  const project = stagedEdit();
  const before = stateOf(project);
  expect(
    project.spawn(CLI, ['hook'], { env: replacingUpdateIndex('echo refused >&2; exit 1') }),
  ).toMatchObject({ status: 1, stderr: expect.stringContaining('refused') });
  expect(stateOf(project)).toEqual(before);
});

it('changes nothing when one folder is not writable', () => {
  const project = stagedEdit();
  const before = stateOf(project);
  // Permissions do not bind root.
  const user = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
  if (user.uid) project.spawn('chown', ['-R', '65534:65534', '.']);
  chmodSync(project.path('docs/styleguide'), 0o555);
  const result = project.spawn(process.execPath, [CLI, 'hook'], { ...user, env: { HOME: project.dir } });
  chmodSync(project.path('docs/styleguide'), 0o755);
  if (user.uid) project.spawn('chown', ['-R', '0:0', '.']);
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot write docs\/styleguide\/.*not writable/),
  });
  expect(stateOf(project)).toEqual(before);
});

it('repairs everything after a kill between writing and staging', async () => {
  const project = stagedEdit();
  const child = spawn(process.execPath, [CLI, 'hook'], {
    cwd: project.dir,
    env: replacingUpdateIndex('kill -9 $PPID; exit 1'),
  });
  expect((await once(child, 'close'))[1]).toBe('SIGKILL');
  project.write({ [`docs/.features.md.docstrata-${child.pid}.tmp`]: 'half a pa' });
  expect(project.tryGit('commit', '-qm', 'Edit').output).toMatch(/^docstrata: updated [^\n]*\n$/);
  expect(committedPage(project)).toBe('Second');
  expectPromiseKept(project);
});

it.each([
  ['hook', 0],
  ['hook', 1],
  ['build', 1],
])('commits no temporary file after %s is killed with %i pages in place', (command, renames) => {
  const project = stagedEdit();
  const tracked = project.git('ls-files');
  const leftovers = () =>
    readdirSync(project.path('docs'), { recursive: true }).filter((path) => path.endsWith('.tmp'));
  project.spawn(process.execPath, ['-r', join(CHECKOUT, 'test/support/fillDisk.cjs'), CLI, command], {
    env: { RENAMES: String(renames), KILL: '1' },
  });
  expect(leftovers()).not.toEqual([]);
  project.git('add', '-A', '--force');
  expect(project.git('ls-files')).toBe(tracked);
  project.git('commit', '-qm', 'Edit');
  expectPromiseKept(project);
  project.run('build');
  expect(leftovers()).toEqual([]);
});

it('names the rule that makes Git ignore the output folder', () => {
  const project = hooked().write({ '.gitignore': '*.log\n/docs/\n', 'a.js': '//@@ Text\n' });
  project.git('add', '-A');
  expect(project.tryGit('commit', '-m', 'First')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^.gitignore:2: error: the rule \/docs\/ makes Git ignore docs\/features.md/,
    ),
  });
});

it('does not overwrite an untracked file where a page belongs', () => {
  const project = hooked().write({ 'a.js': '//@@ Text\n', 'docs/features.md': 'Mine' });
  project.git('add', 'a.js');
  expect(project.tryGit('commit', '-m', 'First').status).toBe(1);
  expect(project.read('docs/features.md')).toBe('Mine');
});

it('says what to do when docstrata is not installed', () => {
  const project = newRepo({ hook: readFileSync(join(PRODUCT, 'hooks/pre-commit')) });
  expect(project.spawn('sh', ['hook'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not installed.*npm install/),
  });
});
