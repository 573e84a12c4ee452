import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'gives a literal the type of its context',
    'let a: Double = 9 / 2, b = 9 / 2, c = 9 / 2 + 0.5\nlet d = 9 / 2 * a\nlet e = 9 / 2 * b\nlet f = Double(9 / 2)\nlet g: Money = 9 / 2\nlet h = f(n: 9 / 2)',
    {
      a: '4.5',
      b: '4',
      c: '5',
      d: '`9 / 2 * a`',
      e: '`9 / 2 * b`',
      f: '`Double(9 / 2)`',
      g: '`9 / 2`',
      'h.n': '`9 / 2`',
    },
  ],
  [
    'builds on nothing whose type or meaning is in doubt',
    `let t: Seconds = 9\nlet h = t / 2\nlet n = 9\nlet i = n / 2\nlet m = Mask(rawValue: ~0)\nlet s: Set<Int> = [1, 1]
func f() { let early = n; let n = 2; let late = n }
extension Plan { static var seats: Int { 1 }\n static var twice: Int { Self.seats * 2 } }`,
    {
      t: '9',
      h: '`t / 2`',
      i: '4',
      'm.rawValue': '`~0`',
      s: '`[1, 1]`',
      early: '`n`',
      late: '2',
      twice: '`Self.seats * 2`',
    },
  ],
  [
    'prefers an inherited constant to a global one',
    'let n = 1\nclass A { static let n = 2 }\nclass B: A { static let x = n + 1 }',
    { x: '3' },
  ],
  [
    'groups operators as Swift does',
    'let n = 2\nlet a = -n + 1 << 2 * 3\nlet b = 1 + Int(2.5) * n\nlet c = Int8.max - 1\nlet s = "a\\(n * 2)" + "b"',
    { a: '10', b: '5', c: '126', s: 'a4b' },
  ],
  [
    'prefers a constant to a getter of its name',
    'struct C {\n enum Key { static let a = 1 }\n var a: Int { f() }\n}',
    { a: '1' },
  ],
  [
    'knows durations',
    'let a: Duration = .seconds(90)\nlet b = Duration.milliseconds(5)\nlet c: TimeInterval = 60 * 60',
    { a: '90 seconds', b: '5 milliseconds', c: '3600' },
  ],
  [
    'gives cases their raw values',
    'enum E: Int {\n case a = 4, b\n}\nenum S: String { case c }\nlet d = E.b',
    { b: '5', c: 'c', d: 'b' },
  ],
  [
    'reports what is changed later, or differs between builds',
    'struct C {\n var s = 5\n var t = ["a"]\n}\nextension C {\n mutating func f() {\n s = 6\n t.append("b")\n }\n}\n#if DEBUG\nlet d = 1\n#else\nlet d = 2\n#endif',
    { s: changed, t: changed, d: changed },
  ],
  [
    'follows extensions, and takes no binding for a constant',
    'enum C { static let a = 2 }\nextension C { static var b: Int { Self.a * 2 } }\nlet n = 1\nfunc f() { if let n = g() { let m = n } }',
    { b: '4', m: '`n`' },
  ],
])('%s', async (_, code, expected) => {
  expect(await valuesOf({ 'a.swift': code }, Object.keys(expected))).toEqual(expected);
});

it('finds the fallback of an environment read', async () => {
  const code = 'let p = Int(ProcessInfo.processInfo.environment["PORT"] ?? "") ?? 80';
  expect(await defaultsOf({ 'a.swift': code }, ['p', 'PORT'])).toEqual({ p: '80', PORT: '80' });
});

it.each([
  ['enum E: Int {\n case a = 1, b = 2\n static let c = "x"\n}', { b: '2', 'E.c': 'x' }],
  [
    'let d = ["a": 1], t = (w: 2, h: 3)\nlet r = #"\\d"#\nlet l = [-1, 2]\nlet m = 2 * 3',
    { 'd.a': '1', 't.h': '3', r: '\\d', l: '-1, 2', m: '`2 * 3`' },
  ],
])('shows %s as written unless values are worked out', async (code, expected) => {
  expect(await valuesOf({ 'a.swift': code }, Object.keys(expected), { computes: false })).toEqual(expected);
});
