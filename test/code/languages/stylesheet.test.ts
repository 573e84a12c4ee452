import { expect, it } from 'vitest';
import { valuesOf } from '../../support/facts.js';

const changed = expect.stringContaining('Give the value a name that is set once');

it.each([
  [
    'a.scss',
    '$a: 4px !default;\n$m: (s: 1em);\n:root { --c: #fff }\n.dark { --c: #000; }\n$f: "A B", serif; // it\'s\n$b: 1px solid red; $d: $a * 2; $e: calc(1px)',
    {
      $a: '4px',
      'm.s': '1em',
      '--c': '#fff',
      'dark.--c': '#000',
      f: 'A B, serif',
      b: '1px solid red',
      d: '`$a * 2`',
      e: '`calc(1px)`',
    },
  ],
  ['a.less', "// it's\n@a: @b * 2;\n@c:.5em;", { '@a': '`@b * 2`', c: '.5em' }],
  ['b.css', 'a {\n  b: c;\n}\n}', { a: '! b.css:4 is not valid CSS.' }],
])('shows the literals of %s', async (path, text, expected) => {
  expect(await valuesOf({ [path]: text }, Object.keys(expected), { computes: false })).toEqual(expected);
});

it.each([
  [
    'works with units',
    {
      'a.scss':
        '$a: 4px; $b: $a*2 + 1; $c: math.div($a, 8px); $d: 0 (-$a) $a * .5; $e: $a + 1em; $f: 12px/1.5; $g: $a / 2; $h: 1 -$a; $p: percentage(.25); $r: 7 % 4',
    },
    {
      b: '9px',
      c: '0.5',
      d: '0 -4px 2px',
      e: '`$a + 1em`',
      f: '`12px/1.5`',
      g: '2px',
      h: '`1 -$a`',
      p: '25%',
      r: '3',
    },
  ],
  [
    'reads maps and interpolation',
    {
      'a.scss':
        '$a: 2; $m: (s: $a * 1px, "n": (x: 3)); $b: map.get($m, n, x); $o: map-merge($m, (s: 5px)); $t: "v#{$a + 1}"; :root { --a: #{$a}px; --b: $a; }',
    },
    { 'm.s': '2px', $b: '3', 'o.s': '5px', t: 'v3', '--a': '2px', '--b': '`$a`' },
  ],
  [
    'reports what Sass assigns again',
    {
      'a.scss':
        '$a: 5; @if $x { $a: 50 } @mixin m($d) { $b: 2 !global; $l: $d } $b: 1; $c: 1; .x { $c: 2 } $d: 1; $d: 2 !default',
    },
    { a: changed, b: changed, c: '1', d: '1', l: '`$d`' },
  ],
  [
    'follows modules',
    {
      'a.scss': '@use "t"; @use "u" as w with ($g: 1px); @use "lib" as *; $a: t.$g * 2; $b: w.$g; $c: $h',
      '_t.scss': '$g: 4px !default;',
      '_u.scss': '$g: 4px !default;',
      'lib/_index.scss': '@forward "h";',
      'lib/h.sass': '$h: 3em',
    },
    { a: '8px', b: '`w.$g`', c: '3em' },
  ],
  [
    'lets an importing file set defaults',
    {
      'a.scss': '$g: 10px; $z: 1; @import "t"; $a: $double; $k: 2 !default;',
      '_t.scss': '$g: 4px !default; $double: $g * 2 !default; $k: 1; $z: 2;',
    },
    { g: '10px', a: '20px', $double: '20px', k: '1', z: changed },
  ],
  [
    'reads the indented syntax',
    {
      'a.sass':
        '$a: 4px // gap\n$m: (s: 1,\n  l: 2)\n$s: 5\n@if $x\n  $s: 50\n.dark\n  --c: #000\n$b: $a * 2',
    },
    { b: '8px', 'm.l': '2', $s: changed, 'dark.--c': '#000' },
  ],
  [
    'takes the last value in Less',
    {
      'a.less':
        '@import "t"; @b: (@a / 2); @a: 2px; @a: 8px; @c: @a / 2; @d: (@a / 4px); @e: #111 + #222; @f: @t; @s: "x@{a}"; .m(@a) { @l: @a; }',
      't.less': '@a: 1px; @t: @a * 3;',
    },
    {
      a: '8px',
      b: '4px',
      c: '`@a / 2`',
      d: '`(@a / 4px)`',
      e: '`#111 + #222`',
      f: '24px',
      s: 'x8px',
      l: '`@a`',
    },
  ],
  [
    'works out calc() and var()',
    {
      'a.css':
        ':root { --b: calc(var(--a) * (1 + 1)); --a: 4px; --c: calc(100% - var(--a)); --d: 1 + 2; --e: var(--x, 1px) }',
    },
    { b: '8px', c: '`calc(100% - var(--a))`', d: '`1 + 2`', e: '`var(--x, 1px)`' },
  ],
])('%s', async (_, files, expected) => {
  expect(await valuesOf(files, Object.keys(expected))).toEqual(expected);
});

it.each([
  ['map.get((red: 5), "red")', false],
  ['map.get(("red": 5), red)', false],
  ['map.get((red: 5), $key)', false],
  ['map.get((true: 5), "true")', false],
  ['map.get((red: 5), red)', true],
  ['map.get(("red": 5), "red")', true],
  ['map.get((sm: 5), "sm")', true],
])('tells a colour from a string in %s', async (call, isFound) => {
  const texts = { 'a.scss': `@use "sass:map"; $key: "red"; $a: ${call};` };
  expect(await valuesOf(texts, ['a'])).toEqual({ a: isFound ? '5' : `\`${call}\`` });
});
