import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');
const unwritten = expect.stringContaining('has no value written');
const go = (code) => `package p\nimport (\n"cmp"\n"math"\n"os"\n"time"\n)\n${code}\n`;

it.each([
  [
    'gives items their type, and does not guess that of a field',
    'var S = []float64{7}\nvar A = S[0] / 2\nvar P = Plan{Rate: 7}\nvar B = P.Rate / 2',
    { A: '3.5', B: '`P.Rate / 2`' },
  ],
  [
    'notices writes through pointers and methods, but not a pointer that is only passed on',
    'var A, B, C = 1, 2, 3\nvar P = Plan{N: 4}\nfunc f() { p := &A; *p = 9 }\nfunc g() { up(&B); show(&C); P.Up() }\nfunc up(p *int) { *p++ }\nfunc (p *Plan) Up() { p.N++ }',
    { A: changed, B: changed, C: '3', 'P.N': changed },
  ],
  [
    'keeps untyped constants exact',
    'const A, B, C = 9 / 2, 9 / 2.0, 1 << 70 >> 68\nconst M = 1 <<\n20\nconst O = 0644 + 0\nconst X = 7 &^ 2\nconst L = math.MaxInt32 - 1',
    { A: '4', B: '4.5', C: '4', M: '1048576', O: '420', X: '5', L: '2147483646' },
  ],
  [
    'follows a declared type, also a named one',
    'type Rate float64\ntype Small uint8\nconst R Rate = 1\nconst H = R / 2\nconst N = ^Small(1)\nvar v = 5\nvar w = v / 2.0\nconst U other.T = 1\nconst V = U / 2\nvar F = f(2)\nfunc f(n int) int { return 0 }',
    { H: '0.5', N: '254', w: '2', U: '1', V: '`U / 2`', F: '`f(2)`' },
  ],
  [
    'counts iota',
    'type Size int\nconst (\n_ = iota\nKB Size = 1 << (10 * iota)\n// a comment\nMB\n\nA, B = iota, -iota\nC, D\n)',
    { KB: '1024', MB: '1048576', 'Size.MB': '1048576', C: '4', D: '-4' },
  ],
  [
    'knows durations',
    'const T = 30 * time.Minute\nconst N = 2\nconst U = time.Duration(N) * time.Hour\nconst V time.Duration = 5e9\nvar S = int(T.Seconds())\nconst W = int64(T / time.Second)\nconst R = T / time.Minute / 7.0',
    { T: '30 minutes', U: '2 hours', V: '5 seconds', S: '1800', W: '1800', R: '4' },
  ],
  [
    'reads strings, lists, maps and structs',
    'type Plan string\nconst Pro = Plan("p" + `ro`)\nconst Tab = \'\\t\'\nvar L = []int{1, 2}\nvar N = len(L)\nvar Z = [3]int{1}\nconst I = len(ID{})\nvar M = map[Plan]Limits{Pro: {Seats: 2 * 5}}',
    { Pro: 'pro', Tab: '`"\\t"`', N: '2', Z: '`[3]int{1}`', I: '`len(ID{})`', 'M.pro.Seats': '10' },
  ],
  [
    'reports what is changed later',
    'var S, P, Q = 5, 1, 1\nvar T = []int{1}\nvar M = map[string]int{"a": 1}\nvar C = Conf{A: 1, B: 2}\nfunc init() {\nS = 50\nS := 1\nT = append(T, 2)\ndelete(M, "a")\nflag.IntVar(&P, "p", 2, "")\nC.A++\nfor Q := range T { Q++ }\n}',
    { S: changed, T: changed, 'M.a': changed, P: changed, 'C.A': changed, 'C.B': '2', Q: '1' },
  ],
  [
    'minds what hides a name',
    'const A = 1\nfunc f(A int, time T) { b := A * 2; t := time.Second }\nfunc g() { c := A * 2; A := 5; d := A * 2 }',
    { b: '`A * 2`', t: '`time.Second`', c: '2', d: '10' },
  ],
])('%s', async (_, code, expected) => {
  expect(await valuesOf({ 'a.go': go(code) }, Object.keys(expected))).toEqual(expected);
});

it("reads the package's other files, but not alternatives for platforms", async () => {
  const files = {
    'a.go': go('const R Rate = Days\nconst A = R / 2\nconst B = Limit + 1'),
    'b.go': go('type Rate float32\nconst Days = 7'),
    'c_linux.go': go('const Limit = 1'),
    'c_windows.go': go('const Limit = 2'),
  };
  expect(await valuesOf(files, ['A', 'B'])).toEqual({ A: '3.5', B: '`Limit + 1`' });
});

it('notices that another file of the package changes a variable, unless it is a test', async () => {
  const files = {
    'a.go': go('var A, B = 1, 2\nvar C = D + 1'),
    'b.go': go('var D = 1\nfunc init() { A = 5 }'),
    'c.go': go('func init() { D++ }'),
    'a_test.go': go('func init() { B = 5 }'),
  };
  expect(await valuesOf(files, ['A', 'B', 'C'])).toEqual({ A: changed, B: '2', C: '`D + 1`' });
});

it('finds the fallbacks of environment reads', async () => {
  const code =
    'var Host = cmp.Or(os.Getenv("HOST"), "localhost")\nfunc main() {\nport := os.Getenv("PORT")\nif port == "" {\nport = "8080"\n}\n}';
  expect(await defaultsOf({ 'a.go': go(code) }, ['Host', 'PORT'])).toEqual({
    Host: 'localhost',
    PORT: '8080',
  });
});

it('shows only literals as text while values are not computed', async () => {
  const code =
    'const (\n A Kind = iota\n B\n C int = 4\n)\nvar D = []string{"a", "b"}\nconst E int = 2\nvar (\n X int = 1\n)\nconst T = 2 * time.Hour';
  const expected = { A: unwritten, B: unwritten, C: '4', D: 'a, b', E: '2', X: '1', T: '`2 * time.Hour`' };
  expect(await valuesOf({ 'a.go': go(code) }, Object.keys(expected), { computes: false })).toEqual(expected);
});
