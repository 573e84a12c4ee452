import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { CHECKOUT } from './support/project.js';

const read = (path) => readFileSync(join(CHECKOUT, path), 'utf8');
const parser = unified().use(remarkParse).use(remarkGfm);

/** From Git's list, so that a link fails here as on GitHub when its target is ignored or has another letter case. */
const FILES = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
  cwd: CHECKOUT,
  encoding: 'utf8',
}).split('\0');
const PAGES = FILES.filter((path) => /^(?:README|docs\/.*)\.md$/.test(path));

function nodesOf(tree, types) {
  const nodes = [];
  visit(tree, types, (node) => void nodes.push(node));
  return nodes;
}

const trees = new Map();

function treeOf(path) {
  if (!trees.has(path)) trees.set(path, parser.parse(read(path)));
  return trees.get(path);
}

function anchorsOf(path) {
  const slugger = new GithubSlugger();
  return nodesOf(treeOf(path), ['heading']).map((heading) => {
    const words = nodesOf(heading, ['text', 'inlineCode']).map(({ value }) => value);
    return slugger.slug(words.join(''));
  });
}

function relativeLinks(page, tree = treeOf(page)) {
  return nodesOf(tree, ['link', 'image', 'definition'])
    .filter(({ url }) => !/^[a-z]+:/.test(url))
    .map(({ url, position }) => {
      const [path, anchor] = decodeURI(url).split('#');
      const target = path ? posix.join(posix.dirname(page), path).replace(/\/$/, '') : page;
      return { target, anchor, description: `${page}:${position.start.line}: ${url}` };
    });
}

function leadsNowhere({ target, anchor }) {
  const exists = FILES.some((file) => file === target || file.startsWith(`${target}/`));
  return !exists || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

it('has no relative link or anchor that leads nowhere', () => {
  const broken = PAGES.flatMap((page) => relativeLinks(page)).filter(leadsNowhere);
  expect(broken.map(({ description }) => description)).toEqual([]);

  const samples = parser.parse(
    '[a](../README.md#docstrata) [b](cli.md#none) [c](CLI.md) ![d](none.png) [e](#none)',
  );
  expect(relativeLinks('docs/cli.md', samples).map(leadsNowhere)).toEqual([false, true, true, true, true]);
});

it('lists every page of the manual in the README', () => {
  const linked = relativeLinks('README.md').map(({ target }) => target);
  expect(PAGES.filter((page) => posix.dirname(page) === 'docs' && !linked.includes(page))).toEqual([]);
});

// docstrata is in no registry, so these commands would run whatever someone else publishes under its name.
it('never tells anyone to run docstrata from a registry', () => {
  const fromRegistry = /\b(?:npx|bunx|dlx|npm exec)\s+(?:-\S+\s+)*docstrata\b/;
  const shipped = FILES.filter((path) => /^(?:(?:docs|src|hooks|examples|\.github)\/|[^/]+$)/.test(path));
  expect(shipped).toEqual(expect.arrayContaining(['README.md', 'action.yml', 'src/index.ts']));
  expect(shipped.filter((path) => fromRegistry.test(read(path)))).toEqual([]);
});
