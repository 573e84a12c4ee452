import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { kss, lines } from '../../support/project.js';
import { builtSite, expectStyle, fromDisk, open, preview } from '../support/browser.js';

const example = (title, markup) => [`Example: ${title}`, `  ${markup}`, ''];
const sizes = Array.from({ length: 8 }, (_, n) => `.size-${n} - A size`);
const FILES = {
  'docstrata.config.json': {
    sources: ['base', 'packages/brand/src', 'app'],
    dialects: ['kss', 'kss-node'],
    site: { css: ['all.css'] },
  },
  'all.css': '.round, .loud, .quiet { color: rgb(200, 0, 0); }',
  'base/a.css': lines(
    kss('Parts', 'Styleguide ui'),
    kss(
      'Buttons',
      '',
      'Base text.',
      '',
      'Markup: <button>Go</button>',
      '',
      '.quiet - Quiet',
      'Styleguide ui.button',
    ),
    kss(
      'Badges',
      '',
      'Counts parcels.',
      '',
      '## Wording',
      '',
      '[Up](#wording)',
      '',
      'Markup: <b>3 <img alt="" src="gone.png"></b>',
      '',
      ...sizes,
      'Styleguide ui.badge',
    ),
    kss('Cards', '', 'Plain.', '', '$gap - Room', 'Styleguide ui.card'),
  ),
  'packages/brand/src/a.css': lines(
    kss(
      'Title: (round)',
      '',
      'Brand text.',
      '',
      '.round - Round',
      '',
      ...example('Pair', '<i>Two</i>'),
      'StyleguideExtendAfter ui.button',
    ),
    kss('Brand badges glitter.', 'StyleguideExtendAfter ui.badge'),
    kss('Ribbons', '', 'New.', 'Styleguide ui.ribbon'),
  ),
  'app/a.css': lines(
    kss('App text.', '', '.loud - Loud', 'StyleguideExtendBefore ui.button'),
    kss(
      'Stickers',
      '',
      'For offers.',
      '',
      '# Wording',
      '',
      ...example('Offer', '<b>2 for 1</b>'),
      'StyleguideReplace ui.badge',
    ),
    kss('.flat - No shadow', 'StyleguideExtendAfter ui.card'),
  ),
};

/** The Replace warns of the Extend that it drops, and nothing in its fold adds to that. */
function siteOf(changes = {}) {
  const project = builtSite({ 'a.js': '//@@ # Empty\n' }).write({ ...FILES, ...changes });
  const { status, stderr } = project.run('site');
  expect(stderr.match(/warning: .*/g)).toEqual([expect.stringContaining('drops')]);
  expect(status).toBe(0);
  return project;
}
const site = siteOf();
const PAGE = 'styleguide/ui.html';
const texts = async (locator) =>
  (await locator.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());

it('marks what each later layer added, and lists the files in the order of the text', async () => {
  const { page, trouble } = await open(await fromDisk(site), PAGE);
  const buttons = page.locator('[id="ui.button"]');
  expect(await texts(buttons.locator('.prose > *'))).toEqual([
    'Added by appApp text.',
    'Base text.',
    'Added by brandBrand text.',
  ]);
  expect(await texts(buttons.locator('.layers span'))).toEqual([
    'Extended in app/a.css',
    'Defined in base/a.css',
    'Extended in packages/brand/src/a.css',
  ]);
  expect(await texts(buttons.locator('.example').first().locator('.modifier'))).toEqual([
    '.loud Loud Added by appMarkup',
    '.quiet QuietMarkup',
    '.round Round Added by brandMarkup',
  ]);
  expect(await texts(buttons.locator('.caption'))).toEqual(['Example', 'Pair Added by brand']);
  expect(await texts(page.locator('.heading .layer'))).toEqual([
    'Replaced by app',
    '“(round)” added by brand',
    'Added by brand',
  ]);
  expect(await texts(page.locator('[id="ui.card"] td:first-child'))).toEqual(['.flat Added by app', '$gap']);
  expect(trouble).toEqual([]);
});

it('folds what a Replace hides, and loads it only when the fold is opened', async () => {
  const { page } = await open(await fromDisk(site), PAGE);
  await page.addInitScript(() => {
    window.framed = [];
    new MutationObserver((changes) => {
      for (const { addedNodes } of changes)
        for (const { srcdoc } of addedNodes) if (srcdoc) window.framed.push(srcdoc);
    }).observe(document, { childList: true, subtree: true });
  });
  await page.reload();
  await preview(page, 'Offer').locator('b').waitFor();
  expect(await page.evaluate(() => window.framed.join())).not.toContain('gone.png');
  expect(await page.getByText('Counts parcels.').isVisible()).toBe(false);

  await page.getByText('Show what app replaced').press('Enter');
  await preview(page, 'Badges').locator('b').waitFor();
  expect(await page.locator('.replaced').innerText()).toMatch(
    /Badges\s+Defined in base\/a.css\s+Counts parcels.*Extended in packages\/brand\/src\/a.css\s+Brand badges glitter/s,
  );
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
  expect(ids).toEqual([...new Set(ids)]);
  expect(await page.locator('#wording:not(.replaced *)').count()).toBe(1);
  expect(
    await page
      .locator(
        `.replaced [id="${(await page.getByText('Up', { exact: true }).getAttribute('href')).slice(1)}"]`,
      )
      .count(),
  ).toBe(1);
  expect(site.read('_site/static/search.js') + site.read('_site/previews.json')).not.toMatch(
    /parcels|glitter|Badges/,
  );
});

it.each(['light', 'dark'])('passes axe in %s, and fits a phone and paper', async (colorScheme) => {
  const { page } = await open(await fromDisk(site), PAGE, {
    colorScheme,
    viewport: { width: 390, height: 800 },
  });
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator(':is(.replaced, .show-markup):visible').count()).toBe(0);
  expect(await page.locator('.added .layer:visible').count()).toBe(2);
  await page.emulateMedia({ media: 'screen' });
  await page.getByText('Show what app replaced').click();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run('main', { iframes: false, runOnly: ['wcag2a', 'wcag2aa'] }),
  );
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

it('shows none of it in a project with one layer', async () => {
  const settings = { ...FILES['docstrata.config.json'], sources: ['.'] };
  const { page } = await open(await fromDisk(siteOf({ 'docstrata.config.json': settings })), PAGE);
  await page.getByText('Brand text.').waitFor();
  expect(await page.locator('.layer, .added, .replaced').count()).toBe(0);
});

it('works under a theme that was copied from the first release', async () => {
  const copied = (name) => [
    `look/${name}.mustache`,
    readFileSync(new URL(`../support/releasedTheme/${name}.mustache`, import.meta.url), 'utf8'),
  ];
  const settings = FILES['docstrata.config.json'];
  const project = siteOf({
    'docstrata.config.json': { ...settings, site: { ...settings.site, theme: 'look' } },
    ...Object.fromEntries(['section', 'example', 'dialogs'].map(copied)),
  });
  const { page, trouble } = await open(await fromDisk(project), PAGE);
  await expectStyle(preview(page, 'Buttons (round), .round').locator('button'), 'color').toBe(
    'rgb(200, 0, 0)',
  );
  expect(await page.locator('main').innerText()).toContain('Defined in base/a.css (overridden)');
  expect(await page.locator('[id="ui.button"] .added').count()).toBe(2);
  await page.locator('[id="ui.button"]').getByTitle('Full window').first().click();
  await page.getByLabel('State').selectOption({ index: 1 });
  await page.locator('.full').getByText('Markup').click();
  expect(await page.locator('.markup pre').innerText()).toBe('<button class="loud">Go</button>');
  expect(trouble).toEqual([]);
});
