import { describe, expect, it } from 'vitest';
import { prefixed } from '../../support/dialect.js';
import { folder, lines, problemsOf, textOf } from '../../support/project.js';

/** The page and the problems of a note with this text, beside these files. */
async function shown(text, files, settings = {}) {
  const note = prefixed('//@@', ...text.split('\n'));
  const result = await folder({ 'note.ts': note, 'docstrata.config.json': settings, ...files }).generate();
  return { page: textOf(result), problems: problemsOf(result) };
}

describe('counts', () => {
  it.each([
    ['a.ts', 'const B = [f()]; const A = [g(), ...B, 3];'],
    ['a.ts', 'const A = { a: f(), b: 2, c() {}, b: 3 };'],
    ['a.ts', 'const A = [{ length: 9 }, {}, {}];'],
    ['a.ts', 'const A = { length: 3, width: 1 };'],
    ['a.ts', 'const A = new Set(["a", "b", "c"]);'],
    ['a.ts', 'enum A { X, Y = 5, Z }'],
    ['a.ts', 'class A { constructor() { this.length = 3; } }'],
    ['a.py', 'A = ("a",) + ("b", "c")'],
    [
      'a.py',
      'from enum import Enum\nclass A(Enum):\n  _ignore_ = []\n  X = 1\n  Y = 2\n  Z = 3\n  W = X\n  def f(self): pass',
    ],
    ['a.go', 'package a\nvar A = map[string]int{"a": 1, "b": 2, "c": f()}'],
    ['a.go', 'package a\ntype A int\nconst (\n _ A = iota\n X\n Y\n Z\n)'],
    ['A.java', 'enum A { X(1), Y(2) { void f() {} }, Z(3); static final int M = 1; int n; A(int n) {} }'],
    ['a.kt', 'enum class A(val n: Int) { X(1), Y(2), Z(3); val m = 1 }'],
    ['a.cs', 'enum A { X, Y, Z }'],
    ['a.rs', 'enum A { X, Y(u8), Z { n: u8 } }\nimpl A { const M: u8 = 1; }'],
    ['a.swift', 'enum A { case x, y(Int)\n case z\n static let m = 1 }'],
    ['a.php', '<?php enum A: int { case X = 1; case Y = 2; case Z = 3; const M = 1; }'],
    ['a.rb', 'A = %w[a b c].freeze'],
    ['a.c', 'enum A { X, Y, Z };'],
    ['a.c', 'const char *A[] = {"a", "b", "c"};'],
    ['a.php', '<?php const A = ["a" => 1, "b" => 2, "c" => f()];'],
    ['a.yml', 'A: { a: 1, b: 2, c: [] }'],
    ['a.toml', '[[A]]\n[[A]]\n[[A]]'],
  ])('finds three in %s: %s', async (path, code) => {
    const result = await shown(`{@value ./${path}#A.length}`, { [path]: `${code}\n` });
    expect(result).toEqual({ page: '3', problems: [] });
  });

  it.each([
    ['a.c', 'int A[3] = {1, 2};'],
    ['a.go', 'package a\nvar A = [3]int{1, 2}'],
    ['a.go', 'package a\nvar A = []int{2: 1}'],
    ['a.rs', 'const A: [u8; 3] = [0; 3];'],
    ['a.ts', 'const A = [1, , 3];'],
    ['a.py', 'A = {1, 2, 3, 3}'],
    ['a.php', '<?php const A = [1, "k" => 2, 3];'],
    ['a.sh', 'A=(a {b,c})'],
  ])('never miscounts in %s: %s', async (path, code) => {
    const { page } = await shown(`{@value ./${path}#A.length}`, { [path]: `${code}\n` });
    expect(page).toMatch(/^(?:3$|\{@value)/);
  });

  it('counts a whole data file, and in arithmetic', async () => {
    const result = await shown('{@value ./a.json#length - 1}', { 'a.json': '[1, 2, 3]' });
    expect(result).toEqual({ page: '2', problems: [] });
  });

  it.each([
    ['const A = [1]; A.push(2);', /is not certain/],
    ['const A = [1, ...load()];', /counts no list/],
    ['const A = 5;', /counts no list/],
    ['const B = [];', /names nothing/],
  ])('refuses %s', async (code, message) => {
    const { page, problems } = await shown('{@value ./a.ts#A.length}', { 'a.ts': code });
    expect([page, problems]).toEqual(['{@value ./a.ts#A.length}', [expect.stringMatching(message)]]);
  });
});

describe('rounding', () => {
  const files = {
    'a.py': lines(
      'from datetime import timedelta',
      'TICK = 60',
      'FEE = 1.005',
      'TTL = timedelta(minutes=100)',
    ),
  };

  it.each([
    ['round(1000 / ./a.py#TICK)', '17'],
    ['round(1000/./a.py#TICK,2)', '16.67'],
    ['round(./a.py#FEE, 2)', '1.01'],
    ['round(a.py#FEE)', '1'],
    ['round(-./a.py#TICK / 24)', '-3'],
    ['round(./a.py#TICK / 180 * 1.5)', '1'],
    ['round(./a.py#TICK * 21, -2) + 1', '1301'],
    ['round(./a.py#TTL in hours, 1)', '1.7'],
    ['round(./a.py#TTL) in hours', '2'],
  ])('%s is %s', async (formula, page) => {
    expect(await shown(`{@value ${formula}}`, files)).toEqual({ page, problems: [] });
  });

  it.each([
    ['round(./a.py#TTL)', /Name the unit/],
    ['round(./a.py#TTL in huors)', /no unit of time/],
    ['round(./a.py#FEE, 1.5)', /is malformed/],
  ])('refuses %s', async (formula, message) => {
    expect((await shown(`{@value ${formula}}`, files)).problems).toEqual([expect.stringMatching(message)]);
  });
});

describe('regions of one name', () => {
  const part = (...code) => ['# region a', ...code, '# endregion'];

  it.each([
    [[...part('import x'), 'def test():', ...part('    x.run()')], 'import x\nx.run()'],
    [[...part('class A:'), '    y = 1', ...part('    z = 2')], 'class A:\n    z = 2'],
    [['def f():', ...part('    x = 1'), ...part('y = 2')], 'x = 1\ny = 2'],
    [part('x = 1', ...part('y = 2')), 'x = 1\ny = 2'],
  ])('are joined: %j', async (code, joined) => {
    const { page } = await shown('{@snippet ./a.py#a}', { 'a.py': lines(...code) });
    expect(page).toBe(`\`\`\`python\n${joined}\n\`\`\``);
  });
});

describe('the setting valuesInCode', () => {
  const files = { 'a.ts': 'const V = "1.4*", T = "`", F = "```", BAR = "a|b", E = "", LATE = load();' };
  const inCode = (text, valuesInCode = true) =>
    shown(text.replaceAll('#', './a.ts#'), files, { valuesInCode, computeValues: true });

  it.each([
    ['`a@{@value #V}` {@value #BAR}', '`a@1.4*` a\\|b'],
    ['`{@value #T}` `{@value #E}`', '`` ` `` `""`'],
    ['```sh\n{@value #V}\n{@value #F}\n```', '````sh\n1.4*\n```\n````'],
    ['> ```\n> {@value #F}\n> ```', '> ````\n> ```\n> ````'],
    ['| A |\n| - |\n| `{@value #BAR}` |', '| A |\n| - |\n| `a\\|b` |'],
    ['`\\{@value X}` `{@value}`', '`{@value X}` `{@value}`'],
    ['`C:\\\\{@value #V}`', '`C:\\1.4*`'],
  ])('fills %j', async (text, page) => {
    expect(await inCode(text)).toEqual({ page, problems: [] });
  });

  it.each(['{@value #LATE}', '{@table #V}'])('leaves %s, and says so', async (tag) => {
    const { page, problems } = await inCode(`\`${tag}\``);
    expect(page).toMatch(/^`\{@/);
    expect(problems).toEqual([expect.stringMatching(/note.ts:1.*is not filled within code/)]);
  });

  it('fills the description and the modifiers of a section', async () => {
    const comment = [
      'Button',
      '',
      'Is `{@value $gap}` wide.',
      '',
      '.big - Twice `{@value $gap}`.',
      '',
      'Styleguide 1',
    ];
    const project = folder({
      'a.scss': `${prefixed('//', ...comment)}$gap: 4px;\n`,
      'docstrata.config.json': { valuesInCode: true },
    });
    expect(textOf(await project.generate(), 'styleguide/1.md')).toMatch(/Is `4px` wide.*Twice `4px`/s);
  });

  it('changes nothing while it is off', async () => {
    const page = '`{@value X}` `\\{@value X}`';
    expect(await inCode(page, false)).toEqual({ page, problems: [] });
  });
});
