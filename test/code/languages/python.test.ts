import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'follows Python’s arithmetic',
    'D = 7\nA = D * 2\nH = 9 / 2\nF = -9 // 2\nM = -1 % 5\nP = -2 ** 2\nS = (1\n << 20)\nI = int(2.9) + max(1, D) + len([1, 2])\nX, Y = 1, 2\nV = W = 3',
    { A: '14', H: '4.5', F: '-5', M: '4', P: '-4', S: '1048576', I: '11', Y: '2', V: '3', W: '3' },
  ],
  [
    'joins strings',
    'N = 2\nA = f"a{N}{{" "b"\nB = f"{N:03}"\nT = "\\t"\nR = r"\\d"\nE = "\\$"\nL = [*[1], N] + [3]',
    { A: 'a2{b', B: '`f"{N:03}"`', T: '`"\\t"`', R: '\\d', E: '\\$', L: '1, 2, 3' },
  ],
  [
    'reads durations',
    'import datetime as dt\nfrom datetime import timedelta\nA = timedelta(hours=1, minutes=30)\nB = dt.timedelta(7) * 2\nC = int(A.total_seconds())',
    { A: '90 minutes', B: '14 days', C: '5400' },
  ],
  [
    'does not take a name of its own for a built-in',
    'def max(a, b): pass\nfrom x import timedelta\nA = max(1, 2)\nB = timedelta(1)',
    { A: '`max(1, 2)`', B: '`timedelta(1)`' },
  ],
  [
    'counts enum members',
    'from enum import Enum, Flag, StrEnum, auto\nclass E(Enum):\n A = auto()\n B = 5\n C = auto()\nclass F(Flag):\n R = auto()\n W = auto()\n X = auto()\nclass S(StrEnum):\n UP = auto()\nclass O(Mine, Enum):\n Q = auto()\nV = E.C.value + 1\nT = f"{E.C}"',
    { A: '1', C: '6', X: '4', UP: 'up', Q: '`auto()`', V: '7', T: '`f"{E.C}"`' },
  ],
  [
    'reads Django’s fields and choices',
    'from django.db import models\nclass P(models.Model):\n N = 50\n title = models.CharField(max_length=N * 2, **more)\n def f(self):\n  self.title = "x"\n  self.title += "y"\nclass S(models.IntegerChoices):\n LOW = 1, "Low"',
    { 'title.max_length': '100', 'LOW.label': 'Low', 'LOW.value': '1' },
  ],
  [
    'reports what is changed later',
    'S = 5\nif x:\n S = 50\nT = ["a"]\nT.append("png")\nG = 1\ndef f():\n global G\n G += 1\nO = {"a": 1, "b": 2}\nO["a"] = 3\nI = 1\nfor I in x: pass\nclass C:\n K = 1\n def __init__(self):\n  self.n = 0\n  self.m = 4\n @classmethod\n def g(cls):\n  cls.K = 2\n def h(self):\n  self.n += 1\ntry:\n from y import U\nexcept ImportError:\n U = 1',
    {
      S: changed,
      T: changed,
      G: changed,
      'O.a': changed,
      'O.b': '2',
      I: changed,
      'C.K': changed,
      n: changed,
      m: '4',
      U: changed,
    },
  ],
  [
    'takes no parameter or local for a constant',
    'A = 1\ndef f(A):\n B = A * 2\ndef g(n):\n A = 3\n if x: n = 1\n C = n + 1\nclass K:\n A = 5\n def m(self):\n  D = A + 1',
    { A: '1', B: '`A * 2`', C: '`n + 1`', D: '2' },
  ],
  [
    'names a key that is a constant by its name or its value',
    'from x import BAD\nOK = "ok"\nP = {BAD: 1, OK: 2}',
    { 'P.BAD': '1', 'P.OK': '2', 'P.ok': '2' },
  ],
  [
    'follows spreads',
    'from x import LIMIT\nPRO = dict(seats=10)\nT = {"seats": 5, **PRO}\nRETRY = {"LIMIT": 3}',
    { 'T.seats': '10', LIMIT: expect.stringContaining('is imported') },
  ],
])('%s', async (_, text, expected) => {
  expect(await valuesOf({ 'a.py': text }, Object.keys(expected))).toEqual(expected);
});

it('follows imports within the project', async () => {
  const texts = {
    'src/shop/cart/a.py':
      'from ..limits import MAX as M\nfrom shop import limits\nfrom shop.limits import MAX\nfrom .base import *\nA = M + limits.MAX + MAX + BASE\nLATE = 1\nfrom .local import *',
    'src/shop/limits.py': 'MAX = 10',
    'src/shop/cart/base.py': 'BASE = 1',
    'src/shop/cart/local.py': 'LATE = 2',
  };
  expect(await valuesOf(texts, ['A', 'LATE'])).toMatchObject({
    A: '31',
    LATE: expect.not.stringMatching(/^\d/),
  });
});

it('reads the fallbacks of environment reads', async () => {
  const text =
    'import os\nA = int(os.getenv("A", "5")) * 2\nB = os.environ.get("B") or 6\nC = env.int("C", default=7)\nD = env("D", int)\nrun(os.environ.get("PORT", 80))';
  expect(await defaultsOf({ 'a.py': text }, ['A', 'B', 'C', 'D', 'PORT'])).toEqual({
    A: '10',
    B: '6',
    C: '7',
    D: undefined,
    PORT: '80',
  });
});

it('shows only literals as plain text unless values are worked out', async () => {
  const text =
    'class Cart:\n    MAX: int = 3\n    def f(self):\n        MAX = 9\nclass Order:\n    MAX = f"{x}"\nR = 1\nR = 2\nS = frozenset({"a", "b"})\nP = (60 * 6)';
  const expected = {
    'Cart.MAX': '3',
    'Order.MAX': '`f"{x}"`',
    MAX: '! fits a.py:2 and a.py:6. Write Cart.MAX or Order.MAX.',
    MAXX: '! names nothing in a.py. Did you mean MAX?',
    R: expect.stringContaining('a.py:7 and a.py:8'),
    S: 'a, b',
    P: '`(60 * 6)`',
  };
  expect(await valuesOf({ 'a.py': text }, Object.keys(expected), { computes: false })).toEqual(expected);
});

it('finds modules from the folder that the project runs from', async () => {
  const texts = {
    'api/shop/settings.py':
      'from limits import MAX\nfrom signal import SIGINT\nA = MAX + 1\nB = SIGINT + 1\nLATE = 1\ntry:\n from local_settings import *\nexcept ImportError:\n pass',
    'api/shop/__init__.py': '',
    'api/shop/signal.py': 'SIGINT = 9',
    'api/limits.py': 'MAX = 1',
    'api/limits/__init__.py': 'MAX = 10',
    'api/local_settings.py': 'LATE = 2',
  };
  expect(await valuesOf(texts, ['A', 'B', 'LATE'])).toEqual({ A: '11', B: '`SIGINT + 1`', LATE: changed });
});

it('reads what the grammar gets wrong', async () => {
  const text =
    "A = 8 ^ 1 & 7\nB = 6 & 3 ^ 8\nR = r'\\\\'\nclass K:\n N = 1\n def f(self):\n  type(self).N = 2";
  const expected = { A: '9', B: '10', R: '\\\\', N: changed };
  expect(await valuesOf({ 'a.py': text }, Object.keys(expected))).toEqual(expected);
});

it.each([
  ['X = 1\nexec("pass\\nX = 2")\nY = X + 1', '`X + 1`'],
  ['X = 1\nCODE = "X = 2"\nexec(CODE, globals())\nY = X + 1', '`X + 1`'],
  ['X = 1\nexec("X = 2", {})\nY = X + 1', '2'],
  ['from mod import *\nY = min(1, 2)', '`min(1, 2)`'],
  ['import mod as m\nm.X = 2\nfrom mod import X\nY = X + 1', '`X + 1`'],
  ['import mod\nmod.X = 2\nfrom mod import *\nY = X + 1', '`X + 1`'],
  ['import mod\nmod.Z = 2\nfrom mod import X\nY = X + 1', '2'],
  ['X = b"abc"\nY = len(X) + 1', '4'],
  ['Y = len("é")', '`len("é")`'],
  ['import logging, stat\nY = logging.INFO + stat.S_IRWXO', '27'],
  ['import logging\nlogging.INFO = 1\nY = logging.INFO + 1', '`logging.INFO + 1`'],
])('gives the true value or none: %j', async (text, Y) => {
  expect(await valuesOf({ 'a.py': text, 'mod.py': 'X = 1\nmin = max' }, ['Y'])).toEqual({ Y });
});

it('shows the first value without computeValues, whatever exec does', async () => {
  const texts = { 'a.py': 'import stat\nX = 1\nexec("X = 2")\nY = stat.S_IRWXO' };
  expect(await valuesOf(texts, ['X', 'Y'], { computes: false })).toEqual({ X: '1', Y: '`stat.S_IRWXO`' });
});
