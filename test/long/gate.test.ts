import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openProject } from '../../src/engine/config/project.js';
import { generate, withLinksChecked } from '../../src/engine/generate.js';
import { renderSite } from '../../src/site/renderSite.js';
import { folder, kss, lines, newRepo, problemsOf } from '../support/project.js';

const MARK = 'm4rked';

/** A file of each type that shows the mark if it is published. */
const contentsWith = (mark) => ({
  md: `# ${mark}\n`,
  js: `//@@ ${mark}\nexport const key = '${mark}', fallback = process.env.A ?? key;\n`,
  json: `{ "key": "${mark}" }`,
  html: `<p>${mark}</p>`,
  txt: mark,
  css: `a { content: "${mark}" }`,
  svg: `<svg xmlns="http://www.w3.org/2000/svg"><g id="part" class="${mark}"/></svg>`,
});
const CONTENTS = contentsWith(MARK);
/** The files of one kind are told from the others by the letter that is their name. */
const markOf = (place) => `${MARK}-${place.at(-1)}`;

/** Where each kind of file is named, from the project folder. Names differ, because the site also finds files by name alone. */
const KINDS = {
  ordinary: 'src/ordinary/a',
  'dot folder': '.github/b',
  ignored: 'src/private/c',
  'ignored dot file': 'src/private/.d',
  'ignored, outside the sources': 'local/e',
  'in .git': '.git/f',
  outside: '../OUTSIDE/g',
  'link to outside': 'src/links/h',
  'linked folder outside': 'src/away/i',
  'link to .git': 'src/links/j',
  'link to ignored data': 'src/links/k',
  'link to a dot file': 'src/links/l',
};
const IGNORED = ['ignored', 'ignored, outside the sources'];

const DOT_FOLDER = ['dot folder'];
const prose = (...texts) => ({ 'src/doc.js': texts.map((text) => `//@@ ${text}\n\n`).join('') });
const importing = (...paths) => ({
  'src/doc.js': paths
    .map((path, index) => `//@@ {@value v${index}}\nimport { key as v${index} } from '${path}';\n`)
    .join(''),
  settings: { computeValues: true },
});
const marked = (...tags) => ({
  'src/doc.md': tags.map((tag) => `Key: none<!-- ${tag} -->\n\n`).join(''),
});
const markup = (...texts) => ({
  'src/doc.css': texts
    .map((text, index) => kss('Title', '', `Markup: ${text}`, '', `Styleguide a.${index + 1}`))
    .join(''),
});
const setting = (site) => ({ ...markup('<p></p>'), settings: { site } });
const styled = (...rules) => ({ ...setting({ css: ['src/main.css'] }), 'src/main.css': lines(...rules) });
const templated = (...texts) => ({ ...markup(...texts), settings: { site: { namespaces: { top: '.' } } } });
const forMkDocs = (...texts) => ({ ...prose(...texts), settings: { target: 'mkdocs' } });
const listed =
  (name) =>
  (...paths) =>
    setting({ [name]: paths });
const model = (sitemodels, scripts, ...template) => ({
  'src/doc.scss': lines(
    '/***',
    '@name: a',
    '@display: A',
    '@section: S',
    '@group: G',
    `@js: ${scripts}`,
    '===',
    '<p></p>',
    ...template,
    '***/',
  ),
  settings: { dialects: ['sitemodels'], sitemodels, site: { css: ['https://example.com/a.css'] } },
});
const assets =
  (settings) =>
  (...template) =>
    model(settings, '', ...template);
const scripts =
  (settings) =>
  (...paths) =>
    model(settings, paths.join(', '));

/**
 * Each way of naming a file: how it is written, the file's type, what makes a project of such lines, and the kinds
 * besides `ordinary` that it may publish. PATH starts at the project folder, NEAR at `src`, and NAME has no folder.
 */
const WAYS = [
  ['an import', '+import NEAR', 'js', prose, DOT_FOLDER],
  ['a ref', '+ref NEAR', 'js', prose, DOT_FOLDER],
  ['a value', '{@value NEAR#key}', 'json', prose, []],
  ['a default', '{@default NEAR#fallback}', 'js', prose, []],
  ['a value in arithmetic', '{@value (NEAR#key)}', 'json', prose, []],
  ['a table', '{@table NEAR}', 'json', prose, []],
  ['a snippet', '{@snippet NEAR}', 'txt', prose, []],
  ['a marker', '{@value NEAR#key}', 'json', marked, []],
  ['an import that a value follows', 'NEAR', 'js', importing, []],
  ['Markup:', 'NEAR', 'html', markup, DOT_FOLDER],
  ['Markup: by name alone', 'NAME', 'html', markup, []],
  ['a copied image', '![](NEAR)', 'svg', forMkDocs, DOT_FOLDER],
  [
    'the hint for a wrong anchor',
    '[a](NEAR#m4rkes-x)',
    'md',
    (...texts) => ({ ...prose(...texts), settings: { sourceUrl: 'https://example.com' } }),
    DOT_FOLDER,
  ],
  ['a link on the site', '[a](NEAR)', 'txt', prose, []],
  ['a picture on the site', '![](NEAR)', 'svg', prose, []],
  ['a picture in an example', '<img src="NEAR">', 'svg', markup, []],
  ['a picture by name alone', '<img src="NAME">', 'svg', markup, []],
  ['a style in an example', '<p style="background: url(NEAR)"></p>', 'svg', markup, []],
  ['a sprite', '<svg><use href="NEAR#part"/></svg>', 'svg', markup, []],
  ['a Twig include', "{% include 'NEAR' %}", 'html', templated, []],
  ['a Twig namespace', "{{ source('@top/PATH') }}", 'json', templated, []],
  ['a Handlebars partial', '{{> "NEAR"}}', 'html', templated, []],
  ['an imported stylesheet', '@import "NEAR";', 'css', styled, [...IGNORED, ...DOT_FOLDER]],
  ['data imported as a stylesheet', '@import "NEAR";', 'json', styled, []],
  ['a picture in a stylesheet', 'a { background: url(NEAR) }', 'svg', styled, IGNORED],
  ['a Sitemodels asset', '<img src="{% PATH %}">', 'svg', assets({}), []],
  ['a Sitemodels asset under root', '<img src="{% NEAR %}">', 'svg', assets({ root: 'src' }), ['ignored']],
  ['Sitemodels data under root', '<a href="{% NEAR %}"></a>', 'json', assets({ root: 'src' }), []],
  ['@js', 'PATH', 'js', scripts({}), []],
  ['@js in its folder', 'NEAR', 'js', scripts({ js: 'src' }), ['ignored']],
  [
    'sitemodels.jsDependencies',
    'PATH',
    'js',
    (...paths) => model({ jsDependencies: paths }, 'src/doc.js'),
    IGNORED,
  ],
  ['sitemodels.notes', 'PATH', 'md', (notes) => model({ notes }, ''), IGNORED],
  ['site.css', 'PATH', 'css', listed('css'), IGNORED],
  ['site.extraCss', 'PATH', 'css', listed('extraCss'), IGNORED],
  ['site.scripts', 'PATH', 'js', listed('scripts'), IGNORED],
  ['site.assets', 'PATH', 'json', listed('assets'), IGNORED],
  ['site.logo', 'PATH', 'svg', (logo) => setting({ logo }), IGNORED],
  ['site.homepage', 'PATH', 'md', (homepage) => setting({ homepage }), IGNORED],
];

/** One project with a file of every kind and type. `.docignore` keeps them from being read unless they are named. */
function projectWithEveryKind(create) {
  const outside = folder();
  const project = create({
    '.gitignore': 'private/\nlocal/\n',
    '.docignore': 'ordinary/\n',
    'src/away': { link: outside.dir },
  });
  for (const type of Object.keys(CONTENTS)) {
    const file = (place) => ({ [`${place}.${type}`]: contentsWith(markOf(place))[type] });
    for (const place of ['g', 'h', 'i']) outside.write(file(place));
    for (const place of [...Object.values(KINDS).slice(0, 6), '.git/j', 'src/private/.l'])
      project.write(file(place));
    project.write({
      [`local/${type}.secret`]: contentsWith(markOf('k'))[type],
      [`src/links/h.${type}`]: { link: outside.path(`h.${type}`) },
      [`src/links/j.${type}`]: { link: `../../.git/j.${type}` },
      [`src/links/k.${type}`]: { link: `../../local/${type}.secret` },
      [`src/links/l.${type}`]: { link: `../private/.l.${type}` },
    });
  }
  if (create === newRepo) project.commit();
  return { project, outside };
}

/** All that the pages, the site and the diagnostics hold, even after an error, with `data:` URLs decoded. */
async function everythingMadeFrom(project, { settings, ...files }) {
  project.write({
    'src/doc.js': '',
    'src/doc.md': '',
    'src/doc.css': '',
    'src/doc.scss': '',
    ...files,
    'docstrata.config.json': { sources: ['src'], dialects: ['featuredoc', 'kss-node'], ...settings },
  });
  // Template engines start only from the bundle. A template that fails is a warning, so the site is written.
  if (settings?.site?.namespaces) {
    const site = folder();
    expect(project.run('site', '--out', site.dir).status).toBe(0);
    return site.read('styleguide/a.html');
  }
  const opened = await openProject({ cwd: project.dir, cache: false });
  const generated = await withLinksChecked(await generate(opened));
  const site = await renderSite(generated.pages, opened.config, generated);
  const { pages, images } = await generated.rendered();
  return [
    ...pages.values(),
    ...images.values(),
    ...generated.marked.flatMap(({ values }) => [...values.values()].map(({ text }) => text)),
    ...site.files.values(),
    ...problemsOf(generated),
    ...problemsOf(site),
  ]
    .join('\n')
    .replace(/;base64,([\w+/=]+)/g, (_, data) => Buffer.from(data, 'base64').toString());
}

describe.each([
  ['in a repository', newRepo],
  ['without Git', folder],
])('%s', (_, create) => {
  let shared = null;
  it.each(WAYS)('%s publishes only what it may', async (_, pattern, type, projectOf, allowed) => {
    shared ??= projectWithEveryKind(create);
    const namings = Object.values(KINDS).map((place) => {
      const PATH = `${place.replace('OUTSIDE', basename(shared.outside.dir))}.${type}`;
      const NEAR = PATH.startsWith('src/') ? `./${PATH.slice(4)}` : `../${PATH}`;
      return pattern.replace(/PATH|NEAR|NAME/, (word) => ({ PATH, NEAR, NAME: basename(PATH) })[word]);
    });
    // A setting that takes one file needs a run for each kind.
    const runs = projectOf.length === 1 ? namings.map((naming) => [naming]) : [namings];
    let made = '';
    for (const run of runs) made += await everythingMadeFrom(shared.project, projectOf(...run));
    const published = Object.keys(KINDS).filter((kind) => made.includes(markOf(KINDS[kind])));
    expect(published.sort()).toEqual(['ordinary', ...allowed].sort());
  });
});

it.each([
  ['b.go', true],
  ['.b.go', false],
  ['ignored.go', false],
  ['linked.go', false],
])('a value from %s in the same package is published: %s', async (name, isPublished) => {
  const declaration = `package a\nconst Key = "${MARK}"\n`;
  const project = newRepo({
    '.gitignore': 'ignored.go\nlocal/\n',
    'local/b.go': declaration,
    'src/a.go': 'package a\n//@@ {@value Key}\n',
    [`src/${name}`]: name === 'linked.go' ? { link: '../local/b.go' } : declaration,
  });
  const made = await everythingMadeFrom(project, { settings: { computeValues: true } });
  expect(made.includes(MARK)).toBe(isPublished);
});

it.each([
  ['a theme', { 'local/footer.mustache': MARK, ...setting({ theme: 'local' }) }, true],
  [
    'a linked theme of ignored files',
    { 'local/footer.mustache': MARK, theme: { link: 'local' }, ...setting({ theme: 'theme' }) },
    false,
  ],
  [
    'a linked folder of ignored data',
    { 'local/a.json': MARK, public: { link: 'local' }, ...setting({ assets: ['public'] }) },
    false,
  ],
  [
    'a link to a built stylesheet',
    { 'local/a.css': CONTENTS.css, 'a.css': { link: 'local/a.css' }, ...setting({ css: ['a.css'] }) },
    true,
  ],
  [
    'an ignored picture in site.assets',
    {
      'local/a.svg': CONTENTS.svg,
      ...model({}, '', '<img src="{% local/a.svg %}">'),
      settings: { dialects: ['sitemodels'], site: { assets: ['local'] } },
    },
    true,
  ],
  [
    'a package in the store of pnpm',
    {
      'node_modules/.pnpm/kit@1/node_modules/kit/a.css': CONTENTS.css,
      'node_modules/kit': { link: '.pnpm/kit@1/node_modules/kit' },
      ...styled('@import "../node_modules/kit/a.css";'),
    },
    true,
  ],
  [
    'a dot file of a package',
    { 'node_modules/kit/.env': MARK, ...styled('@import "../node_modules/kit/.env";') },
    false,
  ],
  [
    'a namespace in a package',
    {
      'node_modules/kit/a.twig': MARK,
      ...markup("{% include '@kit/a.twig' %}"),
      settings: { site: { namespaces: { kit: 'node_modules/kit' } } },
    },
    true,
  ],
  [
    'data beside a template',
    { 'src/a.hbs': '{{key}}', 'src/a.json': CONTENTS.json, ...templated('a.hbs') },
    true,
  ],
  [
    'ignored data beside a template',
    {
      'src/a.hbs': '{{key}}',
      'src/a.json': CONTENTS.json,
      'src/.gitignore': 'a.json',
      ...templated('a.hbs'),
    },
    false,
  ],
  [
    'an ignored folder that is a source',
    {
      'local/a.json': CONTENTS.json,
      ...prose('{@value ../local/a.json#key}'),
      settings: { sources: ['src', 'local'] },
    },
    true,
  ],
])('judges %s', async (_, files, isPublished) => {
  const project = newRepo({ '.gitignore': 'local/\nnode_modules/\n' });
  expect((await everythingMadeFrom(project, files)).includes(MARK)).toBe(isPublished);
});

it('copies a picture that Git tracks in spite of an ignore rule', async () => {
  const project = newRepo({ '.gitignore': '*.svg\n', 'src/a.svg': CONTENTS.svg });
  project.git('add', '-f', 'src/a.svg');
  expect(await everythingMadeFrom(project, prose('![](a.svg)'))).toContain(MARK);
});

it('says which file the site was refused, and why', () => {
  const project = newRepo({
    '.gitignore': 'local/\n',
    'local/keys.json': '{}',
    'main.css': { link: 'local/keys.json' },
    'docstrata.config.json': { site: { css: ['main.css'] } },
    ...markup('<p></p>'),
  });
  expect(project.run('site')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'docstrata.config.json:1: error: the site needs main.css, which leads through a symlink to local/keys.json, which is not in Git.',
    ),
  });
});
