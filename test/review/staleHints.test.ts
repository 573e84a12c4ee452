import { expect, it } from 'vitest';
import { kss, lines } from '../support/project.js';
import { reviewOf } from '../support/review.js';

const TS = lines(
  '//@@ # Shipping',
  '//@@ Free from 50 euros, see `freeFrom`.',
  '/** Internal. */',
  'export function cost(total, freeFrom = 50) {',
  "  return total >= freeFrom ? zero('a') : fee;",
  '}',
  '',
  'function other() { return 1; }',
);
const PY = lines(
  '##@@ # Refunds',
  '@cached',
  'def may_return(days):',
  '    limit = 14',
  '',
  '    return days <= limit',
  '',
  'other = 1',
);
const CSS = `${kss('Cards', 'Example:', '  <p class="card">', 'Styleguide card')}.card {\n  color: red;\n}\n.other { top: 0; }\n`;
const BIG = CSS.replace('color: red;', `color: red;\n${'  margin: 0 auto;\n'.repeat(20)}`);

const hints = async (path, text, from, to, extra = {}) => {
  expect(text).toContain(from);
  const { stale } = await reviewOf({ [path]: text, ...extra }, { [path]: text.replaceAll(from, to) });
  return stale.map(({ id, gone }) => [id, ...gone].join(' '));
};

it.each([
  ['an operator', 'a.ts', TS, '>=', '>', ['shipping']],
  ['a number that the comment cites', 'a.ts', TS, '= 50', '= 60', ['shipping 50']],
  [
    'a rename that the comment missed',
    'a.ts',
    TS,
    'freeFrom = 50) {\n  return total >= freeFrom',
    'limit = 50) {\n  return total >= limit',
    ['shipping freeFrom'],
  ],
  ['an indented body', 'a.py', PY, '<=', '<', ['refunds']],
  ['a value in a rule', 'a.css', CSS, 'red', 'blue', ['card']],
  ['a class that the example uses', 'a.css', CSS, '.card {', '.tile {', ['card .card']],
  ['a new variant in a large rule', 'a.scss', BIG, 'red;', 'red;\n  &--flat { top: 0; }', ['card']],
])('hints at %s', async (_, path, text, from, to, expected) => {
  expect(await hints(path, text, from, to)).toEqual(expected);
});

it.each([
  ['white space', 'a.ts', TS, '  return total >=', 'return total\n\n>='],
  ['a formatter', 'a.ts', TS, "zero('a') : fee;", 'zero("a",) : fee'],
  ['an ordinary comment', 'a.ts', TS, 'Internal', 'Private'],
  ['a renamed identifier', 'a.ts', TS, 'total', 'sum'],
  ['the next declaration', 'a.ts', TS, 'return 1', 'return 2'],
  ['the next statement', 'a.py', PY, 'other = 1', 'other = 2'],
  ['the next rule', 'a.css', CSS, 'top: 0', 'top: 1px'],
  ['code whose comment changed too', 'a.ts', TS, '50', '60'],
  ['a tweak in a large rule', 'a.scss', BIG, 'red', 'blue'],
  [
    'a search and replace',
    'a.ts',
    [1, 2, 3, 4].map((n) => `//@@ # F${n}\nsend(${n});\n`).join(''),
    'send(',
    'await send(',
  ],
])('is quiet about %s', async (_, path, text, from, to) => {
  expect(await hints(path, text, from, to)).toEqual([]);
});

it('follows a renamed file', async () => {
  expect((await reviewOf({ 'a.ts': TS }, { 'a.ts': null, 'b.ts': TS })).stale).toEqual([]);
  expect(
    (await reviewOf({ 'a.ts': TS }, { 'a.ts': null, 'b.ts': TS.replace('>=', '>') })).stale,
  ).toMatchObject([{ source: { path: 'b.ts' } }]);
});

it('stops at the next documentation comment', async () => {
  expect(
    await hints(
      'a.js',
      lines('//@@ # Outer', 'class A {', '  //@@ ## Inner', '  run() { return 1; }', '}'),
      '1',
      '2',
    ),
  ).toEqual(['outer/inner']);
});

it('can be turned off', async () => {
  expect(await hints('a.ts', TS, '>=', '>', { 'docstrata.config.json': { staleHints: false } })).toEqual([]);
});
