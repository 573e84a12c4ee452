import { expect, it } from 'vitest';
import { keepAligned } from '../../../src/engine/markers/alignTable.js';
import { fillTable } from '../../../src/engine/markers/fillTable.js';

/** The filled lines or the fault. Filling them again must change nothing. */
function filled(lines, seats, argument = 'PLANS key as Plan, seats as Seats') {
  const rows = Object.entries(seats).map((row) => row.map((text) => ({ text: String(text), isCode: false })));
  const value = {
    text: '',
    isCode: false,
    path: 'plans.ts',
    line: 3,
    table: { columns: ['Plan', 'Seats'], rows },
  };
  const result = fillTable(lines.join('\n'), value, '> ', argument);
  if ('fault' in result) return result.fault;
  expect(fillTable(result.text, value, '> ', argument)).toEqual(result);
  return result.text.split('\n');
}

it("adds rows with the authors' columns empty, and keeps the table aligned", () => {
  const table = ['| Plan | Suits | Seats |', '| ---- | ----- | ----: |', '| free | Tests |     1 |'];
  expect(filled(table, { free: 2, 企業向け: 100000 })).toEqual([
    '| Plan     | Suits |  Seats |',
    '| -------- | ----- | -----: |',
    '| free     | Tests |      2 |',
    '| 企業向け |       | 100000 |',
  ]);
});

it("keeps an unaligned table's bytes, and the authors' order", () => {
  const table = ['Plan|Seats |  Suits', '-|-|-', 'pro|  5|a \\| b  ', 'free|1'];
  expect(filled(table, { free: 1, team: 'x|y', pro: 50 })).toEqual([
    ...table.slice(0, 2),
    'pro|  50|a \\| b  ',
    'free|1',
    'team| x\\|y | ',
  ]);
});

it('keeps how keys and values are spelled', () => {
  const table = [
    '| Plan | Seats |',
    '|-|-|',
    '| [`a`](#a) | `1` |',
    '| **b** (new) | **2** |',
    "| `c` | `'x'` |",
    '| [d][] | — |',
  ];
  expect(filled(table, { a: 1, b: 2, c: 'x', d: '' })).toEqual(table);
  expect(filled(table, { a: 7, b: 8, c: 'y', d: '{z}' }).slice(2)).toEqual([
    '| [`a`](#a) | `7` |',
    '| **b** (new) | **8** |',
    "| `c` | `'y'` |",
    '| [d][] | \\{z} |',
  ]);
});

it('writes a new row as the others are written, within a quotation in a list', () => {
  const table = ['  > | Plan | Seats |', '  > |---|---|', '  > | `old_one` | 1 |'];
  expect(filled(table, { new_one: 2 })[2]).toBe('  > | `new_one` | 2 |');
});

it.each(['| old | 1 | Students |', '| [old](#old) | 1 | |', '| **old** | | |'])(
  'does not drop the row %s',
  (row) => {
    expect(filled(['| Plan | Seats | Suits |', '|-|-|-|', '| free | 1 | |', row], { free: 1 })).toBe(
      'would drop the row "old", with text of your own, since plans.ts:3 does not have it. Rename or delete it.',
    );
  },
);

it('does not drop a remark that stands where a key would', () => {
  const table = ['| Plan | Seats |', '|-|-|', '| free | 1 |', '| More on request | |'];
  expect(filled(table, { free: 1 })).toMatch(/^would drop the row "More on request"/);
});

it('narrows a column when its widest row goes', () => {
  const table = [
    '| Plan       | Seats |',
    '| :--------- | :---: |',
    '| enterprise |  500  |',
    '| pro        |   5   |',
  ];
  expect(filled(table, { pro: 50 })).toEqual(['| Plan | Seats |', '| :--- | :---: |', '| pro  |  50   |']);
});

it('writes a table where there is none', () => {
  expect(filled([], { free: 1 })).toEqual(['> | Plan | Seats |', '> | ---- | ----- |', '> | free | 1     |']);
});

it('says which heading it misses, unless the tag names no columns', () => {
  const table = ['| Plan | Users |', '|-|-|', '| free | 9 |'];
  expect(filled(table, { free: 1 })).toMatch(/no column "Seats".* seats as "Users"/);
  expect(filled(table, { free: 1 }, 'PLANS')).toEqual(table);
});

it('keeps room to spare, a rule without spaces, and a ragged last column', () => {
  const before = '| a     | b   | Notes |\n|-------|-----|---|\n| 1     | 2   | Some long text |';
  expect(keepAligned(before, before.replace('1', '10').replace('2', '2000'))).toBe(
    '| a     | b    | Notes |\n|-------|------|---|\n| 10    | 2000 | Some long text |',
  );
});
