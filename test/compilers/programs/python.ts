const INTEGERS = [
  '0',
  '1',
  '2',
  '3',
  '7',
  '60',
  '255',
  '1_000',
  '0x1F',
  '0o17',
  '0b1_01',
  '00',
  '2147483648',
];
const FRACTIONS = ['0.5', '2.0', '.25', '1e3', '1_0.5', '3.', '0.1', '2.675'];
const TEXTS = String.raw`"a" 'it\'s' "\x41\u00e9" "\101" r"\d\"" b"ab" b"\u0041" """q""" "{{a}}" "\d" u"\N{BULLET}" "a\\n" R'\\'`;

/** Whole numbers alone where `isWhole`, since a shift of a fraction would end the program. */
function number(random, names, depth = 2, isWhole = false) {
  const { pick, chance, int } = random;
  if (depth === 0 || chance(0.2)) {
    if (isWhole) return pick(INTEGERS);
    return names.length > 0 && chance(0.4) ? pick(names) : pick(chance(0.8) ? INTEGERS : FRACTIONS);
  }
  const part = (whole = isWhole) => number(random, names, depth - 1, whole);
  const divisor = () => pick(['2', '3', '-4', '7']);
  const ofWhole = [
    () => `${part()} ${pick(['+', '-', '*'])} ${part()}`,
    () => `(${part()}) ${pick(['+', '-', '*'])} ${part()}`,
    () => `${pick(['', '-'])}${part()} ${pick(['//', '%'])} ${divisor()}`,
    () => `${pick(['-', '+', '- -'])}${part()}`,
    () => `${pick(['-', '~', ''])}${int(2, 3)} ** ${pick(['2', '3', '2 ** 0', '1 ** 3'])}`,
    () =>
      `(${part(true)} ${pick(['&', '|', '^'])} ${part(true)} ${pick(['&', '|', '^', '+'])} ${part(true)})`,
    () => `(${part(true)} ${pick(['<<', '>>'])} ${int(0, 4)} + 1)`,
    () => `${pick(['int', 'round', 'math.floor', 'math.ceil'])}(${part(false)})`,
    () => `${pick(['min', 'max'])}(${part()}, ${part()})`,
    () => `(${part()} ${pick(['or', 'and', 'if OFF else'])} ${part()})`,
    () =>
      `len(${pick(['[1, 1]', '{1, 1}', '{1, True}', '{0, False}', '"abc"', '(1)*[2]', '{"a": 1, "a": 2}'])})`,
    () => `${pick(['{1: 5, "1": 6}[1]', '{"1": 5, 1: 6}["1"]', '{1: 5, True: 6}[1]', '{1: 5, 1.0: 6}[1]'])}`,
    () => `[4, 5, 6][${pick(['0', '-1', 'True', '1 + 1'])}]`,
    () => `int(Decimal("${pick(['-7', '7.5', '-0.5'])}") ${pick(['//', '%', '/', '*'])} ${divisor()})`,
  ];
  const ofAny = [
    () => `${part()} / ${pick([divisor(), '0.5'])}`,
    () => `${part()} ${pick(['//', '%'])} ${pick(['0.5', '-2.5', '0.1'])}`,
    () => `${pick(['abs', 'float'])}(${part()})`,
    () => `${pick(['2', '-2', '10'])} ** -${int(1, 2)}`,
    () => `${duration(random)}.${pick(['total_seconds()', 'total_seconds()', 'seconds', 'days'])}`,
    () => `(${duration(random)} ${pick(['/', '//'])} timedelta(minutes=7))`,
  ];
  return pick(isWhole ? ofWhole : [...ofWhole, ...ofAny])();
}

function duration({ pick }) {
  const unit = () => pick(['days', 'hours', 'seconds', 'milliseconds', 'microseconds', 'weeks']);
  const amount = pick(['1', '-3', '1.5', '90']);
  return `(timedelta(${pick([`${unit()}=${amount}`, `${amount}, 30`])})${pick(['', '', ' * 2', ' / 7', ' // 7', ' % timedelta(hours=5)'])})`;
}

function text(random, names) {
  const { pick } = random;
  const literal = () => pick(TEXTS.split(' ').filter((each) => !each.startsWith('b')));
  const value = () => number(random, names, 1).replaceAll('"', "'");
  return pick([
    () => pick(TEXTS.split(' ')),
    () => `${literal()} ${pick(['', '+'])} ${literal()}`,
    () => `f"a{ ${value()}${pick(['', '', '!r', ':>5', '='])}}{{b}}"`,
    () => `rf"\\t{ ${value()}}"`,
    () => `str(${pick([value(), 'b"ab"', 'None', 'Decimal("1.50")', '[1]'])})`,
    () => `f"{${pick(["b'ab'", "Decimal('1.50')", 'True', '1e16', '0.00001'])}}"`,
    () =>
      pick(['"%d" % 3', '"ab" * 2', '"abc"[0]', '"{}".format(1)', '[1, 2] + [3]', '(1,) * 2', '[*"ab", 1]']),
  ])();
}

/** Statements about the name `X`, with helpers `Y` and `K`. Each of `1`, `2` and `3` after a `#` is some number. */
const SITUATIONS = [
  // Another binding
  'X = #1\nif ON:\n  X = #2',
  'if OFF:\n  X = #1\nelse:\n  X = #2',
  'X = #1\nY = X * 2\nX = #2',
  'X = #1\nX += 1',
  'X = #1\nY = X + 1\ndel X',
  'Y = #1\nX = Y + 1\nY = #2\nX = Y + 1',
  'X = #1\nfor X in [#2]: pass',
  'X = #1\nY = [X for X in [#2]]',
  'X = #1\nY = [(X := each) for each in [#2]]',
  'X = #1\nwith nullcontext(#2) as X: pass',
  'X = #1\nmatch [#2]:\n  case [X]: pass',
  'X = #1\nmatch [#2]:\n  case [*X]: pass',
  'X = #1\nmatch {"a": #2}:\n  case {**X}: pass',
  'X = #1\nmatch 5:\n  case int(real=X): pass',
  'X = #1\nmatch 5:\n  case 5 as X: pass',
  'X = #1\ndef X(): pass',
  'X = #1\nclass X: pass',
  'X = #1\nimport math as X',
  'X = #1\nX, Y = #2, X',
  'X = #1\n[Y, (X, *_)] = #2, [#3]',
  'X = #1\ndef f():\n  global X\n  X = #2\nf()',
  'X = #1\ndef f():\n  global X\n  from math import pi as X\nf()',
  'def f():\n  global X\n  X = #1\nX = #2\nf()',
  'X = #1\ndef f():\n  X = #2\nf()\nY = X + 1',
  'X = #1\nglobals()["X"] = #2',
  'X = #1\nglobals().update(X=#2)',
  'X = #1\nlocals().update({"X": #2})',
  'X = #1\nsetattr(sys.modules[__name__], "X", #2)',
  'X = #1\nexec("X = #2")\nY = X + 1',
  'X = #1\nZ = "pass\\nX += 1"\nexec(Z, globals())',
  'X: int = #1\nY: float = X',
  'import logging, stat\nX = logging.WARNING + os.SEEK_END\nY = stat.S_IRWXU | stat.S_IRGRP',
  // Classes
  'X = #1\nclass K:\n  X = #2\n  Y = X + 1',
  'X = #1\nclass K:\n  Y = X + 1\n  X = #2',
  'X = #1\nclass K:\n  if OFF:\n    X = #2\n  Y = X + 1',
  'X = #1\nclass K:\n  X = #2\n  class Inner:\n    Z = X + 1\nY = K.Inner.Z',
  'X = #1\nclass K:\n  global X\n  X = #2\nY = X + 1',
  'class K:\n  X = #1\nK.X = #2\nY = K.X + 1',
  'class K:\n  X = #1\nsetattr(K, "X", #2)',
  'class K:\n  X = #1\n  def f(self):\n    type(self).X = #2\nK().f()',
  'class K:\n  X = #1\n  def f(self):\n    self.__class__.X += 1\nK().f()',
  'class K:\n  X = #1\n  @classmethod\n  def f(klass):\n    klass.X = #2\nK.f()',
  'class K:\n  X = #1\nclass K:\n  X = #2\nY = K.X + 1',
  'if OFF:\n  class K:\n    X = #1\nelse:\n  class K:\n    X = #2\nY = K.X + 1',
  'class K:\n  X = #1\nclass KSub(K):\n  X = #2\nY = KSub.X + K.X',
  'class K:\n  X = #1\nclass KSub(K): pass\nY = KSub.X + 1',
  'X = #1\nclass KBase:\n  X = #2\nclass K(KBase):\n  Y = X + 1',
  'class KA:\n  X = #1\nclass KB(KA): pass\nclass KC(KA):\n  X = #2\nclass KD(KB, KC): pass\nY = KD.X + 1',
  'class K(enum.IntFlag):\n  A = enum.auto()\n  B = enum.auto()\n  X = A | B\n  C = enum.auto()\nY = K.C.value',
  'class K(enum.Flag):\n  A = 1\n  B = 2\nY = ~K.A',
  'class K(enum.Enum):\n  _ignore_ = "z"\n  A = 5\n  X = enum.auto()\nZ = K.A\nY = f"{Z}"',
  'class K(enum.Enum):\n  __rank__ = 9\n  X = enum.auto()\nY = K.X.name',
  'class K(enum.Enum):\n  A = 1, 2\n  def __init__(self, name_, size): self.size = size * 2\nY = K.A.size + 1',
  'K = SimpleNamespace(X=#1)\nY = K.X + 1',
  'def f(size): return SimpleNamespace(size=size * 2)\nK = f(size=#1)\nY = K.size + 1',
  // Changes
  'X = [#1]\nX.append(#2)',
  'X = [#1]\nY = X\nY += [#2]',
  'X = [#1]\nZ = [#2]\nY = X\nY += Z',
  'X = [#1]\nY = X\nY *= 2',
  'X = Y = [#1]\nY.append(#2)',
  'X = [#1]\nY = X + [#2]\nY.append(1)',
  'X = [#1, #2]\ndel X[0]',
  'X = [#1, #2]\nX[:] = [#3]',
  'X = [#1]\nlist.append(X, #2)',
  'X = [#1]\n(X).append(#2)',
  'X = [#1]\nY = [X]\nY[0].append(#2)',
  'X = [#1]\nfor each in (X,): each.append(#2)',
  'X = {"a": #1, "b": #2}\nX["a"] = #3',
  'X = {"a": #1}\nX |= {"a": #2}',
  'X = {"a": #1}\nX.__setitem__("a", #2)',
  'X = {"a": #1, **{"a": #2}}\nY = X["a"]',
  'Z = "a"\nX = {"a": #1, Z: #2}\nY = X["a"]',
  'Z = "b"\nX = {Z: #1, "Z": #2}\nY = X["Z"]',
  'Z = "b"\nX = {"Z": #1, Z: #2}\nY = X["Z"]',
  'K = {"pro": {"a": #1}}\nX = K["pro"]\nX["a"] = #2\nY = K["pro"]["a"]',
  'K = {"pro": {"a": #1}}\nK.get("pro")["a"] = #2\nY = K["pro"]["a"]',
  'K = {"pro": {"a": #1}}\nK.setdefault("pro", {}).update(a=#2)\nY = K["pro"]["a"]',
  'K = {"pro": {"a": #1}}\nfor each in K.values(): each["a"] += 1\nY = K["pro"]["a"]',
  'K = {"pro": {"a": #1}}\nfor key, each in K.items(): each["a"] += 1\nY = K["pro"]["a"]',
  'K = [{"a": #1}]\nfor at, each in enumerate(K): each["a"] += 1\nY = K[0]["a"]',
  'K = [{"a": #1}]\n[each.update(a=#2) for each in K]\nY = K[0]["a"]',
  'K = [{"a": #1}]\nfirst, = K\nfirst["a"] = #2\nY = K[0]["a"]',
  'K = {"pro": {"a": #1}}\nX = K.copy()\nX["pro"]["a"] = #2\nY = K["pro"]["a"]',
  'K = {"pro": {"a": #1}}\nX = {**K}\nX["pro"]["a"] = #2\nY = K["pro"]["a"]',
  'K = {"pro": {"a": #1}}\nX = dict(K)\nX["pro"]["a"] = #2\nY = K["pro"]["a"]',
  'X = [#1]\ndef f(items=X): items.append(#2)\nf()',
];

/** The cited file's statements, and other files from the folder that the project runs from. */
const IMPORTS = [
  ['from shop.K import X\nY = X + 1', { 'shop/K.py': 'X = #1' }],
  ['from shop import K\nY = K.X + 1', { 'shop/K.py': 'X = #1' }],
  ['import shop.K\nY = shop.K.X + 1', { 'shop/K.py': 'X = #1' }],
  ['from . import K as module\nY = module.X + 1', { 'shop/K.py': 'X = #1' }],
  ['from K import X\nY = X + 1', { 'K.py': 'X = #1', 'shop/K.py': 'X = #2' }],
  ['from K import X\nY = X + 1', { 'K.py': 'X = #1', '/tools/K.py': 'X = #2', '/K.py': 'X = #3' }],
  ['from K.a import X\nY = X + 1', { 'K/a.py': 'X = #1', '/K/a.py': 'X = #2' }],
  ['from K import X\nY = X + 1', { 'K.py': 'X = #1', 'K/__init__.py': 'X = #2' }],
  ['from K import X\nY = X + 1', { 'K.py': 'X = #1', 'K/other.py': 'X = #2' }],
  ['from K import X\nY = X + 1', { 'K/__init__.py': 'from .a import *', 'K/a.py': 'X = #1' }],
  [
    'from K import a\nY = a.X + 1',
    { 'K/__init__.py': 'from . import b as a', 'K/a.py': 'X = #1', 'K/b.py': 'X = #2' },
  ],
  ['from K import a\nY = a.X + 1', { 'K/__init__.py': 'from . import a', 'K/a.py': 'X = #1' }],
  [
    'from signal import SIGINT\nY = SIGINT + 1',
    { '/tools/signal.py': 'SIGINT = 9', 'shop/signal.py': 'SIGINT = 9' },
  ],
  ['X = #1\ntry:\n  from K import *\nexcept ImportError:\n  pass', { 'K.py': 'X = #2' }],
  ['X = #1\ntry:\n  from .K import *\nexcept ImportError:\n  pass\nY = X + 1', { 'shop/K.py': 'Z = #2' }],
  ['X = #1\nsys.path.append(ROOT + "/conf")\nfrom K import *', { 'conf/K.py': 'X = #2' }],
  ['X = #1\nsys.path.append(ROOT + "/shop")\nfrom K import *', { 'shop/K.py': 'X = #2' }],
  ['X = #1\nexec(open(ROOT + "/K.py").read())', { 'K.py': 'X = #2' }],
  ['X = #1\nfrom K import *', { 'K.py': 'from KMore import *', 'KMore.py': 'X = #2' }],
  ['X = [#1]\nfrom .K import *', { 'shop/K.py': 'from .settings import X\nX.append(#2)' }],
  ['from K import *\nX = #1\nY = X + 1', { 'K.py': 'X = #2' }],
  ['from K import *\nif OFF:\n  X = #1\nY = X + 1', { 'K.py': 'X = #2' }],
  ['from K import *\ntry:\n  X\nexcept NameError:\n  X = #1', { 'K.py': 'X = #2' }],
  ['from K import *\nX += 1\nY = X + 1', { 'K.py': 'X = #1' }],
  ['from K import *\nX.append(#2)\nY = len(X)', { 'K.py': 'X = [#1]' }],
  ['from K import *\nX["a"] = #2\nY = X["a"]', { 'K.py': 'X = {"a": #1}' }],
  ['from K import *\nfrom KMore import *\nY = X + 1', { 'K.py': 'X = #1', 'KMore.py': 'X = #2' }],
  [
    'from K import *\nfrom KMore import *\nY = X + 1',
    { 'K.py': 'X = #1', 'KMore.py': '__all__ = []\nX = #2' },
  ],
  ['try:\n  from K import X\nexcept ImportError:\n  X = #1', { 'K.py': 'X = #2' }],
  [
    'if ON:\n  from K import X\nelse:\n  from KMore import X\nY = X + 1',
    { 'K.py': 'X = #1', 'KMore.py': 'X = #2' },
  ],
  ['import K\nK.X = #2\nfrom K import X\nY = X + 1', { 'K.py': 'X = #1' }],
  ['from . import K\nK.X = #2\nfrom shop.K import *\nY = X + 1', { 'shop/K.py': 'X = #1' }],
  ['from K import *\nX = min(#1, #2)\nY = len([1])', { 'K.py': 'min = max\ndef len(items): return 7' }],
  ['import K\nK.X = #2\nY = K.X + 1', { 'K.py': 'X = #1' }],
  ['from K import X\nX.append(#2)\nY = len(X)', { 'K.py': 'X = [#1]' }],
];

const PRELUDE = `import enum, math, os, sys
from contextlib import nullcontext
from datetime import timedelta
from decimal import Decimal
from types import SimpleNamespace
ON, OFF, ROOT = len(sys.argv) > 0, len(sys.argv) < 0, sys.path[0]`;

export function generate(random, index) {
  const { pick, int, times } = random;
  const root = pick(['', 'src/', 'backend/', 'services/api/']);
  const [lines, numbers, names, others] = [[PRELUDE], [], [], {}];
  for (const name of times(4, 7, (at) => `N${at}`)) {
    lines.push(`${name} = ${number(random, numbers)}`);
    numbers.push(name);
  }
  lines.push(`T = ${text(random, numbers)}`);
  // Every situation has its turn, in the company of another.
  const situations = [
    [SITUATIONS[index % SITUATIONS.length]],
    [pick(SITUATIONS)],
    IMPORTS[index % IMPORTS.length],
  ];
  for (const [at, [statements, files = {}]] of situations.entries()) {
    const fill = (code) =>
      code
        .replace(/\b([XYZ])\b/g, `$1${at}`)
        .replace(/\bK/g, `${files === situations[2][1] ? 'k' : 'K'}${at}`)
        .replace(/#(\d)/g, (_, digit) => `(${100 * digit + int(0, 99)}${pick(['', '', ' * 2', ' // 3'])})`);
    lines.push(fill(statements));
    for (const [path, code] of Object.entries(files))
      others[fill(path.startsWith('/') ? path.slice(1) : root + path)] ??= fill(code);
    names.push(...['X', 'Y', 'X.a', 'X.b', 'K.X', 'K.Y', 'K.pro.a'].map(fill));
  }
  const files = { [`${root}shop/settings.py`]: lines.join('\n'), [`${root}shop/__init__.py`]: '', ...others };
  return { files, names: [...numbers, 'T', ...names], root };
}
