import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { compile } from '@mdx-js/mdx';
import { raw } from 'hast-util-raw';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { ACTIVE_FRONT_MATTER, ACTIVE_TEXTS, ACTIVE_TITLE, SECRET } from '../support/activeText.js';
import { pageWith } from '../support/callouts.js';
import { lines, newRepo } from '../support/project.js';
import { CODE, publishedWith, SENTENCES } from '../support/published.js';
import { doc } from '../support/review.js';
import { GENERATORS, mdxToHtml, ORDINARY_SAMPLES, samplesIn, samplesOnGithub } from './generators.js';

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

/** A project with a page for each sample that a generator could act on, and an ignored file to reach for. */
function withActiveText(files, target, out) {
  const pages = [
    ['# Samples', ...ACTIVE_TEXTS.map(({ text }, index) => `## Sample ${index}\n\n${text}`)].join('\n\n'),
    `# \`${ACTIVE_TITLE}\``,
    ...ACTIVE_FRONT_MATTER.map((yaml) => `---\n${yaml}\n---\n\n# Page`),
  ];
  const project = newRepo({ ...files, '.gitignore': 'node_modules\n.env\n', '.env': `${SECRET}\n` });
  const names = pages.map((markdown, index) => {
    project.write({
      'src/a.md': doc(`${markdown}\n`),
      'docstrata.config.json': { target, out, dialects: ['featuredoc'] },
    });
    const result = project.run('build');
    expect(result.status, result.output).toBe(0);
    project.write({
      [`${out}/page${index}.md`]: project.read(`${out}/features.md`).replace(/.*Generated by.*/, ''),
    });
    return `page${index}`;
  });
  return { project, names };
}

/** The samples whose code is not in the section under their heading, exactly. */
function lostCode(elements) {
  const found = ACTIVE_TEXTS.map(() => []);
  let sample = [];
  for (const node of elements) {
    if (node.tagName === 'h2') sample = found[/Sample (\d+)/.exec(textOf(node))?.[1]];
    // kramdown leaves a list's indentation on the empty lines of its code.
    if (node.tagName === 'code') sample?.push(textOf(node).trim().replace(/^ +$/gm, ''));
  }
  return ACTIVE_TEXTS.filter(({ code }, index) => code && !found[index].includes(code)).map(
    ({ text }) => text,
  );
}

it.each(Object.keys(GENERATORS))('%s reads no file and runs nothing that a text names', (name) => {
  const { files, out, command } = GENERATORS[name];
  const { project, names } = withActiveText(files, name, out);
  const result = project.spawn(command[0], command.slice(1), { env: { LC_ALL: 'C.UTF-8' } });
  expect(result.status, result.output).toBe(0);

  const site = readSite(project, 'built');
  const paths = names.map((page) => (name === 'mkdocs' ? `${page}/index.html` : `${page}.html`));
  for (const path of paths) {
    const active = [];
    let place = path;
    for (const node of site.get(path).all()) {
      if (node.tagName === 'h2') place = ACTIVE_TEXTS[/Sample (\d+)/.exec(textOf(node))?.[1]]?.text ?? path;
      if ('dataRan' in node.properties || /^javascript:/.test(node.properties.href)) active.push(place);
    }
    expect.soft(active).toEqual([]);
    expect.soft(project.read(`built/${path}`).includes(SECRET), path).toBe(false);
    expect.soft(site.get(path).text.match(/.{0,60}\b1764\b/g), path).toBeNull();
  }
  expect(lostCode(site.get(paths[0]).all())).toEqual([]);
});

it('MDX evaluates nothing that a text holds', async () => {
  const { project, names } = withActiveText({}, 'docusaurus', 'docs');
  const trees = [];
  for (const page of names)
    await compile(project.read(`docs/${page}.md`), {
      remarkPlugins: [remarkFrontmatter, remarkGfm],
      rehypePlugins: [() => (tree) => void trees.push(structuredClone(tree))],
    });
  const nodes = [];
  for (const tree of trees) visit(tree, (node) => void nodes.push(node));
  const evaluated = nodes.filter(
    ({ type, name, value }) =>
      name === 'script' || (/^mdx.*(?:Expression|Esm)$/.test(type) && !/^["/]/.test(value)),
  );
  expect(evaluated).toEqual([]);
  expect(lostCode(nodes.map((node) => ({ ...node, tagName: node.tagName ?? node.name })))).toEqual([]);
});

/** A project with the samples, built for the target, and what cmark-gfm makes of them. */
function withOrdinaryMarkdown(files, target, out) {
  const project = newRepo({
    ...files,
    'src/a.md': doc(`# Samples\n\n${ORDINARY_SAMPLES}\n`),
    'docstrata.config.json': { target, out, dialects: ['featuredoc'] },
  });
  expect(project.run('build')).toMatchObject({ status: 0 });
  return { project, expected: samplesOnGithub(project) };
}

it.each(Object.keys(GENERATORS))('%s shows ordinary Markdown as cmark-gfm does', (name) => {
  const { files, out, command, pages } = GENERATORS[name];
  const { project, expected } = withOrdinaryMarkdown(files, name, out);
  const result = project.spawn(command[0], command.slice(1), { env: { LC_ALL: 'C.UTF-8' } });
  expect(result.status, result.output).toBe(0);
  expect(Object.values(expected)).not.toContain(undefined);
  expect(samplesIn(project.read(`built/${pages[0]}`))).toEqual(expected);
});

it('Jekyll keeps apart the lists of comment lines', () => {
  const { files, command } = GENERATORS.jekyll;
  const project = pageWith({ ...files, 'src/b.js': lines('//@@ - Bullet', '//@@', '//@@ 1. Number') }, []);
  expect(project.spawn(command[0], command.slice(1)).status).toBe(0);
  expect(project.read('built/features.html')).toMatch(/<li>Bullet<\/li>\s*<\/ul>\s*<ol>\s*<li>Number/);
});

it('MkDocs gives elements the ids and classes of their attribute lists, and nothing that runs', () => {
  const project = pageWith(
    {
      'mkdocs.yml': 'site_name: Shop\nmarkdown_extensions: [attr_list]\n',
      'docs/index.md': '# Home\n\n## Own {: .wide #own }\n',
    },
    [
      '## One {: #one }',
      '### `Two` {#two_2 .wide}',
      'Text\n{: id="three" }',
      '- [Link](../docs/index.md#own){ #four .md-button } and **bold**{:#five}',
      '> Quoted\n> {: #six }',
      '| A |\n| - |\n| Cell { #seven } |',
      '[1](#one) [2](#two_2) [3](#three) [4](#four) [5](#five) [6](#six) [7](#seven) [old](#one--one-)',
      'Amid {: #text } a line, `{: #code }`, *and*{: onclick="ran()" }',
    ],
  );
  expect(project.run('check')).toMatchObject({ status: 0, output: expect.not.stringContaining('warning') });
  const [command, ...parameters] = GENERATORS.mkdocs.command;
  expect(project.spawn(command, parameters).status).toBe(0);
  const site = readSite(project, 'built');
  const { all, text } = site.get('features/index.html');
  const ids = ['one', 'two_2', 'three', 'four', 'five', 'six', 'seven'];
  expect(ids.map((id) => all().find(({ properties }) => properties.id === id)?.tagName).join(' ')).toBe(
    'h2 h3 p a strong p td',
  );
  expect(deadEnds(project, 'built', site, ['features/index.html'])).toEqual([]);
  expect(text).toContain('Amid {: #text } a line, {: #code }, and{: onclick="ran()" }');
  expect(text.match(/\{[ :#]/g)).toHaveLength(3);
});

it('MDX shows ordinary Markdown as cmark-gfm does', async () => {
  const { project, expected } = withOrdinaryMarkdown({}, 'docusaurus', 'docs');
  const html = await mdxToHtml(project.read('docs/features.md'));
  expect(samplesIn(html)).toEqual(expected);
});
