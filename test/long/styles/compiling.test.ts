import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CHECKOUT, repo } from '../../support/project.js';
import { MODELS } from '../../support/siteSamples.js';
import { changesIn, component, siteSettings, stylesOf } from '../../support/styles.js';

const BUTTON = component('Button', '<a class="button">Go</a>');
const COMPILE = { compile: true };

function withCompilers(files) {
  const packages = ['sass', 'less', 'stylus'].map((name) => [
    `node_modules/${name}`,
    { link: join(CHECKOUT, 'node_modules', name) },
  ]);
  return repo({ '.gitignore': 'node_modules\nbuilt\n.env*\n', ...Object.fromEntries(packages), ...files });
}

const LANGUAGES = [
  [
    'scss',
    (name) => `@import "${name}";\n`,
    (color) => `$c: ${color};\n`,
    '.button {\n  top: 0;\n  color: $c;\n}\n',
  ],
  [
    'less',
    (name) => `@import "${name}";\n`,
    (color) => `@c: ${color};\n`,
    '.button {\n  top: 0;\n  color: @c;\n}\n',
  ],
  ['styl', (name) => `@import "${name}"\n`, (color) => `c = ${color}\n`, '.button\n  top: 0\n  color: c\n'],
];

describe.each(LANGUAGES)('.%s', (extension, load, variable, button) => {
  const [main, colors] = [`css/main.${extension}`, `css/colors.${extension}`];
  const start = (files = {}) =>
    withCompilers({
      [main]: load('colors') + load('parts/button'),
      [colors]: variable('#123'),
      [`css/parts/button.${extension}`]: BUTTON + button,
      ...siteSettings({ css: [main] }),
      ...files,
    });
  const expected = [`Button: color #123 → #456 at css/parts/button.${extension}:10`];

  it('is compiled only on request, from each side and not from the disk', async () => {
    const project = start();
    project.write({ [colors]: variable('#456') }).git('add', '-A');
    project.write({ [colors]: variable('#789'), [main]: null });
    expect(await stylesOf(project, { staged: true })).toMatchObject({
      changes: [],
      needCompiling: [colors],
      problems: [],
    });
    const styles = await stylesOf(project, { staged: true, compile: true });
    expect(styles).toMatchObject({ needCompiling: [], problems: [] });
    expect(changesIn(styles)).toEqual(expected);
  });

  it('takes packages and built files from the disk, but a linked workspace package from each side', async () => {
    const tokens = `packages/tokens/colors.${extension}`;
    const project = start({
      [colors]: load('../node_modules/kit/base') + load('built/extra') + load('tokens/colors'),
      [`node_modules/kit/base.${extension}`]: variable('#000'),
      [`css/built/extra.${extension}`]: variable('#111'),
      'node_modules/tokens': { link: '../packages/tokens' },
      [tokens]: variable('#123'),
    });
    const styles = await stylesOf(project.write({ [tokens]: variable('#456') }), COMPILE);
    expect([changesIn(styles), styles.problems]).toEqual([expected, []]);
    expect(project.has(`node_modules/kit/base.${extension}`)).toBe(true);
  });

  it('follows a symlink in the repository to the file of each side', async () => {
    const target = `shared/colors.${extension}`;
    const project = start({
      [colors]: load('linked/colors'),
      'css/linked': { link: '../shared' },
      [target]: variable('#123'),
    });
    expect(changesIn(await stylesOf(project.write({ [target]: variable('#456') }), COMPILE))).toEqual(
      expected,
    );
  });

  it('gives a note for an error on either side', async () => {
    const project = start();
    project.commit({ [colors]: `\n${load('nowhere')}` });
    for (const [base, head, prefix] of [
      ['HEAD~', 'HEAD', ''],
      ['HEAD', 'HEAD~', 'at the base, '],
    ]) {
      const { changes, unshown, problems } = await stylesOf(project, { base, head, compile: true });
      expect([changes, unshown]).toEqual([[], []]);
      const message = expect.stringMatching(`^${prefix}\\w+ cannot compile this`);
      expect(problems).toEqual([{ path: colors, line: 2, message }]);
      expect(problems[0].message).not.toContain('docstrata-');
    }
  });

  it('keeps to the gate', async () => {
    const hidden = `.env/keys.${extension}`;
    const project = start({ [hidden]: variable('secret') });
    const styles = await stylesOf(project.write({ [colors]: load(project.path(hidden)) }), COMPILE);
    expect(styles.problems[0].message).toContain(`${hidden} may not be published`);
    expect(JSON.stringify(styles)).not.toContain('secret');
  });
});

it("gives Stylus each side's JSON", async () => {
  const project = withCompilers({
    'a.styl': `${BUTTON}json('tokens.json')\n.button\n  top: gap\n`,
    'tokens.json': { gap: '1px' },
    ...siteSettings({ css: ['a.styl'] }),
  });
  project.write({ 'tokens.json': { gap: '2px' }, 'a.styl': `${project.read('a.styl')}\n` });
  expect(changesIn(await stylesOf(project, COMPILE))).toEqual(['Button: top 1px → 2px at a.styl:10']);
});

it('says that the compiler is not installed', async () => {
  const project = repo({ 'a.less': BUTTON, ...siteSettings({ css: ['a.less'] }) });
  const { problems } = await stylesOf(project.write({ 'a.less': `${BUTTON}a { top: 0 }` }), COMPILE);
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('has no less package')]);
});

it('gives each section its own Sass and that of the sections it uses', async () => {
  const project = withCompilers(MODELS);
  const models = project.read('scss/_models.scss').replace('opacity: 0.5', 'opacity: 0.9');
  project.write({ 'scss/_models.scss': models });
  expect(await stylesOf(project)).toMatchObject({ changes: [], needCompiling: ['scss/_models.scss'] });
  const line = models.split('\n').findIndex((text) => text.includes('opacity')) + 1;
  expect(changesIn(await stylesOf(project, COMPILE))).toEqual([
    `The card, The shadow: opacity 0.5 → 0.9 at scss/_models.scss:${line}`,
  ]);
});
