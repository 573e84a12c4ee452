import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { raw } from 'hast-util-raw';
import { toHtml } from 'hast-util-to-html';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { ACTIVE_TEXTS } from '../support/activeText.js';
import { ALERTS, CONTAINERS } from '../support/callouts.js';
import { lines, newRepo } from '../support/project.js';
import { CODE, SENTENCES, SOURCES } from '../support/published.js';
import { doc } from '../support/review.js';
import { ORDINARY_SAMPLES, samplesIn, samplesOnGithub } from './generators.js';

const MODULES = join(import.meta.dirname, 'node_modules');
const OUT = 'handbook/docs';
const HTML_REGION = lines('<!-- docstrata:begin -->', '<!-- docstrata:end -->');
const MDX_REGION = lines('{/* docstrata:begin */}', '{/* docstrata:end */}');
const HTML_MARKER = 'Limits\n\nUp to 1<!-- {@value ../../src/code.ts#MAX} --> items.\n\n';
const MDX_MARKER = 'Limits\n\nUp to 1{/* {@value ../../src/code.ts#MAX} */} items.\n\n';
const REGION =
  'Kept {as} text <!-- aside -->\n\n<div>\n<img src="plan.svg" alt="plan">\n    A *b* {c} [d](javascript:e)\n</div>';

const textOf = (node) => {
  const text = node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join('');
  return node.tagName === 'br' ? '\n' : text;
};

/** The site of create-docusaurus in `handbook/`, with these options, after `init` and a commit. */
function handbook(options, handWritten) {
  const project = newRepo({
    ...SOURCES,
    'src/a.md': SOURCES['src/a.md'].replace('OUT', OUT),
    'src/b.md': doc(`# Callouts\n\n${ALERTS}\n${CONTAINERS}\n# Region\n\n${REGION}\n`),
    'src/c.md': doc(`# Ordinary\n\n${ORDINARY_SAMPLES}\n`),
    'src/d.md': doc(`# Active\n\n${ACTIVE_TEXTS.map(({ text }) => text).join('\n\n## Next\n\n')}\n`),
    'src/code.ts': 'export const MAX = 25;\n',
    '.gitignore': 'node_modules\nbuild\n.docusaurus\n',
    '.prettierrc': '{}\n',
  });
  for (const template of ['shared', 'classic'])
    cpSync(join(MODULES, 'create-docusaurus/templates', template), project.path('handbook'), {
      recursive: true,
    });
  const settings = project.read('handbook/docusaurus.config.js');
  expect(settings).toContain('v4: true');
  project.write({
    'handbook/docusaurus.config.js': settings.replace('onBrokenLinks:', `${options}\n  $&`),
    'handbook/node_modules': { link: MODULES },
    ...Object.fromEntries(Object.entries(handWritten).map(([name, text]) => [`${OUT}/${name}`, text])),
  });
  project.git('remote', 'add', 'origin', 'git@github.com:acme/shop.git');
  project.run('init', '--out', OUT);
  const regions = Object.keys(handWritten).map((name) => ({
    file: `${OUT}/${name}`,
    page: 'features.md',
    section: 'region',
  }));
  project.write({
    'docstrata.config.json': { ...JSON.parse(project.read('docstrata.config.json')), regions },
  });
  project.run('init');
  expect(project.run('build').output).not.toMatch(/docusaurus.config.js|error/);
  return project;
}

function pageOf(project, name) {
  const html = project.read(`handbook/build/docs/${name}/index.html`);
  const all = (tagName, tree) => {
    const found = [];
    visit(tree, 'element', (node) => void ((!tagName || node.tagName === tagName) && found.push(node)));
    return found;
  };
  const tree = raw({ type: 'root', children: [{ type: 'raw', value: html }] });
  const [article] = all('article', tree);
  const description = all('meta', tree).find(({ properties }) => properties.name === 'description');
  return {
    article,
    all: (tagName) => all(tagName, article),
    text: textOf(article).replace(/\s+/g, ' '),
    description: description?.properties.content,
  };
}

it.each([
  [
    'as it comes, with future.v4',
    '',
    {
      'one.md': MDX_REGION,
      'two.mdx': MDX_MARKER + MDX_REGION,
      'three.md': `---\nmdx:\n  format: md\n---\n\n${HTML_MARKER}${HTML_REGION}`,
    },
  ],
  [
    'with the format detected, and the syntax of MDX 1',
    "markdown: { format: 'detect', mdx1Compat: { comments: true, admonitions: true, headingIds: true } },",
    { 'one.md': HTML_MARKER + HTML_REGION, 'two.mdx': MDX_MARKER + MDX_REGION },
  ],
])('Docusaurus publishes the pages on its template %s', (_, options, handWritten) => {
  const project = handbook(options, handWritten);
  const prettier = project.spawn(join(MODULES, '.bin/prettier'), ['--write', OUT]);
  expect(prettier.status, prettier.output).toBe(0);
  expect(project.run('check').status).toBe(0);
  const result = project.spawn(join(MODULES, '.bin/docusaurus'), ['build', 'handbook', '--no-minify'], {
    env: { NO_UPDATE_NOTIFIER: '1', DOCUSAURUS_NO_PERSISTENT_CACHE: 'true' },
  });
  expect(result.status, result.output).toBe(0);
  expect.soft(result.output).not.toMatch(/broken anchor/i);

  const [features, contents, ui] = ['features', 'styleguide', 'styleguide/ui'].map((name) =>
    pageOf(project, name),
  );
  for (const { text, description } of [features, contents, ui])
    expect.soft(`${text} ${description}`).not.toMatch(/Generated by|\{\/\*|\{"|\{#|hidden|aside/);
  expect.soft(features.description).toBe(SENTENCES[0]);
  for (const sentence of [
    ...SENTENCES,
    'More & {more}',
    '{cell}',
    'A footnote',
    'A *b* {c} [d](javascript:e)',
  ])
    expect.soft(features.text).toContain(sentence);
  expect.soft(ui.all('code').filter((node) => textOf(node).trim() === CODE)).toHaveLength(2);
  const images = features
    .all('img')
    .filter(({ properties }) => /^(?:plan|dot|centred)$/.test(properties.alt));
  expect
    .soft(images.map(({ properties }) => properties.src.slice(0, 10)))
    .toEqual(Array(4).fill('data:image'));
  const callouts = features
    .all('div')
    .flatMap(({ properties }) => /theme-admonition-(\w+)/.exec(properties.className)?.[1] ?? []);
  expect.soft(callouts.slice(0, 4)).toEqual(['warning', 'danger', 'tip', 'danger']);

  const active = features
    .all()
    .filter(
      ({ tagName, properties }) =>
        tagName === 'script' || 'dataRan' in properties || /^javascript:/.test(properties.href),
    );
  expect.soft(active).toEqual([]);
  expect.soft(features.text).not.toMatch(/\b1764\b/);
  // The theme ends each line of code with a break, and gives each heading a link.
  const html = toHtml(features.article).replace(
    /<a [^>]*hash-link.*?<\/a>|<br>(?=<\/(?:div|span)>(?:<\/code>))/g,
    '',
  );
  expect.soft(samplesIn(html)).toEqual(samplesOnGithub(project));

  for (const [name, written] of Object.entries(handWritten)) {
    const { text } = pageOf(project, name.replace(/\..*/, ''));
    expect.soft(text, name).toMatch(/Kept \{as\} text\s*A \*b\* \{c\}/);
    expect.soft(text, name).not.toMatch(/docstrata:|prettier-|@value|\{\/\*|\{"|aside/);
    if (written.includes('@value')) expect.soft(text, name).toContain('Up to 25 items.');
  }
});
