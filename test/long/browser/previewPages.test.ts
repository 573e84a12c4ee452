import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { CHECKOUT, CLI, kss, lines } from '../../support/project.js';
import { SHOP } from '../../support/siteSamples.js';
import { watching } from '../../support/watching.js';
import {
  builtSite,
  CHROMIUM,
  expectStyle,
  FIREFOX,
  fromDisk,
  fromSubpath,
  open,
} from '../support/browser.js';

const section = (title, markup, ...rest) =>
  kss(title, '', 'Markup:', markup, ...rest, `Styleguide all.${title.toLowerCase()}`);
const ATTEMPTS = [
  'parent.document.title',
  'localStorage.length',
  'document.cookie',
  'indexedDB.open("a")',
  'top.location = "about:blank"',
  'window.open("about:blank").name',
];
const attempt = (code) => `try { ${code}; document.write("did "); } catch { document.write("refused "); }`;

const shop = builtSite(SHOP);
const samples = builtSite({
  'docstrata.config.json': { dialects: ['kss', 'kss-node'], site: { css: ['a.css'] } },
  'a.css': lines(
    'html, body { height: 100%; } body { background: #0f0; } .tall { height: 3000px; background: #f00; }',
    kss('All', 'Styleguide all'),
    section('Short', '<h3>Card</h3><a href="#a">More</a>'),
    section('Tall', '<div class="tall"></div>'),
    kss('Whole', '', 'Example: {type: isolated}', '  <div class="tall"></div>', '', 'Styleguide all.whole'),
    section('Layout', '<header>Top</header><main><h1>Shop</h1></main>'),
    section('Faulty', '<button></button>'),
    section('Curious', `<p><script>${ATTEMPTS.map(attempt).join(' ')} document.write(origin)</script></p>`),
    section('Unbalanced', '"></div></iframe></script><script>top.document.title = "taken"</script>'),
  ),
});

const previewsOf = (project) => JSON.parse(project.read('_site/previews.json')).previews;
const urlOf = (project, title) => previewsOf(project).find((each) => each.title === title).url;
const served = async (project) =>
  (await watching(project, 'site', '--serve', '--port', '0').until(/http:\S+/))[0];

/** A screenshot's size, and its colours at some points. */
function inspect(page, png, points) {
  return page.evaluate(
    async ([base64, points]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const colors = points.map(([x, y]) => canvas.getImageData(x, y, 1, 1).data.slice(0, 3).join());
      return { width: image.width, height: image.height, colors };
    },
    [png.toString('base64'), points],
  );
}

describe.each([
  ['from disk', fromDisk],
  ['under a subpath', fromSubpath],
  ['with --serve', served],
])('%s', (_, host) => {
  it('shows the example alone and whole as soon as the page has loaded', async () => {
    const root = await host(samples);
    const [green, red] = ['0,255,0', '255,0,0'];
    const { page, trouble } = await open(root, urlOf(samples, 'Short'), {
      viewport: { width: 400, height: 300 },
    });
    expect(
      await inspect(page, await page.screenshot({ fullPage: true }), [
        [0, 0],
        [399, 299],
      ]),
    ).toEqual({
      width: 400,
      height: 300,
      colors: [green, green],
    });
    await page.addInitScript(() =>
      addEventListener('load', () => Object.assign(window, { heightAtLoad: document.body.scrollHeight })),
    );
    await page.goto(root + urlOf(samples, 'Tall'));
    expect(
      (
        await inspect(page, await page.screenshot(), [
          [0, 0],
          [16, 16],
          [383, 299],
        ])
      ).colors,
    ).toEqual([green, red, red]);
    expect(await page.evaluate(() => window.heightAtLoad)).toBe(3032);
    await page.goto(root + urlOf(samples, 'Whole'));
    expect(await page.evaluate(() => window.heightAtLoad)).toBe(3000);
    expect(trouble).toEqual([]);
  });

  it('lets axe report the example, and nothing around it', async ({ skip }) => {
    if (FIREFOX && host !== fromSubpath) skip('slow, so once is enough');
    const root = await host(samples);
    const { page } = await open(root, 'index.html');
    // The driver skips a frame that takes over a second to answer. So axe is loaded first, and a skip is retried.
    await page.context().addInitScript(axe.source);
    const findings = async () => {
      const { violations, incomplete } = await new AxeBuilder({ page, axeSource: ';' }).analyze();
      return [...violations, ...incomplete].map(({ id }) => id);
    };
    for (const [title, expected] of Object.entries({ Short: [], Layout: [], Faulty: ['button-name'] })) {
      await page.goto(root + urlOf(samples, title));
      await expect.poll(findings, { timeout: 60_000 }).toEqual(expected);
    }
  });

  it("keeps an example from the site's origin, storage, cookies and window", async () => {
    const root = await host(samples);
    const { page } = await open(root, urlOf(samples, 'Curious'));
    const said = await page.frameLocator('iframe').locator('p').innerText();
    expect(said).toBe(`${'refused '.repeat(ATTEMPTS.length)}null`);
    expect(page.url()).toBe(root + urlOf(samples, 'Curious'));
    await page.goto(root + urlOf(samples, 'Unbalanced'));
    expect(await page.title()).toBe('Unbalanced');
  });

  it('shows an address in the full window that can be shared and left', async () => {
    const root = await host(shop);
    const { page, trouble } = await open(root, 'styleguide/forms.html');
    const url = urlOf(shop, 'Buttons, :hover');
    const openHover = async () => {
      await page.getByRole('button', { name: 'Open in the full window' }).first().click();
      await page.getByLabel('State').selectOption({ index: 1 });
    };
    await openHover();
    expect(await page.getByRole('link', { name: url }).getAttribute('href')).toBe(root + url);
    await expect.poll(() => page.url()).toContain(url);
    await page.keyboard.press('Escape');
    await expect.poll(() => page.url()).toBe(`${root}styleguide/forms.html`);
    await openHover();
    await page.goBack();
    await expect.poll(() => page.locator('dialog[open]').count()).toBe(0);

    await openHover();
    const shared = page.url();
    await page.goto('about:blank');
    await page.goto(shared);
    await page.waitForURL(root + url);
    const frame = page.frameLocator('iframe[sandbox]');
    await expectStyle(frame.locator('button'), 'color').toBe('rgb(200, 0, 0)');
    expect(await frame.locator('body.shop').getAttribute('data-ready')).toBe('ÿes');
    expect(trouble).toEqual([]);
  });
});

it('has addresses under a theme whose templates know nothing of them', async () => {
  const project = builtSite({
    'docstrata.config.json': { dialects: ['kss-node'], site: { theme: 'theme' } },
    'theme/example.mustache': lines(
      '<div class="example" data-resources="{{resources}}"><button data-action="full">Enlarge</button>',
      '{{#previews}}<div class="preview" data-label="{{label}}" data-markup="{{markup}}"></div>{{/previews}}</div>',
    ),
    'theme/dialogs.mustache': '<dialog class="full"><select></select><div></div></dialog>',
    'a.css': `${section('Note', '<p>Text</p>')}p { color: #00f; }`,
  });
  const root = await fromSubpath(project);
  const { page } = await open(root, 'styleguide/all.html');
  await page.getByText('Enlarge').click();
  await page.locator('dialog a').click();
  await expectStyle(page.frameLocator('[role="dialog"] iframe').locator('p'), 'color').toBe('rgb(0, 0, 255)');
  expect(page.url()).toBe(root + urlOf(project, 'Note'));
});

it("runs the manual's recipe on only the previews that a change reaches", async ({ skip }) => {
  if (FIREFOX) skip('the recipe starts Chromium');
  const manual = readFileSync(join(CHECKOUT, 'docs/previews.md'), 'utf8');
  const [, script, name] = /```js\n(\/\/ (check-previews\.mjs)\n.*?)```/s.exec(manual);
  const [, commands] = /```sh\n([^`]*check-previews\.mjs\n)```/.exec(manual);
  const styles = (color) =>
    lines(
      kss('All', 'Styleguide all'),
      section('Button', '<button class="{{modifier_class}}">Go</button>', '', '.quiet - Quiet', '.big - Big'),
      section('Faulty', '<input>'),
      `button { background: #fff; color: #000; } .big { font-size: 2em; } .quiet { color: ${color}; height: 2000px; }`,
      'body { background: #0f0; }',
    );
  const project = builtSite({
    'docstrata.config.json': { dialects: ['kss-node'], site: { css: ['a.css'] } },
    '.gitignore': 'node_modules\nscreenshots/\n',
    node_modules: { link: join(CHECKOUT, 'test/long/node_modules') },
    'a.css': styles('#444'),
    [name]: script,
  });
  const runRecipe = () =>
    project.spawn('sh', ['-ec', `docstrata() { node "$CLI" "$@"; }\n${commands}`], {
      env: { CLI, CHROMIUM },
    });

  const unchanged = runRecipe();
  expect(unchanged.status, unchanged.output).toBe(0);
  expect(project.has('screenshots')).toBe(false);

  project.git('switch', '-qc', 'paler');
  project.commit({ 'a.css': styles('#ddd') });
  const { status, stdout } = runRecipe();
  expect(stdout.match(/^(?:Button|Faulty).*/gm)).toEqual([
    expect.stringMatching(/^Button, \.quiet: .*contrast/),
  ]);
  expect(status).toBe(1);
  const quiet = previewsOf(project).find(({ title }) => title === 'Button, .quiet');
  expect(readdirSync(project.path('screenshots'))).toEqual([`${quiet.id}.png`]);
  const { page } = await open(await fromDisk(project), 'index.html');
  const picture = readFileSync(project.path(`screenshots/${quiet.id}.png`));
  expect(await inspect(page, picture, [[600, 2020]])).toEqual({
    width: 1280,
    height: 2032,
    colors: ['0,255,0'],
  });
});
