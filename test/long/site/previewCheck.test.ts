import { describe, expect, it } from 'vitest';
import { kss, repo } from '../../support/project.js';

const section = (name, markup, ...modifiers) =>
  kss(
    name,
    '',
    `Markup: ${markup}`,
    '',
    ...modifiers.map((each) => `${each} - Text`),
    '',
    `Styleguide ${name}`,
  );

/** Builds under --strict, which none of these warnings may fail. */
function build(site, files) {
  const project = repo({
    'docstrata.config.json': { dialects: ['kss-node'], site },
    '.gitignore': '_site/\n',
    ...files,
  });
  const { status, stderr } = project.run('site', '--strict');
  expect(status, stderr).toBe(0);
  const { previews } = JSON.parse(project.read('_site/previews.json'));
  return {
    warnings: stderr.split('\n').filter((line) => line.includes('warning:')),
    pages: previews.map(({ url }) => project.read(`_site/${url}`)),
  };
}

const css = ['main.css'];
const CARD = section('card', '<div class="card"><b class="title">A</b></div>', '.wide', '.flat');
const rules = (before = '') =>
  ['card', 'title', 'wide', 'flat'].map((name) => `${before}.${name} { top: 0 }\n`).join('');
const only = (pattern) => [expect.stringMatching(pattern)];

describe('unstyled previews', () => {
  it('names the stylesheet to load when there is none', () => {
    expect(build({}, { 'a.scss': CARD, 'dist/all.css': rules() }).warnings).toEqual(
      only(/load no CSS\. dist\/all\.css has 4 .*"site\.css"/),
    );
    expect(build({}, { 'a.scss': CARD }).warnings).toEqual(only(/load no CSS\. Build your CSS/));
  });

  it('names a better stylesheet, in place of a warning for each modifier', () => {
    const files = { 'a.scss': CARD, 'main.css': '.card { top: 0 }', 'dist/all.css': rules() };
    expect(build({ css }, files).warnings).toEqual(only(/has 1 of the 4 classes.* dist\/all\.css has 3/));
    expect(build({ css: ['dist/all.css'] }, files).warnings).toEqual([]);
  });

  it.each([
    ['.shop ', 'bodyClass'],
    ['html.shop ', 'htmlClass'],
    ['.shop body ', 'htmlClass'],
  ])('names the class that rules under "%s" wait for', (before, setting) => {
    const files = { 'a.scss': CARD, 'main.css': rules(before) };
    expect(build({ css }, files).warnings).toEqual(only(`Add "shop" to "site.${setting}"`));
    expect(build({ css, [setting]: 'shop' }, files).warnings).toEqual([]);
  });

  it('says nothing of CSS that it cannot read, or of a theme that is optional', () => {
    const files = { 'a.scss': CARD, 'main.css': rules() + rules('.dark ') };
    expect(build({ css: ['https://example.invalid/a.css'] }, files).warnings).toEqual([]);
    expect(build({ css }, files).warnings).toEqual([]);
  });
});

describe('icons that name symbols', () => {
  const icon = '<svg class="icon {{modifier_class}}"><use xlink:href="#i-{{modifier_class}}"/></svg>';
  const files = {
    'a.scss': section('icons', icon, 'cart', 'star'),
    'main.css': '.icon { top: 0 }',
    'builder/index.hbs': [
      '<style>.page {}</style>{{#if a}}<svg hidden>',
      '<symbol id="i-cart"><path d="M1"/></symbol><symbol id="i-star"><path d="M2"/></symbol>',
      '</svg>{{/if}}<style>.page {}</style>',
    ].join('\n'),
  };

  it('warns once, and names the file that has them', () => {
    expect(build({ css }, files).warnings).toEqual(
      only(
        /in 2 previews, .*#i-cart and #i-star\. builder\/index\.hbs has 2 of 2\. Add it to "site\.sprites"/,
      ),
    );
  });

  it('takes a folder of icons, each named by its file', () => {
    const icons = {
      ...files,
      'builder/index.hbs': '',
      'svg/shop/i-cart.svg': '<?xml version="1.0"?><svg id="x" viewBox="0 0 9 9"><path d="M1"/></svg>',
      'svg/i-star.svg': '<svg><path d="M2"/></svg>',
    };
    expect(build({ css }, icons).warnings).toEqual(only(/\. svg has 2 of 2\./));
    const { warnings, pages } = build({ css, sprites: ['svg'] }, icons);
    expect(warnings).toEqual([]);
    expect(pages[1]).toMatch(/symbol id=\S*i-cart\S* viewBox=.*M1/);
  });

  it('puts only the symbol that is used in a preview', () => {
    const { warnings, pages } = build({ css, sprites: ['builder/index.hbs'] }, files);
    expect(warnings).toEqual([]);
    expect(pages.map((page) => page.match(/M\d|\.page/g))).toEqual([null, ['M1'], ['M2']]);
  });
});

it.each([
  ['<i class="fa fa-star"></i>', '', /no icon font is loaded for fa-star/],
  ['<i class="star"></i>', '.star::before { content: "\\e900" }', /no icon font is loaded for star/],
  ['<shop-cart></shop-cart>', '', /no script defines <shop-cart>\. Add cart\.js/],
  ['<p><%= name %></p>', '', /template code is shown as written: <%= name %>/],
])('says once what %s lacks', (markup, style, message) => {
  const files = {
    'a.scss': section('a', markup) + section('b', markup),
    'main.css': style,
    'cart.js': "customElements.define('shop-cart', class extends HTMLElement {});",
  };
  expect(build({ css }, files).warnings).toEqual(only(message));
});

it.each([
  ['<i class="star"></i>', '@font-face { font-family: a } .star::before { content: "\\e900" }'],
  ['<shop-cart></shop-cart>', 'shop-cart { display: block }'],
  ['<code><%= name %></code>', ''],
  ['<svg><symbol id="a"/><use href="#a"/></svg>', ''],
])('says nothing of %s', (markup, style) => {
  expect(build({ css }, { 'a.scss': section('a', markup), 'main.css': style }).warnings).toEqual([]);
});

it('gives one warning for all templates that lack a helper', () => {
  const { stderr } = repo({
    'docstrata.config.json': { dialects: ['kss-node'] },
    'a.scss': section('a', '{{icon "a"}}') + section('b', '{{icon "b"}}') + section('c', '{{icon 1}}'),
  }).run('site');
  expect(stderr.match(/warning:.*/g)).toEqual(only(/plugin\. The same stops 2 other templates/));
});
