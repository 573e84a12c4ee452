import { expect, it } from 'vitest';
import { findTable } from '../../src/facts/findTable.js';
import { codeFiles } from '../support/facts.js';

/** The table as lines of cells between bars, or the fault. */
async function tableOf(text, name, columns = undefined, path = 'a.ts') {
  const files = codeFiles({ [path]: text });
  const table = await findTable(files, await files.open(path), name, columns);
  if ('fault' in table) return table.fault;
  const rows = table.rows.map((row) => row.map(({ text, isCode }) => (isCode ? `\`${text}\`` : text)));
  return [table.columns, ...rows].map((cells) => cells.join('|'));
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
  ['const T = 5', 'names no object, list or enum'],
  [`const T = [${'1,'.repeat(10_001)}]`, 'more than 10000 cells'],
])('refuses a table that would be wrong or huge (%#)', async (text, fault) => {
  expect(await tableOf(text, 'T')).toContain(fault);
});
