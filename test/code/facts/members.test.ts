import { expect, it } from 'vitest';
import { findMembers } from '../../../src/code/languages/members/findMembers.js';
import { codeFiles } from '../../support/facts.js';

/** The names that a page must mention, and then "…" if there may be others. */
async function membersOf(texts, name) {
  const files = codeFiles(texts);
  const found = await findMembers(files, await files.open(Object.keys(texts)[0]), name);
  if ('fault' in found) return found.fault;
  const names = found.names.filter(({ isHidden }) => !isHidden).map((each) => each.name);
  return [...names, ...(found.mayHave('unheardOf') ? ['…'] : [])].join(' ');
}

it.each([
  ['interface P { a?: 1; "b-c": 2; d(): void; readonly e: { inner: 1 } }', 'a b-c d e'],
  ['interface B { a: 1 }\nexport interface P extends B { b: 1 }\nexport interface P { c: 1 }', 'b a c'],
  ['type B<T> = { a: T };\ntype P = B<1> & ({ b: 1; c?: never } | { d: 1 });', 'a b d'],
  [
    "type B = { a: 1; b: 1; c: 1 };\ntype K = 'a' | 'b';\ntype P = Partial<Omit<B, K>> & Pick<B, 'a'>;",
    'c a',
  ],
  ["import type { B } from 'lib';\ninterface P extends B { a: 1 }", 'a …'],
  ["import type { B } from 'lib';\ninterface P extends Pick<B, 'b'> { a: 1 }", 'a b'],
  ['type T = { b: 1 };\ntype P<T> = T & { a: 1 };', 'a …'],
  ['interface P { a: 1; [key: string]: 1 }', 'a …'],
  ["type P = { [K in 'a' | 'b']: 1 } & Record<'c', 1>;", 'a b c'],
  ["const L = ['a', 'b'] as const;\ntype P = (typeof L)[number];", 'a b'],
  ['interface P extends Q { a: 1 }\ninterface Q extends P { b: 1 }', 'a b …'],
  ['interface P {\n  a: 1; // @internal\n  b: 1;\n  /** @deprecated */\n  c: 1;\n  _d: 1;\n}', 'a b'],
  [
    'class B { a = 1 }\nclass P extends B implements I { b; #c; private d; constructor(public e, f) {} g() {} }',
    'b e g a',
  ],
  ['enum P { A, B = "b" }', 'A B'],
  ['const B = { a: 1 };\nconst P = { ...B, b() {}, c: { d: 1 } };', 'a b c'],
  ['const P = { ...load(), a: 1 };', 'a …'],
])('lists the members in %j', async (text, names) => {
  expect(await membersOf({ 'a.ts': text }, 'P')).toBe(names);
});

it('follows a base through imports and exports', async () => {
  const texts = {
    'a.tsx': "import type { Shared } from './index';\nexport interface P extends Shared { a: 1 }",
    'index.ts': "export type { Base as Shared } from './b';",
    'b.ts': 'export interface Base { b: 1 }',
  };
  expect(await membersOf(texts, 'P')).toBe('a b');
});

it.each([
  ['a.vue', '<template><p>Hi</p></template>\n<script setup lang="ts">\ninterface P { a: 1 }\n</script>', 'a'],
  [
    'a.py',
    'class B(BaseModel):\n  a: int\nclass P(B):\n  b = 1\n  _c = 1\n  @property\n  def d(self): pass\n',
    'b d a',
  ],
  ['a.py', 'from enum import Enum\nclass P(Enum):\n  A = 1\n  def m(self): pass\n', 'A'],
  [
    'a.go',
    'package a\ntype B struct { A int }\ntype P struct {\n B\n C, D int\n e int\n F int `json:"-"`\n}\n',
    'C D A',
  ],
  ['a.go', 'package a\ntype P interface { Run() }\n', 'Run'],
  ['a.go', 'package a\ntype P int\nconst (\n A P = iota\n B\n)\nconst C = 1\n', 'A B'],
  ['a.rs', 'pub struct P { pub a: u8, b: u8 }\nimpl P { pub fn new() {} }', 'a'],
  ['a.rs', 'enum P { A, B(u8) }', 'A B'],
  [
    'a.java',
    'class B { public int a; } class P extends B { int b, c; private int d; P() {} public void e() {} }',
    'b c e a',
  ],
  ['a.java', 'record P(int a, String b) {}', 'a b'],
  ['a.java', 'enum P { A, B; int c; void d() {} }', 'A B'],
  [
    'a.kt',
    'class P(val a: Int, b: Int) {\n  val c: Int = 1\n  private fun d() {}\n  fun e() {}\n}\n',
    'a c e',
  ],
  [
    'a.cs',
    'class P : Outside { public int A { get; set; } int b; public int C; public void D() {} }',
    'A C D …',
  ],
  ['a.swift', 'struct P: Codable {\n  let a: Int\n  private var b = 1\n  func c() -> Int { 1 }\n}\n', 'a c'],
  ['a.php', '<?php class P { public $a; const B = 1; private function c() {} function d() {} }', 'a B d'],
  [
    'a.rb',
    'class P\n  attr_reader :a, :b\n  def initialize; end\n  def c; end\n  private\n  def d; end\nend\n',
    'a b c',
  ],
  ['a.h', 'typedef struct { int a; char *b, c[2]; } P;', 'a b c'],
  ['a.cpp', 'class P { int a; public: P(); int b; void c(); };', 'b c'],
])('lists the members in %s: %j', async (path, text, names) => {
  expect(await membersOf({ [path]: text }, 'P')).toBe(names);
});

it('knows no members of a number', async () => {
  expect(await membersOf({ 'a.ts': 'const P = 5;' }, 'P')).toBe('…');
});
