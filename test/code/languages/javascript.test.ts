import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'works arithmetic out',
    'const D = 7, A = (D * 2), R = 0.029 * 100, H = 9 / 2, B = 9n / 2n, M = 1\n << 20, X = 0xFF, Y = X, O = 1 << 31',
    { A: '14', R: '2.9', H: '4.5', B: '4', M: '1048576', X: '0xFF', Y: '0xFF', O: '`1 << 31`' },
  ],
  [
    'joins strings',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the code under test
    'const N = 2, A = "a" + N, B = `${A}-${N * 2}`, T = "\\t", S = " ", L = [...[1, N], 3]',
    { A: 'a2', B: 'a2-4', T: '`"\\t"`', S: '`" "`', L: '1, 2, 3' },
  ],
  [
    'divides enum members as fractions, and shifted BigInts as whole numbers',
    'enum E { A, B, C }\nconst H = E.B / E.C, W = (1n << 4n) / 3n, M = Number.MAX_SAFE_INTEGER',
    { H: '0.5', W: '5', M: '9007199254740991' },
  ],
  [
    'is not misled by holes, defaults in patterns, or a var in a block',
    'const L = [1, , 2], I = L[1], { u = 5 } = { u: undefined }, U = u, A = 1\n{ const A = 2; var V = A }',
    { I: '`L[1]`', U: '`u`', V: '`A`' },
  ],
  [
    'notices what a method changes in its object',
    'const O = { n: 1, m: 2, next() { this.n++ } }',
    { 'O.n': changed, 'O.m': '2' },
  ],
  [
    'finds properties that are assigned at the top, and locals without their method',
    'app.a = 1; app.b = 2; app.l = [1]; function f() { app.b++; app.l.push(2) }\nclass C { m() { const x = 3, y = 4 } n() { const y = 4 } }',
    { 'app.a': '1', 'app.b': changed, 'app.l': changed, 'C.x': '3', y: '4' },
  ],
  ['counts enum members', 'enum E { A, B = 5, C, D = C * 2 }', { A: '0', C: '6', 'E.D': '12' }],
  [
    'reports what is changed later',
    'let S = 5; if (x) { S = 50; }\nconst T = ["a"], U = T; U.push("b");\nconst O = { a: 1, b: 2 }; O.a++;\nconst V = S * 2',
    { S: changed, T: changed, 'O.a': changed, 'O.b': '2', V: '`S * 2`' },
  ],
  [
    'takes no parameter or local for a constant',
    'const A = 1; function f(A) { A = 2; const B = A * 2 }\nfunction g() { let A = 3; A++ }',
    { A: '1', B: '`A * 2`' },
  ],
  [
    'follows spreads and computed keys',
    'enum Plan { PRO = "pro" }\nconst PRO = { seats: 10 }, T = { seats: 5, n: 1, ...PRO }, U = { k: 1, ...f() }, K = { [Plan.PRO]: 3 }',
    {
      'T.seats': '10',
      'T.n': '1',
      'U.k': expect.stringContaining('the spread at a.ts:2 may replace it'),
      'K.pro': '3',
    },
  ],
  [
    'reads what follows on the next line, and types that wrap',
    'const L = [1, 2]\n  .map(f);\nconst W: {\n n: number }[] = [{ n: 4 }];',
    { L: '`[1, 2] .map(f)`', 'W.0.n': '4' },
  ],
  [
    'takes no BigInt for a number',
    'const A = 9n, B = 0n, C = (A << B) / (A >> A | A)',
    { C: '`(A << B) / (A >> A | A)`' },
  ],
  ['ends a cycle', 'const A = B + 1, B = A', { A: '`B + 1`' }],
  ['reads options', 'const title = column({ length: 50 * 2 })', { 'title.length': '100' }],
])('%s', async (_, text, expected) => {
  expect(await valuesOf({ 'a.ts': text }, Object.keys(expected))).toEqual(expected);
});

it('follows relative imports', async () => {
  const files = {
    'src/a.ts':
      'import { LIMIT, FAR } from "./b.js"; import * as b from "./b"; import { P } from "pkg";\nconst RETRY = { LIMIT: 3 }, A = b.LIMIT + FAR',
    'src/b.ts': 'export const LIMIT = 8; export * from "../c"',
    'c/index.js': 'exports.FAR = 100',
  };
  expect(await valuesOf(files, ['LIMIT', 'A', 'P'])).toEqual({
    LIMIT: '8',
    A: '108',
    P: expect.stringContaining('is imported at a.ts:1'),
  });
});

it('gives the fallbacks of environment reads', async () => {
  const text =
    'const port = Number(process.env.PORT ?? "80"), { HOST = "h" } = process.env; listen(+process.env.N || 2 * 2)';
  expect(await defaultsOf({ 'a.js': text }, ['port', 'PORT', 'HOST', 'N'])).toEqual({
    port: '80',
    PORT: '80',
    HOST: 'h',
    N: '4',
  });
  expect(await valuesOf({ 'a.js': text }, ['port'])).toEqual({ port: '`Number(process.env.PORT ?? "80")`' });
});

it('shows only literals unless it is asked to compute', async () => {
  const text = 'const A = -1_000n, B = ["a", /* b */ "c"] as const, C = (2 * /* x */ 3); enum E { Y }';
  expect(await valuesOf({ 'a.ts': text }, ['A', 'B', 'C', 'Y'], { computes: false })).toEqual({
    A: '-1000',
    B: 'a, c',
    C: '`(2 * 3)`',
    Y: expect.stringContaining('"computeValues"'),
  });
});

it('takes no private constant for what a CommonJS module exports', async () => {
  const files = {
    'a.js': 'const m = require("./m"), X = m.A, Y = m.B',
    'm.js': 'const A = 1, B = 3; module.exports = { A: 2, B }',
  };
  expect(await valuesOf(files, ['X', 'Y'])).toEqual({ X: '`m.A`', Y: '3' });
});

it('finds no fallback behind a NaN', async () => {
  const text = 'const A = Number(process.env.X) ?? 1, B = Number(process.env.Y) || 2';
  expect(await defaultsOf({ 'a.js': text }, ['A', 'B'])).toEqual({ A: undefined, B: '2' });
});

it('reads the exports of compiled TypeScript', async () => {
  const files = {
    'a.js': "const { UP } = require('./b');\nconst A = UP * 2;",
    'b.js': 'exports.UP = exports.DOWN = void 0;\nexports.UP = 1;',
  };
  expect(await valuesOf(files, ['A'])).toEqual({ A: '2' });
});

it('rounds halves up', async () => {
  const text = 'const A = [Math.round(2.5), Math.round(-2.5), Math.round(0.49999999999999994)];';
  expect(await valuesOf({ 'a.js': text }, ['A'])).toEqual({ A: '3, -2, 0' });
});

it('does not let a non-null mark regroup a sum', async () => {
  const values = await valuesOf({ 'a.ts': 'const N = 2, A = 1 + N! * 3, B = 1 + N!;' }, ['A', 'B']);
  expect([['7', '`1 + N! * 3`'].includes(values.A), values.B]).toEqual([true, '3']);
});

it("notices a write to a callback's own list", async () => {
  const text = 'const A = [1, 2];\nA.forEach((item, at, all) => { all[at] = item * 2; });';
  expect((await valuesOf({ 'a.js': text }, ['A'])).A).toContain('is set at a.js:1 and a.js:2');
});
