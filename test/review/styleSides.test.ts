import { describe, expect, it } from 'vitest';
import { repo } from '../support/project.js';
import { changesIn, component, siteSettings, stylesOf } from '../support/styles.js';

const BUTTON = component('Button', '<a class="button">Go</a>');
const CARD = component('Card', '<p class="card">Hi</p>');
const rule = (color) => `.button { color: ${color} }\n`;
const plain = (site = undefined, rest = {}) =>
  repo({ 'a.css': BUTTON + rule('red'), ...siteSettings(site, rest) });

describe('which side is read', () => {
  it('takes the working tree, the index and a commit each from its own files', async () => {
    const project = plain();
    project.commit({ 'a.css': BUTTON + rule('green') });
    project.write({ 'a.css': BUTTON + rule('blue') }).git('add', '-A');
    project.write({ 'a.css': BUTTON + rule('pink') });
    const after = async (options) => changesIn(await stylesOf(project, { base: 'HEAD~', ...options }));
    expect(await after({})).toEqual(['Button: color red → pink at a.css:8']);
    expect(await after({ staged: true })).toEqual(['Button: color red → blue at a.css:8']);
    expect(await after({ head: 'HEAD' })).toEqual(['Button: color red → green at a.css:8']);
  });

  it('has no result when no stylesheet differs, or the settings turn it off', async () => {
    const resaved = `\uFEFF${(BUTTON + rule('red')).replaceAll('\n', '\r\n')}`;
    expect(await stylesOf(plain().write({ 'a.js': 'x', 'a.css': resaved }))).toBeUndefined();
    const off = plain({}, { styleChanges: false });
    expect(await stylesOf(off.write({ 'a.css': BUTTON + rule('blue') }))).toBeUndefined();
  });

  it.each([
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('reads %s', async (_, encode) => {
    const css = (color) => `${BUTTON}.button { font-family: "Café"; color: ${color} }\n`;
    const project = repo({ 'a.css': encode(css('red')), ...siteSettings({}) }).write({
      'a.css': css('blue'),
    });
    expect(changesIn(await stylesOf(project))).toEqual(['Button: color red → blue at a.css:8']);
  });

  it('reads a source in a submodule at the commit that each side records', async () => {
    const theme = repo({ 'a.css': BUTTON + rule('red') });
    const project = repo(siteSettings({ css: ['theme/a.css'] }, { sources: ['theme'] }));
    project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', theme.dir, 'theme');
    project.commit();
    project.write({ 'theme/a.css': BUTTON + rule('blue') });
    const expected = ['Button: color red → blue at theme/a.css:8'];
    expect(changesIn(await stylesOf(project))).toEqual(expected);
    project.git('-C', 'theme', 'commit', '-qam', 'Blue');
    project.commit();
    const styles = await stylesOf(project, { base: 'HEAD~', head: 'HEAD' });
    expect(changesIn(styles)).toEqual(expected);
    expect(styles.changes[0].external).toBe(true);
  });
});

describe('which stylesheets count', () => {
  it('follows imports in their order, through a cycle and a dot folder', async () => {
    const project = repo({
      'guide.css': BUTTON,
      'main.css': '@import "parts/a.css";\n@import url(.shared/b.css?v=2);\n',
      'parts/a.css': `@import '/main.css';\n${rule('red')}`,
      '.shared/b.css': rule('green'),
      ...siteSettings({ css: ['./main.css'] }),
    });
    project.write({ 'parts/a.css': `@import '/main.css';\n${rule('pink')}` });
    expect(changesIn(await stylesOf(project))).toEqual([]);
    project.write({ '.shared/b.css': rule('blue') });
    expect(changesIn(await stylesOf(project))).toEqual(['Button: color green → blue at .shared/b.css:1']);
    project.write({ '.shared/b.css': null });
    const deleted = await stylesOf(project);
    expect(deleted.changes).toMatchObject([{ before: 'green', after: 'pink' }]);
    expect(deleted.problems).toEqual([]);
  });

  it('uses the settings of each side', async () => {
    const project = repo({
      'a.css': BUTTON + rule('red'),
      'b.css': rule('blue'),
      ...siteSettings({ css: ['a.css', 'b.css'] }),
    });
    project.write(siteSettings({ css: ['b.css', 'a.css'] }));
    expect((await stylesOf(project)).changes).toMatchObject([{ before: 'blue', after: 'red' }]);
  });

  it('leaves out a new section, and does not call its rules undocumented', async () => {
    const project = plain({ css: ['a.css'] });
    project.write({ 'a.css': `${BUTTON}${rule('red')}${CARD}.card { top: 0 }\n.unused { top: 0 }\n` });
    const { changes, unshown, sectionCount } = await stylesOf(project);
    expect([changes, unshown.map(({ selector }) => selector), sectionCount]).toEqual([[], ['.unused'], 2]);
  });

  it('sees no change in a section that moves to another file with its rules', async () => {
    const styles = await stylesOf(plain().write({ 'a.css': null, 'b.css': BUTTON + rule('red') }));
    expect(styles).toMatchObject({ changes: [], unshown: [], problems: [] });
  });

  it('names only the previews that a change reaches', async () => {
    const css = (color) =>
      `${component('Button', '<a class="button {{modifier_class}}">Go</a>', '.big')}.big { color: ${color} }`;
    const project = repo({ 'a.css': css('red'), ...siteSettings({}) }).write({ 'a.css': css('blue') });
    const { previews } = (await stylesOf(project)).changes[0].reached[0];
    expect(previews).toEqual([expect.stringMatching(/^button-big-/)]);
  });

  it('gives a note for CSS that does not parse', async () => {
    const { changes, problems } = await stylesOf(
      plain().write({ 'a.css': `${BUTTON}.button { color: blue` }),
    );
    expect(changes).toEqual([]);
    expect(problems).toEqual([
      { path: 'a.css', line: 8, message: expect.stringContaining('Unclosed block') },
    ]);
  });
});

describe('CSS that Git does not hold', () => {
  const built = { '.gitignore': 'dist\nnode_modules\n', 'dist/main.css': rule('secret') };

  it('is named once when its sources may have changed', async () => {
    const css = ['dist/main.css', 'https://cdn.example/x.css'];
    const project = repo({ ...built, 'a.scss': BUTTON + CARD + rule('red'), ...siteSettings({ css }) });
    const styles = await stylesOf(project.write({ 'a.scss': BUTTON + CARD + rule('blue') }));
    expect(styles).toMatchObject({ changes: [], unshown: [], needCompiling: [] });
    expect(styles.problems.map(({ message }) => message)).toEqual([
      expect.stringContaining('dist/main.css, https://cdn.example/x.css cannot be read from Git'),
    ]);
  });

  it('needs no note when all that changed was compared', async () => {
    const project = plain({ css: ['node_modules/reset/reset.css', 'a.css'] });
    const styles = await stylesOf(project.write({ 'a.css': BUTTON + rule('blue') }));
    expect([changesIn(styles), styles.problems]).toEqual([['Button: color red → blue at a.css:8'], []]);
  });

  it('is no change when the settings switch to it, or back', async () => {
    const project = plain({ css: ['a.css'] });
    project.commit({ ...built, ...siteSettings({ css: ['dist/main.css'] }) });
    for (const [base, head] of [
      ['HEAD~', 'HEAD'],
      ['HEAD', 'HEAD~'],
    ]) {
      const { changes, unshown, problems } = await stylesOf(project, { base, head });
      expect([changes, unshown, problems.length]).toEqual([[], [], 1]);
    }
  });

  it('is never quoted, whether a setting, a source, an import or a symlink names it', async () => {
    const project = plain({ css: ['a.css'] });
    project.commit({
      ...built,
      'link.css': { link: 'dist/main.css' },
      'b.css': '@import "dist/main.css";',
      ...siteSettings({ css: ['a.css', 'dist/main.css', 'link.css', 'b.css'] }, { sources: ['.', 'dist'] }),
    });
    for (const head of ['HEAD', '']) {
      const styles = await stylesOf(project, { base: 'HEAD~', head });
      expect(styles.problems).toHaveLength(1);
      expect(JSON.stringify(styles)).not.toContain('secret');
    }
  });
});
