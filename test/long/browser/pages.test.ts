import axe from 'axe-core';
import { expect, it } from 'vitest';
import { MODELS, SASS_PACKAGE, SHOP } from '../../support/siteSamples.js';
import { builtSite, expectStyle, FIREFOX, fromDisk, fromSubpath, open } from '../support/browser.js';

const shop = builtSite(SHOP);
const FORMS = 'styleguide/forms.html';
const PHONE = { viewport: { width: 360, height: 700 } };

it.each([
  ['from disk', fromDisk],
  ['under a subpath', fromSubpath],
])('searches text and class names %s', async (_, host) => {
  const root = await host(shop);
  const { page, trouble } = await open(root, FORMS);
  for (const [query, first, url] of [
    ['fortnigth', undefined],
    ['fortn', 'Refunds', 'features.html#refunds'],
    ['.big', 'Buttons', `${FORMS}#forms.button`],
  ]) {
    await page.keyboard.press('/');
    await page.keyboard.type(query);
    if (first) {
      await expect.poll(() => page.getByRole('option').locator('b').allInnerTexts()).toEqual([first]);
      await page.keyboard.press('Enter');
      await page.waitForURL(root + url);
    } else {
      await expect.poll(() => page.getByRole('status').innerText()).toBe('No results');
      await page.keyboard.press('Escape');
    }
  }
  expect(trouble).toEqual([]);
});

it('is worked from the keyboard, and remembers the theme', async () => {
  const root = await fromSubpath(shop);
  const { page } = await open(root, FORMS, { viewport: { width: 1280, height: 400 } });
  await expectStyle(page.locator('body'), 'background-color').toBe('rgb(255, 255, 255)');
  await page.keyboard.press('t');
  await page.keyboard.press('j');
  await page.waitForURL(/#forms\.\w+$/);
  await page.keyboard.press('?');
  expect(await page.getByRole('dialog').innerText()).toContain('Next or previous section');
  await page.keyboard.press('Escape');
  await page.keyboard.press('[');
  await page.waitForURL(`${root}styleguide/type.html`);
  await expectStyle(page.locator('body'), 'background-color').toBe('rgb(18, 21, 28)');
  await expectStyle(page.locator('.specimen'), 'font-family').toBe('Georgia, serif');
});

it('copies code', async () => {
  const { page } = await open(await fromSubpath(shop), FORMS, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.locator('[id="forms.button"]').getByRole('button', { name: 'Copy' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('<button class="button">Go</button>');
});

it('fits a phone, with the navigation behind a button', async () => {
  const { page } = await open(await fromDisk(shop), FORMS, PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await page.locator('.sidebar').isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Navigation' }).click();
  await page.locator('.sidebar').getByRole('link', { name: 'Palette' }).click();
  expect(await page.locator('.sidebar').isVisible()).toBe(false);
});

it('prints prose dark on white, with addresses and without the navigation', async () => {
  const { page } = await open(await fromDisk(shop), 'features.html', { colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  await expectStyle(page.locator('body'), 'color').toBe('rgb(27, 31, 42)');
  expect(await page.locator('body').innerText()).toMatch(
    /^Orders\s+From orders\.js\s+Refunds[\s\S]*Receipt\s*$/,
  );
  // Firefox 153 fills in the address only when it draws.
  expect(
    await page.getByText('the terms').evaluate((link) => getComputedStyle(link, '::after').content),
  ).toMatch(FIREFOX ? /example\.invalid\/terms|attr\(href\)/ : /example\.invalid\/terms/);
});

it.for([
  ['light', {}],
  ['dark', { colorScheme: 'dark' }],
  ['phone', PHONE],
])('has no serious accessibility violation: %s', async ([name, options], { skip }) => {
  if (FIREFOX && name !== 'light') skip('slow, so once is enough');
  const views = [
    [shop, 'index.html'],
    [shop, 'features.html'],
    [shop, FORMS],
    [shop, 'styleguide/type.html', '?'],
    [shop, 'index.html', '/button'],
    [builtSite({ ...MODELS, ...SASS_PACKAGE }), 'styleguide/parts.html'],
  ];
  for (const [project, path, keys = ''] of views) {
    const { page } = await open(await fromDisk(project), path, options);
    await page.keyboard.type(keys);
    if (keys.length > 1) await page.getByRole('option').first().waitFor();
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() => window.axe.run({ iframes: false }));
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
    expect(serious.map(({ id, nodes }) => `${path}${keys}: ${id}: ${nodes[0].html}`)).toEqual([]);
    expect(passes.length).toBeGreaterThan(10);
  }
});
