import { describe, expect, it } from 'vitest';
import { folder, kss, lines, problemsOf, repo, textOf } from '../../support/project.js';
import { changesOf, doc, reviewOf } from '../../support/review.js';

const settings = (more = {}) => ({
  'docstrata.config.json': JSON.stringify({ featuredoc: { split: 2 }, ...more }),
});
const blocks = (...texts) => texts.join('\n\n');
const split = (text, files = {}) => folder({ 'a.md': doc(text), ...settings(), ...files }).generate();
const MARKERS = lines('<!-- docstrata:begin -->', '<!-- docstrata:end -->');
const SHOP = blocks(
  '# Shop',
  'See [notes](#notes-1).',
  '## Refunds',
  '### Notes',
  'By [law][1][^n], [here](#notes), [there](#notes-1), [too](docs/features.md#notes-1), [up](#shop).',
  '## Shipping',
  '### Notes',
  '[1]: law.txt',
  '[^n]: See [this](#notes-1).',
);
const shop = { 'a.md': doc(SHOP), 'law.txt': '' };

describe('split', () => {
  it('keeps higher headings on the first page, each with its contents', async () => {
    const result = await split(
      blocks('# One', '- a', 'A\n-', '### Sub ###', '# Two', 'Text', '## B', '```\n## no\n```'),
    );
    expect(textOf(result).trim()).toBe(
      blocks(
        '# One',
        '- a',
        '**Contents**',
        '- [A](features/a.md)',
        '# Two',
        'Text',
        '**Contents**',
        '- [B](features/b.md)',
      ),
    );
    expect(textOf(result, 'features/a.md').trim()).toBe(
      blocks('[Features](../features.md) › A', '# A', '## Sub'),
    );
    expect(textOf(result, 'features/b.md')).toContain('```\n## no\n```');
  });

  it('finds a file name for any heading', async () => {
    const titles = ['A', 'a', 'A 2', '', '?!', 'Größe', '返品', 'Index', 'NUL', '../_x', '`b` *c*'];
    const result = await split(blocks(...titles.map((title) => `## ${title}`)));
    const names = 'a a-2 a-2-2 untitled untitled-2 größe 返品 index-section nul-section x b-c'.split(' ');
    expect(result.pages.map(({ path }) => path)).toEqual([
      'features.md',
      ...names.map((name) => `features/${name}.md`),
    ]);
    expect(textOf(result)).toMatch(/^# Features\n\n- \[A\]/);
    expect(problemsOf(result)).toEqual([]);
  });

  it('does not cut an HTML element in two', async () => {
    const result = await split(blocks('## A', '<details>', '## B', '</details>', '## C'));
    expect(result.pages.map(({ title }) => title)).toEqual(['Features', 'A', 'C']);
  });

  it('carries links, labels and footnotes across pages', async () => {
    const result = await split(SHOP, { 'law.txt': '' });
    expect(problemsOf(result)).toEqual([]);
    expect(textOf(result)).toContain('[notes](features/shipping.md#notes)');
    expect(textOf(result, 'features/refunds.md')).toContain(
      blocks(
        'By [law][1][^n], [here](#notes), [there](shipping.md#notes), [too](shipping.md#notes), [up](../features.md#shop).',
        '[1]: ../../law.txt',
        '[^n]: See [this](shipping.md#notes).',
      ),
    );
  });

  it('gives a clashing label its own definition, and reports a broken link at its line', async () => {
    const result = await split(blocks('## A', '[x]: https://a.example'), {
      'b.md': doc(blocks('## B', '[x] [y](#nope)', '## C', '[x]: https://b.example')),
    });
    expect(textOf(result, 'features/b.md')).toMatch(/\[x\]\[(x-\w+)\].*\n\n\[\1\]: https:\/\/b.example$/);
    expect(problemsOf(result)).toEqual([expect.stringMatching(/b\.md:4.*#nope/)]);
  });

  it('keeps a cached style guide page linked to a heading that moves', () => {
    const project = repo({
      ...shop,
      ...settings(),
      'b.css': kss('T', '[n](/docs/features.md#notes-1)', 'Styleguide t'),
    });
    project.run('build');
    expect(project.read('docs/styleguide/t.md')).toContain('(../features/shipping.md#notes)');
    project.commit({ 'a.md': doc(SHOP.replace('Shipping', 'Post')) });
    project.run('build');
    expect(project.read('docs/styleguide/t.md')).toContain('(../features/post.md#notes)');
    expect(project.has('docs/features/shipping.md')).toBe(false);
  });

  it('is no change in the review, which names the page of a later one', async () => {
    expect(await changesOf(shop, settings())).toEqual([]);
    const { changes } = await reviewOf(shop, { ...settings(), 'a.md': doc(SHOP.replace('By', 'Under')) });
    expect(changes).toMatchObject([
      { kind: 'changed', id: 'shop/refunds/notes', page: 'features/refunds.md' },
    ]);
  });

  it('works in regions, on the site and in the attributes', () => {
    const regions = [{ file: 'README.md', page: 'features.md', section: 'shop/refunds' }];
    const project = repo({ ...shop, ...settings({ regions }), 'README.md': MARKERS });
    for (const command of ['init', 'build', 'site']) project.run(command);
    expect(project.read('README.md')).toContain(
      '[here](#notes), [there](docs/features/shipping.md#notes), [too](docs/features/shipping.md#notes)',
    );
    expect(project.read('.gitattributes')).toContain('docs/features/** linguist-generated');
    expect(project.read('_site/features.html')).toContain(
      '<li><a href="features/refunds.html">Refunds</a></li>',
    );
    expect(project.read('_site/features/refunds.html')).toContain('<a href="shipping.html#notes">this</a>');
    expect(project.read('_site/features/shipping.html')).toContain('<h2 id="notes">');
  });

  it('is suggested for a long page, without failing a strict build', () => {
    const project = folder({ 'a.md': doc(`## A\n\n${'Some words.\n\n'.repeat(40_000)}`) });
    expect(project.run('build', '--strict')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('"split": 2'),
    });
    project.write(settings());
    expect(project.run('build', '--strict')).toMatchObject({ status: 0, stderr: '' });
  });
});

it("moves a region's headings to its level", () => {
  const project = folder({
    'a.md': doc(blocks('Shop\n===', '```\n# code\n```', '> ## Quoted', '##### Deep')),
    'README.md': MARKERS,
    'docstrata.config.json': JSON.stringify({
      regions: [{ file: 'README.md', page: 'features.md', level: 3 }],
    }),
  });
  project.run('build');
  expect(project.read('README.md')).toContain(
    blocks('### Shop', '```\n# code\n```', '> #### Quoted', '###### Deep'),
  );
});
