import { expect, it } from 'vitest';
import { findTable } from '../../../src/code/facts/findTable.js';
import { codeFiles } from '../../support/facts.js';

/** The table as lines of cells between bars and then its warning, or the fault. */
async function tableOf(text, name, columns = undefined, path = 'a.ts') {
  const files = codeFiles({ [path]: text });
  const table = await findTable(files, await files.open(path), name, columns);
  if ('fault' in table) return table.fault;
  const rows = table.rows.map((row) => row.map(({ text, isCode }) => (isCode ? `\`${text}\`` : text)));
  return [
    ...[table.columns, ...rows].map((cells) => cells.join('|')),
    ...(table.warning ? [table.warning] : []),
  ];
}

const PLANS = `const BASE = { maxSeats: 1 };
const PLANS = {
  free: { price: 0, ...BASE },
  pro: { price: 9.90, maxSeats: 5 * 2, limits: { storageGB: 50 }, support: level() },
};`;

it('makes a column of each field of an object of objects', async () => {
  expect(await tableOf(PLANS, 'PLANS')).toEqual([
    'Name|Price|Max seats|Limits|Support',
    'free|0|1||',
    'pro|9.90|10|`{ storageGB: 50 }`|`level()`',
  ]);
});

it('lets authors choose and title the columns', async () => {
  const columns = [{ key: 'key', title: 'Plan' }, { key: 'limits.storageGB' }];
  expect(await tableOf(PLANS, 'PLANS', columns)).toEqual(['Plan|Limits storage GB', 'free|', 'pro|50']);
  expect(await tableOf(PLANS, 'PLANS', [{ key: 'prize' }])).toBe(
    'has no column prize in a.ts. Did you mean price?',
  );
});

it('shows a list of objects, and an object of single values', async () => {
  expect(await tableOf('const L = [{ name: "a" }, { name: "b", n: [1, 2] }]', 'L')).toEqual([
    'Name|N',
    'a|',
    'b|1, 2',
  ]);
  expect(await tableOf('enum P { A, B }\nconst O = { [P.B]: 2, c: 3 }', 'O')).toEqual([
    'Name|Value',
    'B|2',
    'c|3',
  ]);
});

it("shows an enum with its members' comments", async () => {
  const text = `// About the enum.
enum State {
  /** Not paid
   * yet.
   * @deprecated */
  Open,
  Paid, // Money is in.
  Sent,

  // A heading, not a description.

  Lost,
}`;
  expect(await tableOf(text, 'State')).toEqual([
    'Name|Value|Description',
    'Open|0|Not paid yet.',
    'Paid|1|Money is in.',
    'Sent|2|',
    'Lost|3|',
  ]);
});

it.each([
  ['const T = { a: 1 }; T.b = 2', 'T is set at a.ts:1 and a.ts:1'],
  ['const T = [{ a: 1 }]; T[0].a = 2', 'T is set at'],
  ['const T = { a: 1, ...other() }', 'names no object, list or enum whose members are certain'],
  ['function T() { return { a: 1 }; }', 'names a function or type without values, at a.ts:1'],
  ['const T = 5', 'names no object, list or enum'],
  [`const T = [${'1,'.repeat(10_001)}]`, 'more than 10000 cells'],
])('refuses a table that would be wrong or huge (%#)', async (text, fault) => {
  expect(await tableOf(text, 'T')).toContain(fault);
});

const keys = (...names) => names.map((key) => ({ key }));

it.each([
  ['const T = []', undefined, 'has no rows'],
  [
    'const T = { a: { rate: new Rate(10) }, b: { rate: { size: 1 } } }',
    keys('rate.size'),
    'size cannot be worked out at a.ts:1',
  ],
  ['const T = { a: { price: 1 }, b: plan(2) }', keys('key', 'price'), 'price cannot be worked out'],
  ['const T = { a: { rate: { size: 1 } } }', keys('rate.sise'), 'nothing in its column rate.sise'],
  ['const T = { a: 1 }', keys('key', 'comment'), 'nothing in its column comment'],
])('says why %s leaves something blank', async (text, columns, warning) => {
  expect((await tableOf(text, 'T', columns)).at(-1)).toContain(warning);
});

it('shows empty values, calls and whole records as prose does', async () => {
  expect(await tableOf('const T = { a: "", b: {}, c: [], d: f(1) }', 'T')).toEqual([
    'Name|Value',
    'a|`""`',
    'b|`{}`',
    'c|`[]`',
    'd|`f(1)`',
  ]);
  expect(await tableOf('const T = { a: { x: 1 } }', 'T', keys('value'))).toEqual(['Value', '`{ x: 1 }`']);
});

it('gives pairs two columns, each row with its own comment', async () => {
  const text = 'S = "s"\nT = [\n  # The default.\n  [S, "Small"],\n  ("l", "Large"),\n]';
  expect(await tableOf(text, 'T', undefined, 'a.py')).toEqual([
    'Value|Label|Description',
    's|Small|The default.',
    'l|Large|',
  ]);
});

it('shows the value of a choice that has no label', async () => {
  const text = 'from django.db import models\nclass T(models.TextChoices):\n  A = "a", "Ay"\n  B = "b"';
  expect(await tableOf(text, 'T', undefined, 'a.py')).toEqual(['Name|Value|Label', 'A|a|Ay', 'B|b|']);
});

it.each([
  ['a.yaml', 'a:\n  x: 1\n# Of b.\nb: 2', '', 'Of b.'],
  ['a.yaml', 'a: # Of a.\n  x: 1 # Of x.\nb: |\n  # Text.', 'Of a.', ''],
  ['a.yaml', 'a: |\n  # Text.\nb: # Of b.', '', 'Of b.'],
  ['a.yaml', 'a: {}\n  # limits:\n  #   cpu: 1\n# Of b.\nb: 2', '', 'Of b.'],
  ['a.yaml', 'a: []\n# - name: x\n#   port: 1\nb: 2', '', ''],
  [
    'a.yaml',
    'a: 1\n# Of c.\n# c: true\n# Of b.\n# ref: https://b.example\nb: 2',
    '',
    'Of b. ref: https://b.example',
  ],
  ['a.yaml', '# Such as:\n# x: 1\na: {}\n# Section\n# -- (int) Of b.\nb: 2', 'Such as: x: 1', 'Of b.'],
  ['a.yaml', '# yaml-language-server: $schema=s.json\na: 1\n# -----\n# Limits\n# -----\nb: 2', '', ''],
  ['a.toml', '# Of a.\n[a]\nx = 1 # Of x.\n[b] # Of b.\ny = 2', 'Of a.', 'Of b.'],
  [
    'a.ts',
    'export default {\n/** Of a. */\n// prettier-ignore\na: 1, // eslint-disable-line\n// === Limits ===\nb: 2 }',
    'Of a.',
    '',
  ],
  ['a.ts', 'export default {\n// Region of a.\na: 1,\n// #region b\nb: 2 }', 'Region of a.', ''],
  ['a.py', 'T = {\n"a": 1,  # Of a.  # noqa: E501\n"b": 2,  # type: ignore\n}', 'Of a.', ''],
])('gives each row of %s its own comment: %j', async (path, text, ofA, ofB) => {
  const table = await tableOf(text, path === 'a.py' ? 'T' : undefined, keys('comment'), path);
  expect(table.slice(1, 3)).toEqual([ofA, ofB]);
});
