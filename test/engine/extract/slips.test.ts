import { describe, expect, it } from 'vitest';
import { folder, kss, lines, problemsOf, repo } from '../../support/project.js';

const COMPUTING = { 'docstrata.config.json': { computeValues: true } };
const messagesOf = async (files) =>
  (await folder(files).generate()).diagnostics.map(({ message }) => message);

describe('a misspelled tag', () => {
  it.each([
    ['{@vaule MAX}', '{@value MAX}'],
    ['{@values MAX / 2}', '{@value MAX / 2}'],
    ['{@val MAX}', '{@value MAX}'],
    ['{@valueMAX}', '{@value MAX}'],
    ['@{value MAX}', '{@value MAX}'],
    ['{value ./a.ts#MAX}', '{@value ./a.ts#MAX}'],
    ['{@Defualt PORT}', '{@default PORT}'],
    ['{@tabel PLANS}', '{@table PLANS}'],
    ['{@snipet ./b.ts}', '{@snippet ./b.ts}'],
  ])('gets a warning on its line: %s', async (slip, meant) => {
    const result = await folder({
      ...COMPUTING,
      'a.ts': lines('//@@ First', `//@@ See ${slip}.`),
    }).generate();
    expect(result.diagnostics).toMatchObject([
      { severity: 'warning', path: 'a.ts', line: 2, message: `${slip} is no tag. Did you mean ${meant}?` },
    ]);
    expect(result.markdown['features.md']).toContain(slip);
  });

  it("leaves other tools' tags, code and escapes alone", async () => {
    const others = `link linkcode linkplain tutorial label inheritDoc defaultValue include code literal index summary
      return docRoot systemProperty template endtemplate macro tool category example const debug html render attach`;
    const texts = [
      ...others.split(/\s+/).map((name) => `{@${name} MAX}`),
      ...['`{@vaule MAX}`', '\\{@vaule MAX}', '#{@tables * 2}', '{@values}', '{value of it}', '{default: 5}'],
      ...['```', '{@vaule MAX}', '```'],
    ];
    expect(await messagesOf({ 'a.ts': lines(...texts.map((text) => `//@@ ${text}`)) })).toEqual([]);
  });

  it('counts within code where tags are filled there', async () => {
    const files = { 'docstrata.config.json': { valuesInCode: true }, 'a.ts': '//@@ Run `-n {@vaule N}`.\n' };
    expect(await messagesOf(files)).toEqual(['{@vaule N} is no tag. Did you mean {@value N}?']);
  });

  it("is found in a section's title and text", async () => {
    const result = await folder({
      'a.scss': kss('Gap {@vaule $a}', '', 'Is {@vlaue $b}.', 'Styleguide gap'),
    }).generate();
    expect(result.diagnostics.map(({ line }) => line)).toEqual([2, 4]);
  });

  it.each([
    ['a.md', 'Up to 5<!-- {@vaule ./a.ts#MAX} -->.', '{@value ./a.ts#MAX}'],
    ['a.md', 'Up to 5<!-- @{value ./a.ts#MAX} -->.', '{@value ./a.ts#MAX}'],
    ['a.mdx', 'Up to 5{/* {@vaule ./a.ts#MAX} */}.', '{@value ./a.ts#MAX}'],
    ['a.md', '<!--{@cover env ./a.ts}-->', '{@covers env ./a.ts}'],
    ['a.md', 'In <!-- {@strat} -->five days.', '{@start}'],
    ['a.md', '<!-- MAX={@defualt ./a.ts#MAX} -->\n```\nMAX=5\n```', '{@default ./a.ts#MAX}'],
  ])("is found by Git's search as a page's only marker: %s, %s", async (path, text, meant) => {
    const silent = '`<!-- {@vaule X} -->` <!-- {@link X} --> {@vaule X}';
    const result = await repo({ [path]: lines(text, '', silent) }).generate();
    expect(result.diagnostics).toMatchObject([{ severity: 'warning', path, line: 1 }]);
    expect(result.diagnostics[0].message).toContain(`Did you mean ${meant}?`);
  });
});

it('warns once of prefixes that RuboCop has split, and makes no page of them', async () => {
  const result = await repo({
    'a.rb': lines('A = 1', '# #@@ ## Returns', '# #@@ Text'),
    'b.rb': '# #@@count = 0\n',
  }).generate();
  expect(problemsOf(result)).toEqual([expect.stringMatching(/^a\.rb:2.*Write ## @@/)]);
  expect(result.markdown).toEqual({});
});

describe('a constant that has moved', () => {
  const LIMITS = {
    'lib/limits.ts': 'export const MAX_ITEMS = 4711, MIN = 2;\nexport const PLANS = [{ a: 1 }];\n',
  };

  it.each([
    [
      '{@value MAX_ITEMS}',
      { 'src/a.ts': 'const MAX_TIMES = 1;', ...LIMITS },
      '{@value ../lib/limits.ts#MAX_ITEMS}',
    ],
    ['{@value ./gone.ts#MIN}', { 'src/a.ts': '', ...LIMITS }, '{@value ../lib/limits.ts#MIN}'],
    ['{@value ./b.ts#MIN}', { 'src/a.ts': 'const MIN = 1;', 'src/b.ts': '' }, '{@value MIN}'],
    ['{@value PLANS.length}', { 'src/a.ts': '', ...LIMITS }, '{@value ../lib/limits.ts#PLANS.length}'],
    ['{@table PLANS a as "A"}', { 'src/a.ts': '', ...LIMITS }, '{@table ../lib/limits.ts#PLANS a as "A"}'],
    [
      '{@value MAX_ITEMS/MIN + OWN}',
      { 'src/a.ts': 'const OWN = 1;', ...LIMITS },
      '{@value ../lib/limits.ts#MAX_ITEMS/../lib/limits.ts#MIN + OWN}',
    ],
    [
      '{@value CART_MAX_ITEMS}',
      { 'a.ts': 'const CART = { maxItems: 4711 }, CART_MIN_ITEMS = 1;' },
      '{@value CART.maxItems}',
    ],
    ['{@value FREE_LIMIT}', { 'a.ts': 'enum Limits { Free = 4711 }' }, '{@value Limits.Free}'],
    ['{@value Old.MAX}', { 'a.ts': 'class New { static readonly MAX = 4711 }' }, '{@value New.MAX}'],
    [
      '{@value RETRY_MAX}',
      { 'a.py': '', 'b.py': 'class Retry:\n    MAX = 4711\n' },
      '{@value ./b.py#Retry.MAX}',
    ],
    [
      '{@value MaxItems}',
      { 'a.go': 'package a', 'b/b.go': 'package b\nconst MaxItems = 4711' },
      '{@value ./b/b.go#MaxItems}',
    ],
    [
      '{@value MAX_ITEMS}',
      { 'a.rb': '', 'b.yml': 'cart:\n  max_items: 4711\n' },
      '{@value ./b.yml#cart.max_items}',
    ],
    [
      '{@default PORT}',
      { 'a.ts': '', 'b.ts': 'listen(process.env.PORT ?? 4711);' },
      '{@default ./b.ts#PORT}',
    ],
    [
      '{@snippet setup}',
      { 'a.ts': '', 'b.ts': '// #region setup\ngo();\n// #endregion' },
      '{@snippet ./b.ts#setup}',
    ],
  ])('gives the tag that works: %s', async (tag, files, working) => {
    const [[path, code]] = Object.entries(files);
    const citing = (text) => ({
      ...COMPUTING,
      ...files,
      [path]: lines(`${/py|rb/.test(path) ? '##' : '//'}@@ ${text}`, '', code),
    });
    const [message, ...others] = await messagesOf(citing(tag));
    expect([message.slice(message.indexOf('Did you mean')), others]).toEqual([
      `Did you mean ${working}?`,
      [],
    ]);
    expect(message).not.toContain('4711');
    expect(await messagesOf(citing(working))).toEqual([]);
  });

  it('names the file that sets it, and none that only imports it', async () => {
    const users = Array.from({ length: 30 }, (_, n) => [
      `u${n}.ts`,
      'import { MIN } from "./lib/limits"; f(MIN);',
    ]);
    const files = { ...COMPUTING, ...LIMITS, ...Object.fromEntries(users), 'a.ts': '//@@ {@value MIN}\n' };
    expect(await messagesOf(files)).toEqual([
      '{@value MIN} names nothing in a.ts. Did you mean {@value ./lib/limits.ts#MIN}?',
    ]);
  });

  it('suggests nothing that would fail, or that may not be published', async () => {
    const project = repo({
      ...COMPUTING,
      '.gitignore': 'local.ts\n',
      'local.ts': 'export const KEY = 1;',
      '.hidden/b.ts': 'export const KEY = 1;',
      'changed.ts': 'export let KEY = 1; KEY = 2;',
      'local-only.ts': 'function f() { const KEY = 1; }',
      'a.ts': '//@@ {@value KEY}\n',
    });
    expect(problemsOf(await project.generate())).toEqual([
      expect.stringMatching(/names nothing in a\.ts\.$/),
    ]);
  });

  it('is found for a marker', async () => {
    const project = repo({
      ...LIMITS,
      'a.ts': '',
      'docs/a.md': 'At least 2<!-- {@value ../a.ts#MIN} -->.\n',
    });
    expect((await project.generate()).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('Did you mean {@value ../lib/limits.ts#MIN}?') },
    ]);
  });

  it('stays a warning in a partial clone that cannot fetch', () => {
    const origin = repo({ '.docignore': 'lib/\n', ...LIMITS, 'a.ts': '//@@ {@value MIN}\n' });
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const clone = folder();
    clone.git('clone', '-q', '--filter=blob:none', '--sparse', `file://${origin.dir}`, '.');
    clone.git('remote', 'set-url', 'origin', clone.path('gone'));
    const { status, stderr } = clone.run('build', '--rev', 'HEAD');
    expect([status, stderr]).toEqual([0, expect.stringContaining('names nothing in a.ts.\n')]);
  });

  it('follows the constant when the file with the tag is cached', () => {
    const many = Array.from({ length: 60 }, (_, n) => [`n${n}.ts`, `//@@ Note ${n}\n`]);
    const project = repo({
      ...Object.fromEntries(many),
      'a.ts': '//@@ {@value MIN}\n',
      'b.ts': 'export const MIN = 1;',
    });
    expect(project.run('build').stderr).toContain('{@value ./b.ts#MIN}');
    project.commit({ 'b.ts': null, 'c.ts': 'export const MIN = 1;' });
    expect(project.run('build').stderr).toContain('a.ts. Did you mean {@value ./c.ts#MIN}?');
    expect(project.read('docs/features.md')).toContain('Note 59');
  });
});
