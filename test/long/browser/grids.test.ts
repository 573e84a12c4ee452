import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { builtSite, fromDisk, open } from '../support/browser.js';

const ICONS = [...'abcdefghi'].map((name) => `.icon-${name}`);
const SECTION = kss(
  'Icons',
  '',
  'Markup: <i class="{{modifier_class}}"></i>',
  '',
  ...ICONS.map((name) => `${name} - An icon`),
  '',
  'Styleguide icons',
);

it.each([
  'body { min-width: 320px }',
  'html, body { min-inline-size: 1200px !important }',
  'body { min-width: 320px } * { transition: all 9s }',
  'html { display: flex; height: 100% } body { flex: 1; min-height: 100vh }',
  'body { display: grid; grid-template-columns: 300px 1fr }',
  'body { width: 100vw; height: 100vh; padding: 70px; background: #eee }',
])("puts icons in a grid when the project's CSS has %s", async (css) => {
  const site = builtSite({
    'docstrata.config.json': { dialects: ['kss-node'], site: { css: ['a.css'] } },
    'a.css': `${SECTION}${css} :is(${ICONS})::before { content: "★" }`,
  });
  const { page } = await open(await fromDisk(site), 'styleguide/icons.html');
  await page.locator('.preview iframe').first().waitFor();
  expect(await page.locator('.grid .small').count()).toBe(ICONS.length + 1);
});
