import { get } from 'node:http';
import { expect, it } from 'vitest';
import { folder, kss, repo } from '../../support/project.js';
import { SHOP } from '../../support/siteSamples.js';
import { PATIENCE, watching } from '../../support/watching.js';

/** Unlike `fetch`, this sends the path as it is written. */
function statusOf(port, path, headers = {}) {
  return new Promise((resolve, reject) => {
    get({ host: '127.0.0.1', port, path, headers }, (response) => resolve(response.resume().statusCode)).on(
      'error',
      reject,
    );
  });
}

it.each([
  ['a repository', repo],
  ['a plain folder', folder],
])('build --watch follows edits, new folders, mistakes and settings in %s', async (_, make) => {
  const project = make({ 'a.js': '//@@ One' });
  const { until } = watching(project, 'build', '--watch');
  const page = (name = 'docs/features.md') =>
    expect.poll(() => (project.has(name) ? project.read(name) : ''), PATIENCE);
  await until(/watching for changes/);
  await page().toContain('One');
  project.write({ 'new/deep/b.js': '//@@ Two' });
  await page().toContain('Two');
  project.write({ 'docstrata.config.json': '{ "out": ' });
  await until(/docstrata\.config\.json:1/);
  project.write({ 'docstrata.config.json': { out: 'manual' }, 'a.js': null });
  await page('manual/features.md').toMatch(/-->\s+Two/);
});

it('serves the site and nothing else', async () => {
  const project = repo({ 'a.css': kss('A', 'Styleguide a'), 'private.txt': 'private' });
  const [, port] = await watching(project, 'site', '--serve', '--port', '0').until(
    /http:\/\/127\.0\.0\.1:(\d+)\//,
  );
  project.write({ '_site/link.txt': { link: '../private.txt' } });
  for (const path of ['/', '/styleguide/', '/styleguide/a.html?x=1', '/model.json'])
    expect(await statusOf(port, path)).toBe(200);
  for (const path of [
    '/../private.txt',
    '/%2e%2e/private.txt',
    '/..%2fprivate.txt',
    '/link.txt',
    '/%',
    `/${project.path('private.txt')}`,
  ]) {
    expect(await statusOf(port, path)).toBe(404);
  }
  expect(await statusOf(port, '/', { host: 'example.invalid' })).toBe(403);
  expect(project.run('site', '--serve', '--port', port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
});

it('follows compiled styles that Git ignores, even ones that are not built yet', async () => {
  const project = repo(SHOP).write({ build: null });
  const { until } = watching(project, 'site', '--serve', '--port', '0');
  const [url] = await until(/http:\S+/);
  const served = (path) => expect.poll(async () => (await fetch(url + path)).text(), PATIENCE);
  await served('').toContain('The site has errors');
  for (const color of ['red', 'blue']) {
    project.write({ 'build/main.js': '', 'build/main.css': `a { color: ${color} }` });
    await served('files/build/main.css').toContain(color);
  }
});
