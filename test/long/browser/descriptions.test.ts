import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { builtSite, expectStyle, fromDisk, open } from '../support/browser.js';

it('shows a button in a list styled, and the tags that prose names', async () => {
  const project = builtSite({
    'a.css': `${kss('Buttons', '', 'Wrap it in a <template> tag, not a <select> or <script>.', '', '- <button class="primary">Pay</button>', '- Or <button class="primary">Cancel</button> instead', '', 'The end.', 'Styleguide buttons')}.primary { color: rgb(200, 0, 0) }`,
  });
  const { page, trouble } = await open(await fromDisk(project), 'styleguide/buttons.html');
  await expectStyle(page.frameLocator('li .figure iframe').first().locator('button'), 'color').toBe(
    'rgb(200, 0, 0)',
  );
  expect(await page.innerText('main')).toMatch(/a <template> tag, not a <select> or <script>\..*The end\./s);
  expect(trouble).toEqual([]);
});
