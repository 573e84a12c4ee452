import { expect, it } from 'vitest';
import { kss, repo } from '../../support/project.js';

const box = (...lines) => kss('Box', ...lines, 'Styleguide parts.box');
const card = (text) => kss('Card', '', text, '', 'Styleguide parts.card');

it.each([
  [
    'an earlier section takes its label',
    { 'b.css': card('[a]\n\n[a]: https://example.com/card') },
    { 'a.css': box('', '[a]\n\n[a]: https://example.com/box', '') },
    /\[a\]\[a-\w+\]/,
  ],
  [
    'the section that its old address names appears',
    { 'b.css': card('[Box](section-parts.html#kssref-parts-box)') },
    { 'a.css': box() },
    /\[Box\]\(#parts\.box\)/,
  ],
  [
    'the heading that it links to moves to another page',
    {
      'docstrata.config.json': { featuredoc: { split: 2 } },
      'a.js': '//@@ ## One\n//@@ ### Fees\n//@@ ## Two\n',
      'b.css': card('[Fees](docs/features.md#fees)'),
    },
    { 'a.js': '//@@ ## One\n//@@ ## Two\n//@@ ### Fees\n' },
    /features\/two\.md#fees/,
  ],
  [
    'a value in another file changes',
    { 'b.css': card('{@value ./size.js#SIZE} wide'), 'size.js': 'const SIZE = 4;\n' },
    { 'size.js': 'const SIZE = 8;\n' },
    /8 wide/,
  ],
  [
    'a layer extends it, on pages for a generator',
    { 'docstrata.config.json': { target: 'jekyll' }, 'b.css': card('Plain.') },
    { 'c.css': kss('More.', 'StyleguideExtendAfter parts.card') },
    /More\./,
  ],
])('renders an unchanged section again when %s', async (_, files, change, expected) => {
  const project = repo(files);
  expect((await project.generate()).markdown['styleguide/parts.md']).not.toMatch(expected);
  const { markdown } = await project.write(change).generate();
  expect(markdown['styleguide/parts.md']).toMatch(expected);
  expect(markdown).toEqual((await project.generate({ cache: false })).markdown);
});
