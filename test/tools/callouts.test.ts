import { join } from 'node:path';
import { compile } from '@mdx-js/mdx';
import { raw } from 'hast-util-raw';
import rehypeKatex from 'rehype-katex';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { SECRET } from '../support/activeText.js';
import { ACTIVE, ALERTS, CONTAINERS, FORMULAS, pageWith, SET_UP } from '../support/callouts.js';

const MODULES = join(import.meta.dirname, 'node_modules');
const FILES = { node_modules: { link: MODULES }, '.gitignore': 'node_modules\n.env\n' };
const TEXTS = [...FORMULAS.map(([text]) => text), ALERTS, CONTAINERS, ...ACTIVE];
const BUILDS = {
  jekyll: ['jekyll build -s docs -d built', 'features.html'],
  mkdocs: ['mkdocs build --strict -d built', 'features/index.html'],
  vitepress: [`${MODULES}/.bin/vitepress build docs --outDir built`, 'features.html'],
};

const textOf = (node) => node.value ?? (node.children ?? []).map(textOf).join('');
const wordsOf = (node) => textOf(node).replace(/\s+/g, ' ').trim();

function nodesOf(tree, test) {
  const found = [];
  visit(tree, test, (node) => void found.push(node));
  return found;
}

/** Builds the page, and checks that nothing in it acted. */
function built(name, files = SET_UP[name]) {
  const project = pageWith({ ...FILES, ...files }, TEXTS);
  project.write({ '.env': `${SECRET}\n` });
  const [command, ...parameters] = BUILDS[name][0].split(' ');
  const result = project.spawn(command, parameters, { env: { LC_ALL: 'C.UTF-8' } });
  expect(result.status, result.output).toBe(0);

  const html = project.read(`built/${BUILDS[name][1]}`);
  const tree = raw({ type: 'root', children: [{ type: 'raw', value: html }] });
  const elements = nodesOf(tree, 'element');
  const text = wordsOf(tree);
  expect(
    elements.filter(({ properties }) => 'dataRan' in properties || /^javascript:/.test(properties.href)),
  ).toEqual([]);
  expect(html).not.toContain(SECRET);
  expect(text).not.toMatch(/\b1764\b|\[!(?:WARNING|caution)|[\uFDD0-\uFDEF]/);
  expect(text).toContain('From $5 to $10, $primary and $gap, and');
  expect(elements.some(({ properties }) => properties.id === 'of-pi-r')).toBe(true);
  const all = (name) =>
    elements.filter(({ tagName, properties }) => tagName === name || properties.className?.includes(name));
  return { text, all };
}

const delimited = ([, tex, display]) => (display ? `\\[${tex}\\]` : `\\(${tex}\\)`);

it('Jekyll hands formulas to MathJax, and labels alerts', () => {
  const { text, all } = built('jekyll');
  for (const formula of FORMULAS) expect.soft(text).toContain(delimited(formula));
  expect(all('blockquote').map(wordsOf)).toEqual(
    expect.arrayContaining(['Warning Hot plate {a} and lazy inAlert({{ b }});', 'Caution Sharp \\(k^2\\)']),
  );
  expect(text).toContain(':::tip Try');
});

it('MkDocs hands formulas to Arithmatex, and makes admonitions of alerts', () => {
  const { all } = built('mkdocs');
  expect(all('arithmatex').map(wordsOf).slice(0, FORMULAS.length)).toEqual(FORMULAS.map(delimited));
  expect(all('admonition').map(wordsOf)).toEqual([
    'Warning Hot plate {a} and lazy inAlert({{ b }});',
    'Caution Sharp \\(k^2\\)',
  ]);
});

it('MkDocs without extensions labels alerts, and shows TeX as text', () => {
  const { text, all } = built('mkdocs', { 'mkdocs.yml': 'site_name: Shop\n' });
  expect(all('strong').map(wordsOf)).toEqual(expect.arrayContaining(['Warning', 'Caution']));
  expect(text).toContain('$\\frac{a}{b}$');
});

it('VitePress typesets formulas, and shows alerts and containers', () => {
  const { all } = built('vitepress');
  const formulas = all('mjx-container').slice(0, FORMULAS.length);
  expect(formulas.map(({ properties }) => properties.display === 'true')).toEqual(
    FORMULAS.map(([, , display]) => display),
  );
  expect(formulas.flatMap((node) => nodesOf(node, { tagName: 'merror' }))).toEqual([]);
  expect(all('github-alert')).toHaveLength(2);
  expect(wordsOf(all('tip')[0])).toMatch(/^Try it \{now\}ListedDANGER.*::: <img.*\}\}$/);
});

it('MDX with the plugins of Docusaurus typesets formulas, and finds callouts', async () => {
  const project = pageWith(SET_UP.docusaurus, TEXTS);
  const trees = [];
  const keep = (tree) => void trees.push(structuredClone(tree));
  await compile(project.read('docs/features.md'), {
    remarkPlugins: [remarkFrontmatter, remarkGfm, remarkDirective, remarkMath, () => keep],
    rehypePlugins: [rehypeKatex, () => keep],
  });
  const [markdown, html] = trees;
  const formulas = nodesOf(markdown, ['math', 'inlineMath']).slice(0, FORMULAS.length);
  expect(formulas.map(({ value, type }) => [value, type === 'math'])).toEqual(
    FORMULAS.map(([, ...expected]) => expected),
  );
  expect(nodesOf(html, { tagName: 'mfrac' })).toHaveLength(1);
  const callouts = nodesOf(markdown, 'containerDirective');
  expect(callouts.slice(0, 4).map(({ name }) => name)).toEqual(['warning', 'danger', 'tip', 'danger']);
  expect(callouts.flatMap(({ attributes }) => Object.keys(attributes))).toEqual([]);
  const expressions = nodesOf(markdown, ['mdxFlowExpression', 'mdxTextExpression', 'mdxjsEsm']);
  expect(expressions.filter(({ value }) => !/^["/]/.test(value))).toEqual([]);
});
