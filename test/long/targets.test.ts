import { expect, it } from 'vitest';
import { build } from '../../src/index.js';
import { team } from '../support/hooks.js';
import { folder, kss, newRepo } from '../support/project.js';
import { doc } from '../support/review.js';

const settingsOf = (project) => JSON.parse(project.read('docstrata.config.json'));

it.each([
  [{ 'mkdocs.yml': 'docs_dir: "manual"' }, [], 'mkdocs', 'manual'],
  [{ '_config.yml': 'theme: minima' }, [], 'jekyll', 'docs'],
  [{ 'docs/.vitepress/config.ts': "({ srcDir: './src' })" }, [], 'vitepress', 'docs/src'],
  [{ 'website/docusaurus.config.ts': "({ docs: { path: '../guide' } })" }, [], 'docusaurus', 'guide'],
  [{ 'mkdocs.yml': '', 'docstrata.config.json': { out: 'docs/rules' } }, [], 'mkdocs', 'docs/rules'],
  [{ 'mkdocs.yml': '' }, ['--out', 'elsewhere'], undefined, 'elsewhere'],
  [{ 'handbook/docusaurus.config.js': '' }, ['--out', 'handbook/docs'], 'docusaurus', 'handbook/docs'],
  [
    { 'a/site/docusaurus.config.js': "docs: { x: [{}], path: '../b' }" },
    ['--out', 'a/b/c'],
    'docusaurus',
    'a/b/c',
  ],
  [
    { 'a/docusaurus.config.js': "plugins: [['docs', { path: './api' }]]" },
    ['--out', 'a/api'],
    'docusaurus',
    'a/api',
  ],
  [{ 'a/docusaurus.config.js': '' }, ['--out', 'a/notes'], undefined, 'a/notes'],
  [{ 'a/b/mkdocs.yml': '', '_config.yml': '' }, ['--out', 'a/b/docs/c'], 'mkdocs', 'a/b/docs/c'],
  [{ 'tools/site/mkdocs.yml': 'docs_dir: ../../docs' }, [], 'mkdocs', 'docs'],
  [{ 'test/fixture/mkdocs.yml': '' }, [], undefined, 'docs'],
  [{ 'guide/.vitepress/config/index.ts': '' }, ['--out', 'guide/api'], 'vitepress', 'guide/api'],
  [{ '_config.yml': '' }, ['--out', 'guide'], 'jekyll', 'guide'],
  [{ '_config.yml': 'exclude:\n  - guide/' }, ['--out', 'guide/api'], undefined, 'guide/api'],
  [{ '_config.yml': 'source_dir: source' }, [], undefined, 'docs'],
])('init finds the target and its folder in %j %j', (files, flags, target, out) => {
  const project = newRepo(files);
  expect(project.run('init', ...flags).status).toBe(0);
  expect([settingsOf(project).target, settingsOf(project).out]).toEqual([target, out]);
});

it('init finds a site above the project, and what it is set up for', () => {
  const project = newRepo({
    'mkdocs.yml': 'markdown_extensions: [attr_list]',
    'packages/a/a.js': '//@@ A\n',
  });
  const { output } = project.run('-C', 'packages/a', 'init', '--out', '../../docs/a');
  expect(output).toContain('../../mkdocs.yml publishes ../../docs/a/');
  expect(JSON.parse(project.read('packages/a/docstrata.config.json'))).toMatchObject({
    target: 'mkdocs',
    targetFeatures: ['attributes'],
  });
});

it.each([
  ['https://user:secret@gitlab.com/a/b/c.git', 'https://gitlab.com/a/b/c/-/blob/main'],
  ['/srv/git/shop.git', undefined],
])('init takes the address of the sources from the origin %s', (origin, url) => {
  const project = newRepo();
  project.git('remote', 'add', 'origin', origin);
  project.run('init');
  expect(settingsOf(project).sourceUrl).toBe(url);
});

it('knows its pages under every other target, and finds their anchors', async () => {
  const project = folder({
    'a.md': `---\ntitle: Mine\n---\n${doc('# Shop\n\n[card](docs/styleguide/ui.md#ui.card)')}`,
    'a.css': kss('Card', 'Styleguide ui.card'),
  });
  for (const target of ['docusaurus', 'jekyll', 'github', 'vitepress', 'mkdocs']) {
    project.write({ 'docstrata.config.json': { target } });
    expect(await build({ cwd: project.dir })).toMatchObject({ ok: true, diagnostics: [] });
    expect(project.read('docs/features.md').match(/^title: .*/gm)).toEqual(['title: Mine']);
  }
});

it('keeps the copies of images true in every commit, and touches nothing else beside them', () => {
  const picture = (byte) => Buffer.from([137, 80, 0, 13, 10, byte]);
  const project = team({
    'docstrata.config.json': { target: 'mkdocs' },
    'src/a.js': '//@@ ![plan](plan.png) ![secret](ignored.png)\n',
    'src/plan.png': picture(1),
    'src/ignored.png': picture(2),
    '.gitignore': 'ignored.png\n',
    'docs/docstrata-images/mine.png': picture(3),
  });
  const copy = `docs/${/\((\S+plan.png)\)/.exec(project.read('docs/features.md'))[1].slice(2)}`;
  const copies = () => project.git('ls-files', 'docs/docstrata-images').split('\n');
  expect(copies()).toEqual([copy, 'docs/docstrata-images/mine.png']);
  project.commit({ 'src/plan.png': picture(4) });
  expect(project.git('rev-parse', `HEAD:${copy}`)).toBe(project.git('rev-parse', 'HEAD:src/plan.png'));
  expect([project.run('check').status, project.git('status', '--porcelain')]).toEqual([0, '']);
  project.commit({ 'src/a.js': '//@@ Text\n' });
  expect([copies(), project.has('.git/docstrata/edits')]).toEqual([
    ['docs/docstrata-images/mine.png'],
    false,
  ]);
});

it('numbers the pages again when one comes before them', async () => {
  const project = newRepo({
    'docstrata.config.json': { target: 'jekyll' },
    'b.css': kss('B', 'Styleguide b'),
  });
  await build({ cwd: project.dir });
  await build({ cwd: project.write({ 'a.css': kss('A', 'Styleguide a') }).dir });
  expect(project.read('docs/styleguide/b.md')).toMatch(/^---\ntitle: "B"\nnav_order: 2\n/);
});
