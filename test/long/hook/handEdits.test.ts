import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked } from '../../support/hooks.js';
import { kss } from '../../support/project.js';

const FILES = { 'a.js': '//@@ # Orders\n', 'b.js': 'code();\n//@@ Refunds take five days.\n' };

function edit(project, page, from, to) {
  const text = project.read(page).replace(from, to);
  project.write({ [page]: text });
  return text;
}

function expectKept(project, output, text, source) {
  expect(output).toContain(`Make the change in ${source} instead.`);
  expect(project.read(/kept in (\S+)\./.exec(output)[1])).toBe(text);
}

it.each([
  ['staged', (project) => project.git('add', 'docs')],
  ['unstaged', () => {}],
  ['committed past the hook', (project) => project.git('commit', '--no-verify', '-am', 'By hand')],
  [
    'staged and then undone on disk',
    (project) => {
      project.git('add', 'docs');
      edit(project, 'docs/features.md', 'ten', 'five');
    },
  ],
])('keeps a copy of an edit that was %s, and points to the source', (_, then) => {
  const project = hooked(FILES);
  const text = edit(project, 'docs/features.md', 'five', 'ten');
  then(project);
  project.write({ 'a.js': '//@@ # All orders\n' }).git('add', 'a.js');
  const { stderr } = project.tryGit('commit', '-m', 'Edit');
  expect(stderr).toMatch(/^docs\/features.md:5: warning: .*edited by hand/);
  expectKept(project, stderr, text, 'b.js:2');
  expect(committedPage(project)).toContain('five');
  expectPromiseKept(project);
});

it('does the same in build, and for a page that becomes obsolete', () => {
  const project = hooked({ 'a.css': kss('Cards', 'Flat.', 'Styleguide cards') });
  const text = edit(project, 'docs/styleguide/cards.md', 'Flat.', 'Flat. Never nest them.');
  expectKept(project, project.write({ 'a.css': null }).run('build').stderr, text, 'a.css:3');
});

it('leaves an unstaged edit alone while its page does not change', () => {
  const project = hooked(FILES);
  const text = edit(project, 'docs/features.md', 'five', 'ten');
  project.write({ 'a.css': kss('T', 'Styleguide t') }).git('add', 'a.css');
  project.git('commit', '-m', 'Other');
  expect(project.read('docs/features.md')).toBe(text);
});

it('does not take a page that someone else generated, or a merely stale one, for a hand edit', () => {
  const project = hooked(FILES);
  project.write({ 'a.js': '//@@ # Stale\n' }).git('commit', '--no-verify', '-am', 'Skip');
  project.write({ '.git/docstrata': null, 'a.js': '//@@ # New\n' });
  expect(project.tryGit('commit', '-qam', 'Edit').output).toBe('docstrata: updated docs/features.md.\n');
});
