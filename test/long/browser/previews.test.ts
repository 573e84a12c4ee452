import { describe, expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { MODELS, SASS_PACKAGE, SHOP } from '../../support/siteSamples.js';
import { builtSite, expectStyle, fromDisk, fromSubpath, open, preview } from '../support/browser.js';

const shop = builtSite(SHOP);
const FORMS = 'styleguide/forms.html';
const heightOf = (locator) => expect.poll(async () => (await locator.boundingBox())?.height);
const imageWidth = (frame) => expect.poll(() => frame.locator('img').evaluate((image) => image.naturalWidth));

describe.each([
  ['from disk', fromDisk],
  ['under a subpath', fromSubpath],
])('%s', (_, host) => {
  it("shows each state with the project's styles, scripts and pictures", async () => {
    const { page, trouble } = await open(await host(shop), FORMS);
    const button = (label) => preview(page, label).locator('button');
    await expectStyle(button('Buttons'), 'color').toBe('rgb(0, 0, 200)');
    await expectStyle(button('Buttons'), 'background-color').toBe('rgb(240, 240, 200)');
    await expectStyle(button('Buttons, :hover'), 'color').toBe('rgb(200, 0, 0)');
    await expectStyle(button('Buttons, .big'), 'font-size').toBe('30px');
    await expect.poll(() => preview(page, 'Buttons').locator('body').getAttribute('data-ready')).toBe('ÿes');
    await button('Buttons').hover();
    await expectStyle(button('Buttons'), 'color').toBe('rgb(200, 0, 0)');

    await imageWidth(preview(page, 'Pictures')).toBe(30);
    await expectStyle(preview(page, 'Pictures').locator('.icon'), 'background-image').toMatch(
      /^url\("(data:image\/svg|http:.*\/shop\/files\/build\/sprite\.svg).*#a"\)$/,
    );
    await expectStyle(preview(page, 'Pictures').locator('body'), 'padding-top').toBe('0px');
    await expectStyle(page.locator('.swatch span'), 'background-color').toBe('rgb(0, 128, 0)');
    expect(trouble).toEqual([]);
  });

  it('keeps an example from the page, its storage and its address', async () => {
    const attempts = [
      'parent.document.title = "taken"',
      'localStorage.length',
      'top.location = "about:blank"',
    ];
    const script = attempts.map(
      (code) => `try { ${code}; document.write("did "); } catch { document.write("refused "); }`,
    );
    const project = builtSite({
      'a.css': kss(
        '<img src=x onerror="document.title=1">',
        '',
        '<img src="" onerror="document.title=2"><script>document.title=3</script>',
        '',
        'Example: Try',
        `  <p><script>${script.join(' ')}</script></p>`,
        '',
        'Styleguide a',
      ),
    });
    const { page } = await open(await host(project), 'styleguide/a.html');
    await expect.poll(() => preview(page, 'Try').locator('p').innerText()).toBe('refused refused refused');
    expect(await page.title()).toContain('<img src=x onerror="document.title=1">');
  });

  it('gives a model its own CSS, that of what it includes and references, and its scripts', async () => {
    const { page, trouble } = await open(
      await host(builtSite({ ...MODELS, ...SASS_PACKAGE })),
      'styleguide/parts.html',
    );
    const section = page.locator('.section', { has: page.getByRole('heading', { name: 'The card' }) });
    await section.scrollIntoViewIfNeeded();
    const card = section.frameLocator('.example iframe');
    await expectStyle(card.locator('.card'), 'margin-top').toBe('14px');
    await expectStyle(card.locator('.card'), 'opacity').toBe('0.5');
    await expectStyle(card.locator('.card'), 'letter-spacing').toBe('2px');
    await expectStyle(card.locator('.card'), 'outline-style').toBe('none');
    await expectStyle(card.getByText('Sale'), 'padding-left').toBe('7px');
    await expect.poll(() => card.locator('body').getAttribute('data-said')).toBe('hello');
    await imageWidth(card).toBe(30);

    await section.getByRole('tab', { name: 'CSS' }).click();
    expect(await section.getByRole('tabpanel').innerText()).toContain('margin-top: 14px');
    await section.getByText('Show what it is made of').click();
    await expectStyle(section.frameLocator('.related iframe').getByText('New'), 'padding-left').toBe('7px');
    expect(trouble).toEqual([]);
  });
});

it('takes a typed, chosen or dragged width, and follows the height of its content', async () => {
  const { page } = await open(await fromDisk(shop), FORMS);
  const example = page.locator('.example').first();
  const width = () =>
    expect.poll(() =>
      preview(page, 'Buttons')
        .locator('body')
        .evaluate(() => innerWidth),
    );
  const frame = example.locator('iframe').first();
  await heightOf(frame).toBeLessThan(70);

  await page.getByRole('spinbutton').fill('320');
  await width().toBe(320);
  await heightOf(frame).toBe(232);
  await page.getByRole('combobox', { name: 'Width of previews' }).selectOption('Tablet');
  await width().toBe(768);
  await heightOf(frame).toBeLessThan(70);

  const { x, y } = await example.locator('.handle').boundingBox();
  await page.mouse.move(x + 5, y + 20);
  await page.mouse.down();
  await page.mouse.move(x - 195, y + 20, { steps: 4 });
  await page.mouse.up();
  await width().toBe(568);
  await expect.poll(() => page.getByRole('spinbutton').inputValue()).toBe('568');
});

it('opens any state in the full window, and closes from inside it', async () => {
  const { page } = await open(await fromDisk(shop), FORMS);
  await page.getByRole('button', { name: 'Open in the full window' }).first().click();
  await page.getByLabel('State').selectOption({ index: 1 });
  const button = page.frameLocator('dialog iframe').locator('button');
  await expectStyle(button, 'color').toBe('rgb(200, 0, 0)');
  expect(await button.evaluate(() => innerWidth)).toBe(1280);
  await button.press('Escape').catch((error) => expect(error.message).toMatch(/detached|closed/));
  await expect.poll(() => page.locator('dialog[open]').count()).toBe(0);
});

it('stops growing around content that is sized by the viewport', async () => {
  const project = builtSite({
    'a.css': kss('Hero', '', 'Example:', '  <div style="height: 100vh"></div>', '', 'Styleguide a'),
  });
  const { page } = await open(await fromDisk(project), 'styleguide/a.html');
  await heightOf(page.locator('iframe')).toBeGreaterThanOrEqual(400);
  await preview(page, 'Hero')
    .locator('body')
    .evaluate(async () => {
      for (let frames = 0; frames < 60; frames++) await new Promise(requestAnimationFrame);
    });
  await heightOf(page.locator('iframe')).toBeLessThan(600);
});

it('keeps frames only near the viewport on a page of 1,000 sections', async () => {
  const sections = Array.from({ length: 1000 }, (_, n) =>
    kss(`Part ${n}`, '', 'Example:', `  <p>Sample ${n}</p>`, '', `Styleguide all.${n + 1}:p${n}`),
  );
  const project = builtSite({
    'a.css': kss('All', 'Styleguide all') + sections.join(''),
  });
  const { page } = await open(await fromDisk(project), 'styleguide/all.html');
  expect(await preview(page, 'Part 0').locator('p').innerText()).toBe('Sample 0');
  expect(await page.locator('iframe').count()).toBeLessThan(20);

  await page.locator('.sidebar a', { hasText: 'Part 900' }).click();
  expect(await preview(page, 'Part 900').locator('p').innerText()).toBe('Sample 900');
  await expect.poll(() => page.locator('iframe[title="Preview: Part 0"]').count()).toBe(0);
  expect(await page.locator('iframe').count()).toBeLessThan(20);
  await expect.poll(() => page.locator('[aria-current="location"]').innerText()).toBe('Part 900');
});
