import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { builtSite, fromDisk, open } from '../support/browser.js';

const PARTS = 'styleguide/parts.html';
const LAPTOP = { viewport: { width: 1280, height: 800 } };
const part = (name, ...text) => kss(name, '', ...text, '', `Styleguide parts.${name}`);
const site = builtSite({
  'docstrata.config.json': { dialects: ['featuredoc', 'kss-node'] },
  'a.js': [
    '# Orders',
    'Text.\n//@@\n//@@ '.repeat(60),
    '## Returns',
    '## Refunds',
    '#### Cash',
    '## Vouchers',
  ]
    .map((line) => `//@@ ${line}\n//@@\n`)
    .join(''),
  'a.css': [
    kss('Parts', '', 'Styleguide parts'),
    ...[...'abcdefghij'].map((name) => part(name, 'Markup: <p style="height: 300px">Tall</p>')),
    ...[...'xyz'].map((name) => part(name, 'Short.')),
  ].join(''),
});

const topOf = async (locator) => Math.round((await locator.boundingBox()).y);
const marked = (page) => expect.poll(() => page.locator('[aria-current="location"]').allInnerTexts());
const drawn = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** The top of the window cuts through a preview, whose section is returned. */
async function halfwayDown() {
  const { page } = await open(await fromDisk(site), `${PARTS}#parts.e`, LAPTOP);
  const section = page.locator('[id="parts.e"]');
  for (const name of 'def') await page.locator(`[id="parts.${name}"] .preview[style]`).waitFor();
  await section.locator('.preview').evaluate((each) => scrollBy(0, each.getBoundingClientRect().top + 20));
  await drawn(page);
  return { page, section };
}

it('stays in place while the controls of the bar get the focus, and a width is typed', async () => {
  const { page, section } = await halfwayDown();
  const top = await topOf(section);
  for (const control of await page.locator('.skip, .bar :is(a, button, select, input):visible').all()) {
    await control.focus();
    await drawn(page);
    expect(await topOf(section), await control.evaluate((each) => each.outerHTML)).toBe(top);
  }
  await page.locator('.bar input').pressSequentially('500');
  await drawn(page);
  expect(await topOf(section)).toBe(top);
});

it('stays in place when a width changes the height of the previews above', async () => {
  const { page, section } = await halfwayDown();
  const top = await topOf(section);
  for (const width of ['Phone', 'Desktop', 'Fit']) {
    await page.locator('.bar select').selectOption(width);
    await drawn(page);
    expect(Math.abs((await topOf(section)) - top), width).toBeLessThan(30);
  }
});

it('brings a control out from under the bar when it gets the focus', async () => {
  const { page, section } = await halfwayDown();
  const button = section.getByRole('button', { name: 'Open in the full window' });
  await button.evaluate((each) => scrollBy(0, each.getBoundingClientRect().top - 5));
  await button.focus();
  await drawn(page);
  expect(await topOf(button)).toBeGreaterThan(56);
});

it('marks a linked section near the end of a page, and steps on from it', async () => {
  const { page } = await open(await fromDisk(site), `${PARTS}#parts.y`, LAPTOP);
  await page.locator('[id="parts.j"] .preview[style]').waitFor();
  await marked(page).toEqual(['y']);
  await page.keyboard.press('j');
  await marked(page).toEqual(['z']);
  await page.locator('.sidebar').getByRole('link', { name: 'x', exact: true }).click();
  await marked(page).toEqual(['x']);
  await page.goBack();
  await marked(page).toEqual(['z']);
});

it('marks the section of a linked heading that the navigation leaves out', async () => {
  const { page } = await open(await fromDisk(site), 'features.html#cash', LAPTOP);
  await marked(page).toEqual(['Refunds']);
});
