import { describe, expect, it } from 'vitest';
import { openProject } from '../../src/engine/config/project.js';
import { generate } from '../../src/engine/generate.js';
import { review } from '../../src/jobs/review.js';
import { folder } from '../support/project.js';

/** The hints for a file in which `«a|b»` is `a` before the change and `b` afterwards. */
async function hintsFor(path, text) {
  const side = async (number) => {
    const { dir } = folder({ [path]: `${text.replace(/«([^|»]*)\|([^»]*)»/g, `$${number}`)}\n` });
    return generate(await openProject({ cwd: dir }));
  };
  return (await review(await side(1), await side(2))).stale;
}

const diffOf = ({ lines }) =>
  lines.map(({ kind, line, text }) => `${kind === 'added' ? '+' : '-'}${line} ${text}`);

describe('the code that a note covers', () => {
  // The first number lies in that code, and the second after it.
  it.each([
    ['a.go', 'package a\nvar m = map[string]int{\n\t//@@ Rule.\n\t"a": ONE,\n\t"b": TWO,\n}'],
    ['a.go', 'package a\nfunc f() {\n\t//@@ Rule.\n\tif a {\n\t\tb(ONE)\n\t}\n\tc(TWO)\n}'],
    ['a.ts', 'class A {\n  //@@ Rule.\n  @Get()\n  a() { b(ONE); }\n  c() { d(TWO); }\n}'],
    ['a.js', 'a\n  //@@ Rule.\n  .b(ONE)\n  .c(TWO);'],
    ['a.js', '//@@ Rule.\nconst a = `\n}\nONE`;\nconst b = TWO;'],
    ['a.py', 'def a():\n    ##@@ Rule.\n    b()\n    return ONE\n\nc = TWO'],
    ['a.py', 'def a(b=ONE):\n    ##@@ Rule.\n    return b\n\nc = TWO'],
    ['a.py', 'def a():\n    b()\n    ##@@ Rule.\n    c(ONE)\n    return TWO'],
    ['a.py', 'class A:\n    ##@@ Rule.\n    a = ONE\n    b = TWO'],
    ['a.rb', 'class A\n  ##@@ Rule.\n  def a\n    ONE\n  end\n  def b\n    TWO\n  end\nend'],
    ['a.rb', '##@@ Rule.\nA = <<~TEXT\n  ONE\nTEXT\nB = TWO'],
    ['a.rs', '//@@ Rule.\n#[inline]\nfn a() -> u8 {\n    ONE\n}\nfn b() -> u8 { TWO }'],
    ['A.java', 'enum A {\n  //@@ Rule.\n  B(ONE),\n  C(TWO);\n}'],
    ['a.kt', 'class A {\n  //@@ Rule.\n  fun a() =\n    ONE\n  fun b() = TWO\n}'],
    ['a.cs', 'class A {\n  //@@ Rule.\n  [Pure]\n  int B()\n  {\n    return ONE;\n  }\n  int C => TWO;\n}'],
    ['a.swift', 'func a() {\n  //@@ Rule.\n  b(ONE)\n  c(TWO)\n}'],
    ['a.php', "<?php\nreturn [\n  //@@ Rule.\n  'a' => ONE,\n  'b' => TWO,\n];"],
    ['a.c', '//@@ Rule.\nint\na(void)\n{\n  return ONE;\n}\nint b = TWO;'],
    ['a.sh', '##@@ Rule.\nif a; then\nb ONE\nfi\nc TWO'],
    ['a.yml', '##@@ Rule.\na:\n  b: ONE\nc: TWO'],
  ])('in %s: %j', async (path, code) => {
    const inside = await hintsFor(path, code.replace('ONE', '«1|3»').replace('TWO', '2'));
    expect(inside).toMatchObject([{ words: 'Rule.', lines: [{ kind: 'removed' }, { kind: 'added' }] }]);
    expect(await hintsFor(path, code.replace('ONE', '1').replace('TWO', '«2|3»'))).toEqual([]);
  });

  it('is asked about note by note, though another note of the section was edited', async () => {
    const text = '//@@ # A\n//@@ «One|Two».\na(«1|2»);\n//@@ Same.\nb();\n//@@ Rule.\nc(«1|2»);';
    expect(await hintsFor('a.js', text)).toMatchObject([{ words: 'Rule.', source: { line: 6 } }]);
  });
});

it.each([
  ['a.ts', 'function a(b«|: number», c«|: Map<string, 5>»)«|: boolean» { return b« | as number »> c; }'],
  ['a.js', 'const a = «b|(b)» => { return «b > 1|(\n  b > 1 // Why.\n)»; };'],
  ['a.py', 'def a(b«|: int», c«=|: str = »«\'x\'|"x"»)«| -> bool»:\n«|    """Says why."""\n»    return b'],
  ['a.py', 'LIMIT«|: Final[int]» = 5'],
  ['a.php', 'function a(«|int »$b)«|: bool» { return $b; }'],
  ['a.kt', 'val a«|: Int» = 5'],
  ['a.swift', 'let a«|: Int» = 5'],
  ['a.rs', 'const A: «u8|u16» = 5;'],
])('sees no change in the formatting, comments and types of %s: %j', async (path, code) => {
  const note = { 'a.py': '##@@ Rule.', 'a.php': '<?php\n//@@ Rule.' }[path] ?? '//@@ Rule.';
  expect(await hintsFor(path, `${note}\n${code}`)).toEqual([]);
});

it.each([
  ['At least 6 digits.', 'const ok = (code) => code.length >= «6|8»;', ['6']],
  ['At least six digits.', 'const ok = (code) => code.slice(0, 6) && code.length >= «6|8»;', ['six']],
  ['Takes 1 step.', 'function a() { b(«c[1]|d»); }', []],
  ['Free from 50.', 'const ok = (sum) => sum > «50|FREE»;«|\n\nconst FREE = 50;»', []],
  ['Empties the basket.', 'function a() { clear(«"basket"|"cart"»); }', []],
  ['Free from 50.', 'const ok = (sum) => sum > «50|limits.FREE»;', []],
  ['Sets `maxAge` to 50.', 'function a(b) { «b.maxAge = 50; b.c = d(b.e, b.f);|prepare(b);» }', []],
  ['Empties the basket.', 'const STORE = «"basket"|"cart"»;', []],
  ['The state is "open".', 'const STATE = «"open"|"new"»;', ['open']],
  ['Reads `maxAge`.', 'function a(b) { return «b.maxAge|b["maxAge"]»; }', []],
  ['Reads `maxAge`.', 'function a(b) { return b.«maxAge|expires»; }', ['maxAge']],
  ['Stops at `limit`.', 'function a(b«, limit|») { return b.limit; }\nconst limit = 1;', ['limit']],
  ['Takes a `limit`.', 'function a(b«, limit|») { return b; }', ['limit']],
  ['Adds up the total.', 'function a(«total|sum») { return «total + 1|sum + 2»; }', []],
])('weighs “%s” above %j', async (note, code, expected) => {
  const hints = await hintsFor('a.js', `//@@ ${note}\n${code}`);
  expect(hints.map(({ evidence }) => evidence.map(({ text }) => text))).toEqual([expected]);
});

it('shows the rule with the lines that changed', async () => {
  const [hint] = await hintsFor(
    'a.py',
    '##@@ # Guests\n##@@ Anyone in good standing may bring a friend.\ndef may_invite(user):\n    log(user)\n' +
      '    return user.in_good_standing«| and not user.is_new»  # Agreed in May.',
  );
  expect(hint).toMatchObject({
    words: 'Anyone in good standing may bring a friend.',
    rank: 'behaviour',
    open: true,
  });
  expect(diffOf(hint)).toEqual([
    '-5 return user.in_good_standing',
    '+5 return user.in_good_standing and not user.is_new',
  ]);
});

it('keeps the changed condition among the few lines of a long edit', async () => {
  const calls = Array.from({ length: 9 }, (_, index) => `  «a|b»(c${index});`).join('\n');
  const [hint] = await hintsFor('a.js', `//@@ Rule.\nfunction f() {\n${calls}\n  if (d «>|<» e) a(b);\n}`);
  expect(diffOf(hint)).toEqual(expect.arrayContaining(['-12 if (d > e) a(b);', '+12 if (d < e) a(b);']));
  expect(hint).toMatchObject({ lines: { length: 6 }, moreLines: 14 });
});

it('sees a statement leave its block in Python', async () => {
  const hints = await hintsFor('a.py', '##@@ Rule.\ndef a():\n    if b:\n        c()\n    «    |»d()');
  expect(hints.flatMap(diffOf).join('\n')).toMatch(/^-5 +d\(\)$/m);
});

it('shows only the new line when a block grows in Python', async () => {
  expect((await hintsFor('a.py', '##@@ Rule.\ndef a():\n    b()«|\n    c()»')).map(diffOf)).toEqual([
    ['+4 c()'],
  ]);
});

it('puts the likeliest hints first, and opens only a few', async () => {
  const text = [
    '//@@ Moved.\nfunction a() {\n  «b();\n  c();|c();\n  b();»\n}',
    '//@@ Renamed.\nfunction d(«e|c») { return «e|c»; }',
    '//@@ Edited.\nfunction e() { «b|c»(); }',
    '//@@ Condition.\nfunction f() { if (user.«isNew|isBanned») b(); }',
    '//@@ Limit.\nconst G = «1|2»;',
    '//@@ Result.\nfunction h() { return «b|c»; }',
    '//@@ From 50.\nconst I = «50|60»;',
  ].join('\n\n');
  expect((await hintsFor('a.js', text)).map(({ words, rank, open }) => `${words} ${rank} ${open}`)).toEqual([
    'From 50. evidence true',
    'Condition. behaviour true',
    'Limit. behaviour true',
    'Result. behaviour false',
    'Edited. edit false',
    'Moved. rename false',
    'Renamed. rename false',
  ]);
});

it('asks about a rule in the open, and folds a heading that stands alone', async () => {
  const hints = await hintsFor(
    'a.py',
    '##@@ ## Friends\ndef may(user):\n    ##@@ Anyone may.\n    return user.ok«| and user.old»',
  );
  expect(hints.map(({ words, open }) => [words, open])).toEqual([
    ['Anyone may.', true],
    ['Friends', false],
  ]);
});
