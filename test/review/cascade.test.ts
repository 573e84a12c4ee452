import { expect, it } from 'vitest';
import { compareStyles } from '../../src/review/styles/compareStyles.js';

const sheet = (css, imports = {}) => ({
  path: 'a.css',
  css,
  imports: new Map(Object.entries(imports).map(([path, text]) => [path, { ...sheet(text), path }])),
});

const line = ({ selector, property, before, after, conditions }) =>
  [`${selector} ${property}: ${before ?? '-'} > ${after ?? '-'}`, ...conditions].join(' | ');

function compare(before, after, markup = '<p class="a b"><i>x</i></p>', more = {}) {
  const [was, is] = [before, after].map((side) => [typeof side === 'string' ? sheet(side) : side]);
  return compareStyles([{ markup, wrapper: undefined, bodyClass: '', before: was, after: is, ...more }]);
}

it.each([
  ['a beaten declaration', '.a{color:red} .a.b{color:blue}', '.a{color:green} .a.b{color:blue}'],
  ['a longhand that a shorthand beats', '.a{margin-top:1px} .b{margin:0}', '.a{margin-top:2px} .b{margin:0}'],
  ['a moved rule', '.a{color:red} .b{margin:0}', '.b{margin:0} .a{color:red}'],
  ['a respelled value', '.a{color:#FFF;margin:0px .50em}', '.a {\n color: white;\n margin: 0 0.5em 0;\n}'],
  ['a split selector list', '.a,i{color:red}', 'i{color:red} .a{color:red}'],
  ['a value put into a custom property', '.a{color:red}', ':root{--c:red} .a{color:var(--c)}'],
  ['a rule rewritten with nesting', '.a i{color:red}', '.a{ i{color:red} }'],
  [
    'an inherited value that does not arrive',
    'body{color:red} p{color:blue}',
    'body{color:tan} p{color:blue}',
  ],
  [
    'a layered rule under an unlayered one',
    '@layer x{.a.b{color:red}} p{color:blue}',
    '@layer x{.a.b{color:tan}} p{color:blue}',
  ],
  ['a prefix that went', '.a{-webkit-box-shadow:0 0;box-shadow:0 0}', '.a{box-shadow:0 0}'],
  ['a pseudo-element without content', '*::before{color:red}', '*::before{color:tan}'],
])('sees no change in %s', (_, before, after) => {
  expect(compare(before, after).changes).toEqual([]);
});

it.each([
  ['.a{border:1px solid}', '.a{border:9px dotted red}', '.a border: 1px solid > 9px dotted red'],
  ['.a{color:red} .b{color:tan}', '.b{color:tan} .a{color:red}', expect.stringContaining('color: tan > red')],
  ['p{color:red} .a{color:tan}', 'p{color:red}', '.a color: tan > red'],
  [
    ':root{--x:1px;--y:var(--x)} i{top:var(--y)}',
    ':root{--x:2px;--y:var(--x)} i{top:var(--y)}',
    ':root --x: 1px > 2px',
  ],
  ['body{color:red}', 'body{color:tan}', 'body color: red > tan'],
  [
    'html{font-size:9px} p{font-size:1px;top:1rem}',
    'html{font-size:8px} p{font-size:1px;top:1rem}',
    'html font-size: 9px > 8px',
  ],
  ['.a:hover i{top:0}', '.a:hover i{top:1px}', '.a:hover i top: 0 > 1px | :hover'],
  [
    '.a:hover:not(:focus){top:0}',
    '.a:hover:not(:focus){top:1px}',
    '.a:hover:not(:focus) top: 0 > 1px | :hover',
  ],
  ['@media print{i{top:0}}', '@media print{i{top:1px}}', 'i top: 0 > 1px | @media print'],
  ['p{--c:red} i:focus{color:var(--c)}', 'p{--c:tan} i:focus{color:var(--c)}', 'p --c: red > tan | :focus'],
  [
    '@layer x,y; @layer x{p{top:0}} @layer y{p{top:1px}}',
    '@layer y,x; @layer x{p{top:0}} @layer y{p{top:1px}}',
    'p top: 1px > 0',
  ],
  ['p{&::after{content:"a"}}', 'p{&::after{content:"b"}}', 'p::after content: "a" > "b"'],
  [
    'i{animation:s 1s} @keyframes s{to{top:0}}',
    'i{animation:s 1s} @keyframes s{100%{top:1px}}',
    '@keyframes s 100% top: 0 > 1px',
  ],
  [
    'p{font:1em "A B"} @font-face{font-family:"A B";src:url(a)}',
    'p{font:1em "A B"} @font-face{font-family:"A B";src:url(b)}',
    '@font-face A B src: url(a) > url(b)',
  ],
])('reports %s against %s', (before, after, cause) => {
  const { changes, unshown } = compare(before, after);
  expect(changes.map(line)).toEqual([cause]);
  expect(unshown).toEqual([]);
});

it('follows imports with their conditions, and gives the imported line', () => {
  const side = (top) => sheet('@import url(b.css) layer(x) print;', { 'b.css': `\ni{top:${top}}` });
  expect(compare(side('0'), side('1px')).changes).toMatchObject([
    { path: 'b.css', line: 2, conditions: ['@media print'] },
  ]);
});

it('inherits from wrappers and the body class, and lets inline styles win', () => {
  const sides = ['.dark .w{color:red}', '.dark .w{color:tan}'];
  const around = { wrapper: '<div class="w">', bodyClass: 'dark' };
  expect(compare(...sides, '<p>x</p>', around).changes).toHaveLength(1);
  expect(compare(...sides, '<p style="color: blue">x</p>', around).changes).toEqual([]);
});

it('names what no preview shows', () => {
  const { changes, unshown } = compare(':root{--u:1} .z{top:0}', ':root{--u:2} .z{top:1px} @keyframes k{}');
  expect(changes).toEqual([]);
  expect(unshown.map(line)).toEqual([':root --u: 1 > 2', '.z top: 0 > 1px', '@keyframes k : - > -']);
});

it('says where CSS cannot be parsed', () => {
  expect(compare('a{}', '\na{').unreadable).toEqual([
    { path: 'a.css', line: 2, reason: 'Unclosed block', side: 'head' },
  ]);
});
