import { expect, it } from 'vitest';
import { folder, kss, problemsOf, sectionsOf } from '../../support/project.js';

const layer = (name, keyword) =>
  kss(
    keyword.includes('Extend') ? `Title: ${name}` : name,
    `${name} text`,
    'Example:',
    `  ${name}`,
    `${keyword} ui.2:button`,
  );
const build = (files) =>
  folder(files).generate({ sources: Object.keys(files).map((path) => path.split('/')[0]) });

it('puts each ExtendBefore in front of all so far and each ExtendAfter behind, in source order', async () => {
  const result = await build({
    'z/a.css': layer('base', 'Styleguide'),
    'y/a.css': layer('after1', 'StyleguideExtendAfter') + layer('before1', 'StyleguideExtendBefore'),
    'x/a.css': layer('before2', 'StyleguideExtendBefore') + layer('after2', 'StyleguideExtendAfter'),
  });
  const order = ['before2', 'before1', 'base', 'after1', 'after2'];
  const section = sectionsOf(result)[1];
  expect(section.title).toBe(order.join(' '));
  expect(section.body).toBe(order.map((name) => `${name} text`).join('\n\n'));
  expect(section.examples.map(({ code }) => code)).toEqual(order);
  expect(section.origins.map(({ role }) => role)).toEqual([
    'base',
    'extend-after',
    'extend-before',
    'extend-before',
    'extend-after',
  ]);
});

it('takes the first line of an Extend for description unless it starts with Title:', async () => {
  const result = await build({
    'a/a.css': kss('Base', 'Styleguide b') + kss('More.', 'StyleguideExtendAfter b'),
  });
  expect(sectionsOf(result)[0]).toMatchObject({ title: 'Base', body: 'More.' });
});

it('lets the last Replace win, and names the Extends it drops', async () => {
  const result = await build({
    'a/a.css': layer('base', 'Styleguide'),
    'b/a.css': layer('first', 'StyleguideReplace'),
    'c/a.css': layer('last', 'StyleguideReplace'),
    'd/a.css': layer('later', 'StyleguideExtendAfter'),
  });
  expect(sectionsOf(result)[1]).toMatchObject({
    title: 'last',
    body: 'last text',
    origins: [{ path: 'c/a.css', role: 'replace' }],
  });
  expect(sectionsOf(result)[1].overridden.map(({ path }) => path)).toEqual(['a/a.css', 'b/a.css', 'd/a.css']);
  expect(problemsOf(result)).toEqual([
    expect.stringMatching(/^c\/a.css:7: warning: .* drops StyleguideExtendAfter ui.button \(d\/a.css:7\)/),
  ]);
});

it('keeps a replaced section in its place', async () => {
  const result = await build({
    'a/a.css': kss('Z', 'Styleguide 1:z') + kss('A', 'Styleguide a') + kss('New', 'StyleguideReplace z'),
  });
  expect(sectionsOf(result).map(({ title }) => title)).toEqual(['New', 'A']);
});

it('names both places of a duplicate, and .docignore only for compiled CSS', async () => {
  const comment = kss('T', 'Styleguide t');
  expect(problemsOf(await build({ 'src/a.scss': comment, 'dist/a.css': comment }))).toEqual([
    'dist/a.css:4: error: duplicate reference t, first defined at src/a.scss:4. dist/a.css looks like compiled CSS. If it is, add it to .docignore.',
  ]);
  expect(problemsOf(await build({ 'a/a.scss': comment, 'b/a.scss': comment }))[0]).toMatch(
    /a\/a.scss:4\. Rename one/,
  );
});

it.each(['StyleguideExtendAfter', 'StyleguideReplace'])(
  'suggests the nearest reference for a %s without a base',
  async (keyword) => {
    const result = await build({
      'a/a.css': kss('T', 'Styleguide ui.button') + kss('T', 'Styleguide ui.card'),
      'b/b.css': kss('x', `${keyword} ui.buton`),
    });
    expect(problemsOf(result)).toEqual([
      `b/b.css:4: error: ${keyword} ui.buton has no base section. Did you mean ui.button?`,
    ]);
  },
);

it('refuses a reference past the depth limit', async () => {
  const result = await build({ 'a/a.css': kss('T', `Styleguide ${'a.'.repeat(100_000)}a`) });
  expect(problemsOf(result)).toEqual([expect.stringContaining('reference depth limit of 32')]);
});
