import { expect, it } from 'vitest';
import { findValues } from '../../src/comments/findValues.js';

const unwritten = expect.stringContaining('has no value written');

it.each([
  [
    'a.ts',
    '// const A = 1\nconst s = `\nconst A = 2`\nfunction f(A = 3) { const A = 4 }\nexport const A: number = -1_000n, B = [\n "a", // b\n "c\\u00e9",\n] as const\nenum E { X = 0xFF, Y }\nconst O = { k: { n: 2 * 3 } }',
    { A: '-1000', B: 'a, cé', 'E.X': '0xFF', Y: unwritten, 'O.k.n': '`2 * 3`' },
  ],
  [
    'a.py',
    'class Cart:\n    MAX: int = 3\n    def f(self):\n        MAX = 9\nclass Order:\n    MAX = f"{x}"\nR = 1\nR = 2',
    {
      'Cart.MAX': '3',
      'Order.MAX': '`f"{x}"`',
      MAX: 'fits a.py:2 and a.py:6. Write Cart.MAX or Order.MAX.',
      MAXX: 'names nothing in a.py. Did you mean MAX?',
      R: expect.stringContaining('a.py:7 and a.py:8'),
    },
  ],
  ['a.rb', 'T = <<~X\n  A = 1\nX\nmodule M\n  A = %w[a b].freeze\nend', { A: 'a, b', 'M::A': 'a, b' }],
  [
    'a.php',
    "<?php\ndefine('A', 5);\nclass C { const B = 'x'; public int $c = 2; }",
    { A: '5', 'C.B': 'x', c: '2' },
  ],
  [
    'a.go',
    'const (\n A Kind = iota\n B\n C int = 4\n)\nvar D = []string{"a", "b"}\nconst E int = 2',
    { A: unwritten, B: unwritten, C: '4', D: 'a, b', E: '2' },
  ],
  [
    'a.rs',
    'impl C { pub const A: &\'static str = r#"x"#; }\nconst B: [u8; 2] = [1_u8, 2];',
    { 'C.A': 'x', B: '1, 2' },
  ],
  ['a.java', 'class C { static final long A =\n 5_000L; enum E { X(1), Y(2); } }', { A: '5000', 'E.Y': '2' }],
  ['a.kt', 'class C { companion object { const val A = 1.5f } }', { 'C.A': '1.5' }],
  ['a.cs', 'class C { public decimal A { get; } = 5m; int B => 2; }', { A: '5', B: '2' }],
  ['a.swift', 'enum E: Int {\n case a = 1, b = 2\n static let c = "x"\n}', { b: '2', 'E.c': 'x' }],
  [
    'a.c',
    '#define A (5UL) /* x */\nstatic const char b[] = "x";\nenum { C = 1, D };',
    { A: '5', b: 'x', C: '1', D: unwritten },
  ],
  ['a.sh', 'n=$#; export A=5 # x\nB=(a b)\nC="$A"', { A: '5', B: 'a, b', C: '`"$A"`' }],
  [
    'a.scss',
    '$a: 4px !default;\n$m: (s: 1em);\n:root { --c: #fff }\n.dark { --c: #000; }',
    { $a: '4px', 'm.s': '1em', '--c': '#fff', 'dark.--c': '#000' },
  ],
  ['b.kt', 'enum class E(val n: Int) { A(1), B(2) }', { 'E.B': '2' }],
  ['b.java', 'enum E { A(1) { }, B(2); private int n = 4; }', { A: '1', B: '2', n: '4' }],
  ['b.go', 'var (\n X int = 1\n)', { X: '1' }],
  ['b.rs', 'enum E { B(u8) }', { B: unwritten }],
  ['b.php', "<?php\nreturn ['k' => 2];", { k: '2' }],
  ['b.sh', 'E=2\necho E=1', { E: '2' }],
  ['a.less', '@a: @b * 2;', { '@a': '`@b * 2`' }],
  [
    'a.json',
    `{"a": {"b": [1.10, "x"]}, "c": "${'x'.repeat(300)}"}`,
    { 'a.b': '1.10, x', c: `${'x'.repeat(199)}…` },
  ],
  ['a.yml', 'a:\n  b: 1.10', { 'a.b': '1.10' }],
  ['a.toml', '[a]\nb = 1_000\nc = { d = "x" }', { 'a.b': '1000', 'a.c.d': 'x' }],
  ['b.json', '{\n"a": }', { a: 'cannot be read: b.json:2 is not valid JSON.' }],
  ['a.txt', 'a = 1', { a: expect.stringContaining('cannot be read') }],
])('reads the values of %s', async (path, text, expected) => {
  const results = await findValues(path, text, Object.keys(expected));
  const shown = results.map((result) =>
    'fault' in result ? result.fault : result.isCode ? `\`${result.text}\`` : result.text,
  );
  expect(shown).toEqual(Object.values(expected));
});
