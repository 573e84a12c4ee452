import { expect, it } from 'vitest';
import { kss, problemsOf, repo } from '../support/project.js';
import { doc } from '../support/review.js';

const FILES = {
  'README.md': '# Getting `started`\n',
  'src/shot.png': '',
  '.gitignore': '*.log',
  'src/a.log': '',
  'src/a.css': kss('Cards', 'Styleguide ui.card'),
};
const problems = async (link) =>
  problemsOf(await repo({ ...FILES, 'src/a.md': doc(`# Café *menu*\n\ntext\n${link}`) }).generate());

it.each([
  '[a](#café-menu) [b](#caf%C3%A9-menu) [c](#) [d](#top)',
  '![a](shot.png) [b](../src/) [c](/README.md#getting-started) [d](a.css#L2)',
  '[a](../docs/styleguide/ui.md#ui.card) [b](../docs/styleguide)',
  '[a](https://example.com/x) [b](../../../issues) <a href="/login">c</a> `[d](gone.md)`',
])('accepts %s', async (link) => {
  expect(await problems(link)).toEqual([]);
});

it.each([
  [
    '[a](#cafe-menu)',
    'the link #cafe-menu leads to no heading or anchor in docs/features.md. Did you mean #café-menu?',
  ],
  ['[a](#ui.card)', 'Did you mean ../docs/styleguide/ui.md#ui.card?'],
  ['[a](../README.md#install)', 'leads to no heading or anchor in README.md.'],
  ['<img src="Shot.png">', 'leads to src/Shot.png, which is not in the repository. Did you mean shot.png?'],
  ['\n[a]: a.log', 'leads to src/a.log, which is not in the repository.'],
])('warns about %j at its source line', async (link, message) => {
  const found = await problems(link);
  expect(found).toEqual([expect.stringContaining(message)]);
  expect(found[0]).toMatch(link.startsWith('\n') ? /^src\/a.md:6: warning/ : /^src\/a.md:5: warning/);
});

it('fails build and check only under --strict', () => {
  const project = repo({ 'a.js': '//@@ [a](gone.md)' });
  const statuses = [['build', '--strict'], ['build'], ['check'], ['check', '--strict']].map(
    (args) => project.run(...args).status,
  );
  expect(statuses).toEqual([1, 0, 0, 1]);
});
