import axe from 'axe-core';
import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import {
  builtSite,
  expectStyle,
  fromDisk,
  fromSubpath,
  open,
  preview,
  typeOver,
} from '../support/browser.js';

const numbers = (length) => Array.from({ length }, (_, n) => n);
const variants = (title, markup, names) =>
  kss(
    title,
    '',
    `Markup: ${markup}`,
    '',
    ...names.map((name) => `.${name} - A variant`),
    '',
    `Styleguide ${title}`,
  );
const icons = numbers(300).map((n) => `icon-${n}`);
const alerts = numbers(9).map((n) => `alert-${n}`);
const FILES = {
  'docstrata.config.json': JSON.stringify({ dialects: ['featuredoc', 'kss-node'], site: { css: ['a.css'] } }),
  'a.css': [
    variants('icons', '<div><i class="{{modifier_class}}"></i></div>', [...icons, 'banner']),
    ...icons.map((name) => `.${name}::before { content: "★"; }`),
    kss('Usage', '', 'Some text.\n\n'.repeat(40), 'Styleguide icons.usage'),
    '.banner { display: block; height: 20px; background: teal; }',
    variants('alerts', '<p class="{{modifier_class}}">Hi</p>', alerts),
    ...alerts.map((name) => `.${name} { background: pink; }`),
    '@media (min-width: 1400px) { p { color: rgb(0, 100, 0); } }',
    kss('Colors', '', '$primary - #1b6fa6; Links', '$paper - white; See #123', '', 'Styleguide colors'),
  ].join('\n'),
  'map.scss':
    '//@@ # Palette\n//@@\n//@@ {@table $palette}\n$palette: (red: #d32f2f, veil: rgba(0, 0, 0, 0.5));\n',
};
const site = builtSite(FILES);
const [ICONS, ALERTS] = ['styleguide/icons.html', 'styleguide/alerts.html'];
const widthOf = (page, label) =>
  expect.poll(() =>
    preview(page, label)
      .locator('body')
      .evaluate(() => innerWidth),
  );

async function violations(page) {
  await page.evaluate(axe.source);
  const result = await page.evaluate(() => window.axe.run({ iframes: false }));
  return result.violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id }) => id);
}

it('shows and prints the colours of parameters and of a Sass map', async () => {
  const root = await fromDisk(site);
  const { page } = await open(root, 'styleguide/colors.html');
  const chips = page.locator('.color-chip');
  expect(await chips.count()).toBe(2);
  await expectStyle(chips.first(), 'background-image').toContain('rgb(27, 111, 166)');
  expect(await violations(page)).toEqual([]);
  await page.goto(`${root}features.html`);
  await page.emulateMedia({ media: 'print' });
  expect(await chips.count()).toBe(2);
  await expectStyle(chips.last(), 'background-image').toContain('rgba(0, 0, 0, 0.5)');
  await expectStyle(chips.last(), 'print-color-adjust').toBe('exact');
});

it('puts 300 icons in a grid that keeps still while the reader scrolls', async () => {
  const { page, trouble } = await open(await fromDisk(site), ICONS, {
    viewport: { width: 1280, height: 500 },
  });
  const pageHeight = () => page.evaluate(() => document.documentElement.scrollHeight);
  await preview(page, 'icons, .icon-0').locator('i').waitFor();
  const height = await pageHeight();
  expect(height).toBeLessThan(7000);
  expect(await page.locator('.variant:not(.small) code').allInnerTexts()).toEqual(['.banner']);
  await widthOf(page, 'icons, .icon-0').toBeGreaterThan(800);

  await page.locator('[data-label$=".icon-150"]').scrollIntoViewIfNeeded();
  await preview(page, 'icons, .icon-150').locator('i').waitFor();
  expect(await pageHeight()).toBe(height);
  expect(await page.locator('iframe').count()).toBeLessThan(200);
  expect(trouble).toEqual([]);
  expect(await violations(page)).toEqual([]);
});

it('stays at a linked section when a grid forms above it', async () => {
  const { page } = await open(await fromDisk(site), `${ICONS}#icons.usage`, {
    viewport: { width: 1280, height: 500 },
  });
  await page.locator('.grid').waitFor();
  const { y } = await page.getByRole('heading', { name: 'Usage' }).boundingBox();
  expect(y).toBeGreaterThan(0);
  expect(y).toBeLessThan(200);
});

it('keeps wide variants in rows, and scales them to a width that lasts from page to page', async () => {
  const root = await fromSubpath(site);
  const { page } = await open(root, ALERTS, { viewport: { width: 700, height: 500 } });
  await preview(page, 'alerts').locator('p').waitFor();
  expect(await page.locator('.grid').count()).toBe(0);
  await page.getByRole('combobox', { name: 'Width of previews' }).press('End');
  await widthOf(page, 'alerts, .alert-0').toBe(1440);
  await expectStyle(preview(page, 'alerts').locator('p'), 'color').toBe('rgb(0, 100, 0)');
  const box = await page.locator('.preview').first().boundingBox();
  const frame = await page.locator('.preview iframe').first().boundingBox();
  expect(frame.width).toBeCloseTo(box.width, 0);
  expect(frame.height).toBeCloseTo(box.height, 0);

  await page.goto(root + ICONS);
  await widthOf(page, 'icons, .icon-0').toBe(1440);
});

it('works in a theme with its own header, and with buttons for widths in each example', async () => {
  const project = builtSite({
    ...FILES,
    'docstrata.config.json': JSON.stringify({ dialects: ['kss-node'], site: { theme: 'look' } }),
    'look/header.mustache': '<header>Ours</header>',
    'look/example.mustache': `<div class="example" data-resources="{{resources}}">
      <button data-action="width" value="375">Narrow</button><label class="width"><input type="number"></label>
      <div class="stage"><div class="viewport">
      {{#previews}}<div class="preview" data-label="{{label}}" data-markup="{{markup}}"></div>{{/previews}}
      </div></div></div>`,
  });
  const { page } = await open(await fromDisk(project), ALERTS);
  await page.getByRole('button', { name: 'Narrow' }).click();
  await widthOf(page, 'alerts').toBe(375);
  await typeOver(page.locator('.example input'), '500');
  await widthOf(page, 'alerts').toBe(500);
  await page.getByRole('combobox', { name: 'Width of previews' }).selectOption('Tablet');
  await widthOf(page, 'alerts').toBe(768);
});
