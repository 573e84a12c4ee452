import { describe, expect, it } from 'vitest';
import { openProject } from '../../../src/engine/config/project.js';
import { planInit } from '../../../src/jobs/init/planInit.js';
import { prefixed } from '../../support/dialect.js';
import { newRepo } from '../../support/project.js';

const comment = (...paragraphs) => `${prefixed('//', ...paragraphs.join('\n\n').split('\n'))}\n\n`;
const section = (name) => comment(name, `Markup: <b class="${name}">New</b>`, `Style guide: ${name}`);
const json = JSON.stringify;

async function planIn(project) {
  const steps = await planInit(await openProject({ cwd: project.dir }), {});
  return {
    settings: JSON.parse(steps.find(({ purpose }) => purpose === 'the settings').content),
    notes: steps.flatMap(({ action, purpose }) => (action === 'note' ? purpose : [])).join('\n'),
  };
}
const plan = (files) => planIn(newRepo(files));

describe('the advised compiler', () => {
  const LESS = { 'tag.less': `${section('tag')}.tag { top: 0 }` };
  const SASS = { 'tag.scss': `${section('tag')}.tag { top: 0 }` };
  const needing = (devDependencies) => ({ 'package.json': json({ devDependencies }) });
  const npmLock = (name, version) => ({
    'package-lock.json': json({ packages: { [`node_modules/${name}`]: { version } } }, null, 2),
  });

  it.each([
    ['npm install --save-dev less@3.9.0,', { ...LESS, ...npmLock('less', '3.9.0') }],
    [
      'npm install --save-dev less@2.7.3,',
      { ...LESS, 'npm-shrinkwrap.json': json({ dependencies: { less: { version: '2.7.3' } } }) },
    ],
    [
      'yarn add -D less@3.9.0,',
      {
        ...LESS,
        'yarn.lock': 'gulp-x@1:\n  version "1.0.0"\n\n"less@2.6.x || ^3.7.1":\n  version "3.9.0"\n',
      },
    ],
    [
      'yarn add -D less@3.9.0,',
      { ...LESS, 'yarn.lock': '__metadata:\r\n\r\n"less@npm:^3":\r\n  version: 3.9.0\r\n' },
    ],
    ['pnpm add -D less@3.9.0,', { ...LESS, 'pnpm-lock.yaml': 'packages:\n  /less/3.9.0:\n' }],
    [
      'pnpm add -D less@3.9.0,',
      { ...LESS, 'pnpm-lock.yaml': 'packages:\n  postcss-less@1.0.0:\n  less@3.9.0:\n' },
    ],
    ['bun add -D less@3.9.0,', { ...LESS, 'bun.lock': '{ "packages": { "less": ["less@3.9.0", ""], } }' }],
    ['npm install --save-dev less@2,', { ...LESS, ...needing({ 'gulp-less': '^3.0.5' }) }],
    ['npm install,', { ...LESS, ...needing({ less: '^3.0.0' }) }],
    ['npm install --save-dev less@3,', { 'tag.less': `${section('tag')}.tag {\n  top: @w/3;\n}` }],
    ['npm install --save-dev less,', LESS],
    [
      'npm install --save-dev sass@1.77 --ignore-scripts,',
      { ...SASS, ...needing({ 'node-sass': '^4.5.0' }) },
    ],
    [
      'npm install --save-dev sass@1.77,',
      { ...SASS, ...needing({ sass: '^1.2.0' }), ...npmLock('sass', '1.32.0') },
    ],
    [
      'npm install --save-dev stylus@0.54.8,',
      { 'tag.styl': `${section('tag')}.tag\n  top 0`, ...npmLock('stylus', '0.54.8') },
    ],
  ])('is: %s', async (command, files) => {
    expect((await plan(files)).notes).toContain(`run ${command}`);
  });

  it('is named when another generation is installed', async () => {
    const installed = {
      '.gitignore': 'node_modules',
      'node_modules/less/package.json': json({ version: '4.2.0' }),
    };
    expect((await plan({ ...LESS, ...installed, ...npmLock('less', '3.9.0') })).notes).toContain(
      'package-lock.json shows that the styles were written for less 3.9.0, and Less 4.2.0 is installed.',
    );
    expect((await plan({ ...LESS, ...installed, ...npmLock('less', '4.1.0') })).notes).not.toContain(
      'written for',
    );
  });

  it.each([
    [
      '2.1.0',
      'written for node-sass 4.5.0, and Sass 2.1.0 is installed. Run npm install --save-dev sass@1.77',
    ],
    ['1.77.8', 'node-sass allowed some code that no version of sass does.'],
  ])('is named in an error of Sass %s', (version, advice) => {
    const project = newRepo({
      ...needing({ 'node-sass': '^4.5.0' }),
      '.gitignore': 'node_modules',
      'node_modules/sass/package.json': json({ version }),
      'node_modules/sass/index.js': `module.exports = require(${json(require.resolve('sass'))});`,
      'docstrata.config.json': json({ dialects: ['kss-node'], site: { css: ['tag.scss'] } }),
      'tag.scss': `${section('tag')}.tag { @extend .a.b; }`,
    });
    expect(project.run('site').stderr).toContain(advice);
  });

  it.each([
    ['width: @w/3', true],
    ['border-radius: @w / 2', true],
    [
      'width: (@w/3); font: @w/2 serif; grid-area: 1 / 2; border-radius: @w / 2px; background: url(a/2)',
      false,
    ],
  ])('is named when Less leaves a division undone: %s', (rules, warns) => {
    const project = newRepo({
      '.gitignore': 'node_modules',
      'node_modules/less/index.js': `module.exports = require(${json(require.resolve('less'))});`,
      'docstrata.config.json': json({ dialects: ['kss-node'], site: { css: ['tag.less'] } }),
      'tag.less': `${section('tag')}@w: 30px;\n.tag { ${rules} }`,
    });
    const { stderr } = project.run('site');
    expect(stderr).not.toContain('error');
    expect(/undivided.*less@3/.test(stderr)).toBe(warns);
  });
});

describe('comments that Git ignores', () => {
  const FILES = { 'kss-config.json': json({ source: 'ui' }), 'ui/tag.scss': section('tag') };

  it('are counted, without the copies in compiled CSS', async () => {
    const { notes } = await plan({
      ...FILES,
      '.gitignore': 'ui/made/\n*.css',
      'ui/made/icons.scss': section('plus') + section('minus'),
      'ui/all.css': section('tag') + section('plus'),
    });
    expect(notes).toContain('Git ignores ui/made/icons.scss, so the pages lack 2 sections');
    expect(notes).not.toContain('nothing is there');
  });

  it.each([
    [{ '.gitignore': 'dist\n/ui/made/*\nui/*.map' }, 'ui/made'],
    [{ 'ui/.gitignore': '_icons.scss\nnode_modules' }, 'ui/_icons.scss'],
    [{ '.gitignore': '_icons.scss' }, 'ui/**/_icons.scss'],
    [{ '.gitignore': '**/made', 'ui/parts/_a.scss': '@use "../made/icons/all";' }, 'ui/made'],
    [{ '.gitignore': 'made/', 'ui/all.scss': '@import "./made/icons";' }, 'ui/made'],
  ])('are suspected in a fresh clone with %j', async (rules, place) => {
    expect((await plan({ ...FILES, ...rules })).notes).toContain(`Git ignores ${place} in the sources`);
  });
});

describe('of several settings files', () => {
  const FILES = {
    'kss-a.json': json({ source: 'admin', css: [] }),
    'kss-b.json': json({ source: 'ui', css: [] }),
    'admin/a.scss': section('a'),
    'ui/b.scss': section('b'),
    'ui/c.scss': section('c'),
  };

  it('the one that reaches the most comments is taken, and the others are named', async () => {
    const { settings, notes } = await plan(FILES);
    expect(settings.sources).toEqual(['ui']);
    expect(notes).toMatch(/kss-a.json also holds settings.* add admin to sources/);
  });

  it('the one whose mask lets the most sections through is taken, and the other mask is named', async () => {
    const { settings, notes } = await plan({
      'kss-a.json': json({ source: 'ui', mask: 'search.scss' }),
      'kss-b.json': json({ source: 'ui', mask: 'shop.scss' }),
      'ui/search.scss': section('a') + section('b'),
      'ui/shop.scss': section('b') + section('c') + section('d'),
    });
    expect(settings['kss-node'].include).toEqual(['**/*shop.scss']);
    expect(notes).toContain('For 1 more section, add **/*search.scss to kss-node.include.');
  });

  it('the one that a script uses is taken', async () => {
    const { settings } = await plan({
      ...FILES,
      'package.json': json({ scripts: { a: 'kss -c kss-a.json' } }),
    });
    expect(settings.sources).toEqual(['admin']);
  });
});

it("carries over the old builder's classes, stylesheets and sprite, and names its scripts and helpers", async () => {
  const icon = 'Markup: <svg><use xlink:href="#i-{{modifier_class}}"/></svg>';
  const { settings, notes } = await plan({
    'kss-config.json': json({ source: 'ui', builder: 'look', css: '../app.css' }),
    'ui/icon.scss': comment('Icon', icon, '.plus - Add', 'Style guide: icon'),
    'app.css': '.scope .plus {}',
    'grid.css': '',
    'look/index.hbs': `<!--[if IE]><html class="ie"><![endif]--><html class="no-js shop">
      <link rel="stylesheet" href="kss-assets/kss.css"><link rel="stylesheet" href="kss-assets/demo.css">
      <link rel="stylesheet" href="//example.com/font.css"><link rel="stylesheet" href="../grid.css">
      <body class="kss-body light {{#if homepage}}home{{/if}} page-{{reference}}">
      <div class="kss-example scope">{{{markup}}}</div><script src="https://example.com/tabs.js"></script>`,
    'look/parts/icons.hbs': '<svg><symbol id="i-plus"></symbol></svg>',
    'look/extend/upper.js': "module.exports = (engine) => engine.registerHelper('upper', String);",
    'other.svg': '<svg><symbol id="logo"></symbol></svg>',
  });
  expect(settings.site).toEqual({
    css: ['https://example.com/font.css', 'app.css', 'grid.css'],
    sprites: ['look/parts/icons.hbs'],
    htmlClass: 'shop',
    bodyClass: 'light',
  });
  for (const name of ['loads kss-assets/demo.css.', 'tabs.js', 'look/extend/upper.js', 'inside .scope'])
    expect(notes).toContain(name);
});

it.each(['_site', 'public/guide'])('takes nothing from an earlier site in %s', async (out) => {
  const project = newRepo({
    'ui/_tag.scss': comment('Tag', 'Markup: <b class="tag preview sidebar">New</b>', 'Style guide: tag'),
    'ui/note.css': '/*\nNote\n\nMarkup: <b class="note">New</b>\n\nStyle guide: note\n*/\n.note { top: 0 }',
  });
  const before = await planIn(project);
  expect(project.run('site', '--dialects', 'kss-node', '--out', out).stderr).not.toContain('error');
  expect(project.git('status', '--porcelain', '-uall')).toContain(`${out}/static/site.css`);
  expect(await planIn(project)).toEqual(before);
});

it('takes shapes in <defs> for a sprite', async () => {
  const { settings } = await plan({
    'a.scss': comment('Icon', 'Markup: <svg><use href="#home"/></svg>', 'Style guide: icon'),
    'layout.hbs': '<svg><defs><path id="home" d="M0 0h9v9z"/></defs></svg>',
  });
  expect(settings.site.sprites).toEqual(['layout.hbs']);
});

it("names the builder's stylesheet for the classes that only it has", async () => {
  const { notes } = await plan({
    'kss-config.json': json({ source: 'ui', builder: 'theme' }),
    'ui/a.scss': `${section('tag')}${section('sample-box')}.tag { top: 0 }`,
    'theme/kss-assets/kss.css': '.tag, #kss-node .sample-box, .kss-menu { top: 0 }',
  });
  expect(notes).toContain(
    'examples use .sample-box, which only the builder styles. Copy their rules from theme/kss-assets/kss.css to a file under site.css, without #kss-node',
  );
});
