import { statSync, utimesSync } from 'node:fs';
import { expect, it } from 'vitest';
import { build } from '../../../src/index.js';
import { wrappedGit } from '../../support/hooks.js';
import { CLI, kss, repo, textOf } from '../../support/project.js';

/** Both the working tree and the index have been read, and so are in the cache. */
async function warm(files = {}, prepare = () => {}) {
  const project = repo({ 'a.js': '//@@ First\n', 'plain.js': 'code();;;\n', ...files });
  prepare(project);
  for (const options of [{ staged: true }, {}]) await project.generate(options);
  return project;
}

const onDisk = async (project) => textOf(await project.generate());

it('searches nothing after an edit', async () => {
  const project = repo({ 'a.js': '//@@ First\n', 'plain.js': '' });
  project.run('build');
  project.write({ 'plain.js': '//@@ New\n' });
  const { tools, PATH } = wrappedGit('echo "$1" >> "$tools/calls"');
  expect(project.spawn(CLI, ['build', '--stdout'], { env: { PATH } }).stdout).toBe('First\n\nNew\n');
  expect(tools.read('calls')).not.toMatch(/grep|cat-file/);
});

it('sees an edit that keeps the size and time of a file as young as the index', async () => {
  const project = await warm({}, (each) => each.git('config', 'core.trustctime', 'false'));
  const moment = Math.floor(statSync(project.path('plain.js')).mtimeMs / 1000) + 5;
  const stamp = (...paths) => paths.map((path) => utimesSync(project.path(path), moment, moment));
  stamp('plain.js');
  project.git('add', 'plain.js');
  project.write({ 'plain.js': '//@@ Racy\n' });
  stamp('plain.js', '.git/index');
  expect(await onDisk(project)).toBe('First\n\nRacy');
});

it.each(['--assume-unchanged', '--skip-worktree'])('sees edits to files marked %s', async (flag) => {
  const project = await warm({}, (each) => each.git('update-index', flag, 'a.js', 'plain.js'));
  project.write({ 'a.js': '//@@ Edited\n', 'plain.js': '//@@ New\n' });
  expect(await onDisk(project)).toBe('Edited\n\nNew');
  expect(textOf(await project.generate({ staged: true }))).toBe('First');
});

it.each(['.gitattributes', '.git/info/attributes'])(
  'keeps a file apart from its blob when %s filters it',
  async (file) => {
    const project = await warm({ [file]: '*.txt filter=hide\n' }, (each) => {
      each.git('config', 'filter.hide.clean', 'tr @ %');
      each.commit({ 'b.txt': '//@@ On disk\n' });
    });
    expect(await onDisk(project)).toBe('First\n\nOn disk');
    expect(textOf(await project.generate({ rev: 'HEAD' }))).toBe('First');
  },
);

it('does not keep what a file held while it was being edited for what its blob holds', async () => {
  const project = repo({ 'a.js': '//@@ First\n' });
  const { PATH } = wrappedGit('case "$1" in grep) echo > a.js;; esac');
  project.write({ '.git/docstrata/cache/other': '' }).spawn(CLI, ['build', '--stdout'], { env: { PATH } });
  project.git('checkout', 'a.js');
  expect(await onDisk(project)).toBe('First');
});

it('forgets a staged file that is deleted, and a folder that becomes a symlink', async () => {
  const project = await warm({ 'lib/b.js': '//@@ Linked\n' }, (each) =>
    each.write({ 'c.js': '//@@ Staged\n' }).git('add', 'c.js'),
  );
  project
    .write({ 'c.js': null, '.elsewhere/b.js': '//@@ Linked\n', lib: null })
    .write({ lib: { link: '.elsewhere' } });
  expect(await onDisk(project)).toBe('First');
});

it('renders a page again when another file changes what it shows', async () => {
  const project = repo({
    'docstrata.config.json': { dialects: ['kss-node', 'kss'] },
    'a.css': kss('Card', '', 'Markup: card.html', 'Styleguide card'),
    'card.html': '<p>Old</p>',
    'b.css': kss('Box', 'Example:', '  <p>Box</p>', 'Styleguide box'),
  });
  await build({ cwd: project.dir });
  project.write({ 'card.html': '<p>New</p>', 'c.css': kss('More.', 'StyleguideExtendAfter box') });
  await build({ cwd: project.dir });
  expect(project.read('docs/styleguide/card.md')).toContain('New');
  expect(project.read('docs/styleguide/box.md')).toContain('More.');
});
