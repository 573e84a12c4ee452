import GithubSlugger from 'github-slugger';
import { expect, it } from 'vitest';
import { markdownToHtml } from '../../src/site/html/markdownToHtml.js';

async function swatches(row, heading = 'Value') {
  const context = { slugger: new GithubSlugger(), resolve: async (url) => url };
  const html = await markdownToHtml(`| ${heading} | More |\n| - | - |\n| ${row} |`, context);
  return [...html.matchAll(/style="--color: ([^"]*)"/g)].map(([, color]) => color);
}

it.each([
  ['#1b6fa6; Links', ['rgb(27, 111, 166)']],
  ["It's #FFF, or (#000).", ['rgb(255, 255, 255)', 'rgb(0, 0, 0)']],
  ['#123', ['rgb(17, 34, 51)']],
  ['`1px solid #333`', ['rgb(51, 51, 51)']],
  ['teal; Links', ['rgb(0, 128, 128)']],
  ['`transparent`', ['rgba(0, 0, 0, 0)']],
  ['hsl(0, 100%, 50%)', ['rgb(255, 0, 0)']],
  ['`rgba(#000, .5)`', ['rgba(0, 0, 0, 0.5)']],
  ['oklch(70% 0.1 200 / 50%)', ['oklch(70% 0.1 200 / 50%)']],
  ['red | #d32f2f', ['rgb(211, 47, 47)']],
  ['#fff; position: fixed', ['rgb(255, 255, 255)']],
])('shows the colours in %s', async (row, colors) => {
  expect(await swatches(row)).toEqual(colors);
});

it.each([
  'Mended in #123 and #4567.',
  '[#123](https://example.invalid/123)',
  'A red button',
  'Gold',
  'constructor',
  '#12345',
  'docs/#fff',
  '`darken(#fff, 10%)`',
  '`color(primary)`',
  '`rgb(var(--x) / 50%)`',
  '`oklch(1 0 0; background: url(x))`',
])('shows no colour in %s', async (row) => {
  expect(await swatches(row)).toEqual([]);
});

it('takes a number in a column of issues for an issue', async () => {
  expect(await swatches('#123', 'Issue')).toEqual([]);
});
