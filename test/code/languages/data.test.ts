import { expect, it } from 'vitest';
import { valuesOf } from '../../support/facts.js';

const twice = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'a.json',
    `{"a": {"b": [1.10, "x"]}, "c": "${'x'.repeat(300)}", "n": [[1]], "big": 9007199254740993, /* c */ "t": "\\t",}`,
    {
      'a.b': '1.10, x',
      'b.0': '1.10',
      c: `${'x'.repeat(199)}…`,
      n: '`[[1]]`',
      big: '9007199254740993',
      t: '`"\\t"`',
    },
  ],
  ['list.json', '[{"a": 1, "a": 2}, {"b": null}]', { '0.a': twice, '1.b': 'null' }],
  ['b.json', '{\n"a": }', { a: '! b.json:2 is not valid JSON.' }],
  ['deep.json', '['.repeat(100_000), { a: '! deep.json nests too deeply to be read.' }],
  [
    'a.yml',
    'a:\n  b: 1.10\nmode: 0755\nnone:\nkey: !secret token\nl: [a, 1]\nsame: &n 5\ncopy: *n',
    { 'a.b': '1.10', mode: '0755', none: 'null', key: '`!secret token`', l: 'a, 1', copy: '`*n`' },
  ],
  ['two.yaml', 'a: 1\nb: 1\n---\na: 2\nb: 1\nc: 3', { a: twice, b: '1', c: '3' }],
  ['b.yml', 'a: 1\nb: [', { a: '! b.yml:2 is not valid YAML.' }],
  [
    'a.toml',
    '[a]\nb = 1_000\nc = { d = "x" }\ne.f = 1.10\nh = 0xFF\nn = -1_0.5\nt = 1979-05-27\n[[p]]\ns = +1\n[[p]]\ns = [2, # two\n 3]\n[p.q]\nr = true',
    {
      'a.b': '1000',
      'a.c.d': 'x',
      'e.f': '1.10',
      h: '0xFF',
      n: '-10.5',
      t: '1979-05-27',
      'p.0.s': '+1',
      'p.1.s': '2, 3',
      'p.1.q.r': 'true',
      'p.q.r': 'true',
    },
  ],
  ['b.toml', 'a = 1\na = 2', { a: '! b.toml:2 is not valid TOML.' }],
])('reads the values of %s', async (path, text, expected) => {
  expect(await valuesOf({ [path]: text }, Object.keys(expected), { computes: false })).toEqual(expected);
});

it('follows aliases and merge keys', async () => {
  const text =
    'a: &a { x: 1, y: 1, z: &n 1 }\nb: &b { y: 2, w: &n 2 }\nc:\n  x: 3\n  <<: [*a, *b]\nd: *b\ne: *n';
  const expected = { 'c.x': '3', 'c.y': '1', 'c.w': '2', 'd.y': '2', e: '2' };
  expect(await valuesOf({ 'a.yml': text }, Object.keys(expected))).toEqual(expected);
});

it('follows an anchor that no key leads to', async () => {
  const text = 'a:\n  <<: &base { x: &n 1 }\n  x: 2\nb: *base\nc: *n\n&k d: !If [&e 3, 4]\nf: [*k, *e]';
  const expected = { 'a.x': '2', 'b.x': '1', c: '1', d: '`!If [&e 3, 4]`', f: 'd, 3' };
  expect(await valuesOf({ 'a.yml': text }, Object.keys(expected))).toEqual(expected);
});

it('shows aliases as written when they form a cycle, or multiply', async () => {
  const levels = Array.from({ length: 30 }, (_, n) => `l${n + 1}: &l${n + 1} [*l${n}, *l${n}]`);
  const text = ['loop: &loop [*loop]', 'l0: &l0 1', ...levels].join('\n');
  expect(await valuesOf({ 'a.yml': text }, ['loop', 'l30'])).toEqual({
    loop: '`[*loop]`',
    l30: '`[*l29, *l29]`',
  });
});

it('gives JavaScript the numbers of a JSON file', async () => {
  const files = { 'a.ts': 'import c from "./c.json"; const R = c.a / c.b', 'c.json': '{"a": 9, "b": 2}' };
  expect(await valuesOf(files, ['R'])).toEqual({ R: '4.5' });
});
