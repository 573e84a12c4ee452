import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { builtSite, expectStyle, fromDisk, fromSubpath, open, preview } from '../support/browser.js';

const svg = (content) =>
  `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="20" height="20">${content}</svg>`;
const project = builtSite({
  'docstrata.config.json': JSON.stringify({ dialects: ['kss-node'], site: { css: ['main.css'] } }),
  'main.css':
    '.night { background: #000 } .md\\:wide, p:nth-child(2) { color: #f00 } p::selection { color: #0f0 }',
  'old/assets/i.svg': svg(
    '<rect id="r" width="1" height="1"/><symbol id="s" viewBox="0 0 1 1"><use href="#r"/></symbol>',
  ),
  'old/assets/p.svg': svg('<rect width="20" height="20"/>'),
  'src/a.scss': kss(
    ...['Icon', '', 'Wrapper: <body class="night">', '', 'Markup:', '<p id="r">Text</p>'],
    '<svg width="20" height="20"><use xlink:href="assets/i.svg#s"></use></svg><img srcset="/assets/p.svg">',
    ...['', '.md\\:wide - Wide', ':nth-child(2) - Second', '::selection - Selected', '', 'Style guide: a'],
  ),
});

it.each([
  ['from disk', fromDisk],
  ['under a subpath', fromSubpath],
])('shows sprites, pictures, wrappers and modifiers %s', async (_, host) => {
  const { page, trouble } = await open(await host(project), 'styleguide/a.html');
  const frame = preview(page, 'Icon');
  await expect.poll(() => frame.locator('body use').evaluate((use) => use.getBBox().width)).toBe(20);
  await expect.poll(() => frame.locator('img:last-child').evaluate((image) => image.naturalWidth)).toBe(20);
  await expectStyle(frame.locator('body'), 'background-color').toBe('rgb(0, 0, 0)');
  await expectStyle(frame.locator('p'), 'color').toBe('rgb(0, 0, 0)');
  for (const name of ['.md\\\\:wide', ':nth-child(2)'])
    await expectStyle(preview(page, `Icon, ${name}`).locator('p'), 'color').toBe('rgb(255, 0, 0)');
  const selected = preview(page, 'Icon, ::selection').locator('p');
  await expect.poll(() => selected.evaluate(() => String(getSelection()))).toBe('Text');
  expect(trouble).toEqual([]);
});
