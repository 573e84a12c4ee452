import { expect, it } from 'vitest';
import { detectFeatures } from '../../../src/jobs/init/detectFeatures.js';
import { pageWith, SET_UP } from '../../support/callouts.js';

it.each([
  ['mkdocs', 'markdown_extensions: [toc, admonition, pymdownx.arithmatex]', ['callouts', 'math']],
  ['mkdocs', 'markdown_extensions:\r\n  - markdown.extensions.admonition # Notes\r\n', ['callouts']],
  ['mkdocs', 'markdown_extensions:\n  - github-callouts\n  # - pymdownx.arithmatex', ['alerts']],
  ['mkdocs', 'nav:\n  - admonition.md\n  - Notes: admonition', []],
  ['jekyll', 'kramdown:\n  math_engine: mathjax', ['math']],
  ['jekyll', 'mathjax: false', []],
  ['vitepress', 'export default { markdown: {\n  // math: true\n} }', ['callouts']],
  [
    'docusaurus',
    "docs: { remarkPlugins: [require('remark-math')], admonitions: false }",
    ['math', 'descriptions'],
  ],
  ['docusaurus', "import remarkMath from 'remark-math';", ['callouts', 'descriptions']],
  ['docusaurus', "markdown: { format: 'detect' }", ['callouts', 'commonmark', 'descriptions']],
  ['docusaurus', "markdown: {\n  // format: 'md',\n  format: 'mdx' }", ['callouts', 'descriptions']],
  ['mkdocs', 'markdown_extensions:\n  - attr_list', ['attributes']],
  ['mkdocs', 'markdown_extensions: [toc, pymdownx.extra]', ['attributes']],
  ['mkdocs', 'markdown_extensions:\n  attr_list: {}', ['attributes']],
  ['mkdocs', 'extra:\n  social: []\nnav:\n  - extra.md', []],
])('reads what %s is set up for in %j', async (target, settings, expected) => {
  expect(await detectFeatures(target, settings, async () => undefined)).toEqual(expected);
});

it('records the features, adds those that come later, and leaves an empty list alone', () => {
  const project = pageWith({ 'mkdocs.yml': 'markdown_extensions: [admonition]\n' }, ['Text']);
  const settings = () => JSON.parse(project.read('docstrata.config.json'));
  expect(settings().targetFeatures).toEqual(['callouts']);

  project.write(SET_UP.mkdocs);
  expect(project.run('init').output).toContain('sets targetFeatures');
  expect(settings().targetFeatures).toEqual(['callouts', 'math']);

  project.write({ 'docstrata.config.json': { ...settings(), targetFeatures: [] } });
  project.run('init');
  expect(settings().targetFeatures).toEqual([]);
});
