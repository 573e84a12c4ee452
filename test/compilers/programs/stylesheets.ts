import { join } from 'node:path';

const PLAIN = ['0', '1', '2', '3', '7', '.5', '1.50', '10', '-4', '1e2', '0.1'];

/** A length in pixels, or a plain number, so that most results have a unit that CSS knows. */
function number(random, { names, functions }, unit, depth = 2) {
  const { pick, chance } = random;
  if (depth === 0 || chance(0.2))
    return names[unit]?.length > 0 && chance(0.5) ? pick(names[unit]) : pick(PLAIN) + unit;
  const part = (inner = unit) => number(random, { names, functions }, inner, depth - 1);
  const spaced = (sign) => pick([` ${sign} `, ` ${sign} `, ` ${sign} `, sign]);
  const divisor = () => pick(['2', '3', '-4', '.5']);
  return pick([
    () => part() + spaced('+') + part(pick([unit, ''])),
    () => `${part()} - ${part()}`,
    () => part() + spaced('*') + part(''),
    () => `(${part()})${spaced('*')}${part('')}`,
    () => `(${part()}${spaced('/')}${divisor()})`,
    () => `-(${part()})`,
    () => `${pick(['floor', 'ceil', 'abs', 'round'])}(${part()})`,
    () => `${pick(['min', 'max'])}(${part()}, ${part()})`,
    ...functions.map((call) => () => call(part, divisor)),
  ])();
}

/** Values that may be no number, so that nothing is built on them. `N` is a length, and `M` has no unit. */
const ODD_VALUES = [
  ...[
    'N/2',
    'N / 2',
    '12px/1.5',
    '12px/M',
    '(12px/4px)',
    '(N / 4px)',
    '1/2 * 4',
    '4 * 1/2',
    '(1/2) 3',
    '(8px/2 1)',
  ],
  ...[
    'N -1',
    'N - 1',
    'N +1',
    '1 -N',
    '1-1',
    '2px-1px',
    '1 -1',
    '1 +1',
    '0 -N',
    '- N',
    '-N',
    'N*-1',
    '1 - -1',
    '5%2',
  ],
  ...[
    '1in + 1px',
    '1px + 1em',
    '1s + 100ms',
    '50% + 1',
    '2px * 3px',
    '1PX + 1px',
    'min(1in, 50px)',
    'max(1, 2px)',
  ],
  ...[
    'percentage(M)',
    'calc(N + 1px)',
    'calc(N * 2)',
    'calc(100% - N)',
    'calc(1px / 3)',
    'floor(.1 * 3 * 10)',
  ],
  ...[
    'ceil(.1 * 3 * 10)',
    '0 N N * 2',
    'N, N * 2',
    '1px solid red',
    '"a b", serif',
    '#111 + #222',
    '[N]',
    'a-b',
  ],
  ...[
    '"a\\"b"',
    '"\\41 b"',
    "'a' 'b'",
    'a + b',
    '"a" + "b"',
    '"a" + 1',
    '1 + "a"',
    'N !important',
    'true',
    '1 = 1',
  ],
];

export const SASS = {
  sigil: '$',
  extension: 'scss',
  prelude: '@use "sass:math"; @use "sass:map"; @use "sass:meta";',
  functions: [
    (part, divisor) => `math.div(${part()}, ${divisor()})`,
    (part, divisor) => `(${part()}) % ${divisor()}`,
    (part) => `math.max(${part()}, ${part()}, ${part()})`,
    (part) => `map.get((a: ${part()}, b: ${part()}), b)`,
  ],
  oddValues: [
    ...[
      '"a#{N}"',
      '#{N}px',
      '#{1 + 1} + 1',
      '#{M}+#{M}',
      '"#{"a"}"',
      '"#{null}"',
      '"#{1/2}"',
      '"#{(1, 2)}"',
      '1 null 2',
    ],
    ...[
      '(1, null, 2)',
      'if(true, 1, 2)',
      '1 == 1',
      'not true',
      '1 or 2',
      '(1, 2) + (3, 4)',
      '"a" + (1 2)',
      '"a" + 1.50',
    ],
    ...['map.get((1: 5, "1": 6), 1)', 'map.get(("1": 5), 1)', 'map.get((1.0: 5), 1)'],
    ...[
      ...['map.get((red: 5), "red")', 'map.get(("red": 5), red)', 'map.get((true: 5), "true")'],
      'map.get(map.merge((a: 1), (a: 2)), a)',
      'math.div($number2: 2, $number1: 8)',
      'math.max((1, 2)...)',
      '7 % -4',
    ],
  ],
  /** About the variable `X`, with helpers `Y` and `K`. Each of `1`, `2` and `3` after a `#` is some number. */
  situations: [
    ['X: #1; Y: X * 2; X: #2;'],
    ['X: #1; X: X + 1;'],
    ['X: #1; X: #2 !default; Y: X * 2;'],
    ['X: null; X: #2 !default; Y: X;'],
    ['Z: null; X: Z; X: #2 !default; Y: X;'],
    ['X: map.get((a: 1), b); X: #2 !default;'],
    ['Z: #1; X: Z + 1; Z: #2; X: Z + 1;'],
    ['X-a: #1; X_a: #2; Y: X-a;'],
    ['X_a: #1; X-a: #2 !default; Y: X-a;'],
    ['X: #1; @if true { X: #2; }'],
    ['X: #1; @if false { a { b: c } } @else { X: #2; }'],
    ['X: #1; @each $i in 1, 2 { X: X + $i; }'],
    ['X: #1; @each X in 1, 2 { a { b: X } } Y: X;'],
    ['X: 1; @while X < 3 { X: X + 1; }'],
    ['X: #1; .a { X: #2; } Y: X;'],
    ['X: #1; :root { X: #2; } Y: X;'],
    ['html { X: #2; } X: #1 !default; Y: X;'],
    ['X: #1; @media print { X: #2; } Y: X;'],
    ['X: #1; .a { X: #2 !global; }'],
    ['@mixin K { X: #2 !global; } X: #1; @include K;'],
    ['@mixin K { X: #2 !global; } @include K; X: #1 !default; Y: X;'],
    ['@function K() { X: #2 !global; @return 1; } X: #1; Y: K();'],
    ['@function percentage($a) { @return 9; } Y: percentage(.5);'],
    ['X: (a: #1); X: map.merge(X, (a: #2));'],
    ['X: (a: #1); Z: map.merge(X, (a: #2)); Y: map.get(X, a) + map.get(Z, a);'],
    ['X: #1; @import "K";', { '_K.scss': 'X: #2;' }],
    ['X: #1; @import "K"; Y: Z;', { '_K.scss': 'X: #2 !default; Z: X * 2;' }],
    ['@import "K"; X: #1 !default; Y: X;', { 'K/_index.scss': 'X: #2;' }],
    ['@import "K"; X: #1; Y: Z;', { 'K.sass': 'X: #2 !default\nZ: X * 2' }],
    ['@import "K", "Kb"; Y: X;', { '_K.scss': 'X: #1;', '_Kb.scss': 'X: #2;' }],
    ['X: #1; @import "K";', { '_K.scss': '@if true { X: #2; }' }],
    ['X: #1; @import "K"; @include K;', { '_K.scss': '@mixin K { X: #2 !global; }' }],
    ['X: #1; .a { @import "K"; }', { '_K.scss': 'X: #2 !global;' }],
    ['X: #1; .a { @import "K"; } Y: X;', { '_K.scss': 'X: #2;' }],
    ['X: #1; @import "K";', { '../shared/_K.scss': 'X: #2;' }],
    ['@import "K"; X: #1 !default;', { '../shared/_K.scss': 'X: #2;' }],
    ['@import "K"; Y: X;', { '_K.scss': 'X: #1;', '_K.import.scss': 'X: #2;' }],
    ['X-a: #1; @import "K"; Y: X-a;', { '_K.scss': 'X_a: #2;' }],
    ['@use "K"; Y: K.X * 2;', { '_K.scss': 'X: #1 !default;' }],
    ['@use "K"; X: #2; Y: K.Z;', { '_K.scss': 'X: #1 !default; Z: X * 2;' }],
    ['@use "K" with (X: #2); Y: K.Z;', { '_K.scss': 'X: #1 !default; Z: X * 2;' }],
    ['@use "K" as * with (X: #2); X: #3 !default; Y: X;', { '_K.scss': 'X: #1 !default;' }],
    ['@use "K" as *; X: #2 !default; Y: X;', { '_K.scss': 'X: #1;' }],
    ['@use "K"; K.X: #2; Y: K.X;', { '_K.scss': 'X: #1;' }],
    ['@use "K"; @include K.set; Y: K.X;', { '_K.scss': 'X: #1; @mixin set { X: #2 !global; }' }],
    ['@use "Kb"; @use "K"; Y: K.X;', { '_K.scss': 'X: #1 !default;', '_Kb.scss': '@use "K" with (X: #2);' }],
    [
      '@use "K"; Y: K.X;',
      { '_K.scss': '@forward "Kb" with (X: #2 !default);', '_Kb.scss': 'X: #1 !default;' },
    ],
    ['@use "K"; Y: K.X;', { '_K.scss': '@forward "Kb" hide X; X: #2;', '_Kb.scss': 'X: #1;' }],
    ['@use "K"; Y: K.X;', { '_K.scss': '@forward "Kb";', '_Kb.scss': 'X: #1;' }],
    ['X: #2; @import "K"; Y: Z;', { '_K.scss': '@forward "Kb";', '_Kb.scss': 'X: #1 !default; Z: X * 2;' }],
    ['X: #2; @import "K";', { '_K.scss': '@forward "Kb";', '_Kb.scss': 'X: #1;' }],
  ],
};

export const LESS = {
  sigil: '@',
  extension: 'less',
  prelude: '',
  functions: [(part, divisor) => `mod(${part()}, ${divisor()})`],
  oddValues: [
    '~"a"',
    '~"@{n0}"',
    '"a@{n0}"',
    'e("a")',
    'unit(N)',
    'percentage(N)',
    'N ./ 2',
    'if((N > 1), 1, 2)',
  ],
  situations: [
    ['X: #1; Y: X * 2; X: #2;'],
    ['Y: X * 2; X: #1;'],
    ['X: #1; .a { X: #2; } Y: X;'],
    ['X: #1; :root { X: #2; } Y: X;'],
    ['X: #1; html { X: #2; }'],
    ['X: #1; & { X: #2; } Y: X;'],
    ['X: #1; @media print { X: #2; } Y: X;'],
    ['X: #1; .K() { X: #2; } .K(); Y: X;'],
    ['.K() { X: #2; } .K(); Y: X;'],
    ['X: #1; Z: "X"; Y: @Z;'.replace('"X"', '"x0"')],
    ['X: 8px/2; Y: (X * 2);'],
    ['Z: 8px; X: Z / 2; Y: (X);'],
    ['X: 1 + 2; Y: X * 2;'],
    ['X: 1px + 2px; Y: calc(X * 2);'],
    ['X: #1 !important; Y: X * 2;'],
    ['X : #1; Y:X;'],
    ['X: { a: #1; }; Y: X[a];'],
    ['X: 1.50; Y: "a@{x0}";'],
    ['X: #1; @import "K"; Y: X;', { 'K.less': 'X: #2;' }],
    ['@import "K"; X: #1; Y: Z;', { 'K.less': 'X: #2; Z: X * 2;' }],
    ['@import "K"; X: #1; @import "K";', { 'K.less': 'X: #2;' }],
    ['@import "K"; X: #1; @import (multiple) "K";', { 'K.less': 'X: #2;' }],
    ['X: #1; @import (reference, optional) "K";', { 'K.less': 'X: #2;' }],
    ['X: #1; @import (less) "K.css";', { 'K.css': 'X: #2;' }],
    ['X: #1; @import (css) "K";', { 'K.less': 'X: #2;' }],
    ['X: #1; @import url("K.less");', { 'K.less': 'X: #2;' }],
    ['X: #1; @import "K" print;', { 'K.less': 'X: #2;' }],
    ['X: #1; .a { @import "K"; } Y: X;', { 'K.less': 'X: #2;' }],
    ['X: #1; @import "K";', { '../shared/K.less': 'X: #2;' }],
    ['X: #1; @theme: "dark"; @import "@{theme}/K";', { 'dark/K.less': 'X: #2;' }],
    ['@import "K"; @import "Kb"; Y: X;', { 'K.less': '@import "Kb"; X: #1;', 'Kb.less': 'X: #2;' }],
  ],
};

export const generatorFor =
  ({ sigil, extension, prelude, functions, oddValues, situations }) =>
  (random, index) => {
    const { pick, int, times } = random;
    const fill = (code) =>
      code
        .replace(/\b[XYZ](?![a-z])/g, (name) => `${sigil}${name.toLowerCase()}0`)
        .replace(/K/g, 'k')
        .replace(/#(\d)(?!\d)/g, (_, digit) => `${100 * digit + int(0, 99)}px${pick(['', '', ' * 2'])}`);
    const [statements, others = {}] = situations[index % situations.length];
    const lines = [prelude, fill(statements), `${sigil}n0: 8px; ${sigil}m0: .25;`];
    const names = { px: [`${sigil}n0`], '': [`${sigil}m0`] };
    for (const [at, unit] of times(3, 6, () => pick(['px', ''])).entries()) {
      lines.push(`${sigil}n${at + 1}: ${number(random, { names, functions }, unit)};`);
      names[unit].push(`${sigil}n${at + 1}`);
    }
    const odd = pick([...ODD_VALUES, ...oddValues, ...oddValues]);
    lines.push(`${sigil}t: ${odd.replace(/\b[NM]\b/g, (name) => pick(names[name === 'N' ? 'px' : '']))};`);
    const files = { [`styles/main.${extension}`]: lines.join('\n') };
    for (const [path, code] of Object.entries(others)) files[join('styles', fill(path))] = fill(code);
    const declared = ['X', 'Y']
      .map(fill)
      .filter((name) => RegExp(`[$@]${name.slice(1)} ?:(?![^{(]*[})])`).test(fill(statements)));
    return { files, names: [...names.px, ...names[''], `${sigil}t`, ...declared] };
  };
