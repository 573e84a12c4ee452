import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { builtSite, fromDisk, fromSubpath, open } from '../support/browser.js';

const MERMAID = 'mermaid/dist/mermaid.min.js';
const fence = (syntax, ...lines) => [`\`\`\`${syntax}`, ...lines, '```', ''];

function siteWith(...lines) {
  return builtSite({
    '.gitignore': 'node_modules\n',
    [`node_modules/${MERMAID}`]: readFileSync(createRequire(import.meta.url).resolve(MERMAID)),
    'a.js': ['# Shop', '', ...lines].map((line) => `//@@ ${line}\n`).join(''),
    'b.css': kss('Button', '', 'Styleguide button'),
  });
}

it.each([fromDisk, fromSubpath])('draws a diagram in light, in dark and for print (%#)', async (serve) => {
  const root = await serve(siteWith(...fence('mermaid', 'graph LR; Cart-->Paid')));
  const { page, trouble } = await open(root, 'features.html', { colorScheme: 'dark' });
  const shown = () =>
    page.locator('.drawing:visible').evaluateAll((all) => all.map((each) => each.classList[1]));
  await expect.poll(shown).toEqual(['drawing-dark']);
  expect(await page.locator('.drawing:visible .node').allTextContents()).toEqual(['Cart', 'Paid']);
  await page.emulateMedia({ media: 'print' });
  expect(await shown()).toEqual(['drawing-light']);
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('t');
  expect(await shown()).toEqual(['drawing-light']);

  await page.goto(`${root}styleguide/button.html`);
  expect(await page.locator('script[src*="mermaid"]').count()).toBe(0);
  expect(trouble).toEqual([]);
});

it('keeps the code of a diagram with an error, and lets none leave strict mode', async () => {
  const project = siteWith(
    ...fence('mermaid', 'graph LR; A--'),
    ...fence(
      'mermaid',
      '%%{init: {"securityLevel": "loose"}}%%',
      'graph LR',
      'A["<b onclick=\'alert(1)\'>Cart</b>"]-->B',
      'click B "javascript:alert(1)"',
    ),
  );
  const { page, trouble } = await open(await fromDisk(project), 'features.html');
  await expect.poll(() => page.locator('.drawing:visible').count()).toBe(1);
  expect(await page.locator('.diagram').first().innerText()).toMatch(/graph LR; A--\s+Mermaid cannot draw/);
  const markup = await page.locator('.drawing:visible').evaluate((each) => each.shadowRoot.innerHTML);
  expect(markup).toContain('Cart');
  expect(markup).not.toMatch(/onclick|javascript:/);
  expect(await page.locator('body > :is(svg, [id*="diagram"])').count()).toBe(0);
  expect(trouble).toEqual([]);
});

it.each(['light', 'dark'])('fits alerts, math and diagrams on a phone, in %s', async (colorScheme) => {
  const project = siteWith(
    ...['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].flatMap((kind) => [
      `> [!${kind}]`,
      "> Mind $f'(x)$",
      '',
    ]),
    ...fence('math', `\\frac{${'a + '.repeat(40)}b}{2}`),
    ...fence('mermaid', `graph LR; ${[...'ABCDEFGHIJ'].join('-->')}`),
  );
  const viewport = { width: 375, height: 700 };
  const { page, trouble } = await open(await fromSubpath(project), 'features.html', {
    colorScheme,
    viewport,
  });
  await expect.poll(() => page.locator('.drawing:visible').count()).toBe(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await page.locator('mfrac').evaluate((each) => each.getBoundingClientRect().height)).toBeGreaterThan(
    25,
  );
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('main'));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(trouble).toEqual([]);
});
