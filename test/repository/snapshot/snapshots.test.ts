import { expect, it } from 'vitest';
import { folder, kss, lines, problemsOf, repo, textOf } from '../../support/project.js';

it('tells the working tree, the index and a commit apart', async () => {
  const project = repo({ 'a.js': '//@@ committed', 'gone.js': '//@@ deleted' });
  project.write({ 'a.js': '//@@ staged' }).git('add', 'a.js');
  project.write({ 'a.js': '//@@ edited', 'gone.js': null, 'new.js': '//@@ untracked' });
  expect(textOf(await project.generate())).toBe('edited\n\nuntracked');
  expect(textOf(await project.generate({ staged: true }))).toBe('staged\n\ndeleted');
  expect(textOf(await project.generate({ rev: 'HEAD' }))).toBe('committed\n\ndeleted');
});

it('reads files that Git calls binary or assumes unchanged', async () => {
  const project = repo({ '.gitattributes': 'a.js binary', 'a.js': '//@@ a', 'b.js': 'nothing' });
  project.git('update-index', '--assume-unchanged', 'b.js');
  expect(textOf(await project.write({ 'b.js': '//@@ b' }).generate())).toBe('a\n\nb');
});

const CLEAN = {
  'it\'s "é".js': lines('//@@ # Café – “menu”', '//@@ - price \\', '/** in € */'),
  'a b/s.scss': kss('Café', 'Costs 5 €.', 'Example:', '  <b>é</b>', 'Styleguide cafe'),
  '.docignore': lines('hidden.js', 'other'),
  'hidden.js': '//@@ hidden',
  'docstrata.config.json': lines('{', '"out": "café"', '}'),
};
const WINDOWS_1252 = { '€': '\x80', '–': '\x96', '“': '\x93', '”': '\x94' };

it.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
  [
    'Windows-1252',
    (text) =>
      Buffer.from(
        text.replace(/[€–“”]/g, (character) => WINDOWS_1252[character]),
        'latin1',
      ),
  ],
  ['tabs', (text) => text.replace(/^ {2}|(?<=@@|Styleguide) /gm, '\t')],
  ['no final newline', (text) => text.trimEnd()],
])('reads files saved with %s like clean ones', async (_, save) => {
  const expected = await folder(CLEAN).generate();
  expect(textOf(expected)).toBe('# Café – “menu”\n- price in €');
  const project = repo(Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => [path, save(text)])));
  for (const snapshot of [{}, { staged: true }, { rev: 'HEAD' }])
    expect(await project.generate(snapshot)).toEqual(expected);
});

it('refuses a huge file only when it may hold documentation', async () => {
  const filler = 'x'.repeat(33 * 2 ** 20);
  const result = await folder({
    'dump.sql': `SET @@mode;${filler}`,
    'big.js': `${filler}\n//@@ a`,
  }).generate();
  expect(problemsOf(result)).toEqual([
    expect.stringMatching(/^big.js:1: error: .*file size limit of 32 MiB/),
  ]);
});

it('keeps UTF-8 around a stray byte, and warns about documentation in another code page', async () => {
  const result = await folder({
    'a.js': Buffer.concat([Buffer.from('//@@ Größe '), Buffer.from([0xe9])]),
    'b.js': Buffer.from('// \xcf\xf0\xe8\xe2\xe5\xf2\n//@@ Plain', 'latin1'),
    'c.js': Buffer.from('\n//@@ \xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'),
  }).generate();
  expect(textOf(result)).toMatch(/^Größe é\n/);
  expect(problemsOf(result)).toEqual([expect.stringMatching(/^c.js:2: warning: this file is not UTF-8/)]);
});
