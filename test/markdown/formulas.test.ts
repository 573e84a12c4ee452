import { expect, it } from 'vitest';
import { findFormulas } from '../../src/markdown/formulas.js';
import { parseMarkdown } from '../../src/markdown/parseMarkdown.js';

const formulasOf = (markdown) => findFormulas(parseMarkdown(markdown), markdown);

it.each([
  ['So $\\frac{a}{b}$, then ($x$).', ['\\frac{a}{b}', 'x']],
  ['The $n$-th, **$m$**', ['n', 'm']],
  ['$`a*b*c \\$`$ and $`<b>`$', ['a*b*c \\$', '<b>']],
  ['$\\mathbf{a}_1$ and $b_{2}$', ['\\mathbf{a}_1', 'b_{2}']],
  ['$\\\\{a\\_1\\\\}$ and $\\{b\\}$', ['\\{a_1\\}', '\\{b\\}']],
  ['It costs $5, and $x$ is free', ['x']],
  ['# Of $x$\n\n| a |\n| - |\n| $\\|y\\|$ |', ['x', '|y|']],
  ['> - $$\n>   a \\\\\n>   b\n>   $$', ['a \\\\\nb']],
  ['$$\r\na\r\nb\r\n$$\r\n', ['a\nb']],
])('finds the TeX in %j', (markdown, expected) => {
  expect(formulasOf(markdown).map(({ tex }) => tex)).toEqual(expected);
});

it.each([
  'From $5 to $10',
  'From $5-$10, or 5$ to 10$',
  '$primary and $gap',
  '`$primary` and `$gap`, `$x$`',
  '$a/$b and ($c,$d)',
  '$(CC)$(FLAGS)',
  '\\$x$ and $ y $',
  '**$5** or **5$**',
  'Costs $$ or $$ there',
  '[$x$](a.md) <code>$y$</code> https://example.com/?a=($b$)',
  '$a `b$`',
  '$a\nb$',
  '```tex\n$x$\n```',
  '$$\n$$',
])('finds no formula in %j', (markdown) => {
  expect(formulasOf(markdown)).toEqual([]);
});

it('says where a formula stands, and how it is set', () => {
  const markdown = 'A $a$ and $$b$$.\n\n$$\nc\n$$\n\n```math\nd\n```\n';
  expect(
    formulasOf(markdown).map(({ start, end, display, isBlock }) => [
      markdown.slice(start, end),
      display,
      isBlock,
    ]),
  ).toEqual([
    ['$a$', false, false],
    ['$$b$$', true, false],
    ['$$\nc\n$$', true, true],
    ['```math\nd\n```', true, true],
  ]);
});
