import { chmodSync } from 'node:fs';
import { expect, it } from 'vitest';
import WRITTEN from '../fixtures/written-by-2fdc010.json';
import QUOTED from '../fixtures/written-by-7fef465.json';
import COMPUTED from '../fixtures/written-by-5777d95.json';
import { committedPage, diverge, staleCommits } from '../support/hooks.js';
import { CLI, newRepo } from '../support/project.js';

/** What `init`, `build`, `site` and `build --json` of a released commit wrote, less the site's largest files. */
function released(files = WRITTEN) {
  const project = newRepo({ ...files, '.gitignore': '_site/\nmodel.json\n' });
  chmodSync(project.path('.git/hooks/pre-commit'), 0o755);
  project.git('config', 'docstrata.cli', CLI);
  return project;
}

it('finds released settings, pages and regions current, and gives their JSON', () => {
  const project = released();
  expect(project.run('check', '--strict')).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(project.run('build', '--json').stdout)).toMatchObject(JSON.parse(WRITTEN['model.json']));
});

it('takes a released site for its own', () => {
  const project = released().write({ 'cards.css': null });
  expect(project.run('site').status).toBe(0);
  expect(project.has('_site/styleguide/cards.html')).toBe(false);
});

it('runs under released hooks, and init upgrades them', async () => {
  const project = released();
  project.commit();
  project.commit({ 'tax.js': '//@@ Tax\n' });
  expect(project.read('README.md')).toContain('Tax');
  expect(project.read('.git/config')).not.toContain('merge');

  expect(project.run('init').status).toBe(0);
  expect(project.run('init').stdout).toContain('Already set up');
  expect(project.read('.git/hooks/pre-commit')).toBe(WRITTEN['.git/hooks/pre-commit']);
  project.commit();
  diverge(project, { 'u.js': '//@@ Theirs\n' }, { 'v.js': '//@@ Ours\n' }).git('merge', 'topic');
  expect(committedPage(project)).toMatch(/Tax\n\nTheirs\n\nOurs$/);
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
});

it('accepts a folder in another letter case that already stands beside the pages', () => {
  const project = released().write({ 'Docs/guide.md': 'Mine' });
  expect(project.run('check')).toMatchObject({ status: 0, stderr: '' });
  expect(project.write({ 'Docs/features.md': 'Mine' }).run('check').status).toBe(1);
});

it('finds released pages with quoted values current', () => {
  expect(newRepo(QUOTED).run('check', '--strict')).toMatchObject({ status: 0, stderr: '' });
});

it('finds released pages with computed values, tables and snippets current, and gives their JSON', () => {
  const project = released(COMPUTED);
  expect(project.run('check', '--strict')).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(project.run('build', '--json').stdout)).toMatchObject(JSON.parse(COMPUTED['model.json']));
});

it('updates a released computed value under the released hook', () => {
  const project = released(COMPUTED);
  project.commit();
  project.commit({ 'limits.ts': COMPUTED['limits.ts'].replace('512', '256') });
  expect(project.git('show', 'HEAD:docs/features.md')).toContain('1048576 bytes, which is 1024 KiB.');
});

it('keeps the addresses of released previews', () => {
  const listed = JSON.parse(COMPUTED['_site/previews.json']);
  const pages = listed.previews.map(({ url }) => `_site/${url}`);
  const project = released(COMPUTED).write(Object.fromEntries(pages.map((page) => [page, null])));
  expect(project.run('site').status).toBe(0);
  expect(JSON.parse(project.read('_site/previews.json'))).toMatchObject(listed);
  expect(pages.map((page) => project.read(page))).toEqual(Array(3).fill(expect.stringContaining('Buy')));
});
