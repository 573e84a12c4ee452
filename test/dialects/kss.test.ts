import { describe, expect, it } from 'vitest';
import { folder, kss, lines, problemsOf, sectionsOf, textOf } from '../support/project.js';

const read = (text, settings = {}) =>
  folder({ 'a.scss': text, 'docstrata.config.json': settings }).generate();
const only = async (text) => sectionsOf(await read(text)).at(-1);

describe('comments', () => {
  const content = [
    'Cards',
    '',
    '* **bold** item',
    '',
    'Example:',
    '  <p>',
    '    hi',
    '  </p>',
    '',
    'Styleguide cards',
  ];
  it.each([
    ['plain', lines('/*', ...content, '*/')],
    ['starred', lines('/**', ...content.map((text) => ` * ${text}`), ' */')],
    ['title on the opening line', `/* ${content.join('\n')} */`],
    ['line', content.map((text) => `  // ${text}`).join('\n')],
    ['after minified code', `a{b:url(//x/*);c:"/*"}/*\n${content.join('\n')}\n*/`],
  ])('reads a %s comment', async (_, text) => {
    expect(await only(text)).toMatchObject({
      id: 'cards',
      title: 'Cards',
      body: '* **bold** item',
      examples: [{ code: '<p>\n  hi\n</p>' }],
    });
  });

  it('keeps URLs and nested comments in line comments', async () => {
    const section = await only(
      lines('// T', '// See https://example.com/a', '// Example:', '//   /* c */', '// Styleguide t'),
    );
    expect(section).toMatchObject({ body: 'See https://example.com/a', examples: [{ code: '/* c */' }] });
  });

  it('reads only stylesheets', async () => {
    expect((await folder({ 'a.js': kss('T', 'Styleguide t') }).generate()).pages).toEqual([]);
  });
});

describe('examples', () => {
  it.each([
    ['', { title: '', syntax: 'html', type: 'embedded', preview: true, showCode: true }],
    [' In a form', { title: 'In a form' }],
    [' {syntax: scss} Mixins', { title: 'Mixins', syntax: 'scss', preview: false }],
    [' (less)', { title: '', syntax: 'less' }],
    [' {type: isolated, code: false}', { type: 'isolated', showCode: false }],
    [' {preview: no, height: 200px}', { preview: false, options: { height: '200px' } }],
  ])('reads "Example:%s"', async (head, expected) => {
    expect((await only(kss('T', `Example:${head}`, '\t<b>', 'Styleguide t'))).examples).toMatchObject([
      { code: '<b>', ...expected },
    ]);
  });

  it.each([
    ['Example: {syntax: [}\n  x', /^a.scss:3: error: the example's options are not valid YAML/],
    ['Example: {preview: maybe}\n  x', /^a.scss:3: error: the example option preview must be true or false/],
    ['Example: {sintax: css}\n  x', /^a.scss:3: warning: .*Did you mean syntax\?/],
    ['Example:\n<b></b>', /^a.scss:3: warning: this example is empty/],
  ])('reports %j', async (text, expected) => {
    expect(problemsOf(await read(kss('T', text, 'Styleguide t')))).toEqual([expect.stringMatching(expected)]);
  });
});

it('sorts by key, then by name, and makes up missing parents', async () => {
  const references = ['z.b', 'z.10:ten', 'z.a.deep', 'z.2:two', '1:y'];
  const sections = sectionsOf(
    await read(references.map((reference) => kss('T', `Styleguide ${reference}`)).join('')),
  );
  expect(sections.map(({ id }) => id)).toEqual(['y', 'z', 'z.two', 'z.ten', 'z.a', 'z.a.deep', 'z.b']);
  expect(sections[1]).toMatchObject({ title: 'Z', depth: 1, origins: [] });
});

it('fills in variables, and warns about one without a value', async () => {
  const result = await read(
    kss('{% $brand %} cards', '{% $size %} {% $sise %} {% url "x" %}', 'Styleguide t'),
    {
      kss: { variables: { $brand: '$& Co', size: 4 } },
    },
  );
  expect(sectionsOf(result)[0]).toMatchObject({ title: '$& Co cards', body: '4 {% $sise %} {% url "x" %}' });
  expect(problemsOf(result)).toEqual([
    'a.scss:3: warning: the variable $sise has no value. Did you mean size?',
  ]);
});

it('writes definition lists as HTML, and keeps the body as written', async () => {
  const body = 'Apple\n:   A *fruit*\n    that keeps.\n\nPear\n:   Another.\n\nAfter';
  const result = await read(kss('T', body, 'Styleguide t'));
  expect(sectionsOf(result)[0].body).toBe(body);
  expect(textOf(result, 'styleguide/t.md').replaceAll('\n\n', '|')).toContain(
    '<dl>|<dt>|Apple|</dt>|<dd>|A *fruit*\nthat keeps.|</dd>|<dt>|Pear|</dt>|<dd>|Another.|</dd>|</dl>|After',
  );
});

describe('a comment that almost ends in a reference line', () => {
  it.each([
    ['styleguide forms.input', 'Styleguide forms.input'],
    ['Style guide: forms.input', 'Styleguide forms.input'],
    ['Stylguide forms.input', 'Styleguide forms.input'],
    ['Styleguide Forms - Input', 'Styleguide forms.input'],
    ['Styleguide 2.1.', 'Styleguide 2.1'],
    ['Styleguide 1:forms.input', 'Styleguide forms.input'],
    ['Styleguide Extend After forms', 'StyleguideExtendAfter forms'],
    ['StyleguideExtend forms', 'StyleguideExtendAfter forms'],
    ['StyleguideReplac forms', 'StyleguideReplace forms'],
    ['Styleguide a', undefined],
    ['Styleguide', 'Styleguide group.name'],
  ])('%s', async (line, mended) => {
    const warning = `a.scss:4: warning: "${line}" is not a reference line, so the comment is skipped. Did you mean "${mended}"?`;
    expect(problemsOf(await read(kss('T', line)))).toEqual(mended ? [warning] : []);
  });

  it.each([
    [kss('T', 'Styleguide t', 'Author: me'), /:3: warning: .* is not the last line/],
    [kss('T', 'Example:', '  /* c */', 'Styleguide t'), /:6: warning: .* outside any comment/],
    ['/* Styleguide t */', /:1: warning: .* no text stands above it/],
    ['/* Inputs. Styleguide forms.input */', /:1: warning: .* needs a line of its own/],
  ])('warns about %j', async (text, expected) => {
    expect(problemsOf(await read(text))).toEqual([expect.stringMatching(expected)]);
  });

  it('says nothing about comments that only mention the style guide', async () => {
    expect(
      problemsOf(
        await read(
          lines('/* Styleguide helpers and such */', '// x', '// Styleguide pages use this to look nice'),
        ),
      ),
    ).toEqual([]);
  });
});
