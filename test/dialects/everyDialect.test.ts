import { describe, expect, it } from 'vitest';
import { DIALECT_NAMES } from '../../src/dialects/settings.js';
import { prefixed, read, starred } from '../support/dialect.js';
import { folder, kss } from '../support/project.js';
import { SAMPLES } from '../support/samples.js';

const ALL = DIALECT_NAMES.filter((name) => name !== 'ssg-docgen').join();

it('has a sample for every dialect that is off by default', () => {
  expect(['featuredoc', 'kss', ...Object.keys(SAMPLES)].sort()).toEqual([...DIALECT_NAMES].sort());
});

describe.each(Object.entries(SAMPLES))('%s', (dialect, { path, id, text }) => {
  it('reads files with other encodings and line ends like clean ones', async () => {
    const clean = await read(dialect, { [path]: text });
    expect([clean.problems, clean.text]).toEqual([[], expect.stringContaining('Café au lait')]);
    const saved = [
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      `\uFEFF${text}`,
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
      text.trimEnd(),
      text.replace(/ (?=Café|@description)|^ /gm, '\xa0'),
    ];
    for (const bytes of saved)
      expect((await read(dialect, { [path]: bytes })).markdown).toEqual(clean.markdown);
  });

  it.runIf(dialect !== 'ssg-docgen')('is read once, and alike, when all dialects are on', async () => {
    const [alone, together] = [await read(dialect, { [path]: text }), await read(ALL, { [path]: text })];
    expect([together.problems, together.markdown]).toEqual([[], alone.markdown]);
  });

  it.runIf(id)('can be extended and replaced by a KSS layer', async () => {
    const layer = (...texts) =>
      read(
        `${dialect},kss`,
        { [`base/${path}`]: text, 'theme/t.css': kss(...texts) },
        { sources: ['base', 'theme'] },
      );
    const extended = await layer('With sugar.', '', '.sweet - Sweetened', `StyleguideExtendAfter ${id}`);
    const section = extended.sections.find((each) => each.id === id);
    expect([extended.problems, section.dialect, section.body]).toEqual([
      [],
      dialect,
      expect.stringMatching(/Café au lait[\s\S]*With sugar\.$/),
    ]);
    expect(extended.text).toContain('| `.sweet` | Sweetened |');
    expect(extended.project.run('explain', id).stdout).toContain('extend-after  theme/t.css:1');
    expect((await layer('Mug', `StyleguideReplace ${id}`)).text).not.toContain('Café');
  });
});

it('lets a layer name a component in KSS spelling, or by its name where that is unique', async () => {
  const files = { 'a.css': SAMPLES.topdoc.text, 'n.scss': SAMPLES['kss-node'].text };
  const extend = (id, more = {}) =>
    read('kss,kss-node,topdoc', {
      ...files,
      ...more,
      't.css': kss('.hot - Hot', `StyleguideExtendAfter ${id}`),
    });
  expect(
    (await extend('forms.cup')).sections
      .find(({ id }) => id === 'Forms - Cup')
      .data.modifiers.map(({ name }) => name),
  ).toEqual(['.big', '.hot']);
  expect((await extend('cup')).sections.find(({ id }) => id === 'a.cup').data.modifiers).toEqual({
    '.big': 'Large',
    '.hot': 'Hot',
  });
  expect((await extend('cup', { 'b.css': SAMPLES.topdoc.text })).problems).toEqual([
    expect.stringContaining('fits several sections: a.cup and b.cup'),
  ]);
});

it('makes no components of ordinary JSDoc, SassDoc and commented-out Sass', async () => {
  const files = {
    'a.js': `${starred('A cart.', '@name Cart', '@class Cart', '@module shop', '@example', 'new Cart()')}class Cart {}`,
    'a.scss': `${prefixed('///', 'Adds.', '@param {Number} $a - First', '@return {Number}', '@example scss', '  add(1)')}@function add($a) { @return $a; }\n// @include old;\n${starred('Reset')}.a {}`,
  };
  expect((await read('dss,savvy,sugarcoat,sitemodels,topdoc,doxray,kss-node', files)).pages).toEqual([]);
  expect(folder(files).run('build').stderr).not.toContain('looks like');
});

it('scopes a dialect by glob, and moves its pages', async () => {
  const { text } = SAMPLES.dss;
  const result = await read(
    'dss',
    { 'ui/a.js': text, 'ui/old/b.js': text, 'c.scss': text },
    { dss: { include: ['ui/**/*.js'], exclude: ['ui/old'], folder: 'ui' } },
  );
  expect(Object.keys(result.markdown)).toEqual(['ui/README.md', 'ui/ui-a.md']);
});

it('keeps paired code off the pages unless showCode is set', async () => {
  const files = { 'a.css': SAMPLES.topdoc.text };
  expect((await read('topdoc', files)).text).not.toContain('.cup {}');
  expect((await read('topdoc', files, { showCode: true })).text).toContain('```css\n.cup {}\n```');
});
