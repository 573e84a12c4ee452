import { describe, expect, it } from 'vitest';
import { prefixed, read, starred } from '../support/dialect.js';
import { folder, lines, sectionsOf, textOf } from '../support/project.js';

describe('memorial', () => {
  it('takes a bare handle in line comments for a node, and further down a block for a link', async () => {
    const { sections, problems, text } = await read('memorial', {
      'a.go': prefixed('//', '@[Cart]: Holds items', '@[Cart/Limits]', 'At most 50.', '@[Cart/Tax]'),
      'b.java': starred('@[Shop]: See', '@[Cart/Tax]'),
      'c.py': prefixed('#', 'An ordinary remark.', '@[Till]'),
    });
    expect([problems, sections.map(({ id }) => id), sections[0].body, sections[1].body]).toEqual([
      [],
      ['Cart', 'Cart/Limits', 'Cart/Tax', 'Shop', 'Till'],
      'Holds items',
      'At most 50.',
    ]);
    expect(text).toContain('See\n[Tax](#cart.tax)');
  });

  it('keeps attributes in the data and off the page', async () => {
    const { sections, text } = await read('memorial', { 'a.go': '// @[Cart]{owner:web}{draft}: Text\n' });
    expect(sections[0].data.attributes).toEqual({ owner: 'web', draft: true });
    expect(text).not.toMatch(/owner|web|draft/i);
  });
});

it('sugarcoat orders components as each section lists its files', async () => {
  const titled = (...titles) => titles.map((title) => starred(`@title ${title}`)).join('');
  const sections = [
    { title: 'One', files: ['z.css', '*.css', '!c.css'] },
    { title: 'Two', files: ['b.css', './z.css', 'a.css'] },
  ];
  const files = {
    'a.css': titled('Y', 'X'),
    'b.css': titled('B'),
    'c.css': titled('C'),
    'z.css': titled('Z'),
  };
  expect((await read('sugarcoat', files, { sugarcoat: { sections } })).ids.join(' ')).toBe(
    'one.z one.y one.x one.b two.b two.z two.y two.x',
  );
});

describe('docwx', () => {
  const page = async (text) => {
    const source = prefixed(
      '//&',
      '@page("a")',
      '@section(1)',
      ...text.split('\n'),
      '@endsection',
      '@endpage',
    );
    return textOf(await read('docwx', { 'a.c': source }), 'a.md');
  };

  it.each([
    ['      # Title\n  Text', '# Title\nText'],
    ['One\n\n    ## Two\n\n\t\t### Three\nText', 'One\n\n## Two\n\n### Three\nText'],
    ['    Title\n    =====\nText', 'Title\n=====\nText'],
  ])('takes the indented headings of %j for headings', async (text, expected) => {
    expect(await page(text)).toBe(expected);
  });

  it.each(['Run:\n\n    # as root\n\n    make', '```py\nif a:\n    # why\n```', '- Item\n\n    ## Inside'])(
    'leaves %j as it is',
    async (text) => {
      expect(await page(text)).toBe(text);
    },
  );
});

it.each([
  [
    'docs-parser',
    [
      'page a',
      'name half',
      'arg {number} $n [1] - It',
      'returns {number} - Half',
      'todo {5} Do',
      'state :hover - Lit',
      'markup {scss} - Use\n/// half(2)',
    ],
  ],
  ['dss', ['name Cup', 'state .full - Full', 'param {number} $n - It', 'markup\n/// <p>x</p>']],
  ['savvy', ['module Forms', 'class field']],
])('%s writes the same pages with plugin tags that return their default', async (dialect, written) => {
  const comment = prefixed('///', ...written.map((tag) => `@${tag}`));
  const files = { 'a.scss': dialect === 'savvy' ? starred(...written.map((tag) => `@${tag}`)) : comment };
  const tags = Object.fromEntries(written.map((text) => [/\w+/.exec(text)[0], (tag) => tag.default()]));
  const plain = await read(dialect, files);
  const plugged = await read(dialect, files, {}, { plugins: [{ tags }] });
  expect(plain.ids).toHaveLength(1);
  expect([plugged.problems, plugged.markdown]).toEqual([[], plain.markdown]);
});

describe('topdoc', () => {
  const CSS = lines('/* topdoc', 'name: Quiet', 'markup: <a>', '*/');

  it.each([
    ['./lib/v1.2/', 'forms-button.quiet'],
    ['lib/v1.2/**/*.css', 'forms-button.quiet'],
    ['lib/v1.2/forms/button.css', 'button.quiet'],
  ])('starts ids below the source %s', async (source, id) => {
    const files = { 'lib/v1.2/forms/button.css': CSS, 'package.json': { topdoc: { source } } };
    expect((await read('topdoc', files)).ids).toEqual([id]);
  });

  it('gives the site its title and the theme its data from package.json, under our settings', () => {
    const project = folder({
      'a.css': CSS,
      'package.json': { topdoc: { project: 'Coat', templateData: { subtitle: 'Fast', tone: 'dark' } } },
      'theme/footer.mustache':
        '[{{site.title}} {{project.title}} {{templateData.subtitle}} {{data.subtitle}} {{data.tone}}]',
      'docstrata.config.json': {
        dialects: ['topdoc'],
        site: { out: 'site', theme: 'theme', data: { tone: 'light' } },
      },
    });
    project.run('site');
    expect(project.read('site/styleguide/a.html')).toContain('[Coat Coat Fast Fast light]');
  });
});

it("sitemodels leads the notes' links to headings by its own ids", () => {
  const project = folder({
    'a.css': lines('/***', '@name: a', '@display: A', '@section: S', '@group: G', '***/'),
    'NOTES.md': lines(
      '[a](#usage+first-steps) [b][more] [c](#q-a) [d](#first-steps) `[e](#usage+first-steps)`',
      '## Q & A',
      '### First steps',
      '## Usage',
      '### First steps',
      "### Stop, there's more!",
      '[more]: #usage+stop-there-s-more-',
    ),
    'docstrata.config.json': {
      dialects: ['sitemodels'],
      sitemodels: { notes: 'NOTES.md' },
      site: { out: 'site', css: ['a.css'] },
    },
  });
  project.run('site');
  const html = project.read('site/project-notes.html');
  for (const [text, id] of Object.entries({
    a: 'first-steps-1',
    b: 'stop-theres-more',
    c: 'q--a',
    d: 'first-steps',
  })) {
    expect(html).toContain(`<a href="#${id}">${text}</a>`);
    expect(html).toContain(` id="${id}"`);
  }
  expect(html).toContain('<code>[e](#usage+first-steps)</code>');
});

it('savvy takes the name that a plugin has changed', async () => {
  const plugins = [{ tags: { class: (tag) => `${tag.line}-new` } }];
  const result = await folder({ 'a.css': '/**\n * @class button\n */\n' }).generate({
    dialects: ['savvy'],
    plugins,
  });
  expect(sectionsOf(result).at(-1).title).toContain('button-new');
});
