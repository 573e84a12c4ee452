import { describe, expect, it } from 'vitest';
import { parseMarkdown } from '../../src/markdown/parseMarkdown.js';
import { read } from '../support/dialect.js';
import { committedPage, expectPromiseKept, hooked } from '../support/hooks.js';
import { features, folder, kss, lines, problemsOf, repo, sectionsOf, textOf } from '../support/project.js';
import { SAMPLES } from '../support/samples.js';
import { PATIENCE, watching } from '../support/watching.js';

const SHIPPING = (limit) =>
  lines('//@@ ## Shipping', '//@@ Orders of €{@value FREE} ship free.', `export const FREE = ${limit};`);

it('fills the page, and leaves the body in the JSON as written', async () => {
  const result = await folder({ 'a.ts': SHIPPING('1_000'), 'b.ts': '//@@ Also abroad.\n' }).generate();
  expect(textOf(result)).toBe('## Shipping\nOrders of €1000 ship free.\n\nAlso abroad.');
  expect(sectionsOf(result)[0].body).toBe('Orders of €{@value FREE} ship free.\n\nAlso abroad.');
});

it('fills titles, layers and tables, but no code', async () => {
  const code = ['`{@value $gap}` \\{@value $gap} {@link Cart#MAX}', '', '```', '{@value $gap}', '```'];
  const result = await folder({
    'a.scss': `${kss('Gap of {@value $gap}', ...code, 'Styleguide t')}$gap: 4px;\n`,
    'b.scss': kss('.wide - Twice {@value ./a.scss#$gap}', 'StyleguideExtendAfter t'),
  }).generate();
  expect(result.markdown['styleguide/t.md']).toContain(`# Gap of 4px\n\n${code.join('\n')}`);
  expect(result.markdown['styleguide/t.md']).toContain('| Twice 4px |');
  expect(result.diagnostics).toEqual([]);
});

it.each(Object.entries(SAMPLES))('works in the text of %s', async (dialect, { path, text }) => {
  const up = '../'.repeat(path.split('/').length - 1) || './';
  const files = {
    [path]: text.replace('au lait', `{@value ${up}limits.json#cart.max}`),
    'limits.json': { cart: { max: 731 } },
  };
  expect((await read(dialect, files)).text).toContain('731');
});

it.each(['*a* [b](c) <i>x</i> &amp; | `d`', '- item', '# Title', '1. One', '===', '> quote', '![', 'a\\'])(
  'shows the value %s as text',
  async (value) => {
    const page = await features({ 'a.js': '//@@ Above\n//@@ {@value ./v.json#v}\n', 'v.json': { v: value } });
    expect(parseMarkdown(page).children).toMatchObject([
      { type: 'paragraph', children: [{ value: `Above\n${value}` }] },
    ]);
  },
);

it('keeps a value from ending a cell or opening a tag', async () => {
  const page = await features({
    'a.js': lines(
      '//@@ | {@value A} |',
      '//@@ | - |',
      '',
      '//@@ <p>{@value B}</p>',
      'const A = x || y;',
      'const B = "<b>";',
    ),
  });
  expect(page).toBe('| `x \\|\\| y` |\n| - |\n\n<p>&#60;b&#62;</p>');
});

it('warns, and keeps the tag, where a value cannot or may not be had', async () => {
  const tags = [
    'MAXX',
    './.env#KEY',
    './.secret/a.json#key',
    './local.json#key',
    './gone.py#X',
    '../a.json#key',
  ];
  const result = await repo({
    'a.js': lines(...tags.map((tag) => `//@@ {@value ${tag}}`), 'const MAX = 1;'),
    '.env': 'KEY=hunter2\n',
    '.secret/a.json': { key: 'hunter2' },
    'local.json': { key: 'hunter2' },
    '.gitignore': 'local.json\n',
  }).generate();
  expect(textOf(result)).toBe(tags.map((tag) => `{@value ${tag}}`).join('\n'));
  expect(problemsOf(result)).toEqual(
    [
      /Did you mean MAX\?/,
      /dot name/,
      /dot name/,
      /ignored by Git/,
      /does not exist/,
      /outside the repository/,
    ].map((cause, index) =>
      expect.stringMatching(new RegExp(`^a.js:${index + 1}: warning: .*${cause.source}`)),
    ),
  );
});

describe('a file without documentation that holds a value', () => {
  const FILES = {
    'a.js': '//@@ # Cart\n//@@ At most {@value ./limits.py#MAX} items.\n',
    'limits.py': '\nMAX = 50\n',
  };

  it('is followed by the hook and the cache, from before it exists', () => {
    const project = hooked({ 'a.js': FILES['a.js'] });
    for (const max of [50, 60]) {
      project.commit({ 'limits.py': `MAX = ${max}\n` });
      expect(committedPage(project)).toContain(`At most ${max} items.`);
    }
    expectPromiseKept(project);
    project.write({ 'limits.py': 'MAX = 70\n' }).run('build');
    expect(project.read('docs/features.md')).toContain('At most 70 items.');
  });

  it('is watched, also outside the project folder', async () => {
    const project = repo({
      'limits.py': 'MAX = 50\n',
      'app/a.js': '//@@ At most {@value ../limits.py#MAX}.\n',
    });
    await watching(project, '-C', 'app', 'build', '--watch').until(/watching for changes/);
    await expect
      .poll(() => project.write({ 'limits.py': 'MAX = 60\n' }).read('app/docs/features.md'), {
        ...PATIENCE,
        interval: 500,
      })
      .toContain('At most 60.');
  });

  it('is watched when it joins a package outside the project folder', async () => {
    const project = repo({
      'shop/cart.go': 'package shop\nconst Max = Rows * 2\n',
      'app/a.js': '//@@ At most {@value ../shop/cart.go#Max + 1}.\n',
    });
    await watching(project, '-C', 'app', 'build', '--watch').until(/watching for changes/);
    const rows = { 'shop/rows.go': 'package shop\nconst Rows = 4\n' };
    await expect
      .poll(() => project.write(rows).read('app/docs/features.md'), { ...PATIENCE, interval: 500 })
      .toContain('At most 9.');
  });

  it('is named and linked to in the review, and by explain', () => {
    const project = repo(FILES);
    project.git('remote', 'add', 'origin', 'https://github.com/acme/shop.git');
    const head = project.commit({ 'limits.py': '\nMAX = 60\n' });
    const { stdout } = project.run('diff', 'HEAD~1', 'HEAD', '--format', 'markdown');
    expect(stdout).toContain(`/blob/${head}/limits.py#L2) went from 50 to 60`);
    expect(stdout).toMatch(/<del>50<\/del> ?<b><ins>60<\/ins>/);
    expect(project.run('explain', 'cart').stdout).toContain(
      '{@value ./limits.py#MAX} is 60, from limits.py:2',
    );
  });
});
