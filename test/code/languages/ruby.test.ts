import { expect, it } from 'vitest';
import { defaultsOf, valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'follows Ruby’s arithmetic',
    'D = 7\nA = (D * 2)\nH = -9 / 2\nF = 9 / 2.0\nO = 010 + 1\nS = D << 2\nM = [D, 3].min\nX, Y = 1, 2',
    { A: '14', H: '-5', F: '4.5', O: '9', D: '7', S: '28', M: '3', Y: '2' },
  ],
  [
    'joins strings',
    'N = 2\nA = "a#{N}" \'b\\n\'\nT = "\\t"\nL = (%w[a b] + [:c]).freeze',
    { A: 'a2b\\n', T: '`"\\t"`', L: 'a, b, c' },
  ],
  [
    'reads Rails’ durations and sizes',
    'A = 30.minutes\nB = (A * 4).to_i\nC = 5.megabytes\nD = 1.year.to_i\nE = 6.months\nF = 1.day.ago\nG = A.in_hours',
    { A: '30 minutes', B: '7200', C: '5242880', D: '31556952', E: '6 months', F: '`1.day.ago`', G: '0.5' },
  ],
  [
    'finds constants as Ruby does',
    'X = 1\nmodule M\n X = 2\nend\nmodule M\n A = X * 10\n B = ::X * 10\nend\nclass M::K\n C = X * 10\nend\nclass P\n X = 3\nend\nclass Q < P\n D = X * 10\nend',
    { A: '20', B: '10', C: '10', D: '30' },
  ],
  [
    'keeps apart what each method sets',
    'class C\n def a\n  @title = "A"\n end\n def b!\n  @title = "B"\n end\nend\nmodule M\n X = 1\nend\nmodule M\n X = 2\nend\nY = M::X + 1',
    { 'a.title': 'A', 'b.title': 'B', Y: '`M::X + 1`' },
  ],
  [
    'reports what is changed later',
    'S = 5\nS = 50 if x\nT = ["a"]\nT << "png"\nO = { a: 1, b: 2 }\nO[:a] = 3\nU = [1]\nU.dup.push(2)\nn = 1\nx.each { n += 1 }\nclass C\n @@k = 1\n def f\n  @@k = 2\n end\nend',
    { S: changed, T: changed, 'O.a': changed, 'O.b': '2', U: '1', n: changed, '@@k': changed },
  ],
  [
    'takes no parameter or method for a variable',
    'a = 1\ndef f\n b = a * 2\nend\nx.each { |a| c = a * 2 }',
    { a: '1', b: '`a * 2`', c: '`a * 2`' },
  ],
  [
    'reads hashes, named arguments and calls on the next line',
    'PRO = { seats: 10 }.freeze\nT = { seats: 5, **PRO }\nK = Limit.new(max: 3)\nL = [1, 2]\n  .map { |n| n * 2 }',
    { 'T.seats': '10', 'K.max': '3', L: '`[1, 2] .map { |n| n * 2 }`' },
  ],
])('%s', async (_, text, expected) => {
  expect(await valuesOf({ 'a.rb': text }, Object.keys(expected))).toEqual(expected);
});

it('finds constants in the same folder, in required files and in Rails’ models', async () => {
  const texts = {
    'app/jobs/a.rb': 'require_relative "../limits"\nmodule Shop\n A = MAX + NEAR + LineItem::DAYS\nend',
    'app/jobs/b.rb': 'module Shop\n NEAR = 20\nend',
    'app/limits.rb': 'MAX = 100',
    'app/models/line_item.rb': 'class LineItem\n DAYS = 3\nend',
  };
  expect(await valuesOf(texts, ['A'])).toEqual({ A: '123' });
});

it('reads the fallbacks of environment reads', async () => {
  const text =
    'A = ENV.fetch("X", "5").to_i * 2\nB = (ENV["Y"] || 6).to_i\nC = ENV.fetch("Z")\nport ENV.fetch("PORT") { 3000 }';
  expect(await defaultsOf({ 'a.rb': text }, ['A', 'B', 'C', 'PORT'])).toEqual({
    A: '10',
    B: '6',
    C: undefined,
    PORT: '3000',
  });
});

it('shows only literals as plain text unless values are worked out', async () => {
  const text =
    'T = <<~X\n  A = 1\nX\nmodule M\n  A = %w[a b].freeze\n  B = (60 * 6).freeze\nend\nconfig.zone = :utc';
  const expected = { A: 'a, b', 'M::A': 'a, b', B: '`(60 * 6)`', zone: 'utc' };
  expect(await valuesOf({ 'a.rb': text }, Object.keys(expected), { computes: false })).toEqual(expected);
});

it('follows a class into the files that open it, and up to its ancestors', async () => {
  const texts = {
    'app/jobs/a.rb':
      'DAYS = 1\nclass Job < Base\n A = DAYS * 2\n B = Shop::Cart::MAX + 1\n TRIES = 1\nend\nrequire_relative "../patch"',
    'app/jobs/base.rb': 'class Base\n DAYS = 3\nend',
    'app/services/shop/cart.rb': 'module Shop\n class Cart\n  MAX = 9\n end\nend',
    'app/patch.rb': 'class Job\n TRIES = 5\nend',
  };
  expect(await valuesOf(texts, ['A', 'B', 'TRIES'])).toEqual({ A: '`DAYS * 2`', B: '10', TRIES: changed });
});
