import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { prefixed, read, starred } from '../support/dialect.js';
import { lines } from '../support/project.js';

// The original tools, from npm, on inputs written here.
const require = createRequire(import.meta.url);
const pick = (object, keys) => Object.fromEntries(keys.map((key) => [key, object[key]]));

it('agrees with kss', async () => {
  const text = [
    prefixed(
      '//',
      'Tabs',
      '',
      'Two',
      'lines.',
      '',
      'Experimental: may change',
      '',
      'Markup: <ul class="tabs {{modifier_class}}">',
      '  <li>A</li>',
      '</ul>',
      '',
      '.tabs--wide - Wide - very',
      ':focus   - Has',
      '   the focus',
      '',
      'Weight: -2.5',
      '',
      'Style guide: Nav.Tabs',
    ),
    starred(
      'gap($n)',
      '',
      'Spacing.',
      '',
      '$n = 2 - Steps',
      '$unit - Unit',
      '',
      'Owner: Web team',
      '',
      'Styleguide Nav.Gap',
    ),
    lines(
      '/*',
      'Palette',
      '',
      'Colors:',
      '$ink: #123456 - Text',
      'rgba(0,0,0,.5)',
      '',
      'StyleGuide - Nav.Colours',
      '*/',
    ),
    ...['2.10', '2.9', '2.0', '11'].map((reference) =>
      prefixed('//', `Deprecated: number ${reference}`, '', `Styleguide ${reference}`),
    ),
  ].join('\n');
  const theirs = require('kss')
    .parse(text, { markdown: false, custom: ['Owner'] })
    .sections()
    .map((section) => {
      const json = section.toJSON();
      const modifiers = json.modifiers.map((modifier) => pick(modifier, ['name', 'description']));
      return {
        ...pick(json, [
          'reference',
          'header',
          'description',
          'markup',
          'weight',
          'deprecated',
          'experimental',
          'parameters',
          'colors',
          'owner',
        ]),
        modifiers,
      };
    });
  const { sections } = await read('kss-node', { 'a.scss': text }, { 'kss-node': { custom: ['Owner'] } });
  expect(theirs).toHaveLength(7);
  expect(sections.map(({ data, body }) => ({ ...data, description: body }))).toEqual(theirs);
});

it('agrees with postcss-topdoc', async () => {
  const text = lines(
    'body { margin: 0 }',
    '  /* topdoc',
    '  name: Toggle Switch',
    '  description: >',
    '    On or',
    '    off',
    '  modifiers:',
    '    :checked: On',
    '    .is-small: Small',
    '  markup: |',
    '    <input class="toggle">',
    '      <i></i>',
    '  tags: [forms, 2]',
    '  nested: { a: true }',
    '*/',
    '.toggle { top: 0 }',
    '/* a remark */',
    '/* topdoc',
    'name: Plain',
    'markup: <hr>',
    '*/',
    'hr { top: 1px }',
  );
  const { topdoc } = await require('postcss')([require('postcss-topdoc')()]).process(text, {
    from: 'toggle-switch.css',
  });
  const result = await read('topdoc', { 'toggle-switch.css': text });
  // postcss-topdoc joins the rules without the white space between them.
  const comparable = ({ css, ...rest }) => ({ ...rest, css: css.replace(/\s/g, '') });
  expect(result.sections.map(({ data }) => comparable(data))).toEqual(
    JSON.parse(JSON.stringify(topdoc.components)).map(comparable),
  );
  expect(result.pages[1].title).toBe(topdoc.title);
});

it.each([
  [
    'a.less',
    lines(
      '/* doxray',
      'label: Brand Colours!',
      'colorPalette: less',
      '*/',
      '@ink: #123; // text',
      '@link: @ink;',
      '/* ignore-doxray */',
      '@other: red;',
      '/* doxray',
      '  name: Card',
      '  notes:',
      '    - One',
      '*/',
      '.card {}',
    ),
  ],
  ['a.html', lines('<p>x</p>', '<!-- doxray', 'label: Note', '-->', '<aside>Hi</aside>')],
  ['a.js', lines('/* doxray', 'label: Run', 'args: { n: 1 }', '*/', 'run();')],
])('agrees with doxray on %s', async (path, text) => {
  const { sections, project } = await read('doxray', { [path]: text });
  expect(sections.map(({ data }) => data)).toEqual(require('doxray')([project.path(path)]).patterns);
});

describe('DSS', () => {
  // Both leave white space, and the fork a star, around some values.
  const tidy = (blocks) =>
    JSON.parse(
      JSON.stringify(blocks, (_, value) =>
        typeof value === 'string' ? value.replace(/^\*/, '').trim() : value,
      ),
    );
  const blocksOf = (name, text) =>
    new Promise((resolve) => require(name).parse(text, {}, ({ blocks }) => resolve(tidy(blocks))));

  it('agrees with dss', async () => {
    const text = `${starred('@name Chip', '@description A small label.', '@state :hover - Darker.', '@state .is-on - Chosen.', '@version 2', '@markup', '<span>Chip</span>')}.chip {}\n`;
    const [theirs] = await blocksOf('dss', text);
    const [{ data }] = (await read('dss', { 'a.css': text })).sections;
    expect(data).toMatchObject({ ...theirs, markup: theirs.markup[0] });
  });

  it('agrees with @progress/dss', async () => {
    const tags = [
      '@name Chip',
      '@state .on - Chosen.',
      '@deprecated 2.0',
      '@deprecatedDescription Use Tag.',
      '@group Labels',
      '@type Color',
      '@subtype Text-Color',
      '@key $chip',
      '@param {string} size - How large.',
      '@return {number} - The width.',
      '@example HTML',
      '<b>a</b>',
      '@markup',
      '<b>b</b>',
    ];
    const text = [
      `${prefixed('///', ...tags)}.chip {}`,
      `${starred('The gap.', '@group Layout')}$gap: 4px !default;`,
      `${prefixed('///', 'A card.')}.card, .tile {}`,
      `${prefixed('///', '@description Halves.', '@group layout', '@param {number} $n - Input.')}@function half($n) {}`,
    ].join('\n\n');
    const theirs = await blocksOf('@progress/dss', text);
    const { sections } = await read('dss', { 'a.scss': text });
    const ours = sections.toSorted((a, b) => a.origins[0].line - b.origins[0].line).map(({ data }) => data);
    expect(theirs).toHaveLength(4);
    expect(ours).toMatchObject(theirs);
  });
});
