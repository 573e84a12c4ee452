import { expect, it } from 'vitest';
import { folder } from '../../support/project.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const WORDS = {
  cp1251: '\xca\xed\xee\xef\xea\xe0',
  GBK: '\xb0\xb4\xc5\xa5',
  'cp932 with a backslash': '\x95\x5c\x8e\xa6',
  'cp932 katakana': '\x83\x7b\x83\x5e\x83\x93',
};
const FILES = {
  'docstrata.config.json': (word) => `{\n"site": { "title": "${word}" } }`,
  'package.json': (word) => `{\n"topdoc": { "project": "${word}" } }`,
  'memorial.toml': (word) => `\ntitle = "${word}"`,
};

it.each(Object.keys(FILES).flatMap((path) => Object.keys(WORDS).map((encoding) => [path, encoding])))(
  'names the encoding of %s in %s',
  async (path, encoding) => {
    const project = folder({ [path]: bytes(FILES[path](WORDS[encoding])) });
    await expect(project.generate({ dialects: ['topdoc', 'memorial'] })).rejects.toMatchObject({
      diagnostics: [{ path, line: 2, message: expect.stringContaining('not UTF-8') }],
    });
  },
);

it('accepts Western settings, and another code page outside the settings', async () => {
  const project = folder({
    'package.json': bytes(
      `{ "author": "${WORDS.cp1251}", "docstrata": { "site": { "title": "\x93Caf\xe9\x94" } } }`,
    ),
  });
  expect((await project.generate()).diagnostics).toEqual([]);
});
