import { expect, it } from 'vitest';
import { valuesOf } from '../../support/facts.js';
import { lines } from '../../support/project.js';

const refused = expect.stringMatching(/^! (is not certain|fits)/);
const quoted = (files, names) => valuesOf(files, names, { computes: false });

it.each([
  [
    'a field beside its setter',
    { 'Pool.java': 'class Pool { private int retries = 3; void setRetries(int n) { retries = n; } }' },
    { retries: '3', 'Pool.retries': '3' },
  ],
  [
    'a field that its constructor may set',
    { 'a.ts': lines('class Job {', 'tries = 2;', 'constructor(n) {', 'if (n) this.tries = n;', '} }') },
    { tries: '2' },
  ],
  [
    'variables that a function sets or fills',
    {
      'a.py': lines(
        'WAIT = 60 * 2',
        'TAGS = ["a"]',
        'def f():',
        '  global WAIT',
        '  WAIT = 1',
        '  TAGS.append(1)',
      ),
    },
    { WAIT: '`60 * 2`', TAGS: 'a' },
  ],
  [
    'a variable that another file of the package sets',
    { 'a.go': 'package a\nvar Size = 4\n', 'b.go': 'package a\nfunc Grow() { Size = 8 }\n' },
    { Size: '4' },
  ],
  [
    'a default that a branch replaces',
    {
      'a.js': lines(
        'let size = 4, kinds = ["a"];',
        'if (big) {',
        '  size = 8;',
        '}',
        'big && kinds.push("b");',
      ),
    },
    { size: '4', kinds: 'a' },
  ],
  [
    'a default that an option replaces',
    { 'a.sh': lines('force=false', 'case $1 in', '  -f) force=true ;;', 'esac') },
    { force: 'false' },
  ],
  [
    'a default that a mixin or condition replaces',
    {
      'a.scss': lines(
        '$gap: 1px;',
        '$pad: 2px;',
        '@mixin m { $gap: 3px !global; }',
        '@if $x {',
        '$pad: 4px;',
        '}',
      ),
    },
    { gap: '1px', pad: '2px' },
  ],
  [
    'a macro that is undefined after use',
    { 'a.c': lines('#define WIDTH 16', '#undef WIDTH') },
    { WIDTH: '16' },
  ],
  [
    'the start of a local variable',
    { 'a.rs': lines('fn f() {', 'let mut left = 10;', 'left -= 1;', '}') },
    { left: '10' },
  ],
  [
    'a local that a loop or branch sets',
    { 'a.c': lines('void f() {', 'int a = 1, b = 2;', 'if (x)', 'a = 3;', 'while (x) { b = 4; }', '}') },
    { a: '1', b: '2' },
  ],
  [
    'a key of a local that is built upon',
    { 'a.js': lines('function f() {', 'let options = { depth: 3 };', 'options = withProxy(options);', '}') },
    { depth: '3' },
  ],
  [
    'a key before a spread',
    { 'a.js': 'function f(given) { const options = { depth: 3, ...given }; }' },
    { depth: '3', 'options.depth': '3' },
  ],
])('quotes %s, and works nothing out from it', async (_, files, values) => {
  const names = Object.keys(values);
  expect(await quoted(files, names)).toEqual(values);
  expect(Object.values(await valuesOf(files, names))).toEqual(names.map(() => refused));
});

it.each([
  ['a key', { 'a.py': lines('A = {"x": 1}', 'A["x"] = 2') }, 'A.x'],
  ['a list', { 'a.js': lines('const A = [1];', 'A.push(2);') }, 'A'],
  ['a list in a loop', { 'a.js': lines('const A = [1];', 'for (const n of B) {', '  A.push(n);', '}') }, 'A'],
  ['an expression', { 'a.rb': lines('A = 2 * 3', 'A += 1') }, 'A'],
  ['a local variable', { 'a.js': lines('function f() {', 'let a = 1;', 'a = 2;', '}') }, 'a'],
  [
    'a field, in a static block',
    { 'A.java': lines('class A {', 'static int a = 1;', 'static { a = 2; }', '}') },
    'a',
  ],
  ['a variable, in init', { 'a.go': lines('package a', 'var A = 1', 'func init() {', 'A = 2', '}') }, 'A'],
  ['a name, by an import', { 'a.py': lines('A = 1', 'from .b import *'), 'b.py': 'A = 2\n' }, 'A'],
  ['a name with alternatives', { 'a.py': lines('if x:', '  A = 1', 'else:', '  A = 2') }, 'A'],
  [
    'a macro with alternatives',
    { 'a.c': lines('#ifdef X', '#define A 1', '#endif', '#ifdef Y', '#define A 2', '#endif') },
    'A',
  ],
  ['a name, after an option', { 'a.sh': lines('A=1', 'if x; then A=2; fi', 'A=3') }, 'A'],
])('does not quote %s that the code goes on to replace', async (_, files, name) => {
  expect(await quoted(files, [name])).toEqual({ [name]: refused });
});

it.each([
  [
    'a collection with a type',
    { 'a.ts': "const A = new Set<string>(['md5', 'sha1']), B = new Set(['md5']), C = new Array<number>(5);" },
    { A: 'md5, sha1', B: "`new Set(['md5'])`", C: '`new Array<number>(5)`' },
  ],
  [
    'constructors',
    {
      'A.java':
        'class A { Set<String> A = new HashSet<>(Arrays.asList("a", "b")); File B = new File("/tmp"); }',
    },
    { A: 'a, b', B: '`new File("/tmp")`' },
  ],
  [
    'an object that is set up later',
    { 'a.js': lines('const app = server();', 'app.set("a", 1);') },
    { app: '`server()`' },
  ],
  ['a type', { 'a.ts': "export type Size = 'small' | 'large';" }, { Size: "`'small' | 'large'`" }],
  [
    'what a method sets',
    { 'a.js': 'class Cart { constructor() { this.sizes = { most: 2 }; } reset() { this.step = 5; } }' },
    { 'sizes.most': '2', step: '5', 'Cart.step': '5' },
  ],
  ['a private field', { 'a.js': 'class Cart { #most = 9; }' }, { most: '9', 'Cart.most': '9' }],
  ['an exported key', { 'a.js': 'module.exports = { port: 80 };' }, { 'module.exports.port': '80' }],
  [
    'a key that is named like an import',
    { 'a.js': lines("import { css } from 'modes';", 'const loaders = { css: () => css() };') },
    { css: '`() => css()`' },
  ],
  [
    'a local that functions set alike',
    {
      'a.js': lines(
        'function f() { const wait = 2 * 60; }',
        'function g() { const wait = 2 * 60; use({ wait }); }',
      ),
    },
    { wait: '`2 * 60`' },
  ],
])('shows %s as released versions did', async (_, files, values) => {
  expect(await quoted(files, Object.keys(values))).toEqual(values);
});

it('cuts a list that is doubled again and again, without joining all of it', async () => {
  const doubled = Array.from({ length: 13 }, (_, index) => `A${index + 1} = A${index} + A${index}`);
  const { A13 } = await valuesOf({ 'a.py': lines(`A0 = ["${'x'.repeat(90_000)}"]`, ...doubled) }, ['A13']);
  expect(A13).toMatch(/^(x{199}…|`A12 \+ A12`)$/);
});
