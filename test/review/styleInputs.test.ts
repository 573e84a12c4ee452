import { expect, it } from 'vitest';
import { repo } from '../support/project.js';
import { component, siteSettings, stylesOf } from '../support/styles.js';

const BUTTON = component('Button', '<a class="button">Go</a>');
const packages = (kit, other) => ({ dependencies: { '@ui/kit': kit, other } });
const LOCKS = {
  'package.json': packages,
  'package-lock.json': (kit, other) =>
    JSON.stringify(
      { packages: { 'node_modules/@ui/kit': { version: kit }, 'node_modules/other': { version: other } } },
      null,
      2,
    ),
  'yarn.lock': (kit, other) =>
    `"@ui/kit@^1.0.0":\n  version "${kit}"\n\nother@^1.0.0:\n  version "${other}"\n`,
  'pnpm-lock.yaml': (kit, other) =>
    `packages:\n\n  '@ui/kit@${kit}':\n    resolution: {}\n\n  other@${other}:\n    resolution: {}\n`,
};
const built = (files = {}, css = 'dist/app.min.css') =>
  repo({
    [css]: '.button{color:red}',
    'scss/app.scss': '@use "~@ui/kit/reset";\n@import "colors",\n  "parts";\n',
    'scss/_colors.scss': '$accent: red;\n',
    'scss/parts/_index.scss': `${BUTTON}.button { color: $accent }\n`,
    'website/site.scss': 'a { top: 0 }',
    ...siteSettings({ css: [css] }),
    ...files,
  });
const uncompared = async (project) => (await stylesOf(project))?.uncompared ?? [];
const BLUE = { 'scss/_colors.scss': '$accent: blue;\n' };

it('names a source of committed CSS until that is rebuilt', async () => {
  const project = built();
  expect(await uncompared(project.write(BLUE))).toEqual(['scss/_colors.scss']);
  expect(await uncompared(project.write({ 'dist/app.min.css': '.button{color:blue}' }))).toEqual([]);
});

it('names a source when no file has the name of the CSS', async () => {
  expect(await uncompared(built({}, 'dist/bundle.css').write(BLUE))).toEqual(['scss/_colors.scss']);
});

it('is silent on comments, and on files that do not feed the previews', async () => {
  const project = built().write({
    'scss/_colors.scss': '// The brand.\n\n$accent: red; /* Warm. */\r\n',
    'website/site.scss': 'a { top: 1px }',
    'data.json': { color: '#fff' },
    'auth/tokens.json': { value: 'abc' },
  });
  expect(await stylesOf(project)).toMatchObject({ uncompared: [], needCompiling: [], problems: [] });
});

it('names design tokens, and data that a stylesheet loads', async () => {
  const project = built({ 'scss/_colors.scss': '@import "../sizes.json";' }).write({
    'design/brand.json': { accent: { $value: '#00f' } },
    'sizes.json': { columns: 12 },
    'tokens/space.yml': 'gap: 4px',
  });
  expect(await uncompared(project)).toEqual(['design/brand.json', 'sizes.json', 'tokens/space.yml']);
});

it.each(Object.entries(LOCKS))(
  'names only the packages that stylesheets load, from %s',
  async (name, text) => {
    const project = built({ [name]: text('1.0.0', '1.0.0') });
    expect(await stylesOf(project.write({ [name]: text('1.0.0', '1.1.0') }))).toBeUndefined();
    expect(await uncompared(project.write({ [name]: text('1.1.0', '1.1.0') }))).toEqual(['@ui/kit']);
  },
);

it('names a package whose CSS the settings name', async () => {
  const project = built({
    'package.json': packages('1', '1'),
    ...siteSettings({ css: ['node_modules/other/a.css'] }),
  });
  expect(await uncompared(project.write({ 'package.json': packages('2', '2') }))).toEqual(['other']);
});
