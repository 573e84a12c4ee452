import { expect, it } from 'vitest';
import { importTargets } from '../../src/code/languages/stylesheet/importTargets.js';

it.each([
  ['"a b.css"', [['a b.css', '']]],
  ['/* x */ URL( a.css ) screen, print', [['a.css', 'screen, print']]],
  ["url('a(1).css')layer(b)", [['a(1).css', 'layer(b)']]],
  ['(less, once) "a"', [['a', '']]],
  [
    'a/b, "c" /* x */, "d"',
    [
      ['a/b', ''],
      ['c', ''],
      ['d', ''],
    ],
  ],
  ['', []],
])('reads @import %s', (params, expected) => {
  expect(importTargets(params).map(({ address, conditions }) => [address, conditions])).toEqual(expected);
});
