import { expect, it } from 'vitest';
import { prefixed, read } from '../support/dialect.js';
import { lines } from '../support/project.js';

const HEADER = lines(
  '////',
  '/// @author Team',
  '/// @page tools/numbers',
  '/// @description Number helpers.',
  '////',
);

it('takes defaults from the file block, routes by @page, and builds navigation', async () => {
  const text = `${HEADER}${prefixed('///', '@description Halves.')}@function half($n) {}\n\n\n\n\n.far {}\n${prefixed('///', '@name Both', '@author Other', '@page a', '@group b/c')}`;
  const { sections, navigation, markdown } = await read('docs-parser', { 'a.scss': text });
  expect(sections).toMatchObject([
    { id: 'a.both', data: { author: 'Other' } },
    { id: 'b.c.both' },
    { id: 'tools.numbers', title: 'Numbers', body: 'Number helpers.' },
    {
      id: 'tools.numbers.half',
      body: 'Halves.',
      data: { author: 'Team', page: 'tools/numbers', code: '@function half($n) {}' },
    },
  ]);
  expect(navigation[0].links.at(-1)).toEqual({
    label: 'Tools',
    url: 'pages/tools.md',
    links: [{ label: 'Numbers', url: 'pages/tools/numbers.md', links: [] }],
  });
  expect(markdown['pages/tools.md']).toContain(
    '- [Numbers](tools/numbers.md)\n  - [half](tools/numbers.md#tools.numbers.half)',
  );
});

it('reads the default annotations', async () => {
  const tags = [
    '@name pad',
    '@author Team',
    '@access private',
    '@param {number, string} $n [1] - Steps',
    '@return {length} The size',
    '@type {bool}',
    '@note {4} - Mind',
    '@todo {2} Tidy',
    '@todo [a, b] - Test',
    '@require {mixin} gap - For space',
    '@state :hover - Lit',
    '@content The rules',
    '@markup {scss} [example="false"] - Use',
    '  @include pad;',
    '@output',
    '  .a {}',
  ];
  const { sections, text } = await read('docs-parser', {
    'a.scss': `${prefixed('///', ...tags)}\n${prefixed('///', '@name space', '@alias pad')}`,
  });
  expect(sections[0]).toMatchObject({
    examples: [
      { syntax: 'scss', title: 'Use', code: '@include pad;', options: { example: 'false' } },
      { syntax: 'css' },
    ],
    data: {
      access: 'private',
      arg: [{ types: ['number', 'string'], name: '$n', value: '1', description: 'Steps' }],
      returns: { types: ['length'], description: 'The size' },
      type: { types: ['bool'] },
      note: [{ importance: '4', description: 'Mind' }],
      todo: [
        { importance: '2', assignees: ['Team'] },
        { assignees: ['a', 'b'], description: 'Test' },
      ],
      requires: [{ types: ['mixin'], name: 'gap' }],
      aliased: ['space'],
    },
  });
  for (const part of [
    '| `$n` | `number, string` | `1` | Steps |',
    'The rules',
    'Tidy',
    'For space',
    '| `:hover` | Lit |',
  ])
    expect(text).toContain(part);
});

it.each([
  ['a.css', lines('/***', ' * @page p', ' ***/', '/** plain */', '/**', ' * @name A', ' **/')],
  ['a.py', lines('###', '## @page p', '###', '', '## @name A')],
  ['a.html', lines('<!----', '@page p', '/--->', '  <!---', '  @name A', '  /-->')],
  ['a.lua', lines('--- @name A', '--- @page p')],
])('reads the comment style of %s', async (path, text) => {
  expect(
    (
      await read(
        'docs-parser',
        { [path]: text },
        { 'docs-parser': { styles: { lua: { body: { line: '---' } } } } },
      )
    ).ids,
  ).toEqual(['p.a']);
});

it('takes annotations for one file type from a plugin', async () => {
  const plugins = [{ tags: { kind: { scss: ({ code }) => code.split(' ')[0] } } }];
  const text = `${prefixed('///', '@name A', '@kind')}@mixin a {}`;
  expect(
    (await read('docs-parser', { 'a.js': text, 'a.scss': text }, {}, { plugins })).sections.map(
      ({ data }) => data.kind,
    ),
  ).toEqual(['', '@mixin']);
});
