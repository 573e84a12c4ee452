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
    'body{cursor:help} p{cursor:wait}',
    'body{cursor:move} p{cursor:wait}',
  ],
  [
    'a layered rule under an unlayered one',
    '@layer x{.a.b{color:red}} p{color:blue}',
    '@layer x{.a.b{color:tan}} p{color:blue}',
  ],
  ['a prefix that went', '.a{-webkit-box-shadow:0 0;box-shadow:0 0}', '.a{box-shadow:0 0}'],
  ['a pseudo-element without content', '*::before{color:red}', '*::before{color:tan}'],
  ['a longhand that `all` beats', '.a{top:0} .b{all:unset}', '.a{top:1px} .b{all:unset}'],
  ['a logical property for the same side', '.a{margin-left:1px}', '.a{margin-inline-start:1px}'],
  [
    'a shorthand that is written out',
    '.a{border-top:1px solid}',
    '.a{border-top-width:1px;border-top-style:solid}',
  ],
  ['a minified font name', 'p{font-family:"A 5"}', 'p{font-family:A\\ 5}'],
  ['an initial value', '.a{top:0}', '.a{top:0;position:static}'],
  ['an escape in a string', 'p::after{content:"\\41"}', "p:after{content:'A'}"],
  ['an invalid declaration that is beaten', '.a{color:#12} .b{color:red}', '.a{color:#13} .b{color:red}'],
  ['a prefixed value that went', '.a{display:-webkit-box;display:flex}', '.a{display:flex}'],
  [
    'a cycle of custom properties',
    'p{--a:var(--b) 1;--b:var(--a);top:var(--a)}',
    'p{--a:var(--b) 2;--b:var(--a);top:var(--a)}',
  ],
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
  ['p,i,.z{top:0}', 'p,i,.z{top:1px}', 'p, i top: 0 > 1px'],
  ['p{top:0} i{top:2px}', 'p{top:0} i{top:2px} p,i{top:1px}', 'p, i top: - > 1px'],
  ['.a{top:0!important} .b{top:1px}', '.a{top:0} .b{top:1px}', '.a top: 0 !important > 0'],
  [
    'p:hover i:not(:hover){top:0}',
    'p:hover i:not(:hover){top:1px}',
    'p:hover i:not(:hover) top: 0 > 1px | :hover',
  ],
  [
    'p:hover i{top:0} p i:hover{top:2px}',
    'p:hover i{top:1px} p i:hover{top:2px}',
    'p:hover i top: 0 > 1px | :hover',
  ],
  ['p{top:0} p,:-moz-focusring{top:2px}', 'p{top:1px} p,:-moz-focusring{top:2px}', 'p top: 0 > 1px'],
  [
    '@container (width>1px){i{top:0}}',
    '@container (width>1px){i{top:1px}}',
    'i top: 0 > 1px | @container (width>1px)',
  ],
  ['@scope (p){:scope{top:0}}', '@scope (p){:scope{top:1px}}', ':where(p) top: 0 > 1px | @scope (p)'],
  ['@layer x{p{top:0}} p{top:revert-layer}', '@layer x{p{top:1px}} p{top:revert-layer}', 'p top: 0 > 1px'],
  ['p::after{content:"a"}', 'p::after{content:"A"}', 'p::after content: "a" > "A"'],
  ['i{font-style:inherit}', '', 'i font-style: inherit > -'],
  [
    'p{--t:0;animation:s 1s} @keyframes s{to{top:var(--t)}}',
    'p{--t:1px;animation:s 1s} @keyframes s{to{top:var(--t)}}',
    'p --t: 0 > 1px',
  ],
  ['@import "//example.com/a.css";', '', '@import //example.com/a.css : - > -'],
])('reports %s against %s', (before, after, cause) => {
  const { changes, unshown } = compare(before, after);
  expect(changes.map(line)).toEqual([cause]);
  expect(unshown).toEqual([]);
});

it.each([
  ['an invalid value', '.a{color:$} .b{color:#12}', 'red', 'blue'],
  ['a slip in calc()', '.a{top:$} .b{top:calc(100%-1px)}', '0', '1px'],
  ['a slip in var()', '.a{top:$} .b{top:var(x)}', '0', '1px'],
  ['a malformed selector', '.a{top:$} .b,.1{top:2px}', '0', '1px'],
  ['a stray semicolon', '.a{top:$}; .b{top:2px}', '0', '1px'],
  ['a prefixed twin', '.a{-webkit-line-clamp:$;line-clamp:2}', '2', '3'],
  ['a zero in a custom property', '.a{--gap:$;top:calc(var(--gap) + 1px)}', '0px', '0'],
  ['a zero in `flex`', '.a{flex:1 $}', '0px', '0'],
  ['a nearer scope', '@scope (p){i{top:$}} @scope (body){i{top:2px}}', '0', '1px'],
  ['a value that is invalid once it is put in', 'p{cursor:$} i{--c:1px;cursor:var(--c)}', 'help', 'move'],
  ['a style query', 'p{--on:$} @container style(--on:1){i{top:0}}', '0', '1'],
  [
    'a property that is not inherited',
    '@property --c{inherits:false} p{--c:red} i{top:var(--c);$}',
    '',
    '--c:red',
  ],
  ['the border of the body', 'body{color:$} p{color:blue}', 'red', 'tan'],
  ['the colons of a state', 'p$hover{top:0}', ':', '::'],
  ['an unknown at-rule', '@future{p{top:$}}', '0', '1px'],
])('is not silenced by %s', (_, css, before, after) => {
  expect(compare(css.replace('$', before), css.replace('$', after)).changes).not.toEqual([]);
});

it.each([
  ['font-variant-numeric:tabular-nums', 'font:1px serif'],
  ['border-image:url(a) 1', 'border:0'],
  ['text-wrap:wrap', 'white-space:nowrap'],
  ['-webkit-transform:scale(2)', 'transform:none'],
  ['page-break-after:always', 'break-after:avoid'],
  ['margin-inline-start:1px', 'margin-right:2px'],
])('reports that %s and %s change places', (one, other) => {
  const [a, b] = [`.a{${one}}`, `.b{${other}}`];
  expect(compare(a + b, b + a, '<p class="a b" dir="rtl">').changes).toHaveLength(1);
});

it('reports keyframes that only an inline style names', () => {
  const sides = ['@keyframes k{to{top:0}}', '@keyframes k{to{top:1px}}'];
  expect(compare(...sides, '<p style="animation: k 1s">').changes).toHaveLength(1);
});

it.each([
  ['rules', `${'a{'.repeat(10_000)}top:0${'}'.repeat(10_000)}`],
  ['queries', `${'@media print{'.repeat(10_000)}p{top:0}${'}'.repeat(10_000)}`],
  ['functions', `p{top:${'calc('.repeat(10_000)}0${')'.repeat(10_000)}}`],
  ['selectors', `${':is('.repeat(10_000)}p${')'.repeat(10_000)}{top:0}`],
])('gives a note for %s that are nested 10,000 deep', (_, css) => {
  expect(compare('', css).unreadable).toMatchObject([{ line: 1, reason: 'Too deeply nested' }]);
});

it('follows imports with their conditions, and gives the imported line', () => {
  const side = (top) => sheet('@import url(b.css) layer(x) print;', { 'b.css': `\ni{top:${top}}` });
  expect(compare(side('0'), side('1px')).changes).toMatchObject([
    { path: 'b.css', line: 2, conditions: ['@media print'] },
  ]);
});

it('inherits from wrappers and the body class, and lets inline styles win', () => {
  const sides = ['.dark .w{cursor:help}', '.dark .w{cursor:move}'];
  const around = { wrapper: '<div class="w">', bodyClass: 'dark' };
  expect(compare(...sides, '<p>x</p>', around).changes).toHaveLength(1);
  expect(compare(...sides, '<p style="cursor: wait">x</p>', around).changes).toEqual([]);
});

it.each([':not(:focus-within)', ':not(:focus)'])('does not take %s for a sign of :focus', (negation) => {
  const css = (top) => `.a${negation}, .b:focus{top:${top}}`;
  const { changes } = compare(css('0'), css('1px'), '<p class="a">x</p><p class="b">x</p>');
  expect(changes).toMatchObject([{ selector: `.a${negation}, .b:focus`, conditions: [] }]);
});

it.each([
  [':focus-within', ':focus'],
  [':focus', ':focus-visible'],
])('knows that an element without %s is without %s too', (wide, narrow) => {
  const css = (top) => `p:not(${wide}){top:${top}} p:not(${narrow}){top:2px}`;
  expect(compare(css('0'), css('1px')).changes).toEqual([]);
});

it('keeps the state of an edit that a modifier also shows', () => {
  const markup = '<p class="a">x</p><p class="a pseudo-class-hover">x</p>';
  expect(compare('.a:hover{top:0}', '.a:hover{top:1px}', markup).changes.map(line)).toEqual([
    '.a:hover top: 0 > 1px | :hover',
  ]);
});

it('names what no preview shows', () => {
  const { changes, unshown } = compare(':root{--u:1} .z{top:0}', ':root{--u:2} .z{top:1px} @keyframes k{}');
  expect(changes).toEqual([]);
  expect(unshown.map(line)).toEqual([':root --u: 1 > 2', '.z top: 0 > 1px', '@keyframes k : - > -']);
});

it.each([
  ['moved', '.y{top:0} .z{top:1px}', '.z{top:1px} .y{top:0}'],
  ['split', '.y,.z{top:0;left:0}', '.y{top:0} .z{top:0} .z,.y{left:0}'],
  ['a copy of another', '.z{top:0} .y{left:0} .z{top:0}', '.z{top:0} .y{left:0}'],
])('does not call a rule unshown that was only %s', (_, before, after) => {
  expect(compare(before, after).unshown).toEqual([]);
});

it.each([
  ['.md\\:w-1\\/2', '<p class="md:w-1/2">'],
  ['.\\31 0', '<p class="10">'],
  ['.größe', '<p class="größe">'],
  ['[title="a, b > c"]', '<p title="a, b > c">'],
  ['tbody td', '<table><tr><td>x</table>'],
  ['linearGradient', '<svg><linearGradient/></svg>'],
  ['p:not(:empty)', '<p> </p>'],
])('matches %s in %s', (selector, markup) => {
  expect(compare('', `${selector}{top:0}`, markup).changes).toHaveLength(1);
});

it('ends on custom properties and nested lists that grow exponentially', () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `--v${n + 1}:var(--v${n}) var(--v${n})`).join(';');
  const side = (top) => `p{--v0:0;${doubling};left:var(--v60);top:${top}}`;
  expect(compare(side('0'), `${side('1px')} i{--v0:1}`).changes).toHaveLength(1);
  expect(compare('', `${'a,b{& &,& i{'.repeat(30)}top:0${'}}'.repeat(30)}`).unreadable).toHaveLength(1);
});

it('says where CSS cannot be parsed', () => {
  expect(compare('a{}', '\na{').unreadable).toEqual([
    { path: 'a.css', line: 2, reason: 'Unclosed block', side: 'head' },
  ]);
});

it.each([
  ['[data-size=big]', '<p DATA-SIZE="big">x</p>'],
  ['[data-size="BIG" i]', '<p data-size=big>x</p>'],
  ['[data-size~=big]', '<p data-size="very big">x</p>'],
  ['[data-size^=b]', '<p data-size="big">x</p>'],
  ['[data-size=big] i', '<p data-size="big"><i>x</i></p>'],
  ['p:not([data-size=big])', '<p>x</p>'],
  ['[title="[a=b]"]', '<p title="[a=b]">x</p>'],
  ['[lang=en] p', '<p>x</p>'],
  ['[disabled]', '<input class="pseudo-class-disabled">'],
])('finds the rule for %s in %s', (selector, markup) => {
  const { changes } = compare(`${selector}{top:0}`, `${selector}{top:1px}`, markup);
  expect(changes.map(line)).toEqual([`${selector} top: 0 > 1px`]);
});
