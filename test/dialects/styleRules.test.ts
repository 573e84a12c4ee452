import { describe, expect, it } from 'vitest';
import { prefixed, read, starred } from '../support/dialect.js';

const comment = (text, prefix = '//') => prefixed(prefix, ...text.split('\n'));

describe('Python-Markdown in kss', () => {
  const shown = async (body) => {
    const { markdown } = await read('kss', {
      'a.css': `/*\nT\n\nSTART\n\n${body}\n\nEND\n\nStyleguide t\n*/`,
    });
    return /START\n+([\s\S]*?)\s+END/.exec(markdown['styleguide/t.md'])[1].replace(/\n\n+/g, '|');
  };
  const list = (...items) =>
    `<dl>|${items.map(([term, text]) => `<dt>|${term}|</dt>|<dd>|${text}|</dd>|`).join('')}</dl>`;

  it.each(['##Usage', '##Usage##', '## Usage##'])('takes %s for a heading', async (line) => {
    expect(await shown(`Text\n${line}`)).toMatch(/^Text\n#+ Usage$/);
  });

  it.each([
    ['A\n: one\ntwo\n\nAfter', `${list(['A', 'one\ntwo'])}|After`],
    ['A\n:   one\n\n    two\nthree', list(['A', 'one|two\nthree'])],
    ['A\n: one\ntwo\nB\n: three', list(['A', 'one\ntwo'], ['B', 'three'])],
    ['A\n:   one\n\n    B\n    :   two', list(['A', `one|${list(['B', 'two'])}`])],
    ['A\n: one\n```\nx\n```', `${list(['A', 'one'])}|\`\`\`\nx\n\`\`\``],
    ['One\ntwo\n---', 'One\ntwo|---'],
    ['[a](https://x.test/b c "T")', '[a](https://x.test/b%20c "T")'],
    ['[a] [1]\n\n[1]: https://x.test', '[a][1]|[1]: https://x.test'],
    ['[a] []\n\n[a]: https://x.test', '[a][]|[a]: https://x.test'],
    ['`a|b`|c\n-|-\n`x|y`|2', '`a\\|b`|c\n-|-\n`x\\|y`|2'],
    ['**Note:**text', '<strong>Note:</strong>text'],
    ['``` {.css}\na\n```', '```css\na\n```'],
  ])('respells %j', async (body, expected) => {
    expect(await shown(body)).toBe(expected);
  });

  it('takes a heading without a space in a quote', async () => {
    expect(await shown('>##Usage')).toMatch(/^>#+ Usage$/);
  });

  it('keeps headings out of terms and definitions', async () => {
    expect(await shown('##Up\nA\n: one\n##Down')).toMatch(/^#+ Up\n<dl>.*one\|<\/dd>\|<\/dl>\|#+ Down$/);
  });

  it.each([
    '#fff is white',
    'Use `a|b`',
    '```\n#id {}\n```',
    '<div>\n#id\n</div>',
    '    **a:**b',
    '`**a:**b` and **c** or **d**',
    'f[i](a, b) and [a] [b]',
  ])('leaves %j alone', async (body) => {
    expect(await shown(body)).toBe(body);
  });
});

describe('kss-node', () => {
  const parse = async (text) => {
    const files = { 'a.scss': comment(text), 'a.html': '<a>', 'b.html': '<b>' };
    const { sections, problems } = await read('kss-node', files);
    return { ...sections[0], codes: sections[0]?.examples.map(({ code }) => code), problems };
  };

  it.each([
    ['Markup: a.html\nMarkup: b.html', { codes: ['<a>', '<b>'] }],
    ['Markup: <a>\nMarkup:\n<b>\nWeight: 2', { codes: ['<a>', '<b>'], data: { weight: 2 } }],
    [
      'Text\nMarkup: a.html\n.on - On',
      { body: 'Text', codes: ['<a>'], data: { modifiers: [{ name: '.on' }] } },
    ],
    ['Weight: 2\nText', { body: 'Text', data: { weight: 2 } }],
    ['Weight: bold', { body: 'Weight: bold' }],
    ['Use this\nmarkup: none', { body: 'Use this\nmarkup: none', codes: [] }],
    ['Markup: <p>\nWeight: 2\n</p>', { codes: ['<p>\nWeight: 2\n</p>'] }],
    ['```\nMarkup: <a>\n```', { codes: [] }],
  ])('finds the properties in %j', async (text, expected) => {
    expect(await parse(`T\n\n${text}\n\nStyle guide: t`)).toMatchObject({
      id: 't',
      problems: [],
      ...expected,
    });
  });

  it.each([
    ['\n\nStyle guide: t', []],
    ['\nStyle guide: t', []],
    ['\n\nMarkup: <a>\n\nStyleguide t', ['<a>']],
  ])('keeps the section when a fence is open before %j', async (rest, codes) => {
    expect(await parse(`T\n\n\`\`\`css\na {}\n\nb {}${rest}`)).toMatchObject({
      id: 't',
      body: '```css\na {}\n\nb {}',
      codes,
      problems: [expect.stringMatching(/^a.scss:3: warning: this block is never closed/)],
    });
  });

  it.each([
    ['\nStyle guide: a.b\nTODO - tidy', 'a.b', 'TODO - tidy'],
    ['Style guide: a.b\nMore', 'a.b', 'More'],
    ['\nStyleguide 2.1\n-------', '2.1', ''],
    ['\nStyle guide:\nForms -\nBig button\nMore', 'Forms - Big button', 'More'],
  ])('ends the reference in %j', async (text, id, body) => {
    expect(await parse(`T\n\nMarkup: <a>\n\n.on - On\n${text}`)).toMatchObject({
      id,
      title: 'T',
      body,
      details: { modifiers: [{ name: '.on', description: 'On' }] },
    });
  });
});

describe('dss', () => {
  const parse = (text, code = '.a {}') => read('dss', { 'a.scss': comment(text, '///') + code });

  it.each([
    ['gap', '$gap: 4px;', [['$gap', '4px', 'Inner']]],
    ['$gap', '$gap: 4px; // Even', [['$gap', '4px', 'Inner; Even']]],
    [
      '--gap',
      '$gap: 4px;\na { --gap: 1em; }',
      [
        ['$gap', '4px', ''],
        ['--gap', '1em', 'Inner'],
      ],
    ],
  ])('gives each variable one row: %s above %j', async (name, code, rows) => {
    const { sections } = await parse(`@variable ${name} - Inner`, code);
    expect(sections[0].details.variables).toEqual(
      rows.map(([name, value, description]) => ({ name, value, description })),
    );
  });

  it.each([
    ['@description Told.', 'Told.'],
    ['@description', 'Leading.'],
  ])('chooses between leading text and %s', async (tag, body) => {
    expect((await parse(`Leading.\n@name A\n${tag}`)).sections[0].body).toBe(body);
  });

  it.each([
    ['@returns {number} - x', '- **Returns:** `number` - x\n'],
    ['@return - x', '- **Returns:** x\n'],
    [
      '@deprecated 2.0\n@deprecatedDescription Use b.',
      '> **Deprecated**\n\n- **Deprecated:** 2.0 - Use b.\n',
    ],
    ['@deprecatedDescription Use b.', '> **Deprecated**\n\n- **Deprecated:** Use b.\n'],
  ])('shows %j readably', async (tags, expected) => {
    const { text } = await parse(`@name A\n${tags}`);
    expect(text).toContain(expected);
    expect(text).not.toContain('Description');
  });
});

it.each([
  ['dss', '@name a'],
  ['savvy', '@class a'],
])('%s finds the tags after a fence that is never closed', async (dialect, tag) => {
  const { sections, problems } = await read(dialect, { 'a.scss': starred('```', '@include b;', tag) });
  expect(sections).toMatchObject([{ title: 'a', body: '```\n@include b;' }]);
  expect(problems).toEqual([expect.stringMatching(/^a.scss:2: warning: this block is never closed/)]);
});
