import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lookup } from 'mrmime';
import { type Browser, chromium, firefox } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { repo } from '../../support/project.js';
import { fillDriverGaps, firefoxPreferences } from './firefox.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = process.env.PATH.split(delimiter).flatMap((place) => NAMES.map((name) => join(place, name)));

export const CHROMIUM = process.env.CHROMIUM ?? onPath.find(existsSync);
/** The path of an ordinary Firefox, to run the suite in that. */
export const { FIREFOX } = process.env;

const browsers = new Map<string, Promise<Browser>>();
afterAll(() => Promise.all([...browsers.values()].map(async (browser) => (await browser).close())));

/** Neither browser can look up a name, so both reach 127.0.0.1 alone. */
function browserFor(options) {
  const firefoxUserPrefs = FIREFOX && firefoxPreferences(options);
  const key = JSON.stringify(firefoxUserPrefs);
  if (!browsers.has(key))
    browsers.set(
      key,
      FIREFOX
        ? firefox.launch({ channel: 'moz-firefox', executablePath: FIREFOX, firefoxUserPrefs })
        : chromium.launch({
            executablePath: CHROMIUM,
            args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'],
          }),
    );
  return browsers.get(key);
}

export function builtSite(files) {
  const project = repo(files).write({ '.git/info/exclude': '_site/\n' });
  expect(project.run('site')).toMatchObject({ status: 0, stderr: '' });
  return project;
}

export async function fromDisk(project) {
  return `${pathToFileURL(project.path('_site'))}/`;
}

/** As GitHub Pages serves a project's site: below a path, and with nothing above it. */
export async function fromSubpath(project) {
  const server = createServer(({ url }, response) => {
    const name = decodeURIComponent(url).replace(/^\/shop\//, '_site/');
    if (name.startsWith('_site/') && project.has(name))
      response.writeHead(200, { 'content-type': `${lookup(name)}; charset=utf-8` }).end(project.read(name));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/shop/`;
}

/** `trouble` collects script errors, failed loads and requests that leave the site. */
export async function open(root, path, options = {}) {
  const browser = await browserFor(options);
  const context = await browser.newContext({ viewport: { width: 1280, height: 1400 }, ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  if (FIREFOX) await fillDriverGaps(page);
  const trouble = [];
  page.on('pageerror', ({ message }) => trouble.push(message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on(
    'request',
    (request) =>
      request.url().startsWith(root) || request.url().startsWith('data:') || trouble.push(request.url()),
  );
  await page.goto(root + path);
  return { page, trouble };
}

export function preview(page, label) {
  return page.frameLocator(`.preview iframe[title="Preview: ${label}"]`).first();
}

/** In Firefox, `fill` adds to what a number field holds. */
export async function typeOver(field, text) {
  await field.press('ControlOrMeta+a');
  await field.pressSequentially(text);
}

/** To be awaited with a matcher. */
export function expectStyle(locator, property) {
  return expect.poll(() =>
    locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property),
  );
}
