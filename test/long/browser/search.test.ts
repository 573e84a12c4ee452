import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { builtSite, fromDisk, open } from '../support/browser.js';

const PARCELS = 130;
const numbers = (length) => [...Array(length).keys()];
const site = builtSite({
  'docstrata.config.json': { dialects: ['featuredoc', 'kss', 'kss-node'] },
  'orders.js': ['# Orders', '## Terms', 'Some words. '.repeat(600), 'Ask the ombudsman.']
    .concat(numbers(PARCELS).map((n) => `## Parcel ${n}`))
    .map((line) => `//@@ ${line}\n//@@\n`)
    .join(''),
  'widgets.css':
    kss('Card', '', 'Example: Seasonal offer', "  <p class='ribbon'>Bargain</p>", '', 'Styleguide card') +
    kss('Link', '', 'Experimental: Yes.', '', '$gap = 17rem - Room', '', 'Styleguide link') +
    kss('Palette', '', 'Colors:', 'brand: #1b6fa6 - Ours', '', 'Styleguide palette') +
    kss(
      'Icons',
      '',
      ...numbers(400).map((n) => `.glyph-number-${n} - An icon`),
      '.zeppelin - The last',
      '',
      'Styleguide icons',
    ),
});

async function searching() {
  const { page } = await open(await fromDisk(site), 'index.html', { viewport: { width: 1280, height: 700 } });
  await page.keyboard.press('/');
  return { page, field: page.getByRole('combobox', { name: 'Search' }), hits: page.getByRole('option') };
}

it('finds whatever a section shows', async () => {
  const { page, field, hits } = await searching();
  const expected = {
    ombudsman: ['Terms'],
    seasonal: ['Card'],
    bargain: ['Card'],
    ribbon: ['Card'],
    experimental: ['Link'],
    '17rem': ['Link'],
    '#1b6fa6': ['Palette'],
    zeppelin: ['Icons'],
    'widgets.css palette': ['Palette'],
  };
  await field.fill('orders');
  await hits.first().waitFor();
  const found = {};
  for (const query of Object.keys(expected)) {
    await field.fill(query);
    found[query] = await page.locator('[role="option"] b').allInnerTexts();
  }
  expect(found).toEqual(expected);
});

it('quotes the place of a hit, also for a misspelt word', async () => {
  const { field, hits } = await searching();
  await field.fill('ombudsmen');
  expect(await hits.locator('span').innerText()).toMatch(/^….*Ask the ombudsman\.$/);
});

it('leads to every hit by scrolling, with the field in view', async () => {
  const { page, field, hits } = await searching();
  await field.fill('parcel');
  await expect.poll(() => page.getByRole('status').innerText()).toBe(`${PARCELS} results`);
  expect(await hits.count()).toBeLessThan(PARCELS);
  await expect
    .poll(async () => {
      await hits.last().scrollIntoViewIfNeeded();
      return new Set(await hits.locator('b').allInnerTexts()).size;
    })
    .toBe(PARCELS);
  expect((await field.boundingBox()).y).toBeGreaterThan(0);
});

it('leads to every hit by the arrow key', async () => {
  const { page, field, hits } = await searching();
  await field.fill('parcel');
  await hits.first().waitFor();
  for (const _ of numbers(PARCELS - 1)) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(/#parcel-\d+$/);
  expect(page.url()).toMatch(`#parcel-${PARCELS - 1}`);
});
