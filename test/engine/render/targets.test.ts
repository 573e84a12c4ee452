import { expect, it } from 'vitest';
import { inertField, inertFrontMatter } from '../../../src/engine/render/targets/frontMatter.js';
import { loadGenerator } from '../../../src/engine/render/targets/registry.js';

// test/tools/generators.test.ts shows with the real generators that these spellings are safe.

const adapt = async (target, text) => (await loadGenerator(target)).adapt(text);
const fence = (info, code = '<b>') => `\`\`\`${info}\n${code}\n\`\`\`\n`;

it.each([
  ['jekyll', fence('html title="a.html"'), fence('html')],
  ['jekyll', `> Text\n${fence('html')}`, `> Text\n\n${fence('html')}`],
  ['jekyll', '- ```\n  - <b>\n  ```\n', '- <pre><code>&#45; &lt;b&#62;</code></pre>\n'],
  ['jekyll', 'A ` <b> ` span', 'A <code>&lt;b&#62;</code> span'],
  ['jekyll', 'A `` and `<b>`', 'A &#96;&#96; and `<b>`'],
  ['jekyll', '[a](javascript:b())', 'a'],
  ['mkdocs', fence('html title="a.html" onclick="a"'), fence('{ .html title="a.html" }')],
  ['mkdocs', '~~~html\n<b>\n~~~~~\n', fence('html')],
  ['mkdocs', '  ```html\n  <b>\n  ```\n', fence('html')],
  ['mkdocs', '> ```\n> <b>🙂\n> ```\n', '> <pre><code>&lt;b&#62;&#128578;</code></pre>\n'],
  ['mkdocs', fence('', '--8<--'), '<pre><code>&#45;&#45;8&lt;&#45;&#45;</code></pre>\n'],
  ['vitepress', fence('html-vue', '{{ a }}'), fence('html', '{{ a }}')],
  ['vitepress', fence('<b>'), fence('')],
  ['vitepress', '`<!--@include:`', '<code>&lt;&#33;&#45;&#45;&#64;include&#58;</code>'],
  ['vitepress', '<<< ../.env', '&lt;&lt;&lt; ../.env'],
  ['vitepress', '<img src="/../.env?raw">', '<img />'],
  ['docusaurus', fence('mdx-code-block'), fence('mdx')],
  ['docusaurus', fence('jsx live title="a"'), fence('jsx title="a"')],
  ['docusaurus', '~~~\n```mdx-code-block\n```\n~~~', '````\n```mdx-code-block \n```\n````'],
])('%s gets a harmless form of %j', async (target, text, expected) => {
  expect(await adapt(target, text)).toBe(expected);
});

it.each([
  ['jekyll', '~~~c++\n<b>\n~~~~\n\n> ```js\n> a\n> ```\n\n- Step\n\n  ```yaml\n  - a\n  ```\n'],
  ['mkdocs', `~~~html\n<b>\n~~~\n\n${fence('js hl_lines="1"')}\n${fence('{ .js title="a" }')}`],
  ['vitepress', `${fence('js{1,3} [a.js]')}\n${fence('ts:line-numbers=2 {1}')}\n${fence('html-vue')}`],
  ['vitepress', 'A `` and ` <b> `, `a({\nb\n})`'],
  ['vitepress', '<img src="/logo.png" />'],
  ['docusaurus', `${fence('js title="a.js" {1}')}\nImport it from www.a.example:\n~~~\n<b>\n~~~\n`],
])('%s keeps the bytes of %j', async (target, text) => {
  expect(await adapt(target, text)).toBe(text);
});

it('escapes what only looks like fenced code', async () => {
  expect(await adapt('jekyll', 'Text\n    ~~~\n    a <script>')).toBe(
    'Text\n    &#126;~~\n    a &lt;script>',
  );
});

it('shows a block that is too deep to parse as code', async () => {
  const text = `${'>'.repeat(500)} <script>`;
  expect((await adapt('jekyll', text)).trim()).toBe(fence('', text).trim());
});

it('changes only the front matter that would act', async () => {
  const generator = await loadGenerator('vitepress');
  const harmless = ['title:   List<T>  # as written', 'head: [[meta, { name: a, content: b }]]'];
  expect(await inertFrontMatter(harmless, generator)).toEqual(harmless);
  const head = ['head:', '  - [script, {}, a]', '  - [link, { onload: a }]', '  - [meta, { name: a }]'];
  expect(await inertFrontMatter(head, generator)).toEqual(['head:', '  - [ meta, { name: a } ]']);
  expect(await inertFrontMatter(['a: "\\x3cscript>"'], generator)).toEqual(['a: "&lt;script>"']);
  expect(await inertFrontMatter(['a: [', '<script>'], generator)).toBeUndefined();
  expect(inertField('<img onerror=a> <T>', generator)).toBe('&lt;img onerror=a> <T>');
});
