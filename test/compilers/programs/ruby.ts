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
  '017',
  '0_17',
  '0o17',
  '0b101',
  '0d19',
];
const FRACTIONS = ['0.5', '2.0', '1e3', '1_0.5', '0.1', '2.675', '3r'];
const TEXTS = String.raw`"a" 'it\'s' 'a\nb' "\x41\u00e9" "\101" "a\sb" "\d" "\#{a}" '#{a}' %q(a(b)) %(a\)) ?a :a :"a-b" %s(a) %s(a\tb) "#$0" %w[a#{1}] %W[a#{1}] %i[a]`;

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
    () => `${pick(['', '-'])}${part()} ${pick(['/', '%'])} ${divisor()}`,
    () => `${pick(['-', '+', '- '])}${part()}`,
    () => `${pick(['-', '~', '', '- ', '+'])}${int(2, 3)} ** ${pick(['2', '3', '2 ** 0', '1 ** 3'])}`,
    () =>
      `(${part(true)} ${pick(['&', '|', '^'])} ${part(true)} ${pick(['&', '|', '^', '+'])} ${part(true)})`,
    () => `(${part(true)} ${pick(['<<', '>>'])} ${int(-2, 4)} + 1)`,
    () => `(${part(false)}).${pick(['to_i', 'round', 'floor', 'ceil'])}`,
    () => `${pick(['-', '- ', ''])}${pick(['2.5', '7'])}.${pick(['abs.to_i', 'floor', 'ceil', 'to_i'])}`,
    () => `[${part()}, ${part()}].${pick(['min', 'max', 'size', 'sum', 'first'])}`,
    () => `(${part()} ${pick(['||', '&&', 'if $on', 'rescue'])} ${part()})`.replace(/(\$on) .*/, '$1)'),
    () =>
      pick(['"12".to_i', '"1.5".to_i', '"0x1A".to_i', 'Integer("010")', 'Integer(2.9)', '5.size', '5[0]']),
    () =>
      pick([
        '{ a: 5, "a" => 6 }[:a]',
        '{ "a" => 5, a: 6 }["a"]',
        '{ 1 => 5, 1.0 => 6 }[1]',
        '({ a: 5 }["a"]).to_i',
      ]),
    () => `[4, 5, 6]${pick(['[0]', '[-1]', '[1.9]', '.fetch(1)', '[0..1].size', '.count(4)'])}`,
  ];
  const ofAny = [
    () => `${part()} ${pick(['/', '%'])} ${pick(['0.5', '-2.5', '0.1'])}`,
    () => `(${part()}).${pick(['abs', 'to_f', 'fdiv(2)'])}`,
    () => `${pick(['2', '-2', '10'])} ** -${int(1, 2)}`,
    () => `[${int(1, 9)}, 4.5].${pick(['min', 'max'])} / 2`,
  ];
  return pick(isWhole ? ofWhole : [...ofWhole, ...ofAny])();
}

function text(random, names) {
  const { pick } = random;
  const literal = () => pick(TEXTS.split(' ').slice(0, 9));
  return pick([
    () => pick(TEXTS.split(' ')),
    () => pick(TEXTS.split(' ')),
    () => `${literal()} ${pick(['', '+'])} ${literal()}`,
    () => `"a#{${number(random, names, 1)}}b"`,
    () => `(${number(random, names, 1)}).to_s`,
    () =>
      pick(['"#{nil}"', '"#{2 ** -1}"', '"#{[1]}"', '"#{1e16}"', '"ab" * 2', '[1, 2] - [1]', '[1, 2] | [2]']),
    () => pick(['{ a: 5 }["a"]', '{ "a" => 5 }[:a]', '{ "a": 5 }[:a]', '[*1..3]', '[*nil, 1]', '1, 2']),
  ])();
}

/** Statements about the constant `X`, with helpers `Y`, `K` and `x`. Each of `1`, `2` and `3` after a `#` is some number. */
const SITUATIONS = [
  // Another binding
  'X = #1\nX = #2 if $on',
  'if $off\n X = #1\nelse\n X = #2\nend',
  'X = #1\nX ||= #2\nY = X + 1',
  'X = #1\nX += 1',
  'X = #1\n::X = #2',
  'X = #1\nObject.const_set(:X, #2)',
  'X, Y = #1, #2',
  'X, Y = [#1, #2], #3',
  'X, *Y = #1, #2',
  'X = Y = #1',
  'X = #1 unless defined?(X)',
  'x = #1 if $off\nX = x',
  'x = #1\n[#2].each { |y| x = y }\nX = x',
  'x = #1\n[#2].each { |x| x += 1 }\nX = x',
  'x = #1\nfor x in [#2] do end\nX = x',
  'x = #1\n#2 => x\nX = x',
  'x = #1\ncase { x: #2 }\nin { x: } then 1\nend\nX = x',
  'x = #1\ncase [#2]\nin [*x] then 1\nend\nX = x',
  'x = #1\n/(?<x>a)/ =~ "a"\nX = x',
  'x = #1\ndef f\n x = #2\nend\nf\nX = x',
  'y = #1\nx = y + 1\ny = #2\nx = y + 1\nX = x',
  'X = #1\n=begin\nX = #2\n=end',
  // Modules
  'X = #1\nclass K\n X = #2\n Y = X + 1\nend',
  'X = #1\nclass K\n Y = X + 1\n X = #2\nend',
  'X = #1\nclass K\n X = #2 if $off\n Y = X + 1\nend',
  'X = #1\nclass K\n X = #2 unless defined?(X)\n Y = X + 1\nend',
  'X = #1\nclass K\n X ||= #2\n Y = X + 1\nend',
  'X = #1\nclass K\n class << self\n  X = #2\n end\n Y = X + 1\nend',
  'X = #1\nclass K\n const_set(:X, #2)\n Y = X + 1\nend',
  'X = #1\nclass K; end\nK::X = #2\nclass K\n Y = X + 1\nend',
  'X = #1\nclass K\n self::X = #2\n Y = X + 1\nend',
  'class K\n X = #1\nend\nclass K\n X = #2\nend\nY = K::X + 1',
  'class K\n X = #1\nend\nclass K\n Y = X + 1\nend',
  'class K\n X = #1\nend\nK::X = #2\nY = K::X + 1',
  'class K\n X = #1\nend\nK.send(:remove_const, :X)\nK.const_set("X", #2)\nY = K::X + 1',
  'class K\n X = #1\nend\nmodule KOuter\n class ::K\n  X = #2\n end\nend\nY = K::X + 1',
  'class K\n X = #1\nend\nmodule KOuter\n class K\n  X = #2\n end\n Z = K::X + 1\nend\nY = KOuter::Z',
  'module K\n class A\n  X = #1\n end\nend\nclass K::A\n X = #2\nend\nY = K::A::X + 1',
  'X = #1\nmodule K\n X = #2\nend\nclass K::A\n Z = X + 1\nend\nY = K::A::Z',
  'X = #1\nmodule K\n X = #2\n class A\n  Z = X + ::X\n end\nend\nY = K::A::Z',
  'X = #1\nclass KA\n X = #2\nend\nclass KB < KA; end\nclass K < KB\n Y = X + 1\nend',
  'X = #1\nclass KA\n X = #2\nend\nclass K < KA; end\nclass K\n Y = X + 1\nend',
  'X = #1\nmodule KM\n class A\n  X = #2\n end\nend\nclass K < KM::A\n Y = X + 1\nend',
  'class KA\n X = #1\nend\nmodule KM\n X = #2\n class A < KA\n  Z = X + 1\n end\nend\nY = KM::A::Z',
  'module KA\n X = #1\nend\nmodule KB\n X = #2\nend\nclass K\n include KA\n include KB\n Y = X + 1\nend',
  'module KA\n X = #1\nend\nmodule KB\n X = #2\nend\nclass K\n include KA, KB\n Y = X + 1\nend',
  'module KA\n X = #1\nend\nmodule KB\n X = #2\nend\nclass K\n prepend KA\n include KB\n Y = X + 1\nend',
  'X = #1\nmodule KA; end\nmodule KB\n X = #2\nend\nclass K\n include KA, KB\n Y = X + 1\nend',
  'X = #1\nmodule KA\n X = #2\nend\nclass K\n Y = X + 1\n include KA\nend',
  'X = #1\nmodule KA\n X = #2\nend\nclass K\n extend KA\n Y = X + 1\nend',
  'class KA\n X = #1\nend\nclass K < KA; end\nY = K::X + 1',
  'X = #1\nK = Class.new do\n X = #2\nend\nY = X + 1',
  'class Float; end\nY = Float::DIG + 1\nDIG = #1',
  // Changes
  'X = [#1]\nX << #2',
  'X = [#1]\nY = X << #2',
  'X = [#1]\nx = X\ny = (x << #2)',
  'X = Y = [#1]\nY.push(#2)',
  'X = [#1]\nx = X\nx += [#2]',
  'X = [#1]\n(X).push(#2)',
  'X = [#1]\nX&.push(#2)',
  'X = [#1]\nX.<<(#2)',
  'X = [#1]\nX.send(:push, #2)',
  'X = [#1]\nX.tap { |x| x << #2 }',
  'X = [#1]\n[#2].each_with_object(X) { |y, x| x << y }',
  'X = [#1]\nX.dup << #2',
  'X = [#1]\nY = [X]\nY[0] << #2',
  'X = +"a"\nX << "b"',
  'X = "a"\nX[0] = "b"',
  'X = ["a"]\nX.each(&:upcase!)',
  'X = ["a"]\nX.each { _1 << "b" }',
  'X = { a: #1, b: #2 }\nX[:a] += 1',
  'X = { a: #1 }\nX.merge!(a: #2)',
  'X = { a: #1, **{ a: #2 } }\nY = X[:a]',
  'a = #1\nX = { a: }',
  'K = { pro: { a: #1 } }\nx = K[:pro]\nx[:a] = #2\nY = K[:pro][:a]',
  'K = { pro: { a: #1 } }.freeze\nK.fetch(:pro)[:a] = #2\nY = K[:pro][:a]',
  'K = { pro: { a: #1 } }\nK.each_value { |x| x[:a] += 1 }\nY = K[:pro][:a]',
  'K = { pro: { a: #1 } }\nK.each do |_, x|\n x[:a] += 1\nend\nY = K[:pro][:a]',
  'K = { pro: { a: #1 } }\nK.values.each { |x| x[:a] += 1 }\nY = K[:pro][:a]',
  'K = { pro: { a: #1 } }\nK.dup[:pro][:a] = #2\nY = K[:pro][:a]',
  'K = [{ a: #1 }]\nfor x in K do x[:a] += 1 end\nY = K[0][:a]',
  'K = [{ a: #1 }]\nK.find { true }[:a] = #2\nY = K[0][:a]',
  'K = [{ a: #1 }]\nx, = K\nx[:a] = #2\nY = K[0][:a]',
  'class K\n X = [#1]\nend\nclass K\n X << #2\nend',
  'class K\n X = [#1]\nend\nclass KSub < K\n X << #2\nend',
  'class K\n X = [#1]\nend\nK::X << #2',
  'class K\n X = [#1]\n def self.f\n  self::X << #2\n end\nend\nK.f',
];

/** The cited file's statements, and other files of `lib`, which is on the load path. */
const REQUIRES = [
  ['require_relative "k"\nY = X + 1', { 'shop/k.rb': 'X = #1' }],
  ['require_relative "../k"\nY = K::X + 1', { 'k.rb': 'module K\n X = #1\nend' }],
  ['require "deep/k"\nY = K::X + 1', { 'deep/k.rb': 'module K\n X = #1\nend' }],
  ['require "deep/k"\nY = X + 1', { 'deep/k.rb': 'X = #1', 'shop/k.rb': 'X = #2' }],
  ['X = #1\nrequire_relative "k"', { 'shop/k.rb': 'X = #2' }],
  ['X = #1\nrequire "deep/k"', { 'deep/k.rb': 'X = #2' }],
  ['X = #1\nload File.join(__dir__, "k.rb")', { 'shop/k.rb': 'X = #2' }],
  ['X = #1\nrequire File.expand_path("../k", __dir__)', { 'k.rb': 'X = #2' }],
  ['X = #1\nrequire "#{__dir__}/k"', { 'shop/k.rb': 'X = #2' }],
  ['class K\n X = #1\nend\nrequire_relative "k"\nY = K::X + 1', { 'shop/k.rb': 'class K\n X = #2\nend' }],
  ['require_relative "k"\nX = #1\nY = X + 1', { 'shop/k.rb': 'X = #2' }],
  ['require_relative "k"\nX ||= #1', { 'shop/k.rb': 'X = #2' }],
  ['require "deep/k"\nX = #1 unless defined?(X)', { 'deep/k.rb': 'X = #2' }],
  [
    'require_relative "k"\nclass K\n X = #1 unless const_defined?(:X)\nend',
    { 'shop/k.rb': 'class K\n X = #2\nend' },
  ],
  ['require_relative "k"\nX = #1\nclass K\n Y = X + 1\nend', { 'shop/k.rb': 'class K\n X = #2\nend' }],
  [
    'require_relative "k"\nX = #1\nclass K < KBase\n Y = X + 1\nend',
    { 'shop/k.rb': 'class KBase\n X = #2\nend' },
  ],
  [
    'require_relative "k"\nclass K < KBase\n Y = X + 1\nend',
    { 'shop/k.rb': 'X = #1\nclass KBase\n X = #2\nend' },
  ],
  ['require_relative "k"\nclass K\n include KM\n Y = X + 1\nend', { 'shop/k.rb': 'module KM\n X = #2\nend' }],
  [
    'require_relative "k"\nclass K::A\n Z = X + 1\nend\nY = K::A::Z',
    { 'shop/k.rb': 'X = #1\nmodule K\n X = #2\nend' },
  ],
  ['require_relative "k"\nX << #2\nY = X.size', { 'shop/k.rb': 'X = [#1]' }],
  ['require_relative "k"\nK::X[:a] = #2\nY = K::X[:a]', { 'shop/k.rb': 'module K\n X = { a: #1 }\nend' }],
  ['require_relative "k"\nx = #1\nY = x + 1', { 'shop/k.rb': 'x = #2' }],
];

export function generate(random, index) {
  const { pick, int, times } = random;
  const root = pick(['lib/', 'gems/shop/lib/']);
  const [lines, numbers, names, others] = [[], [], [], {}];
  for (const name of times(4, 7, (at) => `N${at}`)) {
    lines.push(`${name} = ${number(random, numbers)}`);
    numbers.push(name);
  }
  lines.push(`T = ${text(random, numbers)}`);
  // Every situation has its turn, in the company of another.
  const situations = [
    [SITUATIONS[index % SITUATIONS.length]],
    [pick(SITUATIONS)],
    REQUIRES[index % REQUIRES.length],
  ];
  for (const [at, [statements, files = {}]] of situations.entries()) {
    const fill = (code) =>
      code
        .replace(/\b([XYZxyk]\b|K)/g, `$1${at}`)
        .replace(/#(\d)/g, (_, digit) => `(${100 * digit + int(0, 99)}${pick(['', '', ' * 2', ' / 3'])})`);
    lines.push(fill(statements));
    for (const [path, code] of Object.entries(files)) others[root + fill(path)] = fill(code);
    names.push(...['X', 'Y', 'X.a', 'X.b', 'K.X', 'K.Y', 'K.pro.a'].map(fill));
  }
  const files = { [`${root}shop/settings.rb`]: lines.join('\n'), ...others };
  return { files, names: [...numbers, 'T', ...names], root };
}
