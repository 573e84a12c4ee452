import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'follows the arithmetic of each type',
    `class C { int H = 9 / 2, M = 1\n << 20, O = 1 << 32, X = 0xFFFFFFFF + 2, E = 010 * 2, L = Integer.MAX_VALUE - 1;
      double D = 9, Q = D / 2, W = 9 / 2; byte B = (byte) 0x80; int P = B * B, K = 'a', N = Math.max(H, 7); }`,
    {
      H: '4',
      M: '1048576',
      O: '`1 << 32`',
      X: '1',
      E: '16',
      L: '2147483646',
      Q: '4.5',
      W: '4',
      B: '-128',
      P: '16384',
      K: '97',
      N: '7',
    },
  ],
  [
    'joins strings',
    'class C { char A = 65; String S = 1 + 2 + "a" + 1 + 2, T = "\\t", U = "x" + A, V = "a" + """\n  b"""; }',
    { S: '3a12', T: '`"\\t"`', U: '`"x" + A`', V: 'ab' },
  ],
  [
    'knows durations',
    `class C { Duration A = Duration.ofMinutes(30), B = A.multipliedBy(2).plusHours(1), O = Duration.of(2, ChronoUnit.DAYS);
      Period P = Period.ofMonths(6); long M = A.toMillis(), H = A.toHours(), T = TimeUnit.DAYS.toSeconds(1), V = SECONDS.convert(2, MINUTES); }`,
    { A: '30 minutes', B: '2 hours', O: '2 days', P: '6 months', M: '1800000', H: '0', T: '86400', V: '120' },
  ],
  [
    'reports what is changed later',
    `class C { int S = 5, I = 0, P = 1; int[] A = {1}; List<String> T = Arrays.asList("a"); BigDecimal D = new BigDecimal("4.90");
      List<String> N = new ArrayList<>(100); void f(int P) { this.S = 50; I++; A[0] = 2; T.add("b"); P = 2; D.add(D); } }`,
    { S: changed, I: changed, A: changed, T: changed, P: '1', D: '4.90', N: '`new ArrayList<>(100)`' },
  ],
  [
    'labels the arguments of enum members',
    'enum E { A(9, "a"), B(2, "b"); E(double n, String s) {} static final E D = A; } class C { Object M = Map.of(E.A, 1, "k", 2); }',
    { A: '9, a', 'B.s': 'b', D: 'A', 'M.A': '1', 'M.k': '2' },
  ],
  [
    'finds the constructor of an enum that ends with a comment',
    'enum E { X(65); final char c; E(char c) { this.c = c; } /* More follow. */ }',
    { 'E.X.c': '`65`' },
  ],
  [
    'prefers an inherited constant to one around the class',
    `class O { static final int A = 1, P = 1; static class B { static final int A = 2; private static final int P = 2; }
      static class C extends B { int X = A, Y = P; } }`,
    { X: '2', Y: '1' },
  ],
  [
    'tells the parameter of an enum from a field of its name',
    `enum E { A(2, 3); final int n; final double m; E(int n, int m) { this.n = n * 1000; this.m = m; } }
      class C { int N = E.A.n; double M = E.A.m / 2; }`,
    { A: '2, 3', N: '`E.A.n`', M: '1.5' },
  ],
  [
    'does not build on what is set further down',
    'class C { static int A = C.B * 2, D = C.K * 2; static int B = 5; static final int K = 1; void f() { int x = K; int K = 2; } }',
    { A: '`C.B * 2`', D: '2', x: '1' },
  ],
  [
    'rounds to a double, and shifts without a sign',
    'class C { double F = Math.floor(7) / 2; int U = 16 >>> 2, N = -16 >>> 2; }',
    { F: '3.5', U: '4', N: '`-16 >>> 2`' },
  ],
  [
    'sees a change by a subclass, or through a view',
    'class B { static int N = 1; Map M = Map.of("a", 1); } class C extends B { void f() { N = 2; M.keySet().remove("a"); } }',
    { N: changed, 'M.a': changed },
  ],
  ['negates a literal that gives the bits', 'class C { int A = -0xFFFFFFFF * 2; }', { A: '2' }],
  ['takes no other method for a change', 'class C { X F = g(); void f() { F.format(1); } }', { F: '`g()`' }],
  ['survives a class that extends itself', 'class A extends A { int X = Y; }', { X: '`Y`' }],
])('%s', async (_, code, expected) => {
  expect(await valuesOf({ 'a.java': code }, Object.keys(expected))).toEqual(expected);
});

it('follows imports and the classes of its package', async () => {
  const files = {
    'src/a/b/C.java': `package a.b;\nimport static a.c.L.ONE;\nimport static a.c.M.*;\nimport a.c.L;\nimport a.d.*;
      class C implements I { int A = ONE + TWO + L.ONE + Own.N + FIVE + D.N + a.c.M.TWO; }`,
    'src/a/b/Own.java': 'package a.b; class Own { static final int N = 10; }',
    'src/a/b/I.java': 'package a.b; interface I { int FIVE = 5; }',
    'src/a/c/L.java': 'package a.c; public class L { public static final int ONE = 1; }',
    'src/a/c/M.java': 'package a.c; public class M { public static final int TWO = L.ONE * 2; }',
    'src/a/d/D.java': 'package a.d; public class D { public static final int N = 100; }',
  };
  expect(await valuesOf(files, ['A', 'ONE'])).toEqual({ A: '121', ONE: '1' });
});

it('follows a class to another module, if only one has it', async () => {
  const declared = (name, value) =>
    `package a.c; public class ${name} { public static final int N = ${value}; }`;
  const files = {
    'app/src/main/java/a/b/C.java':
      'package a.b;\nimport a.c.L;\nimport a.c.M;\nclass C { int A = L.N + 1, B = M.N + 1; }',
    'core/src/main/java/a/c/L.java': declared('L', 1),
    'other/src/test/java/a/c/L.java': declared('L', 5),
    'free/src/main/java/a/c/M.java': declared('M', 1),
    'paid/src/main/java/a/c/M.java': declared('M', 2),
  };
  expect(await valuesOf(files, ['A', 'B'])).toEqual({ A: '2', B: '`M.N + 1`' });
});

it('finds the fallback of an environment read', async () => {
  const code = `class C { int P = Integer.parseInt(System.getenv().getOrDefault("PORT", "80"));
    String H = Optional.ofNullable(System.getenv("HOST")).orElse("h"); }`;
  expect(await defaultsOf({ 'a.java': code }, ['P', 'PORT', 'HOST'])).toEqual({
    P: '80',
    PORT: '80',
    HOST: 'h',
  });
});

it.each([
  ['class C { static final long A =\n 5_000L; enum E { X(1), Y(2); } }', { A: '5000', 'E.Y': '2' }],
  ['enum E { A(1) { }, B(2); private int n = 4; }', { A: '1', B: '2', n: '4' }],
  [
    'class C { int[] A = new int[] {1, 2}; int B = (2 * 3), n; C() { this.n = 3; } }',
    { A: '1, 2', B: '`(2 * 3)`', n: '3' },
  ],
])('shows %s as written unless values are worked out', async (code, expected) => {
  expect(await valuesOf({ 'a.java': code }, Object.keys(expected), { computes: false })).toEqual(expected);
});

it('inherits a package-private name only within its package', async () => {
  const files = {
    'a/T.java': `package a; import b.B; class T { static final int N = 1, P = 1; static class K { static final int V = 1; }
      static class In extends B { static final int X = N + 0, Y = P + 0, Z = K.V + 0; }
      static class Near extends C { static final int W = N + 0; } }`,
    'a/C.java': 'package a; class C { static final int N = 3; }',
    'b/B.java':
      'package b; public class B { static final int N = 2; protected static final int P = 2; static class K { static final int V = 2; } }',
  };
  expect(await valuesOf(files, ['X', 'Y', 'Z', 'W'])).toEqual({ X: '1', Y: '2', Z: '1', W: '3' });
});

it('does not take a character for its number, nor the reverse', async () => {
  const files = {
    'a.java': `class C { char A = 65; char[] B = {65}, G = {'a'}; int[] D = {'a', 1}; Object F = new int[] {'a'}; }
    enum E { X(65); final char c; E(char c) { this.c = c; } }`,
  };
  const expected = {
    A: '`65`',
    B: '`{65}`',
    G: 'a',
    D: "`{'a', 1}`",
    F: "`new int[] {'a'}`",
    'E.X.c': '`65`',
  };
  expect(await valuesOf(files, Object.keys(expected))).toEqual(expected);
  expect(await valuesOf(files, ['A', 'B', 'D'], { computes: false })).toEqual({
    A: '65',
    B: '65',
    D: 'a, 1',
  });
});
