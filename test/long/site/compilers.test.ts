import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CHECKOUT, CLI, folder, kss, lines, newRepo } from '../../support/project.js';

const COMPILERS = Object.fromEntries(
  ['sass', 'less', 'stylus'].map((name) => [
    `node_modules/${name}`,
    { link: join(CHECKOUT, 'node_modules', name) },
  ]),
);

/** A repository whose previews load the stylesheets in `entries`. */
function styled(entries, files = {}, site = {}) {
  return newRepo({
    ...COMPILERS,
    '.gitignore': lines('node_modules', '_site', 'local/', '.cache/'),
    'docstrata.config.json': { site: { css: Object.keys(entries), ...site } },
    'a.css': kss('A', '', 'Example:', '  <p></p>', '', 'Styleguide a'),
    ...entries,
    ...files,
  });
}

/** The text of every file that the site took from the project. */
function published(project) {
  const files = project.path('_site/files');
  if (!existsSync(files)) return '';
  return readdirSync(files, { recursive: true, withFileTypes: true })
    .flatMap((entry) => (entry.isFile() ? readFileSync(join(entry.parentPath, entry.name), 'utf8') : []))
    .join('\n');
}

// A number, so that it can also be the width of a picture.
const SECRET = '73519';
const RULE = `p { z-index: ${SECRET}; }\n`;
const CONTENTS = {
  'x.scss': `$key: ${SECRET};\n${RULE}`,
  'x.css': RULE,
  'x.less': RULE,
  'x.styl': RULE,
  'x.txt': RULE,
  'x.json': `{ "key": ${SECRET} }`,
  'x.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="${SECRET}" height="1"></svg>`,
  'kit/index.scss': RULE,
  'kit/index.styl': RULE,
  'less.js': `functions.add('key', () => ${SECRET});`,
  'stylus.js': `module.exports = () => (style) => style.define('key', () => ${SECRET});`,
};
const contentsIn = (path) =>
  Object.fromEntries(Object.entries(CONTENTS).map(([name, text]) => [join(path, name), text]));

// In each stylesheet, DIR stands for the folder that holds the contents.
const WAYS = [
  ['scss', '@use "DIR/x.scss";'],
  ['scss', '@forward "DIR/x";'],
  ['scss', '@import "DIR/kit";'],
  ['scss', '@use "DIR/x.css";'],
  ['scss', '@use "sass:meta"; @include meta.load-css("DIR/" + "x");'],
  ['sass', '@use "DIR/x"'],
  ['less', '@import "DIR/x";'],
  ['less', '@import (inline) "DIR/x.txt";'],
  ['less', '@import (less) "DIR/x.css";'],
  ['less', '@import (optional) "DIR/x";'],
  ['less', '@import (reference) "DIR/x"; a:extend(p) {}'],
  ['less', '@from: "DIR"; @import url("@{from}/x.less");'],
  ['less', 'a { top: data-uri("text/plain", "DIR/x.txt"); }'],
  ['less', 'a { top: image-size("DIR/x.svg"); }'],
  ['less', 'a { top: image-width("DIR/x.svg"); }'],
  ['less', '@plugin "DIR/less.js"; a { top: key(); }'],
  ['styl', '@import "DIR/x"'],
  ['styl', '@require "DIR/kit"'],
  ['styl', '@import "DIR/x.css"'],
  ['styl', '@import "DIR/*"'],
  ['styl', 'json("DIR/x.json"); a { top: key; }'],
  ['styl', 'a { top: embedurl("DIR/x.svg", "utf8"); }'],
  ['styl', 'a { top: image-size("DIR/x.svg"); }'],
  ['styl', 'a { top: image-size("DIR/x.svg", true); }'],
  ['styl', 'use("DIR/stylus.js"); a { top: key(); }'],
];

/** Stylesheets and pictures may be ignored by Git, because builds make them. */
const namesBuildOutput = (text) => !/\.(?:txt|json|js)"/.test(text);

/** A repository with one stylesheet for each kind of forbidden file. */
function withForbiddenFiles(extension, text) {
  const outside = folder(contentsIn('')).dir;
  const kinds = {
    'ignored-dot-folder': '../.cache',
    git: '../.git/kept',
    outside: `../../${basename(outside)}`,
    absolute: outside,
    'link-to-git': '../links/git',
    'link-to-outside': '../links/outside',
    'linked-files': '../links/files',
    'package-linked-to-git': '../node_modules/git',
    'package-linked-to-outside': '../node_modules/outside',
    ...(namesBuildOutput(text)
      ? {}
      : {
          ignored: '../local',
          'link-to-ignored': '../links/ignored',
          'package-linked-to-ignored': '../node_modules/ignored',
        }),
  };
  const entries = Object.fromEntries(
    Object.entries(kinds).map(([kind, path]) => [`styles/${kind}.${extension}`, text.replace('DIR', path)]),
  );
  const project = styled(entries, {
    ...contentsIn('local'),
    ...contentsIn('.cache'),
    'node_modules/outside': { link: outside },
    'links/ignored': { link: '../local' },
    'links/git': { link: '../.git/kept' },
    'links/outside': { link: outside },
    'node_modules/ignored': { link: '../local' },
    'node_modules/git': { link: '../.git/kept' },
    ...Object.fromEntries(
      Object.keys(CONTENTS).map((name) => [`links/files/${name}`, { link: join(outside, name) }]),
    ),
  }).write(contentsIn('.git/kept'));
  return { project, entries: Object.keys(entries) };
}

describe.each(WAYS)('a .%s file with %s', (extension, text) => {
  it('gets no forbidden file, and says so', () => {
    const { project, entries } = withForbiddenFiles(extension, text);
    const { output } = project.run('site');
    for (const entry of entries)
      expect(output).toMatch(new RegExp(`^${entry}:1: .* may not be published`, 'm'));
    expect(output + published(project)).not.toContain(SECRET);
  });

  it('gets files of the repository, of its build, and of packages however they are installed', () => {
    const places = ['shared', 'node_modules/npm', 'node_modules/pnpm', 'node_modules/@own/linked'];
    if (namesBuildOutput(text)) places.push('local');
    const entries = Object.fromEntries(
      places.map((path, index) => [`styles/${index}.${extension}`, text.replace('DIR', `../${path}`)]),
    );
    const project = styled(entries, {
      ...contentsIn('shared'),
      ...contentsIn('local'),
      ...contentsIn('node_modules/npm'),
      ...contentsIn('node_modules/.pnpm/pnpm@1.0.0/node_modules/pnpm'),
      'node_modules/pnpm': { link: '.pnpm/pnpm@1.0.0/node_modules/pnpm' },
      'node_modules/@own/linked': { link: '../../shared' },
    });
    expect(project.run('site')).toMatchObject({ status: 0, stderr: '' });
    for (const entry of Object.keys(entries))
      expect(project.read(`_site/files/${entry}.css`), entry).toContain(SECRET);
  });
});

it("keeps a forbidden file's values out of Sass's errors", () => {
  const { project } = withForbiddenFiles('scss', '@use "DIR/x"; @error x.$key;');
  const { status, output } = project.run('site');
  expect(status).toBe(1);
  expect(output).not.toContain(SECRET);
});

it.each([
  ['less', '@import (inline) "PATH.txt";'],
  ['styl', '@import "PATH.styl"'],
  ['styl', 'json("PATH.json"); a { top: key; }'],
])('does not let .%s climb out through a link and two dots: %s', (extension, text) => {
  const outside = folder(contentsIn(''));
  const project = styled(
    { [`main.${extension}`]: '' },
    { 'x.txt': 'p { top: 1px }', 'x.styl': 'p { top: 1px }', 'x.json': { key: '1px' } },
  );
  project.write({
    door: { link: outside.path('kit') },
    [`main.${extension}`]: text.replace('PATH', `${project.dir}/door/../x`),
  });
  expect(project.run('site').status).toBe(0);
  expect(project.read(`_site/files/main.${extension}.css`)).toContain('top: 1px');
});

it('finds packages by name', () => {
  const project = styled(
    {
      'plain.scss': '@use "kit/x";',
      'webpack.scss': '@use "~kit/x";',
      'main.less': '@import "kit/x";',
      'main.styl': '@import "kit/x"',
    },
    contentsIn('node_modules/kit'),
  );
  expect(project.run('site')).toMatchObject({ status: 0, stderr: '' });
  expect(published(project).split(SECRET)).toHaveLength(5);
});

it('follows SASS_PATH, but not to a forbidden file', () => {
  const project = styled({ 'main.scss': '@use "x";' }, { ...contentsIn('shared'), ...contentsIn('.cache') });
  const run = (path) => project.spawn('node', [CLI, 'site'], { env: { SASS_PATH: project.path(path) } });
  expect(run('.cache').stderr).toContain('.cache/x.scss may not be published');
  expect(run('shared').status).toBe(0);
  expect(published(project)).toContain(SECRET);
});

it('chooses the same files as Sass does by itself', async () => {
  const names = ['_a.scss', 'a.css', 'b.sass', 'b/_index.scss', 'c/index.sass', 'd.css', 'e.scss'];
  names.push('_e.import.scss', 'f.g.scss', 'my é.scss', 'node_modules/a.scss', 'node_modules/h.scss');
  const rule = (name) => (name.endsWith('.sass') ? `p\n  content: "${name}"` : `p { content: "${name}" }`);
  const urls = ['a', 'b', 'c', 'd', 'e', 'e.scss', 'f.g', 'my é', 'h'];
  const project = styled(
    {
      'use.scss': lines(...urls.map((url, index) => `@use "${url}" as m${index};`)),
      'import.scss': lines(...urls.map((url) => `@import "${url}";`)),
    },
    Object.fromEntries(names.map((name) => [name, rule(name)])),
  );
  expect(project.run('site').status).toBe(0);
  const sass = await import('sass');
  for (const entry of ['use.scss', 'import.scss'])
    expect(project.read(`_site/files/${entry}.css`)).toBe(
      sass.compile(project.path(entry), {
        loadPaths: [project.path('node_modules')],
        logger: sass.Logger.silent,
      }).css,
    );
});

it('reports the file and line of a bad import', () => {
  const project = styled(
    {
      'missing.scss': '\n@use "gone";',
      'twice.scss': '\n@use "both";',
      'missing.less': '\n@import "gone";',
      'remote.less': '\n@import "http://127.0.0.1:9/a.less";',
      'missing.styl': '\n@import "gone"',
    },
    { 'both.scss': '', '_both.scss': '' },
  );
  const { status, stderr } = project.run('site');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^missing\.scss:2: .*Can't find stylesheet.* npm install/m);
  expect(stderr).toMatch(/^twice\.scss:2: .*this: the import could mean _both\.scss or both\.scss\.$/m);
  expect(stderr).toMatch(/^missing\.less:2: .*'gone' wasn't found\. If a package/m);
  expect(stderr).toMatch(/^remote\.less:2: .*is not a local file/m);
  expect(stderr).toMatch(/^missing\.styl:2: .*failed to locate.* npm install/m);
});

it('goes on without an optional import that is forbidden', () => {
  const project = styled(
    { 'main.less': '@import (optional) ".cache/x"; a { top: 0 }' },
    contentsIn('.cache'),
  );
  expect(project.run('site')).toMatchObject({ status: 0, stderr: expect.stringContaining('warning') });
  expect(published(project)).toBe('a {\n  top: 0;\n}\n');
});

it('takes generated design tokens once the settings name them', () => {
  const entries = { 'main.styl': 'json("local/x.json"); a { top: key; }' };
  expect(styled(entries, contentsIn('local')).run('site')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/local\/x\.json may not be published.*"site\.assets"/),
  });
  const project = styled(entries, contentsIn('local'), { assets: ['local/x.json'] });
  expect(project.run('site')).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('_site/files/main.styl.css')).toContain(SECRET);
});
