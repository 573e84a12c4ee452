import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { prefixed } from '../../support/dialect.js';
import { newRepo } from '../../support/project.js';

const json = JSON.stringify;
const text = (name, markup) => `${name}\n\nMarkup: ${markup}\n\nStyle guide: ${name}`;
const inCss = (name, markup) => `/*\n${text(name, markup)}\n*/\n`;
const inSass = (name, markup) => `${prefixed('//', ...text(name, markup).split('\n'))}\n\n`;
const icons = (...ids) => ids.map((id) => `<svg><use href="#${id}"/></svg>`).join('');
const sprite = (id) => `<svg><symbol id="${id}"><path d="M0 0h9v9z"/></symbol></svg>`;
const ICON = '<svg viewBox="0 0 9 9"><path d="M0 0h9v9z"/></svg>';

function init(project) {
  const { status, stdout, stderr } = project.run('init');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { notes: stdout, ...JSON.parse(project.read('docstrata.config.json')) };
}

describe('init writes what site would ask for', () => {
  it.each([
    [
      'a folder of icons',
      { 'a.css': inCss('icon', icons('add', 'cut')), 'art/add.svg': ICON, 'art/cut.svg': ICON },
      { sprites: ['art'] },
    ],
    [
      'several sprites',
      {
        'a.css': inCss('icon', icons('x', 'y', 'z')),
        'x1.svg': sprite('x'),
        'y12.svg': sprite('y'),
        'z123.svg': sprite('z'),
      },
      { sprites: ['x1.svg', 'y12.svg', 'z123.svg'] },
    ],
    [
      'an icon font',
      {
        'a.css': `${inCss('icon', '<i class="fa-star"></i>')}i { top: 0 }`,
        'lib/font.css': '@font-face { font-family: F; src: local(F) } .fa-star::before { content: "\\f005" }',
      },
      { css: ['lib/font.css', 'a.css'] },
    ],
    [
      'a stylesheet, and then the class that its rules need',
      {
        'a.css': inCss('card', '<p class="card wide flat">A</p>'),
        'lib/kit.css': '.kit .card, .kit .wide, .kit .flat { top: 0 }',
      },
      { css: ['lib/kit.css', 'a.css'], bodyClass: 'kit' },
    ],
    [
      'the script that defines an element, and not its module',
      {
        'a.css': inCss('tabs', '<x-tabs></x-tabs>'),
        't.js': "import { Tabs } from './tabs.js';\ncustomElements.define('x-tabs', Tabs);",
        'lib/all.js': "customElements.define('x-tabs', class extends HTMLElement {});",
      },
      { scripts: ['lib/all.js'] },
    ],
  ])('%s', (_, files, site) => {
    const project = newRepo(files);
    expect(init(project).site).toEqual(site);
    expect(project.run('site').stderr).not.toMatch(/warning|error/);
  });

  it('finds the icons before the compiler is installed', () => {
    const project = newRepo({
      'a.scss': `${inSass('icon', icons('add'))}svg { top: 0 }`,
      'art/add.svg': ICON,
    });
    expect(init(project).site).toEqual({ css: ['a.scss'], sprites: ['art'] });
  });

  it('takes a sprite from the old site only if the project has none', () => {
    const files = {
      'a.css': inCss('icon', icons('add')),
      'old/kss-assets/kss.css': '',
      'old/index.html': sprite('add'),
    };
    expect(init(newRepo(files)).site.sprites).toEqual(['old/index.html']);
    const own = { ...files, 'templates/symbols.svg': sprite('add') };
    expect(init(newRepo(own)).site.sprites).toEqual(['templates/symbols.svg']);
  });
});

describe('comments in a package', () => {
  const sass = createRequire(import.meta.url).resolve('sass');
  const INSTALLED = {
    'node_modules/sass/package.json': json({ version: '1.90.0' }),
    'node_modules/sass/index.js': `module.exports = require(${json(sass)});`,
    'node_modules/@shop/kit/scss/kit.scss': '@forward "tag";',
    'node_modules/@shop/kit/scss/_tag.scss': `${inSass('tag', '<b class="tag">New</b>')}$ink: red !default;\n.tag { color: $ink }`,
    'node_modules/@shop/kit/scss/kit.css': '.tag { color: red }',
  };
  const SOURCE = 'node_modules/@shop/kit/scss';
  const own = (more = {}) => ({
    '.gitignore': 'node_modules\n_site',
    'package.json': json({ devDependencies: { '@shop/kit': '1', sass: '1', ...more } }),
    'ui/main.scss': '@use "@shop/kit/scss/kit.scss" with ($ink: teal);',
  });
  const SETTINGS = { 'kss-config.json': json({ source: [SOURCE, 'ui'] }) };

  function expectThemedSite(project, settings) {
    expect(settings.site).toEqual({ css: ['ui/main.scss'] });
    expect(project.run('site')).toMatchObject({ status: 0, stderr: '' });
    expect(project.read('_site/files/ui/main.scss.css')).toContain('teal');
    expect(project.read('_site/model.js')).toContain('New');
  }

  it('reads a folder that the old settings name', () => {
    const project = newRepo({ ...own(), ...SETTINGS, ...INSTALLED });
    const settings = init(project);
    expect(settings.sources).toEqual([SOURCE, 'ui']);
    expectThemedSite(project, settings);
  });

  it('keeps that folder before the install, and says what to run', () => {
    const project = newRepo({ ...own(), ...SETTINGS });
    const settings = init(project);
    expect(settings.notes).toContain(`${SOURCE} are not installed yet. Run npm install`);
    expectThemedSite(project.write(INSTALLED), settings);
  });

  it('leaves out a package that no install would bring', () => {
    const settings = init(newRepo({ ...own(), ...SETTINGS, 'package.json': '{}' }));
    expect(settings.sources).toEqual(['ui']);
  });

  it('reads a folder that the Sass imports, in a project with a style guide tool', () => {
    const project = newRepo({ ...own({ 'gulp-kss': '1' }), ...INSTALLED });
    const settings = init(project);
    expect(settings.sources).toEqual([SOURCE, '.']);
    expectThemedSite(project, settings);
    expect(init(newRepo({ ...own(), ...INSTALLED })).sources).toEqual(['.']);
  });

  it('names an imported package that it cannot read yet', () => {
    expect(init(newRepo(own({ kss: '3' }))).notes).toContain(
      'import @shop/kit, which init cannot read before npm install',
    );
  });
});
