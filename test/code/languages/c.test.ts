import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');
const unwritten = expect.stringContaining('has no value written');

it.each([
  [
    'puts the text of a macro in its place',
    'a.c',
    '#define A 1+2\n#define B A*3\n#define C A\n#define D (C*3)\n#define E (1 /* one */ + \\\n 2) // three\n#define F E*3\nint v = A;\nint w = v * 3;',
    { A: '3', B: '7', C: '3', D: '7', F: '9', w: '9' },
  ],
  [
    'replaces macros, with and without parameters, before it groups',
    'a.c',
    '#define MB 1024*1024\nconst int A = 8388608 / MB;\n#define P (MB)\n#define B (8388608 / P)\n#define SQ(x) x*x\n#define BIT(n) (1U << (n))\n#define MAX(a, b) ((a) > (b) ? (a) : (b))\nenum { C = SQ(1+2), D = MAX(BIT(3), 5), E };\n#define LOOP(x) LOOP(x x)\n#define F LOOP(1)',
    { A: '8388608', B: '8', C: '5', D: '8', E: '9', F: '`LOOP(1)`' },
  ],
  [
    'gives a number the value that it has in its type',
    'a.c',
    'typedef unsigned char byte;\nconst uint32_t A = -1;\nconst byte B = -1;\nconst size_t C = -1;\nconst DWORD D = -1, E = 5;',
    { A: '4294967295', B: '255', C: '`-1`', D: '`-1`', E: '5' },
  ],
  [
    'minds conditions',
    'a.h',
    '#if 0\n#define A 1\nint dead = 1;\n#else\n#define A 2\n#endif\n#ifdef X\n#define B 1\n#else\n#define B 2\n#endif\n#define U 1\n#undef U\n#ifndef P\n#define P 9\n#endif\n#define Q (P + 1)\nint L[] = {1,\n#ifdef X\n2\n#endif\n};',
    {
      A: '2',
      dead: expect.stringContaining('names nothing'),
      B: changed,
      U: changed,
      P: '9',
      Q: '`(P + 1)`',
      L: '`{1, #ifdef X 2 #endif }`',
    },
  ],
  [
    'doubts a name that is declared under a condition, also where that holds a block that is switched off',
    'a.cpp',
    'const int N = 1;\nnamespace a {\n#ifdef X\nconst int N = 2;\n#if 0\n#endif\n#endif\nconst int M = N;\n}\nnamespace b {\n#ifdef X\nconst int N = 3;\n#if 1\n#else\n#endif\n#endif\nconst int M = N;\n}',
    { 'a.M': '`N`', 'b.M': '`N`' },
  ],
  [
    'promotes small integers, and leaves what differs by platform',
    'a.c',
    'const uint8_t S = 200;\n#define A (S + S)\n#define N (~S)\n#define M (~0U)\n#define L (~0UL)\n#define W (1L << 40)\n#define X (1LL << 40)\n#define D (-9 / 2)\n#define F ((double)9 / 2)\n#define O (010 + 1)\n#define U (1U - 2)\n#define V -1U',
    {
      A: '400',
      N: '-201',
      M: '4294967295',
      L: '`(~0UL)`',
      W: '1099511627776',
      X: '1099511627776',
      D: '-4',
      F: '4.5',
      O: '9',
      U: '4294967295',
      V: '4294967295',
    },
  ],
  [
    'counts enum members, up to one that may be left out',
    'a.c',
    'typedef enum { A, B = 5, C,\n#ifdef X\nD,\n#endif\nE, F = 9, G } Plan;\n#define N (C * 2)',
    { 'Plan.A': '0', N: '12', E: unwritten, G: '10' },
  ],
  [
    'counts no enum member after a macro that brings others',
    'a.h',
    '#define MORE D, E\nenum { A = 5,\nPLATFORM_FIELDS\nLAST };\nenum { B, MORE, C };',
    { A: '5', LAST: expect.stringMatching(/^!/), B: '0', C: unwritten },
  ],
  [
    'knows the size of a string and of a type of fixed width',
    'a.c',
    '#define END "END\\r\\n"\nconst char *p = "abc";\n#define A (sizeof(END) - 1)\n#define B sizeof(p)\n#define C (2 * sizeof(uint32_t))\n#define D sizeof(long)',
    { A: '5', B: '`sizeof(p)`', C: '8', D: '`sizeof(long)`' },
  ],
  [
    'reads strings, structs and changes',
    'a.c',
    '#define V "1.0"\n#define T "v" V\nstruct p P = { .a = 1, .b = 2 };\nint S = 5, R = 1, K = 1;\nvoid f(int K) { S = 50; P.a++; K++; g(&R); }',
    { T: 'v1.0', 'P.a': changed, 'P.b': '2', S: changed, R: changed, K: '1' },
  ],
  [
    'reads past macros in a declaration',
    'a.c',
    'static EXPORT const int A = 5;\nconst char *PROGMEM b = "x";\nEXPORT int C = 6;\nint E = 1 +* / 2;',
    { A: '5', b: 'x', C: '6', E: expect.stringMatching(/^[`!]/) },
  ],
  [
    'minds what a class inherits, and what its methods change',
    'a.cpp',
    'const int X = 1;\nstruct B { static const int X = 2; };\nstruct D : B { static const int Y = X * 2; int m = 3, j = 1, k = 1; D() : m(4) {} };\nvoid D::f() { j = 2; }',
    { Y: '4', m: changed, j: changed, k: '1' },
  ],
  [
    'gives members their types, and notices changes through references and macros',
    'a.cpp',
    'struct API_EXPORT P { unsigned a; int b; };\nP p = { .a = -1, .b = 2.5 };\nuint8_t L[] = { 300, 2 };\nint r = 1, m = 1, k = 1;\n#define BUMP(x) ((x)++)\nvoid f() { int &a = r; a = 2; BUMP(m); int &b = k; g(b); }',
    { 'p.a': '4294967295', 'p.b': '2', L: '44, 2', r: changed, m: changed, k: '1' },
  ],
  [
    'leaves a literal that an unknown type or the sign of `char` may alter',
    'a.c',
    'mode_t A = 0.5, B = -1, C = 5;\nchar D = 200, E = -1, F = 100;\nsigned char G = 200;\n#define H ((char)200)\n#define I sizeof(char)',
    { A: '`0.5`', B: '`-1`', C: '5', D: '`200`', E: '`-1`', F: '100', G: '-56', H: '`((char)200)`', I: '1' },
  ],
  [
    'converts a field that is given by position, or as a name',
    'a.cpp',
    '#define N -1\nstruct P { unsigned a; bool b; };\nP p = { .a = N, .b = 5 }, q = { -1, 5 }, r = { N, 1 };',
    { 'p.a': '4294967295', 'p.b': '1', q: '4294967295, 1', 'r.0': '4294967295' },
  ],
  [
    'takes no outer name that a base out of sight may hide',
    'a.cpp',
    '#include <base.h>\nconst int X = 1;\nstruct B : Base { static const int O = 2, A = O * 2; };\nstruct D : B { static const int Y = X * 2; static const auto Z = X; };\nstruct E : std::exception { static const int W = X * 2; };',
    { A: '4', Y: '`X * 2`', Z: '`X`', W: '2' },
  ],
  [
    'reads C++',
    'a.cpp',
    'namespace n { class C { static constexpr int A{2}, B = A * 2; }; enum class E { X, Y }; }\nusing Rate = double;\nconstexpr Rate R = n::C::B;\nconstexpr auto H = R / 8, T = 30min, Q = 5min / 2;\nconstexpr std::chrono::seconds S{90};\nauto I = static_cast<int>(2.5);\nstd::vector<int> V(100);',
    {
      'C::B': '4',
      'E::Y': '1',
      H: '0.5',
      T: '30 minutes',
      Q: '`5min / 2`',
      S: '90 seconds',
      I: '2',
      V: '`(100)`',
    },
  ],
])('%s', async (_, path, code, expected) => {
  expect(await valuesOf({ [path]: code }, Object.keys(expected))).toEqual(expected);
});

it('follows includes, and what they say about brackets', async () => {
  const files = {
    'src/a.c': '#include "b.h"\n#define A (DAYS * 2)\n#define B (SUM * 2)',
    'src/b.h': '#ifndef B_H\n#define B_H\n#include "c.h"\n#define SUM 1 + 2\n#endif',
    'include/c.h': '#define DAYS 7',
  };
  expect(await valuesOf(files, ['A', 'B'])).toEqual({ A: '14', B: '5' });
});

it("counts no enum member after a header's macro", async () => {
  const files = {
    'a.c': '#include "b.h"\nenum { A, MORE, B, C = 7, D };',
    'b.h': '#include "c.h"',
    'c.h': '#define MORE X, Y',
  };
  expect(await valuesOf(files, ['A', 'B', 'D'])).toEqual({ A: '0', B: unwritten, D: '8' });
});

it('states no default that a header has set before', async () => {
  const files = {
    'a.c': '#include "b.h"\n#ifndef MAX\n#define MAX 6\n#endif\n#ifndef MIN\n#define MIN 1\n#endif',
    'elsewhere/b.h': '#define MAX 9',
  };
  expect(await valuesOf(files, ['MAX', 'MIN'])).toEqual({ MAX: changed, MIN: '1' });
});

it("prefers a header's part of a namespace to an outer name", async () => {
  const files = {
    'a.cpp': '#include "b.h"\nconst int X = 1, Z = 1;\nnamespace n { const int Y = X + Z, Z = 5; }',
    'elsewhere/b.h': 'namespace n { const int X = 20; }',
  };
  expect(await valuesOf(files, ['Y'])).toEqual({ Y: '21' });
});

it('takes the header beside the file, whatever others have its name', async () => {
  const files = {
    'a/a.c': '#include "b.h"\n#define A (N * 2)',
    'a/b.h': '#define N 4',
    'c/b.h': '#define N 5',
  };
  expect(await valuesOf(files, ['A'])).toEqual({ A: '8' });
});

it('finds the fallback of an environment read', async () => {
  const code = 'void f() { g(getenv("HOST") ? getenv("HOST") : "local"); }';
  expect(await defaultsOf({ 'a.c': code }, ['HOST'])).toEqual({ HOST: 'local' });
});

it('never takes a second fallback after one that is always there', async () => {
  const code = 'void f() { g((getenv("HOST") ?: "local") ?: "never"); }';
  expect(await defaultsOf({ 'a.c': code }, ['HOST'])).toEqual({ HOST: 'local' });
});

it('shows only literals as text while values are not computed', async () => {
  const code = '#define A (5UL) /* x */\nstatic const char b[] = "x";\nenum { C = 1, D };\n#define E (2 * 3)';
  const expected = { A: '5', b: 'x', C: '1', D: unwritten, E: '`(2 * 3)`' };
  expect(await valuesOf({ 'a.c': code }, Object.keys(expected), { computes: false })).toEqual(expected);
});
