import { expect, it } from 'vitest';
import { adaptWithFeatures } from '../../../src/engine/render/targets/features.js';
import { loadGenerator } from '../../../src/engine/render/targets/registry.js';

// test/tools/callouts.test.ts shows what the real generators make of these spellings.

async function adapt(target, features, text) {
  const generator = await loadGenerator(target);
  return adaptWithFeatures(text, target, features, (markdown) => generator.adapt(markdown));
}
const ALERT = '> [!CAUTION]\n> Hot\n';

it.each([
  ['jekyll', [], ALERT, '> **Caution**\n>\n> Hot\n'],
  ['mkdocs', [], ALERT, '> **Caution**\n>\n> Hot\n'],
  ['mkdocs', ['callouts'], ALERT, '!!! danger "Caution"\n\n    Hot\n'],
  ['docusaurus', [], ALERT, '> **Caution**\n>\n> Hot\n'],
  ['docusaurus', ['callouts'], ALERT, ':::danger[Caution]\n\nHot\n\n:::\n'],
  ['docusaurus', ['callouts'], '::: tip A {b}\nC\n:::', ':::tip[A &#123;b&#125;]\n\nC\n\n:::'],
  ['vitepress', ['callouts'], ':::note\nC\n:::', '::: info\n\nC\n\n:::'],
  ['vitepress', ['callouts'], ':::tip\n```\n:::\n```\n:::', ':::: tip\n\n```\n:::\n```\n\n::::'],
  ['vitepress', ['callouts'], '- A\n\n  :::tip\n  B\n  :::', '- A\n\n  ::: tip\n\n  B\n\n  :::'],
  ['vitepress', ['callouts'], ':::tip\nNever closed', '&#58;::tip\nNever closed'],
  ['vitepress', [], ':::tip\nC\n:::', '&#58;::tip\nC\n&#58;::'],
  ['vitepress', [], '> [!NOTE] `<b>`', '> \\[!NOTE] `<b>`'],
  ['jekyll', ['math'], 'A $|x|$', 'A $$\\vert{}x\\vert{}$$'],
  ['jekyll', ['math'], 'A $x^{{2}}$', 'A $$x^{ {2}}$$'],
  ['mkdocs', ['math'], 'A\n```math\nx % y\n< z\n```\nB', 'A\n\n$$x < z$$\n\nB'],
  ['mkdocs', ['math'], 'A $a &lt;b$ $$c$$', 'A $a < b$ $\\displaystyle c$'],
  ['mkdocs', ['math'], '```math\n\\text{if $a$}\n```', '$$\\text{if \\(a\\)}$$'],
  ['mkdocs', [], 'A $\\frac{a}{b}$', 'A $\\frac&#123;a&#125;&#123;b&#125;$'],
  ['docusaurus', ['math'], 'From $5 to $10', 'From &#36;5 to &#36;10'],
  ['docusaurus', ['math'], '> - $$x$$', '> - $$\n>   x\n>   $$'],
  ['docusaurus', ['math'], '$\\url{a}$', '&#36;\\url&#123;a&#125;&#36;'],
  ['docusaurus', ['math'], '$a$ \uFDD0\uFDE0\uFDD1', '$$a$$ \uFFFD\uFFFD\uFFFD'],
])('%s with %j rewrites %j', async (target, features, text, expected) => {
  expect(await adapt(target, features, text)).toBe(expected);
});

it.each([
  ['vitepress', [], ALERT],
  ['vitepress', ['callouts', 'math'], ALERT],
  ['mkdocs', ['alerts', 'callouts'], ALERT],
  ['jekyll', [], 'From $5 to $10\n\n> [!NOTE] is a marker\n'],
  ['docusaurus', ['callouts', 'math'], `\`$x$\`\n\n\`\`\`md\n${ALERT}:::tip\n$x$\n:::\n\`\`\`\n`],
])('%s with %j keeps the bytes of %j', async (target, features, text) => {
  expect(await adapt(target, features, text)).toBe(text);
});

it('keeps the label and the formula of an alert that is written as one line of HTML', () => {
  const asHtml = (quotation) => `<blockquote>${quotation.replace(/^>|\n/gm, '')}</blockquote>`;
  expect(adaptWithFeatures('> [!TIP]\n> $$x$$', 'mkdocs', ['callouts', 'math'], asHtml)).toBe(
    '<blockquote> <strong>Tip</strong> $\\displaystyle x$</blockquote>',
  );
});

it('spells a formula alike in the first and the last row of a long table', async () => {
  const table = `| Size |\n| - |\n${'| $\\|x\\|$ |\n'.repeat(400)}`;
  const rows = (await adapt('jekyll', ['math'], table)).trim().split('\n').slice(2);
  expect(new Set(rows)).toEqual(new Set(['| $$\\vert{}x\\vert{}$$ |']));
});
