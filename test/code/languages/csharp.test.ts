import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'follows the arithmetic of each type',
    'class C { const int H = 9 / 2, E = 010 * 2; const decimal D = 0.1m + 0.2m, N = 9, Q = N / 2; const long L = int.MaxValue + 1L; string S = $"{H}-{{x}}" + nameof(C.H), F = $"{H:N2}"; }',
    { H: '4', E: '20', D: '0.3', Q: '4.5', L: '2147483648', S: '4-{x}H', F: '`$"{H:N2}"`' },
  ],
  [
    'fills a hole between braces',
    'class C { const string Key = "id"; string A = $"/users/{{{Key}}}", B = $"{{{Key}", D = $"{{{{{Key}}}}}", E = $"{Key}" + "{{{a}}}"; }',
    { A: '/users/{id}', B: '{id', D: '{{id}}', E: 'id{{{a}}}' },
  ],
  [
    'does not take a value for the property that converts it, nor a set for a list',
    'class C { Plan P = new Plan { Seats = 5 }; double H => P.Seats / 2; decimal D = (decimal)0.1f; HashSet<int> S = [1, 1]; }',
    { H: '`P.Seats / 2`', D: '`(decimal)0.1f`', S: '`[1, 1]`' },
  ],
  ['reads a script', '#:package Tool\nvar limit = 5;', { limit: '5' }],
  [
    'knows durations',
    'class C { TimeSpan A = TimeSpan.FromMinutes(30), B = new(1, 30, 0); double H => A.TotalHours; double R => B / A; }',
    { A: '30 minutes', B: '90 minutes', H: '0.5', R: '`B / A`' },
  ],
  [
    'counts enum members, which print as their names',
    'enum E { A, B = 4, C, D = B | C } class K { E X = E.C; string S = "a" + E.C; }',
    { A: '0', C: '5', D: '5', X: 'C', S: '`"a" + E.C`' },
  ],
  [
    'minds conditional compilation',
    'class C {\n#if DEBUG\nconst int A = 1;\n#else\nconst int A = 2;\n#endif\n#if false\nconst int B = 1;\n#else\nconst int B = 2;\n#endif\n}\nenum E { X,\n#if DEBUG\nY,\n#endif\nZ }',
    { A: changed, B: '2', Z: expect.stringContaining('has no value written') },
  ],
  [
    'reports what is changed later',
    'class C { int S { get; set; } = 5; int R = 1, K = 2; List<int> T = [1]; void F() { S = 6; G(ref R); T.Add(2); G(new C { K = 3 }); } }',
    { S: changed, R: changed, T: changed, K: '2' },
  ],
  [
    'does not build on a field that is set further down, or on a virtual property',
    'class C { static readonly int A = B * 2; static readonly int B = 5; public virtual int V => 1; int W => V * 2; }',
    { A: '`B * 2`', V: '1', W: '`V * 2`' },
  ],
  [
    'reads initializers and named arguments',
    'class C { Plan P = new Plan { Seats = 5 }, Q = new(seats: 6); Dictionary<string, int> D = new() { ["a"] = 1 }, E = new() { { "b", 2 } }; }',
    { 'P.Seats': '5', 'Q.seats': '6', 'D.a': '1', 'E.b': '2' },
  ],
])('%s', async (_, code, expected) => {
  expect(await valuesOf({ 'a.cs': code }, Object.keys(expected))).toEqual(expected);
});

it('follows partial classes and the namespace in its folder', async () => {
  const files = {
    'a.cs': 'namespace N.M;\npartial class C { const int A = B + L.Max; }',
    'b.cs': 'namespace N.M { partial class C { const int B = 1; } }',
    'c.cs': 'namespace N; static class L { public const int Max = 2; }',
  };
  expect(await valuesOf(files, ['A'])).toEqual({ A: '3' });
});

it('finds the fallback of an environment read', async () => {
  const code = 'class C { int P = int.Parse(Environment.GetEnvironmentVariable("PORT") ?? "80"); }';
  expect(await defaultsOf({ 'a.cs': code }, ['P', 'PORT'])).toEqual({ P: '80', PORT: '80' });
});

it('shows all but literals as written unless values are worked out', async () => {
  const code =
    'class C { public decimal A { get; } = 5m; int B => 2; int[] L = { 1, 2 }, M = [1, 2]; int D = B * 2; }';
  const expected = { A: '5', B: '2', L: '1, 2', M: '1, 2', D: '`B * 2`' };
  expect(await valuesOf({ 'a.cs': code }, Object.keys(expected), { computes: false })).toEqual(expected);
});

it('does not pass over a base class in another folder', async () => {
  const files = {
    'a.cs':
      'using static P.L; namespace P; class T : B { const int X = N + 0, Y = M + 0; } class L { public const int N = 1, M = 1; }',
    'lib/b.cs': 'namespace P; class B : G { }',
    'core/g.cs': 'namespace P; class G { public const int N = 2; const int M = 2; }',
  };
  expect(await valuesOf(files, ['X', 'Y'])).toEqual({ X: '`N + 0`', Y: '1' });
});

it('reports a key that a comparer may replace', async () => {
  const files = {
    'a.cs':
      'class C { Dictionary<string, int> D = new(StringComparer.OrdinalIgnoreCase) { ["a"] = 1, ["A"] = 2, ["b"] = 3 }; }',
  };
  expect(await valuesOf(files, ['D.a', 'D.A', 'D.b'])).toEqual({ 'D.a': changed, 'D.A': '2', 'D.b': '3' });
  expect(await valuesOf(files, ['D.a'], { computes: false })).toEqual({ 'D.a': '1' });
});

it('does not show a letter for a number, nor an enum value twice in a set', async () => {
  const code = `enum E { A = 'a', B = 1, D = B } class C { int[] L = { 'a' }; object M = new[] { 'a', 1 }; HashSet<E> S = [E.B, E.D]; }`;
  const expected = { 'E.A': "`'a'`", L: "`{ 'a' }`", M: "`new[] { 'a', 1 }`", S: '`[E.B, E.D]`' };
  expect(await valuesOf({ 'a.cs': code }, Object.keys(expected))).toEqual(expected);
});
