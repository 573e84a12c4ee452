import { chmodSync, statSync } from 'node:fs';
import { expect, it } from 'vitest';
import { expectPromiseKept, hooked, wrappedGit } from '../../support/hooks.js';
import { CLI, lines } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const WRITTEN = ['docs/features.md', 'tools/run.md'];
const FILES = {
  'docstrata.config.json': { regions: [{ file: 'tools/run.md', page: 'features.md' }] },
  'tools/run.md': lines('#!/usr/bin/env runner', '<!-- docstrata:begin -->', '<!-- docstrata:end -->'),
  'src/a.js': '//@@ First\n',
};
const [EXECUTABLE, PLAIN] = ['100755', '100644'].map((mode) => [mode, mode]);

const modesIn = (project, ...listing) => project.git(...listing, '--', ...WRITTEN).match(/^\d+/gm);
const committed = (project) => modesIn(project, 'ls-tree', 'HEAD');
const onDisk = (project) =>
  WRITTEN.map((path) => (statSync(project.path(path)).mode & 0o100 ? '100755' : '100644'));

function chmod(project, mode) {
  for (const path of WRITTEN) chmodSync(project.path(path), mode);
}

function executablesWithEdit() {
  const project = hooked(FILES);
  chmod(project, 0o755);
  project.commit();
  project.write({ 'src/a.js': '//@@ Second\n' }).git('add', 'src');
  return project;
}

it.each([[[]], [['-a']], [['src/a.js']]])('keeps files executable in git commit %j', (args) => {
  const project = executablesWithEdit();
  project.git('commit', '-m', 'Edit', ...args);
  expect([committed(project), onDisk(project)]).toEqual([EXECUTABLE, EXECUTABLE]);
  expect(project.git('status', '--porcelain')).toBe('');
  expectPromiseKept(project);
});

it.each(['true', 'false'])('does not commit the mode on disk with core.fileMode=%s', (value) => {
  const project = executablesWithEdit();
  project.git('config', 'core.fileMode', value);
  chmod(project, 0o644);
  project.git('commit', '-m', 'Edit');
  expect([committed(project), onDisk(project)]).toEqual([EXECUTABLE, PLAIN]);
});

it('leaves a staged change of mode staged in git commit FILE', () => {
  const project = hooked(FILES);
  chmod(project, 0o755);
  project.write({ 'src/a.js': '//@@ Second\n' }).git('add', '-A');
  project.git('commit', '-m', 'Edit', 'src/a.js');
  expect([committed(project), modesIn(project, 'ls-files', '--stage')]).toEqual([PLAIN, EXECUTABLE]);
});

it('keeps the mode of what a sparse checkout leaves out', () => {
  const project = executablesWithEdit();
  project.git('sparse-checkout', 'set', 'src');
  project.git('commit', '-m', 'Edit');
  expect([committed(project), project.has('tools')]).toEqual([EXECUTABLE, false]);
  expectPromiseKept(project);
});

it('gives a page that was missing on disk its staged mode', () => {
  const project = executablesWithEdit().write({ docs: null });
  project.git('commit', '-m', 'Edit');
  expect([committed(project), onDisk(project)]).toEqual([EXECUTABLE, EXECUTABLE]);
});

it('keeps the modes in build', () => {
  const project = executablesWithEdit();
  project.run('build');
  expect(project.read('tools/run.md')).toContain('Second');
  expect(onDisk(project)).toEqual(EXECUTABLE);
});

it('skips its work after it has staged executable files', () => {
  const project = executablesWithEdit();
  project.git('commit', '-m', 'Edit');
  const { tools, PATH } = wrappedGit('echo "$*" >> "$tools/log"');
  expect(project.spawn(process.execPath, [CLI, 'hook'], { env: { PATH } }).status).toBe(0);
  expect(tools.read('log')).not.toContain('ls-files');
});

it('keeps the modes in the commit of the Action', async () => {
  const { bare, dev, push, run } = await hosted({});
  await run(push('main', FILES));
  dev.git('pull', '-q', bare.dir, 'main');
  chmod(dev, 0o755);
  dev.commit();
  await run(push('main', { 'src/a.js': '//@@ Second\n' }));
  expect(bare.git('show', 'main:tools/run.md')).toContain('Second');
  expect(modesIn(bare, 'ls-tree', 'main')).toEqual(EXECUTABLE);
});
