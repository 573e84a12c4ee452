import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { kss, repo } from '../../support/project.js';
import { SAMPLES } from '../../support/samples.js';
import { MODELS, model, PICTURE, SASS_PACKAGE, SHOP } from '../../support/siteSamples.js';

function built(files) {
  const project = repo(files);
  const { status, stderr } = project.run('site');
  expect(status, stderr).toBe(0);
  return project;
}

function brokenLinks(project) {
  const pages = readdirSync(project.path('_site'), { recursive: true }).filter((name) =>
    name.endsWith('.html'),
  );
  return pages.flatMap((page) =>
    [...project.read(`_site/${page}`).matchAll(/ (?:href|src)="(?!https:|data:)([^"#]*)#?([^"]*)"/g)]
      .filter(([, file, anchor]) => {
        const path = posix.join(
          '_site',
          file ? posix.join(posix.dirname(page), decodeURIComponent(file)) : page,
        );
        return (
          !project.has(path) ||
          (anchor && !project.read(path).includes(` id="${decodeURIComponent(anchor)}"`))
        );
      })
      .map(([link]) => `${page}:${link}`),
  );
}

it.each(Object.entries(SAMPLES))(
  'shows the sections of %s, and has no broken link',
  (name, { path, text }) => {
    const project = built({ 'docstrata.config.json': { dialects: [name] }, [path]: text, ...SASS_PACKAGE });
    const { pages } = JSON.parse(project.read('_site/model.json'));
    const html = pages
      .map(({ path }) =>
        project.read(`_site/${path.replace('README.md', 'index.md').replace(/md$/, 'html')}`),
      )
      .join('');
    const anchors = pages.flatMap(({ sections }) => sections.map(({ anchor }) => anchor));
    expect(anchors).not.toEqual([]);
    expect(anchors.filter((anchor) => anchor && !html.includes(` id="${anchor}"`))).toEqual([]);
    expect(brokenLinks(project)).toEqual([]);
  },
);

it('writes the model as JSON and as a script', () => {
  const project = built(SHOP);
  const window = {};
  runInNewContext(project.read('_site/model.js'), { window });
  const { pages } = JSON.parse(project.run('build', '--json').stdout);
  expect(JSON.parse(project.read('_site/model.json')).pages).toEqual(pages);
  expect(window.docstrata.pages).toEqual(pages);
});

it('turns links to pages, pictures and code into ones that work on the site', () => {
  const files = {
    'css/a.css': kss(
      'A',
      '',
      '![Logo](../img/logo.svg) [Code](../b.js) [B](../docs/features.md#b)',
      '',
      'Styleguide a',
    ),
    'img/logo.svg': PICTURE,
    'b.js': '//@@ # B',
    'docstrata.config.json': { site: { sourceUrl: 'https://example.invalid/blob/main/' } },
  };
  const page = built(files).read('_site/styleguide/a.html');
  expect(page).toContain('<img src="../files/img/logo.svg"');
  expect(page).toContain(
    '<a href="https://example.invalid/blob/main/b.js">Code</a> <a href="../features.html#b">B</a>',
  );
  expect(page).toContain('href="https://example.invalid/blob/main/css/a.css#L1"');
});

it("honours an example's preview and code options", () => {
  const examples = [
    'Example: {preview: false}',
    '  <p>Unshown</p>',
    '',
    'Example: {code: false}',
    '  <p>Codeless</p>',
  ];
  const [, first, second] = built({ 'a.css': kss('A', '', ...examples, '', 'Styleguide a') })
    .read('_site/styleguide/a.html')
    .split('class="example"');
  expect([first, second].map((html) => [html.includes('class="preview"'), html.includes('<pre')])).toEqual([
    [false, true],
    [true, false],
  ]);
});

it('shows badges, and the layers that made a section', () => {
  const page = built({ ...SHOP, 'theme/a.css': kss('Rounder.', 'StyleguideExtendAfter forms.button') }).read(
    '_site/styleguide/forms.html',
  );
  expect(page).toContain('badge-deprecated">Deprecated<');
  expect(page).toContain('<span>Defined in forms.css</span> <span>Extended in theme/a.css</span>');
});

it('keeps fields as text and takes the danger out of descriptions', () => {
  const attack = '"><img src=x onerror=run()>';
  const page = built({
    'docstrata.config.json': {
      dialects: ['kss-node'],
      site: { title: attack, bodyClass: attack, lang: attack },
    },
    'a.css': kss(
      attack,
      '',
      '<b onclick="run()">Bold</b> <a href="javascript:run()">Link</a> <iframe src="run()"></iframe>',
      '',
      '<script>run()</script>',
      '',
      `Markup: <p>${attack}</p>`,
      '',
      `.a${attack.replaceAll(' ', '/')} - ${attack}`,
      '',
      'Colors:',
      'x: #fff;background:url(run())',
      '',
      'Styleguide a',
    ),
  }).read('_site/styleguide/a.html');
  expect(page).toContain('<b>Bold</b> <a>Link</a>');
  expect(
    page.match(/<[^>]*>/g).filter((tag) => /run\(/.test(tag.replace(/ (?:data-[a-z]+|lang)="[^"]*"/g, ''))),
  ).toEqual([]);
  expect(page).not.toContain('<script>run');
});

it('takes a logo, styles, assets, data and single templates from the settings', () => {
  const project = built({
    'docstrata.config.json': {
      site: {
        logo: 'logo.svg',
        extraCss: ['brand.css'],
        assets: ['downloads'],
        theme: 'look',
        data: { version: '<2>' },
      },
    },
    'logo.svg': PICTURE,
    'brand.css': ':root { --accent: teal }',
    'downloads/deep/kit.zip': 'zip',
    'look/footer.mustache': '<footer>{{> version}}</footer>',
    'look/version.mustache': 'Version {{data.version}}',
    'a.css': kss('A', 'Styleguide a'),
  });
  const page = project.read('_site/styleguide/a.html');
  for (const text of [
    '<footer>Version &#60;2&#62;</footer>',
    'src="../files/logo.svg"',
    'href="../files/brand.css"',
    'class="sidebar"',
  ])
    expect(page).toContain(text);
  expect(project.read('_site/files/downloads/deep/kit.zip')).toBe('zip');

  project.write({ 'look/layout.mustache': '{{#sections}}{{title}}!{{/sections}}' }).run('site');
  expect(project.read('_site/styleguide/a.html')).toBe('A!');
  expect(project.write({ 'look/layout.mustache': 'one\n{{/sections}}' }).run('site')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('look/layout.mustache:2: error: this template does not parse'),
  });
});

it('says what is missing, and writes nothing', () => {
  const project = repo(SHOP).write({ 'build/main.css': null });
  expect(project.run('site')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/docstrata\.config\.json:\d+: error: the site needs build\/main\.css/),
  });
  expect(project.has('_site')).toBe(false);
});

it("compiles Sass with the project's package, and says when it has none or the code is wrong", () => {
  const project = repo(MODELS);
  expect(project.run('site')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('npm install --save-dev sass'),
  });
  expect(project.write(SASS_PACKAGE).run('site')).toMatchObject({ status: 0 });
  expect(project.read('_site/project-notes.html')).toContain('Name things plainly.');
  expect(project.read('_site/styleguide/parts.html')).toContain('Work in progress');
  project.write({ 'scss/_models.scss': model('a', '<p></p>', 'p { top: $missing; }') });
  expect(project.run('site').stderr).toContain(
    'scss/_models.scss:9: error: Sass cannot compile this: Undefined variable.',
  );
});

it('styles an example with its own CSS file until the settings name the styles, and says when it has none', () => {
  const documented = (id) => `${kss('A', '', 'Example:', '  <p></p>', '', `Styleguide ${id}`)}p { top: 0 }`;
  const project = repo({ '.gitignore': '_site', 'a.css': documented('a'), 'b.css': documented('b') });
  const stylesOfA = () => project.read('_site/styleguide/a.html').match(/\.\.\/files\/\w+\.css/g);
  expect([project.run('site').stderr, stylesOfA()]).toEqual(['', ['../files/a.css']]);
  expect(project.write({ 'c.scss': documented('c') }).run('site').stderr).toContain(
    'previews have no styles',
  );
  project.write({ 'docstrata.config.json': { site: { css: ['b.css'] } } });
  expect([project.run('site').stderr, stylesOfA()]).toEqual(['', ['../files/b.css']]);
});

it('gives the same site for settings, styles and templates as Windows saves them', () => {
  const files = { ...SHOP, 'look/footer.mustache': '{{#next}}\nNext: é\n{{/next}}\n' };
  const settings = SHOP['docstrata.config.json'];
  files['docstrata.config.json'] = JSON.stringify(
    { ...settings, site: { ...settings.site, theme: 'look' } },
    null,
    2,
  );
  const saved = Object.entries(files).map(([name, text]) => [
    name,
    /\.(json|css|mustache)$/.test(name) ? `\uFEFF${text.replaceAll('\n', '\r\n')}` : text,
  ]);
  expect(built(Object.fromEntries(saved)).read('_site/.docstrata-site.json')).toBe(
    built(files).read('_site/.docstrata-site.json'),
  );
});
