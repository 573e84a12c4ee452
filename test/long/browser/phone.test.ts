import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { kss, lines } from '../../support/project.js';
import { builtSite, expectStyle, fromDisk, open } from '../support/browser.js';
import { layoutFaults } from '../support/layoutFaults.js';

const PHONE = { viewport: { width: 390, height: 800 } };
const MERMAID = 'mermaid/dist/mermaid.min.js';
const WORD = 'Unbreakable'.repeat(7);
const SENTENCE = 'Orders that arrive after noon are packed on the next working day';
const SUM = [...'abcdefghijklmnopqrstuvwxyz'].join(' + ');
const fence = (syntax, code) => `\`\`\`${syntax}\n${code}\n\`\`\``;

/** Each gets a page of its own. */
const WIDE = {
  code: fence('js', `const rule = "${SENTENCE}";\nship(rule);`),
  nearlyFittingCode: fence('sh', 'npm install --save-dev corner-shop'),
  codeInList: `- Run\n\n  ${fence('sh', SENTENCE).replaceAll('\n', '\n  ')}`,
  preformatted: `<pre>${SENTENCE}</pre>`,
  inlineFormula: `The total is $${SUM}$ in all.`,
  inlineFraction: `- The mean is $\\frac{${SUM}}{26}$ in all.`,
  accents: String.raw`$\tilde{f}$, $\widehat{xyz}$ and $\overline{AB}$`,
  blockFormula: fence('math', SUM),
  table: lines(
    '| Setting | Type | Default | Since | Environment | Meaning |',
    '| --- | --- | --- | --- | --- | --- |',
    `| \`cutOffHour\` | number | 12 | 1.4.0 | SHOP_CUT_OFF | ${SENTENCE} |`,
    '| `carrier` | string | post | 1.5.0 | SHOP_CARRIER | Who takes it there |',
  ),
  words: `${WORD} \`${WORD}\` <kbd>${WORD}</kbd> https://example.invalid/${WORD}\n\n### ${WORD}`,
  alert: `> [!NOTE]\n> ${WORD}`,
  fold: `<details><summary>${WORD}</summary>\n\n${WORD}\n\n</details>`,
  nestedLists: [...Array(10).keys()].map((depth) => `${'  '.repeat(depth)}- Deeper`).join('\n'),
  picture: '![Wide](wide.svg) <img src="wide.svg" width="900" height="300" alt="Sized">',
  diagram: fence('mermaid', `graph LR; ${[...'ABCDEFGHIJ'].join('-->')}`),
};

const site = builtSite({
  'docstrata.config.json': {
    dialects: ['featuredoc', 'kss', 'kss-node'],
    site: { title: SENTENCE, logo: 'wide.svg', css: ['look.css'] },
  },
  '.gitignore': 'node_modules\n',
  [`node_modules/${MERMAID}`]: readFileSync(createRequire(import.meta.url).resolve(MERMAID)),
  'look.css': `.${WORD}, .pictured { color: teal }`,
  'wide.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="300"/>',
  [`${WORD}/${WORD}.js`]: `//@@ # ${WORD}\n//@@\n//@@ ## Refunds\n//@@\n//@@ Within a fortnight.\n`,
  'wide.css': Object.entries(WIDE)
    .map(([name, text]) => kss(name, '', ...text.split('\n'), '', `Styleguide ${name}`))
    .join(''),
  [`${WORD}/parts.css`]:
    kss(WORD, '', `Styleguide ${WORD}`) +
    kss(
      'Button',
      '',
      'Deprecated: Use links.',
      '',
      `Markup: <button class="{{modifier_class}}">${SENTENCE}</button>`,
      '',
      `.${WORD} - ${WORD}`,
      '.pictured - ![Wide](../wide.svg)',
      `$${WORD} = 1px - ${SENTENCE}`,
      '',
      `Styleguide ${WORD}.button`,
    ) +
    kss('Card', '', `Example: ${WORD}`, '  <p>Card</p>', '', `Styleguide ${WORD}.card`) +
    kss('Palette', '', 'Colors:', `${WORD}: #008000 - ${WORD}`, '', `Styleguide ${WORD}.palette`),
});

it('lets a reader at all the text of every page at 390 px', async () => {
  const root = await fromDisk(site);
  const paths = readdirSync(site.path('_site'), { recursive: true }).filter(
    (path) => path.endsWith('.html') && !path.startsWith('previews'),
  );
  expect(paths.length).toBeGreaterThan(Object.keys(WIDE).length);
  const { page } = await open(root, 'index.html', PHONE);
  const faults = [];
  for (const path of paths) {
    await page.goto(root + path);
    await page.waitForFunction(
      () => !document.querySelector('.diagram .code') && [...document.images].every((each) => each.complete),
    );
    faults.push(...(await layoutFaults(page)).map((fault) => `${path}: ${fault}`));
  }
  expect(faults).toEqual([]);
});

it.each([
  ['preformatted', 'pre { overflow: visible !important }', /^the page pans/],
  ['code', '.copy { position: absolute; right: 0 }', /^button "Copy" covers/],
  ['table', 'td { min-width: 0 !important }', /has a word on each line$/],
  ['words', '.prose p { overflow: hidden; white-space: nowrap }', /is cut off$/],
])('notices a style that spoils the page of %s', async (name, content, fault) => {
  const { page } = await open(await fromDisk(site), `styleguide/${name}.html`, PHONE);
  await page.addStyleTag({ content });
  expect(await layoutFaults(page)).toContainEqual(expect.stringMatching(fault));
});

it.each([
  ['accents', [false, false, false]],
  ['inlineformula', [false]],
  ['inlinefraction', [true]],
])('scrolls a formula only if it neither fits nor wraps: %s', async (name, expected) => {
  const { page } = await open(await fromDisk(site), `styleguide/${name}.html`, PHONE);
  const scrolling = (all) => all.map((each) => each.scrollWidth > each.clientWidth);
  expect(await page.locator('.inline-formula').evaluateAll(scrolling)).toEqual(expected);
});

it.each([
  ['a tap', (page) => page.getByRole('option').click()],
  ['Enter', (page) => page.keyboard.press('Enter')],
])('puts the menu away when a hit on the same page is chosen by %s', async (_, choose) => {
  const { page } = await open(await fromDisk(site), 'features.html', PHONE);
  await page.getByRole('button', { name: 'Navigation' }).click();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('fortnight');
  await expect.poll(() => page.getByRole('status').innerText()).toBe('1 result');
  await choose(page);
  await page.waitForURL(/#refunds$/);
  expect(await page.locator('.sidebar').isVisible()).toBe(false);
  expect(await page.getByRole('button', { name: 'Navigation' }).getAttribute('aria-expanded')).toBe('false');
});

it.each([
  ['a phone', PHONE],
  ['a wide touch screen', { hasTouch: true }],
])("shows a heading's link without hover on %s", async (_, options) => {
  const { page } = await open(await fromDisk(site), 'features.html', options);
  await expectStyle(page.locator('#refunds .anchor'), 'opacity').toBe('1');
});
