import { expect, it } from 'vitest';
import { read } from '../support/dialect.js';
import { sectionsOf } from '../support/project.js';

const FILES = {
  'site/shop/$c-hero/description.md': '# Big\n![x](x.png)',
  'site/shop/$c-hero/x.png': '',
  'site/shop/$c-hero/props.json': { wide: true },
  'site/shop/$c-examples/one/description.md': 'First.',
  'site/shop/sale/intro.md': 'Half price.',
  'other/a.md': 'Not under the root.',
};
const SETTINGS = { 'ssg-docgen': { root: 'site' } };

it('makes pages of folders, and binds files to components and items', async () => {
  const result = await read('ssg-docgen', FILES, SETTINGS);
  expect([result.problems, Object.keys(result.markdown)]).toEqual([
    [],
    ['content/README.md', 'content/shop.md', 'content/shop/sale.md'],
  ]);
  expect(result.markdown['content/shop.md']).toContain(
    '## Hero\n\n### Big\n![x](../../site/shop/%24c-hero/x.png)\n\n- **Props:**\n  - **wide:** true',
  );
  expect(sectionsOf(result)[0].data).toEqual({
    id: 'shop',
    title: 'Shop',
    components: [
      {
        title: 'Examples',
        id: 'shop/examples',
        items: [{ title: 'One', id: 'shop/examples/one', items: null, description: 'First.' }],
      },
      {
        title: 'Hero',
        id: 'shop/hero',
        items: null,
        description: '# Big\n![x](x.png)',
        props: { wide: true },
      },
    ],
    anchors: [
      {
        title: 'Examples',
        id: 'shop/examples',
        items: [{ title: 'One', id: 'shop/examples/one', href: '#shop/examples/one' }],
      },
      { title: 'Hero', id: 'shop/hero', href: '#shop/hero' },
    ],
    navigation: {
      id: 'shop',
      label: 'Shop',
      url: '/shop',
      links: [{ id: 'shop/sale', label: 'Sale', url: '/shop/sale', links: null }],
    },
  });
});

it('serves plugin folders and other kinds of file through plugins', async () => {
  const folder = ['$', '{stock}'].join('');
  const files = { [`shop/${folder}/a.txt`]: '', [`shop/${folder}/b.json`]: '{}', 'shop/sizes.csv': 's,m' };
  const plugins = [
    {
      files: { '.csv': (text) => text.split(',') },
      folders: { stock: ({ page }) => ({ title: 'inStock', data: `3 on ${page}` }) },
    },
  ];
  const { sections, text } = await read('ssg-docgen', files, {}, { plugins });
  expect(sections[0].data).toMatchObject({ sizes: ['s', 'm'], inStock: '3 on /shop' });
  expect(text.match(/3 on/g)).toHaveLength(1);
  expect((await read('ssg-docgen', files)).problems).toEqual([
    expect.stringContaining('no plugin serves the folder'),
  ]);
});

it('points at broken JSON', async () => {
  expect((await read('ssg-docgen', { 'a/b.json': '{\n"a": 1,\n}' })).problems).toEqual([
    expect.stringMatching(/^a\/b.json:3: error: this is not valid JSON/),
  ]);
});
