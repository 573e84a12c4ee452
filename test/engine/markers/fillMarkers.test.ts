import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fillMarkers } from '../../../src/engine/markers/fillMarkers.js';
import { findMarkers } from '../../../src/engine/markers/findMarkers.js';
import { markerWriter } from '../../../src/engine/markers/markerWriter.js';
import { splice } from '../../../src/markdown/splice.js';
import { RUNS } from '../../support/arbitraries.js';
import { fillPage, marked } from '../../support/markers.js';

async function expectFilled(page, value, wanted, path = 'page.md') {
  const filled = await fillPage(marked(page, path), value, path);
  expect(filled.messages).toEqual([]);
  expect(filled.text).toBe(marked(wanted, path));
  expect(await fillPage(filled.text, value, path)).toMatchObject({ corrections: [], messages: [] });
}

const fence = (...lines) => ['```sh', ...lines, '```'].join('\n');

describe('a value', () => {
  it.each([
    ['Orders of €50§ ship.', '75', 'Orders of €75§ ship.'],
    ['At $5§, 10%§, 16px§, 50 %§ or 9 €§', '7', 'At $7§, 7%§, 7px§, 7 %§ or 7 €§'],
    ['At &#8364;50§ or 5&#37;§', '7', 'At &#8364;7§ or 7&#37;§'],
    ['Is 16px§', '2rem', 'Is 2rem§'],
    ['Is 16§', '2rem', 'Is 2rem§'],
    ['Get v1.4.0§, shop@1.4.0-rc.1§, shop-1.4.0.tgz§', '2.0.0', 'Get v2.0.0§, shop@2.0.0§, shop-2.0.0.tgz§'],
    ['Get v1.4.0§ or 1.4.0§', 'v2.0.0', 'Get v2.0.0§ or v2.0.0§'],
    [
      'To 1,000§, 10 000§, 1.000§, 1&nbsp;000§, 1000§',
      '2500000',
      'To 2,500,000§, 2 500 000§, 2.500.000§, 2&nbsp;500&nbsp;000§, 2500000§',
    ],
    ['To 1,000§ or 10 000§ or 1.125§', '12', 'To 12§ or 12§ or 12§'],
    ['Pay €4.50§ or 4,50§ € with 3.10§', '3.9', 'Pay €3.90§ or 3,90§ € with 3.9§'],
    ['From -5§, −5§, 1-5§, +5§, .5§', '3', 'From 3§, 3§, 1-3§, +3§, 3§'],
    ['From 5§, −5§', '-3', 'From -3§, −3§'],
    ['In 2024 100§', '200', 'In 2024 200§'],
    ['A **5**§ **5§** _5_§ ~~5~~§ <b>5</b>§', '6', 'A **6**§ **6§** _6_§ ~~6~~§ <b>6</b>§'],
    ['A [5](a(1).md)§ [5§](b) [5][1]§ [`5`](c)§', '6', 'A [6](a(1).md)§ [6§](b) [6][1]§ [`6`](c)§'],
    ['It is 5.§ Or (5)§, "5"§', '6', 'It is 6.§ Or (6)§, "6"§'],
    ["Is info.§ _info_§ 'info'§ a—info§ LOG=info§", 'warn', "Is warn.§ _warn_§ 'warn'§ a—warn§ LOG=warn§"],
    ['Is en-US§, /var/log§, utf8§, #fff§, #general§', 'red', 'Is red§, red§, red§, red§, #red§'],
    ['<div>\nIs a§', '$b', '<div>\nIs &#36;b§'],
    ['Is none§', '5', 'Is 5§'],
    ['端口为8125§。', '80', '端口为80§。'],
    ['级别为info§。', 'warn', '级别为warn§。'],
    ['Is a§', '*b*<i>', 'Is &#42;b&#42;&#60;i&#62;§'],
    ['Is ~/a§', '~/a', 'Is ~/a§'],
    ['Is a§', '', 'Is `""`§'],
    ['Is `8125`§ **`a b`**§ `"a"`§ `PORT=1`§', '80', 'Is `80`§ **`80`**§ `"80"`§ `PORT=80`§'],
    ['Is `a`§', 'b `c`', 'Is `` b `c` ``§'],
    ['After ¶30 minutes§.', '1 hour', 'After ¶1 hour§.'],
    ['After ¶**30 minutes**§.', '1 hour', 'After ¶**1 hour**§.'],
    ['> After ¶30\n> minutes§.', '30 minutes', '> After ¶30\n> minutes§.'],
    ['- 5§\n\n    6§\n\n## 7§', '1', '- 1§\n\n    1§\n\n## 1§'],
    ['!!! note\n\n    Is 5§', '1', '!!! note\n\n    Is 1§'],
    ['<table>\n  <tr>\n    <td>5§</td>', '1', '<table>\n  <tr>\n    <td>1§</td>'],
    ['|a|b|\n|-|-|\n|`|x§|\n|`x`§|`|', 'a|b', '|a|b|\n|-|-|\n|`|a\\|b§|\n|`a\\|b`§|`|'],
  ])('%j takes %j', (page, value, wanted) => expectFilled(page, value, wanted));

  it('stays text in MDX', () =>
    expectFilled('<A>\n\n      Is a§\n</A>', '{b}', '<A>\n\n      Is &#123;b&#125;§\n</A>', 'a.mdx'));

  it('keeps a table aligned', () => {
    const table = (value) => {
      const cell = marked(`${value}§`);
      return ['A', '-'.repeat(cell.length), cell].map((each) => `| ${each.padEnd(cell.length)} |`).join('\n');
    };
    return expectFilled(table('5'), '5000', table('5000'));
  });

  it('is reported without the signs around it', async () => {
    expect((await fillPage(marked('€50§'), '75')).corrections).toMatchObject([{ before: '50', after: '75' }]);
  });

  it('is skipped when it is not given', async () => {
    const page = marked('Is 5§');
    expect(fillMarkers(page, findMarkers(page, 'a.md').markers, new Map()).text).toBe(page);
  });

  it('spells a custom property without two hyphens in a row', async () => {
    const { markers } = findMarkers('Is 5<!-- {@value ./a.css#-\\-gap} -->', 'a.md');
    expect(markers[0].tags[0].target).toBe('./a.css#--gap');
  });
});

describe('a line of a fence', () => {
  it.each([
    ['npm i shop@{@value X}', '$ npm i shop@1.4.0 --save', '2.0.0', '$ npm i shop@2.0.0 --save'],
    ['shop@{@value X}', 'run("shop@1.4.0");', '2.0.0', 'run("shop@2.0.0");'],
    ['"port": {@value X}', '  "port":   80, // HTTP', '8', '  "port":   8, // HTTP'],
    ['name: {@value X}', 'name: "a b"', 'c', 'name: "c"'],
    ['HELLO={@value X}', 'HELLO=a b', 'c d e', 'HELLO=c d e'],
    ['run --port {@value X}:{@value Y} `a`', 'run --port 1:2 `a`', '80', 'run --port 80:80 `a`'],
    ['`{@value X}`', 'a `b`', 'c', 'a `c`'],
    ['{@value X} items', 'Shows 5 items', '6', 'Shows 6 items'],
    ['PORT={@value X}', 'MY_PORT=1\n# PORT=1\nPORT=1', '2', 'MY_PORT=1\n# PORT=1\nPORT=2'],
  ])('%j fits %j', (pattern, line, value, wanted) =>
    expectFilled(`<!-- ${pattern} -->\n\n${fence(line)}`, value, `<!-- ${pattern} -->\n\n${fence(wanted)}`),
  );

  it('has a marker of its own, beside those of other lines', () => {
    const above = '<!-- a={@value X} -->\n<!-- b={@value Y} -->\n';
    return expectFilled(above + fence('a=1', 'b=2', 'c=3'), '9', above + fence('a=9', 'b=9', 'c=3'));
  });
});

describe('a snippet', () => {
  const SNIPPET = '<!-- {@snippet ./a.ts#b} -->';
  it.each([
    [`${SNIPPET}\n\`\`\`ts title="a"\n\`\`\``, `${SNIPPET}\n\`\`\`ts title="a"\na\n\n  b\n\`\`\``],
    [`1. ${SNIPPET}\n\n   ~~~\n   x\n   ~~~`, `1. ${SNIPPET}\n\n   ~~~\n   a\n\n     b\n   ~~~`],
    [
      `> ${SNIPPET}\n> <!-- prettier-ignore -->\n> ~~~\n> ~~~`,
      `> ${SNIPPET}\n> <!-- prettier-ignore -->\n> ~~~\n> a\n>\n>   b\n> ~~~`,
    ],
  ])('fills %j', (page, wanted) => expectFilled(page, 'a\n\n  b', wanted));

  it('gets a fence that it cannot close', () =>
    expectFilled(`${SNIPPET}\n${fence('x')}`, '```', `${SNIPPET}\n\`${fence('```')}\``));
});

describe('a table', () => {
  const TABLE = '<!-- {@table ./a.ts#B} -->';
  const value = { text: 'a', table: { columns: ['Key'], rows: [[{ text: 'a', isCode: false }]] } };
  it('gets an empty line above it', () =>
    expectFilled(`${TABLE}\n| Key |\n| --- |`, value, `${TABLE}\n\n| Key |\n| --- |\n| a   |`));
  it('is written where there is none', () =>
    expectFilled(`> ${TABLE}\n> Text`, value, `> ${TABLE}\n>\n> | Key |\n> | --- |\n> | a   |\n>\n> Text`));
});

it.each([
  'Write {@value X} or {@value',
  'Write `5§` or ``a ` 5§``',
  'Write `a\n5§`',
  fence('5§'),
  '> - ~~~\n>   5§\n>   ~~~',
  'Text\n\n    5§',
  'Write 5\\§',
  '<!-- docstrata:begin -->\n5§\n<!-- docstrata:end -->',
  '<!--\nNotes may use\n{@value X}.\n-->',
])('leaves %j alone', async (page) => {
  expect(findMarkers(marked(page), 'a.md')).toEqual({ markers: [], problems: [] });
});

it.each([
  ['Is 5 §', '1', /^1: .*no value straight before/],
  ['Is 5\n§', '1', /^2: .*no value straight before/],
  ['- ¶a b§', '1', /starts its line/],
  ['Is ¶a b\n\nc§', '1', /no marker after it/],
  ['# Is 5§', '1', /first-level heading/],
  ['Is 5§\n===', '1', /first-level heading/],
  ['## Is 5§', '1', /anchor/, 'a.mdx'],
  ['At https://a.example/5§', '1', /bare address/, 'a.mdx'],
  ['Is 5{/* {@value A */ B} */}', '1', /holds \*\//, 'a.mdx'],
  ['Is 5<!-- {@value X} -->', '1', /Write \{\/\* \{@value X\} \*\/\}/, 'a.mdx'],
  ['Is 5{/* {@value X} */}', '1', /Write <!-- \{@value X\} -->/],
  ['Is 5<!-- {@value a.css#--gap} -->', '1', /Write \{@value a.css#-\\-gap\}/],
  ['| a |\n| - |\n| 5<!-- {@value A | B} --> |', '1', /^3: .*splits the cell/],
  ['[a](v/5§)', '1', /in an address/],
  ['<img width="5§">', '1', /an attribute/],
  ['---\ntitle: 5§\n---', '1', /^2: .*front matter/],
  ['Text <!-- {@covers env a.py} -->', '1', /paragraph of its own/],
  ['Text <!-- {@table A} -->', '1', /line of its own/],
  ['Is 5<!-- {@value} -->', '1', /malformed/],
  ['Is 5<!-- {@value X} px -->', '1', /one tag alone/],
  ['After 30 minutes§', '1 hour', /Put <!-- \{@start\} --> before/],
  ['After 30 minutes§', '45', /straight after the number/],
  ['Sizes 1,2,3§', '4', /\{@start\}/],
  ['Is `a`§\n\nIs a§', 'b.', /^3: .*\{@start\}/],
  ['Is 5{/_ {@value X} _/}', '1', /Prettier took/, 'a.mdx'],
  ['{/* {@snippet X} */}\n{/* prettier-ignore */}\n```\n1\n```', '1', /empty line between/, 'a.mdx'],
  ['Step 2 50§', '500', /\{@start\}/],
  ['Is 5§', { text: 'f()', isCode: true }, /source code/],
  ['<!-- {@snippet A} -->\n\nText', '1', /no code fence/],
  ['<!-- {@snippet A} -->\n```\nText', '1', /never closed/],
  [`<!-- a={@value X} -->\n${fence('b=1')}`, '1', /fits no line/],
  [`<!-- a={@value X} -->\n${fence('a=1', 'a=2')}`, '1', /both line 3 and line 4/],
  [`<!-- a={@value X} -->\n${fence('a=b c')}`, 'd', /where its last value ends/],
  [`<!-- a={@value X} -->\n${fence('a=b')}`, 'c\nd', /several lines/],
  [`<!-- a={@value X} -->\n<!-- b={@value X} -->\n${fence('a=1 b=1')}`, '1', /one marker for both/],
])('refuses %j with %j', async (page, value, message, path = 'a.md') => {
  const { messages, text } = await fillPage(marked(page, path), value, path);
  expect(messages).toEqual([expect.stringMatching(message)]);
  if (!page.includes('¶')) expect(text).toBe(marked(page, path));
});

it.each([
  ['Is €«50».', 'Is €50§.'],
  ['Is «`a b`».', 'Is `a b`§.'],
  ['Is «30 minutes».', 'Is ¶30 minutes§.'],
  ['«30 minutes».', undefined],
  ['Is «50»§.', undefined],
  ['Is **«50»**§.', undefined],
  ['Is `a «50»`.', undefined],
  ['# Is «50»', undefined],
  ['First.\n\n*Is «50» or so*', undefined, 'a.mdx'],
  ['Is «50».', undefined, 'a.mdx'],
  ['First.\n\nIs «50».', 'First.\n\nIs 50§.', 'a.mdx'],
])('writes a marker into %j where it may stand', (page, wanted, path = 'a.md') => {
  const text = marked(page.replace(/[«»]/g, ''), path);
  const edits = markerWriter(text, path)(
    { start: page.indexOf('«'), end: page.indexOf('»') - 1 },
    '{@value X}',
  );
  expect(edits && splice(text, edits)).toBe(wanted && marked(wanted, path));
});

it('changes no byte outside a slot, and nothing the second time', async () => {
  const piece = fc.constantFrom(
    ...[
      'Is 5§',
      ' €1,000§',
      ' `a`§',
      ' **b**§',
      ' ¶a b§',
      ' [v1.2.3](a)§',
      ' 2 ',
      '  ',
      '\t',
      '.',
      '*',
      '`',
      'é',
    ],
    ...['\n', '\n\n', '\n- ', '\n> ', '\n\n|a|b|\n|-|-|\n|', '|'],
    ...[`\n\n<!-- a={@value X} -->\n${fence('a=1')}\n`, `\n\n<!-- {@snippet X} -->\n${fence('a')}\n`],
  );
  const value = fc.oneof(
    fc.integer().map(String),
    fc.string({ maxLength: 6 }),
    fc.constantFrom('1.2.3-rc.1', 'a b', '```', '-->', '<!--', 'https://a.example/_a', '4.5', 'a|b'),
  );
  let changed = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece, { maxLength: 8 }),
      value,
      fc.constantFrom('a.md', 'a.mdx'),
      async (pieces, text, path) => {
        const page = marked(pieces.join(''), path);
        const first = await fillPage(page, text, path);
        if (first.corrections.length > 0) changed++;
        const second = await fillPage(first.text, text, path);
        const outside = (whole, { markers }) =>
          splice(
            whole,
            markers.map(({ slot }) => ({ ...slot, text: '' })),
          );
        expect(second.text).toBe(first.text);
        expect(outside(first.text, second)).toBe(outside(page, first));
      },
    ),
    { seed: 31, numRuns: RUNS(500) },
  );
  expect(changed).toBeGreaterThan(100);
});
