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
  [{ '_config.yml': 'source_dir: source' }, [], undefined, 'docs'],
])('init finds the target and its folder in %j %j', (files, flags, target, out) => {
  const project = newRepo(files);
  expect(project.run('init', ...flags).status).toBe(0);
  expect([settingsOf(project).target, settingsOf(project).out]).toEqual([target, out]);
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
