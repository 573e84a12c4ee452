import axe from 'axe-core';
import { expect, it } from 'vitest';
import { kss, lines } from '../../support/project.js';
import { watching } from '../../support/watching.js';
import { builtSite, fromDisk, fromSubpath, open } from '../support/browser.js';

const button = (text, ...modifiers) =>
  `<button${modifiers.join('')}><img alt="" src="dot.svg"> ${text}</button>`;
const styles = (text, last = '[aria-busy=true] - Busy') =>
  lines(
    kss('Parts', 'Styleguide ui'),
    kss(
      'Button',
      '',
      `Markup: ${button(text, ' class="{{modifier_class}}"')}`,
      '',
      'Wrapper: <div class="dark">',
      '',
      '.big - Big',
      ':hover - Lit',
      '.big:disabled - Off',
      last,
      'Styleguide ui.button',
    ),
    kss(
      'Secret',
      '',
      'Example: {type: isolated, preview: true, code: false}',
      '  <p>Hi</p>',
      'Styleguide ui.secret',
    ),
    '.big, button:hover, .big:disabled, [aria-busy=true] { color: red; }',
  );
const FILES = {
  'docstrata.config.json': { dialects: ['kss', 'kss-node'] },
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  'a.css': styles('Go'),
};
const site = builtSite(FILES);
const PAGE = 'styleguide/ui.html';
const BIG = button('Go', ' class="big"');
const urlOf = (title) =>
  JSON.parse(site.read('_site/previews.json')).previews.find((each) => each.title === title).url;

/** A page whose clipboard is `window.copied`, since each browser guards the real one in its own way. */
async function withClipboard(root, path) {
  const opened = await open(root, path);
  await opened.page.evaluate(() => {
    navigator.clipboard.writeText = async (copied) => Object.assign(window, { copied });
  });
  return opened;
}

async function copy(page) {
  await page.locator('.markup').getByRole('button', { name: 'Copy' }).press('Enter');
  await page.locator('.markup').getByText('Copied').waitFor();
  await page.keyboard.press('Escape');
  await page.locator('.markup').waitFor({ state: 'detached' });
  return page.evaluate(() => window.copied);
}

it('copies each modifier as its author would write it', async () => {
  const { page, trouble } = await withClipboard(await fromDisk(site), PAGE);
  for (const [modifier, markup] of Object.entries({
    '.big': BIG,
    ':hover': button('Go'),
    '.big:disabled': button('Go', ' disabled class="big"'),
    '[aria-busy=true]': button('Go', ' aria-busy="true"'),
  })) {
    const opener = page.getByRole('button', { name: `Markup of Button, ${modifier}`, exact: true });
    await opener.click();
    expect(await page.getByText('needs no markup of its own').count()).toBe(modifier === ':hover' ? 1 : 0);
    expect(await copy(page)).toBe(markup);
    expect(await opener.evaluate((element) => element === document.activeElement)).toBe(true);
  }
  expect(trouble).toEqual([]);
});

it('copies the chosen state in the full window, which stays open', async () => {
  const { page } = await withClipboard(await fromSubpath(site), PAGE);
  await page.getByRole('button', { name: 'Open in the full window' }).first().click();
  await page.getByLabel('State').selectOption({ index: 1 });
  await page.locator('.full').getByRole('button', { name: 'Markup' }).click();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('.markup'));
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(await copy(page)).toBe(BIG);
  expect(await page.locator('.full').isVisible()).toBe(true);
});

it("offers the markup on a preview's own page, but keeps that out of a screenshot", async () => {
  const { page, trouble } = await withClipboard(await fromDisk(site), urlOf('Button, .big'));
  const opener = page.getByRole('button', { name: 'Markup' });
  const untouched = await page.screenshot();
  const bare = await page.screenshot({ style: '.show-markup { display: none; }' });
  expect(untouched.equals(bare)).toBe(true);
  await opener.focus();
  expect((await page.screenshot()).equals(bare)).toBe(false);
  await opener.blur();
  const opacityUnderPointer = async () => {
    await page.mouse.move(500, 500);
    await page.mouse.move(600, 600);
    return opener.evaluate((element) => getComputedStyle(element).opacity);
  };
  await expect.poll(opacityUnderPointer).toBe('1');
  await opener.click();
  expect(await copy(page)).toBe(BIG);
  expect(trouble).toEqual([]);
});

it('offers no markup that the author hides', async () => {
  const { page } = await open(await fromDisk(site), PAGE);
  await page.getByRole('button', { name: 'Open in the full window' }).last().click();
  expect(await page.locator('.full .show-markup').count()).toBe(0);
  await page.locator('.full a').click();
  await page.frameLocator('#preview iframe').getByText('Hi').waitFor();
  expect(await page.locator('.show-markup').count()).toBe(0);
});

it('keeps the chosen width in the full window, and the window when a file is saved', async () => {
  const project = builtSite(FILES);
  const [root] = await watching(project, 'site', '--serve', '--port', '0').until(/http:\S+/);
  const { page } = await open(root, PAGE);
  const shown = (text) => page.frameLocator('.full iframe').locator('button.big', { hasText: text });
  const openState = async (index) => {
    await page.getByRole('button', { name: 'Open in the full window' }).first().click();
    await page.getByLabel('State').selectOption({ index });
  };
  await page.getByLabel('Width of previews', { exact: true }).selectOption('Phone');
  await openState(1);
  expect(await shown('Go').evaluate(() => innerWidth)).toBe(375);

  project.write({ 'a.css': styles('Stop') });
  expect(await shown('Stop').evaluate(() => innerWidth)).toBe(375);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.url()).toBe(root + PAGE);
  expect(await page.locator('dialog[open]').count()).toBe(0);

  await page.getByLabel('Width of previews', { exact: true }).selectOption('Desktop');
  await page.goForward();
  expect(await shown('Stop').evaluate(() => innerWidth)).toBe(1440);
  expect((await page.locator('.full iframe').boundingBox()).width).toBeCloseTo(1280, 0);

  // The state that is shown goes away.
  await page.getByLabel('State').selectOption({ index: 4 });
  project.write({ 'a.css': styles('Stop', '') });
  await expect.poll(() => page.url()).toBe(root + PAGE);
  await page.getByRole('heading', { name: 'Button' }).waitFor();
});
