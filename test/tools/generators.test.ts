import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { compile } from '@mdx-js/mdx';
import { raw } from 'hast-util-raw';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { lines } from '../support/project.js';
import { CODE, publishedWith, SENTENCES } from '../support/published.js';

const MODULES = join(import.meta.dirname, 'node_modules');
const textOf = (node) => (node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join(''));

function readSite(project, folder) {
  const paths = readdirSync(project.path(folder), { recursive: true }).filter((path) =>
    path.endsWith('.html'),
  );
  return new Map(
    paths.map((path) => {
      const tree = raw({
        type: 'root',
        children: [{ type: 'raw', value: project.read(join(folder, path)) }],
      });
      const all = (name) => {
        const found = [];
        visit(tree, 'element', (node) => void ((!name || node.tagName === name) && found.push(node)));
        return found;
      };
      return [path, { all, text: textOf(tree).replace(/\s+/g, ' ') }];
    }),
  );
}

/** Each link and image of the pages leads to a file of the site, and to an id in it. */
function deadEnds(project, folder, site, pages) {
  return pages.flatMap((path) =>
    [...site.get(path).all('a'), ...site.get(path).all('img')].flatMap(({ properties: { href, src } }) => {
      const [file, fragment] = decodeURI(href ?? src ?? '#').split('#');
      if (/^\w+:/.test(file)) return [];
      const place = file === '' ? path : posix.resolve('/', posix.dirname(path), file).slice(1);
      const target = site.get(place) ?? site.get(posix.join(place, 'index.html'));
      const found = fragment
        ? target?.all().some(({ properties }) => properties.id === fragment)
        : project.has(join(folder, place));
      return found ? [] : `${path}: ${href ?? src}`;
    }),
  );
}

const GENERATORS = {
  jekyll: {
    files: { 'docs/_config.yml': 'permalink: pretty\n', 'docs/index.md': '---\n---\nHome\n' },
    out: 'docs',
    command: ['jekyll', 'build', '--strict_front_matter', '-s', 'docs', '-d', 'built'],
    pages: ['features.html', 'styleguide/README.html', 'styleguide/ui.html'],
  },
  mkdocs: {
    files: { 'mkdocs.yml': 'site_name: Shop\ndocs_dir: manual\n', 'manual/index.md': '# Home\n' },
    out: 'manual',
    command: ['mkdocs', 'build', '--strict', '-d', 'built'],
    pages: ['features/index.html', 'styleguide/index.html', 'styleguide/ui/index.html'],
  },
  vitepress: {
    files: {
      'docs/.vitepress/config.mjs': 'export default {};\n',
      'docs/index.md': '# Home\n',
      node_modules: { link: MODULES },
      '.gitignore': 'node_modules\n',
    },
    out: 'docs',
    command: [join(MODULES, '.bin/vitepress'), 'build', 'docs', '--outDir', 'built'],
    pages: ['features.html', 'styleguide/README.html', 'styleguide/ui.html'],
  },
};

it.each([
  ['jekyll', undefined],
  ['mkdocs', undefined],
  ['mkdocs', ''],
  ['vitepress', undefined],
])('%s publishes the pages after init alone (origin: %j)', (name, origin) => {
  const { files, out, command, pages } = GENERATORS[name];
  const project = publishedWith(files, out, origin);
  const result = project.spawn(command[0], command.slice(1), { env: { LC_ALL: 'C.UTF-8' } });
  expect(result, result.output).toMatchObject({
    status: 0,
    output: expect.not.stringMatching(/warning|error/i),
  });

  const site = readSite(project, 'built');
  const [features, contents, ui] = pages.map((path) => site.get(path));
  expect(deadEnds(project, 'built', site, pages)).toEqual([]);
  for (const sentence of [...SENTENCES, 'More & {more}', '{cell}', 'A footnote'])
    expect(features.text).toContain(sentence);
  const codeIn = (page) => page.all('code').map((node) => textOf(node).trim());
  expect(codeIn(features)).toEqual(
    expect.arrayContaining(['{{ y }}', 'a|b', 'inList({{ z }});', 'indented(<b>{{ i }});']),
  );
  expect(codeIn(ui).filter((code) => code === CODE)).toHaveLength(2);
  expect(ui.text).toContain('Card <T> {x}');
  expect(features.all('img').filter(({ properties }) => !properties.src.endsWith(','))).toHaveLength(3);
  expect(features.all('strong').map(textOf)).toContain('details');

  const itemsAround = (page, text) => page.all('li').filter((item) => textOf(item).includes(text)).length;
  expect([itemsAround(features, 'Deep'), itemsAround(contents, 'Body')]).toEqual([3, 3]);
  if (name !== 'jekyll') expect(textOf(contents.all('title')[0])).toMatch(/^Style guide/);
  const code = features.all('a').filter((link) => /^(?:code|by label)$/.test(textOf(link)));
  expect(code.map(({ properties }) => properties.href)).toEqual(
    origin === '' ? [] : Array(2).fill('https://github.com/acme/shop/blob/main/src/code.ts'),
  );
  expect(features.text).not.toMatch(/\[\^|!\[/);
  expect(features.text).toContain('See code, by label, 2');
});

it('MDX compiles the pages, and a file with a region', async () => {
  const project = publishedWith(
    {
      'website/docusaurus.config.js': 'export default {};\n',
      'intro.mdx': lines('# Intro', '', '{/* docstrata:begin */}', '{/* docstrata:end */}'),
    },
    'website/docs',
  );
  const settings = JSON.parse(project.read('docstrata.config.json'));
  project.commit({
    'docstrata.config.json': { ...settings, regions: [{ file: 'intro.mdx', page: 'features.md' }] },
  });
  const pages = ['features.md', 'styleguide/README.md', 'styleguide/ui.md'].map(
    (page) => `website/docs/${page}`,
  );
  const compiled = [];
  for (const path of [...pages, 'intro.mdx'])
    compiled.push(
      String(await compile(project.read(path), { remarkPlugins: [remarkFrontmatter, remarkGfm] })),
    );
  for (const sentence of SENTENCES.slice(0, 4))
    for (const code of [compiled[0], compiled[3]]) expect(code).toContain(sentence);
  expect(compiled[2]).toContain(CODE);
});
