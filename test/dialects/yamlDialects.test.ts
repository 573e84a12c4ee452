import { describe, expect, it } from 'vitest';
import { read } from '../support/dialect.js';
import { lines } from '../support/project.js';

const topdoc = (...texts) => lines('/* topdoc', ...texts.map((text) => `  ${text}`), '*/');

describe('topdoc', () => {
  it('takes markup without a bar as it stands, and shows unknown fields', async () => {
    const { sections, text } = await read('topdoc', {
      'a.css': topdoc(
        'name: A',
        'markup:',
        '  <a style="top: 0">',
        '    #1',
        '  </a>',
        'tags:',
        '  - x',
        '  - y',
        'blarg: { very: true }',
      ),
    });
    expect(sections[0].examples[0].code).toBe('<a style="top: 0">\n  #1\n</a>');
    expect(text).toContain('- **Tags:** x, y\n- **Blarg:**\n  - **very:** true');
  });

  it('makes a page of each file, in the order of its comments', async () => {
    const text = topdoc('name: Z', 'markup: <z>') + topdoc('name: A', 'markup: <a>').repeat(2);
    const { ids, markdown } = await read('topdoc', {
      'x/_b.css': text,
      'y/b.css': topdoc('name: Z', 'markup: <z>'),
    });
    expect(ids).toEqual(['x-b.z', 'x-b.a', 'x-b.a-2', 'y-b.z']);
    expect(Object.keys(markdown)).toEqual(['styleguide/README.md', 'styleguide/x-b.md', 'styleguide/y-b.md']);
  });

  it('takes its keyword from our settings, and its source and title from package.json', async () => {
    const text = topdoc('name: A', 'markup: <a>').replace('topdoc', 'td');
    const files = {
      'release/a.css': text,
      'src/a.css': text,
      'package.json': { topdoc: { source: 'release/', templateData: { title: 'Coat' } } },
    };
    const { ids, pages } = await read('topdoc', files, { topdoc: { keyword: 'td' } });
    expect([ids, pages[0].title]).toEqual([['a.a'], 'Coat']);
  });

  const BOMB = [
    'a0: &a0 [x, x, x, x, x]',
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `a${n}: &a${n} [${`*a${n - 1}, `.repeat(9)}]`),
  ];
  it.each([
    [['name: A', 'markup: <a>', 'description: a: b'], /^a.css:4: error: this is not valid YAML/],
    [['markup: <a>'], /^a.css:1: error: .*required field name/],
    [['name: A'], /^a.css:1: warning: .*no markup field/],
    [['- a'], /^a.css:1: error: this comment must hold YAML fields/],
    [['name: A', ...BOMB], /^a.css:1: error: .*aliases expand past the limit/],
    [['name: A', 'loop: &x [*x]'], /^a.css:1: error: .*aliases/],
  ])('reports %j', async (texts, expected) => {
    expect((await read('topdoc', { 'a.css': topdoc(...texts) })).problems).toEqual([
      expect.stringMatching(expected),
    ]);
  });
});

describe('doxray', () => {
  it('ends the code at end-doxray, and shows palettes and HTML', async () => {
    const { sections, text } = await read('doxray', {
      'a.scss': lines(
        '/* doxray',
        'colorPalette: scss',
        '*/',
        '$ink: rgb(0, 0, 0) !default;',
        '/* end-doxray */',
        '$other: red;',
      ),
      'b.html': lines('<!-- doxray', 'label: Note', '-->', '<aside></aside>', '<!-- end-doxray -->', '<p>'),
    });
    expect(sections[0].data.scss).toBe('$ink: rgb(0, 0, 0) !default;');
    expect(text).toContain('| `$ink` | `rgb(0, 0, 0)` |');
    expect(sections[1].examples).toMatchObject([{ code: '<aside></aside>' }]);
  });

  it('takes custom keywords and delimiters', async () => {
    const settings = { doxray: { keyword: '@docs', endKeyword: '@stop', delimiters: { njk: ['{#', '#}'] } } };
    const { sections } = await read(
      'doxray',
      { 'a.njk': lines('{# @docs', 'label: A', '#}', 'one', '{# @stop #}', 'two') },
      settings,
    );
    expect(sections).toMatchObject([{ data: { label: 'A', njk: 'one' } }]);
  });
});
