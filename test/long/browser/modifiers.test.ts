import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { builtSite, expectStyle, fromDisk, open } from '../support/browser.js';

it('shows a state on the inner element, under the root class, with a symbol from a template', async () => {
  const markup = '<div class="bar"><button class="go"><svg><use href="#cart"/></svg></button></div>';
  const project = builtSite({
    'docstrata.config.json': {
      dialects: ['kss-node'],
      site: { css: ['main.css'], htmlClass: 'shop', sprites: ['icons.hbs'] },
    },
    'main.css': '.bar { top: 0 } html.shop .go:disabled { color: rgb(1, 2, 3) }',
    'icons.hbs': '{{! Icons }}<symbol id="cart"><rect width="7" height="7"/></symbol>',
    'a.scss': kss('Bar', '', `Markup: ${markup}`, '', ':disabled - Off', '', 'Styleguide bar'),
  });
  const [, disabled] = JSON.parse(project.read('_site/previews.json')).previews;
  const { page, trouble } = await open(await fromDisk(project), disabled.url);
  const frame = page.frameLocator('iframe');
  await expectStyle(frame.locator('button:disabled'), 'color').toBe('rgb(1, 2, 3)');
  expect(await frame.locator('use').evaluate((use) => use.getBBox().width)).toBe(7);
  expect(trouble).toEqual([]);
});
