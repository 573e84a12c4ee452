import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CLI, folder, kss, repo } from '../../support/project.js';
import { SHOP } from '../../support/siteSamples.js';

const TWO = { 'a.css': kss('A', 'Styleguide a'), 'b.css': kss('B', 'Styleguide b') };

it('removes its own obsolete files and no others', () => {
  const project = repo({ ...TWO, '_site/CNAME': 'mine', '_site/styleguide/mine.html': 'mine' });
  expect(project.run('site').stdout).toBe('2 sections on 3 pages: wrote _site/index.html\n');
  expect(project.run('site').stdout).toContain('no change');
  project.write({ 'b.css': null }).run('site');
  expect(readdirSync(project.path('_site/styleguide'))).toEqual(['a.html', 'index.html', 'mine.html']);
  expect(project.read('_site/CNAME')).toBe('mine');
  expect(project.has('docs')).toBe(false);
});

it.each([
  ['a file', { '_site/index.html': 'mine' }, '_site/index.html'],
  ['a link', { '_site/static': { link: '../elsewhere' }, 'elsewhere/keep': '' }, '_site/static'],
])('writes nothing when %s is in the way', (_, files, path) => {
  const project = repo({ ...TWO, ...files });
  expect(project.run('site')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${path}:1: error: docstrata did not write this`),
  });
  expect(project.git('status', '--porcelain')).toBe('');
});

it('does not trust a list of its files that points elsewhere', () => {
  const project = repo({ ...TWO, 'keep.txt': '' });
  project.run('site');
  const manifest = JSON.parse(project.read('_site/.docstrata-site.json'));
  const empty = manifest.files['.nojekyll'];
  project.write({
    '_site/up': { link: '..' },
    '_site/.docstrata-site.json': {
      files: { ...manifest.files, '../keep.txt': empty, 'up/keep.txt': empty },
    },
  });
  expect(project.run('site').status).toBe(0);
  expect(project.has('keep.txt')).toBe(true);
});

it('is never read as documentation, though Git does not ignore it', async () => {
  const project = repo({
    ...SHOP,
    'build/main.js': '//@@ In a script',
    'forms.css': `${SHOP['forms.css']}\n/* @@ A note */`,
  });
  const before = await project.generate();
  project.run('site');
  expect(project.read('_site/files/build/main.js')).toContain('@@');
  expect(await project.generate()).toEqual(before);
});

it('goes outside the repository only by the flag', () => {
  const outside = folder();
  const project = repo({
    ...TWO,
    'docstrata.config.json': { site: { out: 'away' } },
    away: { link: outside.dir },
  });
  expect(project.run('site')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('leads outside the repository'),
  });
  expect(project.run('site', '--out', '.git/site').status).toBe(2);
  expect(readdirSync(outside.dir)).toEqual([]);
  expect(project.run('site', '--out', outside.dir).stdout).toContain(outside.path('index.html'));
  expect(outside.has('styleguide/a.html')).toBe(true);
});

it('publishes no dot file, ignored picture or file from outside', () => {
  const outside = folder({ 'secret.png': 'SECRET', 'secret.css': 'a { content: "SECRET" }' });
  const project = repo({
    '.gitignore': 'ignored.png\n',
    'ignored.png': 'SECRET',
    '.env': 'SECRET',
    'link.png': { link: outside.path('secret.png') },
    'link.css': { link: outside.path('secret.css') },
    'docstrata.config.json': { site: { css: ['a.css'] } },
    'a.css': `@import "link.css"; @import ".env"; a { background: url(link.png) }\n${kss('A', '', '![](ignored.png) ![](link.png)', '', 'Example:', '  <img src="ignored.png"><img src="link.png">', '', 'Styleguide a')}`,
  });
  expect(project.run('site').status).toBe(0);
  expect(readdirSync(project.path('_site/files'))).toEqual(['a.css']);
  expect(project.read('_site/files/a.css')).toContain('url(link.png)');
  project.write({ 'docstrata.config.json': { site: { assets: ['.env'] } } });
  expect(project.run('site')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the site needs .env'),
  });
});

it('loads none of its code for build or hook', () => {
  const project = repo({
    ...TWO,
    'spy.cjs': `process.on('exit', () => console.log('site code:', Object.keys(require.cache).some((path) => /docstrata-(theme)/.test(require('fs').readFileSync(path, 'utf8')))));`,
  });
  const run = (command) => project.spawn(process.execPath, ['-r', './spy.cjs', CLI, command]).stdout;
  expect(run('hook')).toContain('site code: false');
  expect(run('build')).toContain('site code: false');
  expect(run('site')).toContain('site code: true');
});

it('says once that Git does not ignore it', () => {
  const project = repo(TWO);
  expect(project.run('site').stderr).toContain('add _site/ to .gitignore');
  expect(project.run('site').stderr).toBe('');
  expect(project.write({ _site: null, '.gitignore': '/_site/' }).run('site').stderr).toBe('');
});

it("hides only its own files when it shares a folder with the project's", async () => {
  const project = repo({ 'public/static/mine.js': '//@@ Mine' });
  expect(project.run('site', '--out', '').status).toBe(2);
  expect(project.run('site', '--out', 'public').status).toBe(0);
  expect((await project.generate()).markdown['features.md']).toMatch(/-->\s+Mine\s*$/);
});
