import kss from 'kss';
import { expect, it } from 'vitest';
import { prefixed, read } from '../support/dialect.js';
import { expectPromiseKept, hooked } from '../support/hooks.js';

const comment = (...texts) => `${prefixed('//', ...texts)}\n`;

it('takes several Markup blocks, with blank lines inside', async () => {
  const text = comment(
    'Card',
    '',
    'Markup:',
    '<div class="{{modifier_class}}">',
    '',
    '  text',
    '',
    '</div>',
    '',
    'Between.',
    '',
    'Markup: <hr>',
    '',
    '.wide - Wide',
    '',
    'Style guide: card',
  );
  const [section] = (await read('kss-node', { 'a.scss': text })).sections;
  expect(section.examples.map(({ code }) => code)).toEqual(['<div>\n\n  text\n\n</div>', '<hr>']);
  expect(section).toMatchObject({ body: 'Between.', details: { modifiers: [{ name: '.wide' }] } });
});

it('reads markup from a file beside the comment or elsewhere in the sources', async () => {
  const text = comment(
    'A',
    '',
    'Markup: a.hbs',
    '',
    'Markup: parts/b.html',
    '',
    'Markup: gone.twig',
    '',
    'Style guide: a',
  );
  const { sections, problems } = await read('kss-node', {
    'css/a.scss': text,
    'css/a.hbs': '<a class="x {{modifier_class}}">\r\n',
    'views/parts/b.html': '<b>',
  });
  expect(sections[0].examples.slice(0, 2).map(({ code }) => code)).toEqual(['<a class="x">', '<b>']);
  expect(problems).toEqual([
    expect.stringMatching(/^css\/a.scss:7: warning: the file gone.twig does not exist/),
  ]);
});

it('follows a change in that file at the next commit', () => {
  const project = hooked({
    'docstrata.config.json': { dialects: ['kss-node'] },
    'a.scss': comment('A', '', 'Markup: a.html', '', 'Style guide: a'),
    'a.html': '<a>',
  });
  project.commit({ 'x.txt': '' });
  project.commit({ 'a.html': '<b>' });
  expectPromiseKept(project);
});

it('renders what the author wrote', async () => {
  const text = comment(
    'Ink',
    '',
    'Deprecated: use paint.',
    '',
    'Status: old',
    '',
    'Colors:',
    '$ink: #000 - Text | links',
    'not a colour!',
    '',
    '$n = 1 - Count',
    '',
    'Style guide: ink',
  );
  const result = await read('kss-node', { 'a.scss': text }, { 'kss-node': { custom: ['Status'] } });
  for (const part of [
    '> **Deprecated**',
    'use paint',
    '**Status:** old',
    '| `$ink` | `#000` | Text \\| links |',
    'not a colour!',
    '| `$n` | `1` | Count |',
  ])
    expect(result.text).toContain(part);
});

it('keeps both comments of a repeated reference, with a warning', async () => {
  const { ids, problems } = await read('kss-node', {
    'a.scss': comment('A', '', 'Style guide: a').repeat(2),
  });
  expect([ids, problems]).toEqual([['a', 'a-2'], [expect.stringMatching(/warning: duplicate reference a/)]]);
});

it.each(['kss,kss-node', 'kss-node,kss'])('gives each comment to one of %s', async (dialects) => {
  const text =
    comment('A', '', 'Markup: <a>', '', 'Styleguide a') +
    comment('B', '', 'Example:', '  <b>', '', 'Styleguide b') +
    comment('C', '', 'Style guide: c') +
    comment('D', '', 'Styleguide d');
  const { sections, problems } = await read(dialects, { 'a.scss': text });
  expect([sections.map(({ id, dialect }) => `${id} ${dialect}`).sort(), problems]).toEqual([
    ['a kss-node', 'b kss', 'c kss-node', 'd kss'],
    [],
  ]);
});

it.each(['Weight:0', 'Weight:5', 'weight:-1', 'Weight: 5'])('reads %s as kss-node does', async (line) => {
  const text = comment('Card', '', 'Text.', '', line, '', 'Style guide: card');
  const [section] = (await read('kss-node', { 'a.scss': text })).sections;
  expect(section).toMatchObject({
    body: 'Text.',
    data: { weight: kss.parse(text).sections('card').weight() },
  });
});

it('takes markup and colours with no space after the colon', async () => {
  const text = comment('Card', '', 'Markup:<hr>', '', 'Colors:red', '', 'Style guide:card');
  const [section] = (await read('kss-node', { 'a.scss': text })).sections;
  expect(section).toMatchObject({ body: '', data: { markup: '<hr>', colors: [{ color: 'red' }] } });
});

it.each(['\n', '\r\n'])('reads on past a comment inside a code sample, with %j', async (lineEnd) => {
  const sample = '```js\nopen(/* id */, () => { /* done */ });\n```';
  const text = `/*\nTabs\n\n${sample}\n\nMarkup: <nav></nav>\n\nStyle guide: tabs\n*/\n`;
  const { sections } = await read('kss-node', { 'a.css': text.replaceAll('\n', lineEnd) });
  expect(sections).toMatchObject([{ id: 'tabs', body: sample, examples: [{ code: '<nav></nav>' }] }]);
});

it('ends a comment at a closer that follows its text', async () => {
  const text = '/*\nA, for image/* files\n\nStyle guide: a */\n.a { top: 0 }\n/* B\n\nStyle guide: b\n*/\n';
  const { sections } = await read('kss-node', { 'a.css': text });
  expect(sections.map(({ id }) => id)).toEqual(['a', 'b']);
});
