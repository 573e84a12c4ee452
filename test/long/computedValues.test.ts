import { cpSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked } from '../support/hooks.js';
import { CLI, folder, lines, repo } from '../support/project.js';
import { hosted } from '../support/workflow.js';

const COMPUTING = { 'docstrata.config.json': { computeValues: true } };
const REFUNDS = lines('//@@ Refunds take {@value DAYS} days.', 'const DAYS = 2 * 7;');

it('suggests computeValues once without failing a strict build, and init sets it', () => {
  const project = repo({ 'a.ts': REFUNDS, 'b.ts': REFUNDS });
  const { status, stderr } = project.run('build', '--strict');
  expect([status, stderr.match(/To show its result, .*"computeValues": true/g)?.length]).toEqual([0, 1]);
  expect(project.read('docs/features.md')).toContain('take `2 * 7` days');

  project.run('init');
  expect(project.run('build')).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('docs/features.md')).toContain('take 14 days');
});

it('follows imports and packages in the hook, from before their files exist', () => {
  const project = hooked({
    ...COMPUTING,
    'a.ts': lines('//@@ {@value DAYS} days.', "import { WEEKS } from './weeks';", 'const DAYS = WEEKS * 7;'),
    'shop/cart.go': lines('package shop', '//@@ {@value Max} items.', 'const Max = Rows * 2'),
  });
  for (const [files, text] of [
    [{ 'notes.txt': '' }, '`WEEKS * 7` days.\n\n`Rows * 2` items.'],
    [{ 'weeks/index.ts': 'export const WEEKS = 2;\n' }, '14 days.'],
    [{ 'weeks.ts': 'export const WEEKS = 3;\n' }, '21 days.'],
    [{ 'shop/rows.go': 'package shop\nconst Rows = 4\n' }, '8 items.'],
  ]) {
    project.commit(files);
    expect(committedPage(project)).toContain(text);
  }
  expectPromiseKept(project);
});

it('loads a grammar only for a cited file that is not in the cache', () => {
  const copy = folder({ 'package.json': { type: 'module' } });
  cpSync(dirname(CLI), copy.path('dist'), { recursive: true });
  const build = (project) => project.spawn('node', [copy.path('dist/cli.js'), 'build']).status;
  const project = repo({
    ...COMPUTING,
    'a.ts': REFUNDS,
    'b.ts': '//@@ {@value ./limits.ts#MAX}\n',
    'limits.ts': 'export const MAX = 1;\n',
  });
  expect(build(project)).toBe(0);
  // One edit is too little for the cache to be written, unless it took a grammar.
  expect(build(project.write({ 'a.ts': REFUNDS.replace('2', '3') }))).toBe(0);

  rmSync(copy.path('dist/grammars'), { recursive: true });
  expect(build(project.write({ 'c.ts': '//@@ No tag.\n' }))).toBe(0);
  expect(project.read('docs/features.md')).toContain('take 21 days');
  expect(build(project.write({ 'limits.ts': 'export const MAX = 2;\n' }))).not.toBe(0);
});

it('works values out in the Action', async () => {
  const { github, pullRequest, run } = await hosted({});
  await run(pullRequest({ 'a.ts': REFUNDS.replace('DAYS}', 'DAYS * 3}') }), { mode: 'comment' });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('take 42 days') }]);
});
