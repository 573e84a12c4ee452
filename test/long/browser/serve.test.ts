import { expect, it } from 'vitest';
import { kss, repo } from '../../support/project.js';
import { watching } from '../../support/watching.js';
import { open } from '../support/browser.js';

const PAGE = 'styleguide/a.html';
const section = (title) => ({ 'a.css': kss(title, 'Styleguide a') });
const BROKEN = { 'b.css': kss('Lost', 'StyleguideReplace <b>lost</b>') };

async function served(files, path = PAGE) {
  const project = repo(files);
  const server = watching(project, 'site', '--serve', '--port', '0');
  const [root] = await server.until(/http:\S+/);
  return { project, server, root, ...(await open(root, path)) };
}

const titleOf = (page) => expect.poll(() => page.title().catch(String));
const noticeOn = (page) =>
  expect.poll(() => page.locator('[role=alert]:visible').allInnerTexts().then(String, String));

it('loads, searches and reloads in more tabs than a browser has connections', async () => {
  const { project, root, page } = await served(section('Before'));
  const tabs = [page];
  while (tabs.length < 8) {
    tabs.push(await page.context().newPage());
    await tabs.at(-1).goto(root + PAGE);
  }
  await tabs.at(-1).keyboard.press('/');
  await tabs.at(-1).getByRole('combobox', { name: 'Search' }).fill('Before');
  await expect.poll(() => tabs.at(-1).locator('#docstrata-results').innerText()).toContain('Before');
  project.write(section('After'));
  for (const tab of tabs) await titleOf(tab).toMatch(/^After/);
});

it.each([
  ['a comment', BROKEN, /b\.css:\d+: .*<b>lost<\/b>/],
  ['the settings', { 'docstrata.config.json': '{ "out": ' }, /docstrata\.config\.json:1: /],
  ['the list of sources', { 'docstrata.config.json': { sources: ['gone'] } }, /gone/],
])('shows an error in %s, until it is undone', async (_, mistake, message) => {
  const { project, page } = await served(section('Button'));
  await page.evaluate(() => Object.assign(window, { isFirstLoad: true }));
  project.write(mistake);
  await noticeOn(page).toMatch(message);
  project.write({ [Object.keys(mistake)[0]]: null });
  await noticeOn(page).toBe('');
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
});

it('shows the errors of the first build, and then the page', async () => {
  const { project, page } = await served({ ...section('Button'), ...BROKEN });
  await noticeOn(page).toMatch(/b\.css:\d+: /);
  project.write({ 'b.css': null });
  await titleOf(page).toMatch(/^Button/);
});

it('says that the server has stopped, and catches up after a restart', async () => {
  const { project, server, root, page } = await served(section('Before'));
  await server.stop();
  await noticeOn(page).toContain('does not answer');
  // The folder on disk is then current, so the new server has nothing to write.
  project.write(section('After')).run('site');
  watching(project, 'site', '--serve', '--port', new URL(root).port);
  await titleOf(page).toMatch(/^After/);
  await noticeOn(page).toBe('');
});
