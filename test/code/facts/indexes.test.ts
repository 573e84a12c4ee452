import { expect, it } from 'vitest';
import { lineAt, lineIn } from '../../../src/base/text/lineAt.js';
import { findValue } from '../../../src/code/facts/findValue.js';
import { holdingWord } from '../../../src/code/facts/modules/holdingWord.js';
import { membersNamed } from '../../../src/code/facts/scopes.js';
import { readFacts } from '../../../src/code/languages/readFacts.js';

const numbers = Array.from({ length: 150 }, (_, index) => index);

it('counts lines by its index as it does from the start', () => {
  const file = { text: '\na\n\nbc\n' };
  for (let at = 0; at <= file.text.length; at++) expect(lineIn(file, at)).toBe(lineAt(file.text, at));
});

it('finds the same files for a word before and after they are indexed', () => {
  const files = numbers.map((n) => ({ text: `x = config.Limit${n} + OtherLimit${n + 1}` }));
  for (const word of [...numbers.flatMap((n) => [`Limit${n}`, `.Limit${n}`]), 'config', '+', 'none'])
    expect(holdingWord(files, word)).toEqual(files.filter(({ text }) => text.includes(word)));
});

it('finds members that were added or moved after the first search', () => {
  const member = (name, at) => ({ name, at, span: [at, at] });
  const members = numbers.map((n) => member(`a${n}`, n));
  const places = (name) => membersNamed(members, name).map(({ at }) => at);
  expect(places('a3')).toEqual([3]);
  members.push(member('a3', 200));
  expect(places('a3')).toEqual([3, 200]);
  members.splice(3, 1);
  members.push(member('a3', 201));
  expect([places('a3'), places('a4')]).toEqual([[200, 201], [4]]);
});

it('follows a long index of `export *`, and still refuses a name that two of its files declare', async () => {
  const texts = {
    ...Object.fromEntries(numbers.slice(0, 20).map((n) => [`m${n}.ts`, `export const A${n} = ${n};`])),
    'm20.ts': "export * from './deep.js';",
    'deep.ts': 'export const DEEP = 7, A3 = 99;',
    'index.ts': numbers
      .slice(0, 21)
      .map((n) => `export * from './m${n}.js';`)
      .join('\n'),
  };
  const parsed = new Map();
  for (const [path, text] of Object.entries(texts))
    parsed.set(path, { path, text, facts: await readFacts(path, text) });
  const files = { open: async (path) => parsed.get(path), read: async (path) => texts[path] };
  const value = (name) => findValue(files, parsed.get('index.ts'), name, true);
  expect(await value('A19')).toMatchObject({ text: '19', path: 'm19.ts' });
  expect(await value('DEEP')).toMatchObject({ text: '7', path: 'deep.ts' });
  expect(await value('A3')).toHaveProperty('fault');
});
