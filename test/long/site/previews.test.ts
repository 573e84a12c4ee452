import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { kss, repo } from '../../support/project.js';

const settings = (site = {}, dialects = ['kss-node']) => ({
  'docstrata.config.json': JSON.stringify({ dialects, site }),
});
const section = (name, ...paragraphs) =>
  kss(name, ...[...paragraphs, `Style guide: ${name}`].flatMap((text) => ['', ...text.split('\n')]));
const previews = (project, page = 'a') =>
  [...project.read(`_site/styleguide/${page}.html`).matchAll(/data-markup="([^"]*)"/g)].map(([, markup]) =>
    markup.replace(/&(#x?\w+|lt|gt|quot|amp);/g, (_, name) =>
      name[0] === '#'
        ? String.fromCharCode(Number(`0${name.slice(1)}`))
        : { lt: '<', gt: '>', quot: '"', amp: '&' }[name],
    ),
  );

it("finds files from an old site's folder, and warns of the rest without failing --strict", () => {
  const project = repo({
    ...settings({ css: ['src/main.css'] }),
    '.gitignore': 'private/\n',
    'src/main.css': 'a { background: url(../img/c.png) }\nb { background: url(lost.png) }',
    'src/a.scss': section(
      'a',
      'Markup: <img src=img/a.png srcset="/img/a.png, img/b.png 2x"><img src="secret.png"><img src="x/twin.png"><a href="no.png"></a><use href="i.svg#no"/>',
    ),
    'old/img/a.png': 'a',
    'other/a.png': 'wrong',
    'old/img/b.png': 'b',
    'old/img/c.png': 'c',
    'old/i.svg': '<svg></svg>',
    'one/twin.png': '1',
    'two/twin.png': '2',
  }).write({ 'private/secret.png': 's' });
  const { status, stderr } = project.run('site', '--strict');
  expect(status).toBe(0);
  expect(stderr.match(/\S+ warning: (?:previews need )?[^\s,]+/g)).toEqual([
    'src/a.scss:1: warning: previews need secret.png',
    'src/a.scss:1: warning: previews need x/twin.png',
    'src/a.scss:1: warning: old/i.svg',
    'src/main.css:2: warning: previews need lost.png',
  ]);
  expect(previews(project)[0]).toContain(
    '<img src="../files/old/img/a.png" srcset="../files/old/img/a.png 1x, ../files/old/img/b.png 2x">',
  );
  expect(project.read('_site/files/src/main.css')).toContain('data:image/png;base64,Yw==');

  rmSync(project.path('old/img/b.png'));
  expect(project.run('site').stderr).toContain('previews need img/b.png');
});

it('warns of the modifiers that no rule matches, and of none when it cannot read all CSS', () => {
  const names = [
    '.big',
    '.gone',
    '.wide',
    ':hover',
    ':focus',
    ':disabled',
    '.i-x',
    '.plain',
    '[hidden]',
    '.md\\:x',
  ];
  const project = repo({
    ...settings({ css: ['main.css'] }),
    'main.css':
      '@import "more.css"; .card.wide, a:focus, .b:hover, [disabled], [class*="i-"], .b:not(.plain) {}',
    'more.css': '@media print { .b.big, .md\\:x {} }',
    'a.scss': section(
      'a',
      'Markup: <button class="b">x</button>',
      names.map((name) => `${name} - Text`).join('\n'),
    ),
  });
  const { status, stderr } = project.run('site', '--strict');
  expect([status, stderr.match(/(?<=the modifier )\S+/g)]).toEqual([
    0,
    ['.gone', '.wide', ':focus', '[hidden]'],
  ]);
  project.write(settings({ css: ['main.css', 'https://example.com/a.css'] }));
  expect(project.run('site').stderr).not.toContain('modifier');
});

it('opens with the homepage, and follows links written for kss-node', () => {
  const project = repo({
    ...settings({ homepage: 'src/home.md' }),
    'src/home.md': '\uFEFF# Welcome\r\n\r\n[Go](section-a.html#kssref-a-big-button) ![](img/p.png)\r\n',
    'old/img/p.png': 'p',
    'a.scss': section('a', 'See [it](section-a.html#kssref-a-big-button).') + section('a.big-button'),
  });
  expect(project.run('site', '--strict').status).toBe(0);
  const home = project.read('_site/index.html');
  for (const part of ['Welcome', 'href="styleguide/a.html#a.big-button">Go', 'src="files/old/img/p.png"'])
    expect(home).toContain(part);
  expect(project.run('build', '--strict').status).toBe(0);
  expect(project.read('docs/styleguide/a.md')).toContain('[it](#a.big-button)');
});

it.each([
  ['kss-node', section('a', 'Wrapper: <div class="dark">', 'Markup: <b>x</b>')],
  ['kss', kss('A', '', `Example: {wrapper: '<div class="dark"></div>'}`, '  <b>x</b>', '', 'Styleguide a')],
  ['dss', '/**\n * @name A\n * @wrapper <div class="dark">\n * @markup\n *   <b>x</b>\n */\n'],
  ['topdoc', '/* topdoc\n  name: A\n  wrapper: <div class="dark">\n  markup: <b>x</b>\n*/\n'],
])('keeps a wrapper in %s to the preview', (dialect, text) => {
  const project = repo({ ...settings({}, [dialect]), 'a.css': text });
  expect(project.run('site').status).toBe(0);
  expect(previews(project)).toEqual(['<div class="dark"><b>x</b></div>']);
  expect(project.read('_site/styleguide/a.html').match(/dark&/g)).toHaveLength(1);
});

it('keeps an old link to another page right as that page changes', () => {
  const project = repo({
    ...settings(),
    'a.scss': section('a', 'See <a href="/section-b.html#kssref-b-c-d">it</a> and [all](item-b.html).'),
    'b.scss': section('b.c-d'),
  });
  expect(project.run('build', '--strict').status).toBe(0);
  expect(project.read('docs/styleguide/a.md')).toContain('<a href="b.md#b.c-d">it</a> and [all](b.md#b)');
  project.write({ 'b.scss': section('b.c.d') }).run('build');
  expect(project.read('docs/styleguide/a.md')).toContain('href="b.md#b.c.d"');
});
