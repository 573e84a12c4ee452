import { describe, expect, it } from 'vitest';
import { parseMarkdown } from '../../../src/markdown/parseMarkdown.js';
import { prefixed, read } from '../../support/dialect.js';
import { folder, kss, lines, problemsOf, sectionsOf, textOf } from '../../support/project.js';
import { SAMPLES } from '../../support/samples.js';

const COMPUTING = { 'docstrata.config.json': { computeValues: true } };
const doc = (...texts) => prefixed('//@@', ...texts);

/** The page and the problems of `a.ts`, which has this documentation above this code. */
async function shown(text, code, others = {}) {
  const result = await folder({ 'a.ts': doc(...text.split('\n')) + code, ...others }).generate();
  return { page: textOf(result), problems: problemsOf(result) };
}

const CODE = lines(
  'const TTL = 30 * 60 * 1000, RATE = 0.029, A = 9, B = 2, ZERO = 0, NAME = "x", LATE = load();',
  'const ODD = { "a-b": 7, "1/2": "half" };',
  'const PORT = Number(process.env.HTTP_PORT ?? 3000), HOST = process.env.HOST;',
  'function start() { const wait = 500; listen(process.env.WAIT_MS || wait * 3); }',
);
const LIMITS = { 'my-limits/b.ts': 'export const MAX = 12;\n' };

describe('arithmetic and defaults, which need no setting', () => {
  it.each([
    ['{@value TTL / 60000}', '30'],
    ['{@value TTL/60_000}', '30'],
    ['{@value RATE * 100}', '2.9'],
    ['{@value A / B}', '4.5'],
    ['{@value A % B}', '1'],
    ['{@value A / 7 * 7}', '9'],
    ['{@value A-B*2}', '5'],
    ['{@value 10-A}', '1'],
    ['{@value -(A + B) * 2 - -1}', '-21'],
    ['{@value a-b} {@value a-b * 2} {@value 1/2}', '7 14 half'],
    ['{@value A + ./my-limits/b.ts#MAX / 4} {@value ./my-limits/b.ts#MAX/4}', '12 3'],
    ['{@default PORT} {@default HTTP_PORT}', '3000 3000'],
    ['{@default WAIT_MS / 1000 + A}', '10.5'],
  ])('%s is %s', async (tag, page) => {
    expect(await shown(tag, CODE, LIMITS)).toEqual({ page, problems: [] });
  });

  it.each([
    ['{@value TTL days}', /is malformed/],
    ['{@value TTL /}', /is malformed/],
    ['{@value (TTL / 2}', /is malformed/],
    ['{@value 1 + 2}', /is malformed/],
    ['{@value}', /is malformed/],
    ['{@Value TTL}', /is malformed/],
    ['{ @value TTL }', /is malformed/],
    ['{@value\u00a0TTL}', /no-break space/],
    ['{@value TTL\u00a0/ 2}', /no-break space/],
    ['{@value TTL', /is not closed/],
    ['{@value TTL in huors}', /Did you mean hours\?/],
    ['{@value TTL in hours}', /is no duration/],
    ['{@value TLL / 2}', /uses TLL, which names nothing in a.ts. Did you mean TTL\?/],
    ['{@value A / ZERO}', /divides by zero/],
    ['{@value NAME * 2}', /NAME, which is no number/],
    ['{@default A}', /reads no environment variable at a.ts:2/],
    ['{@default HOST}', /no environment read with a fallback/],
    ['See {@table ODD} here.', /line of its own/],
    ['{@table ODD key value}', /commas between the columns/],
    ['{@snippet nowhere}', /names nothing/],
  ])('reports %s, and leaves it on the page', async (tag, cause) => {
    const { page, problems } = await shown(tag, CODE);
    expect(page).toBe(tag);
    expect(problems).toEqual([expect.stringMatching(new RegExp(`^a.ts:1: warning: .*${cause.source}`))]);
  });

  it('tells a path from the arithmetic around it', async () => {
    const result = await folder({
      'x/y/a.ts': doc('{@value 2 * ../../b.ts#MAX} {@value ../(shop)/b.ts#MAX / 2}'),
      'x/y/b.ts': 'const MAX = 1;\n',
      'x/(shop)/b.ts': 'const MAX = 8;\n',
      'b.ts': 'const MAX = 5;\n',
    }).generate();
    expect(textOf(result)).toBe('10 4');
  });

  it('takes a hyphen in a stylesheet for part of the name', async () => {
    const { page, problems } = await shown('{@value ./b.scss#$gap-2} {@value ./b.scss#$gap - 2}', '', {
      'b.scss': '$gap: 8px;\n',
    });
    expect(page).toBe('{@value ./b.scss#$gap-2} 6px');
    expect(problems).toEqual([expect.stringContaining('names nothing in b.scss')]);
  });

  it('shows arithmetic on what is not certain as code', async () => {
    expect(await shown('{@value LATE / 60}', CODE)).toEqual({
      page: '`load() / 60`',
      problems: [expect.stringMatching(/warning: .* LATE at a.ts:2 cannot be worked out/)],
    });
  });

  it('reports an environment variable with two fallbacks', async () => {
    const { problems } = await shown('{@default N}', 'f(process.env.N ?? 1);\ng(process.env.N ?? 2);\n');
    expect(problems).toEqual([expect.stringContaining('different fallbacks at a.ts:2 and a.ts:3')]);
  });
});

it.each([
  ['Timeout in hours', '0.5'],
  ['Timeout in second', '1800'],
  ['Timeout * 3', '90 minutes'],
  ['(Timeout + Grace) * 2 in minutes', '61'],
  ['Timeout / Grace', '60'],
  ['Timeout in months', /no fixed length/],
  ['Timeout + 1', /units do not fit/],
  ['Timeout * Grace', /two durations/],
])('gives {@value %s} of durations as %s', async (argument, expected) => {
  const code = 'package a\nimport "time"\nconst Timeout, Grace = 30 * time.Minute, 30 * time.Second\n';
  const result = await folder({ 'a.go': doc(`{@value ${argument}}`) + code }).generate();
  if (typeof expected === 'string') expect(textOf(result)).toBe(expected);
  else expect(problemsOf(result)).toEqual([expect.stringMatching(expected)]);
});

describe('the setting computeValues', () => {
  it.each([
    ['{@value TTL}', '`30 * 60 * 1000`', '1800000'],
    ['{@value Cart#MAX}', '{@value Cart#MAX}', '5'],
    ['{@value #MAX}', '5', '5'],
  ])('turns %s from %s into %s', async (tag, without, withSetting) => {
    const code = `${CODE}class Cart { static readonly MAX = 5; }\n`;
    const plain = await shown(tag, code);
    expect([plain.page, plain.problems.length]).toEqual([without, without === tag ? 1 : 0]);
    expect(await shown(tag, code, COMPUTING)).toEqual({ page: withSetting, problems: [] });
  });

  it.each(['{@value GONE}', '{@value ./gone.ts#A}', '{@table GONE}', '{@value TTL days}'])(
    'makes %s an error',
    async (tag) => {
      const { diagnostics } = await folder({ 'a.ts': doc(tag) + CODE, ...COMPUTING }).generate();
      expect(diagnostics).toMatchObject([{ severity: 'error', path: 'a.ts', line: 1 }]);
    },
  );
});

it('reports a value that a legacy encoding garbles, and only that one', async () => {
  const bytes = Buffer.from('export const A = "\xcf\xf0\xe8\xe2\xe5\xf2", B = 1;\n', 'latin1');
  const { problems } = await shown('{@value ./b.ts#A}\n{@value ./b.ts#B}', '', { 'b.ts': bytes });
  expect(problems).toEqual([expect.stringMatching(/^a.ts:1: warning: .* b.ts, which is not UTF-8/)]);
});

describe('a value in its place', () => {
  it.each([
    ['At {@value A}.', 'https://h.example/logs/_search', 'At https://h.example/logs/_search.'],
    ['At https://h.example/{@value A}/1', '_doc', 'At https://h.example/_doc/1'],
    ['At {@value A}.', 'https://h.example/*', 'At [https://h.example/\\*](https://h.example/*).'],
    ['{@value A}', '# <title>', '\\# &#60;title&#62;'],
    ['[a](https://h.example/?q={@value A})', '>=20 <23', '[a](https://h.example/?q=%3E=20%20%3C23)'],
    ['[a]: https://h.example/{@value A}', '', '[a]: https://h.example/'],
    ['List<{@value A}>', 'em', 'List<&#101;m>'],
    ['<div>\n{@value A}\n</div>', '*', '<div>\n&#42;\n</div>'],
  ])('%j with %j', async (text, value, page) => {
    expect(await shown(text, `const A = ${JSON.stringify(value)};`)).toEqual({ page, problems: [] });
  });
});

const PLANS = 'const PLANS = { free: { price: 0, seats: 1 }, pro: { price: 3 * 4, seats: 5 } };\n';
const TABLE = ['| Name | Price | Seats |', '| --- | --- | --- |', '| free | 0 | 1 |', '| pro | 12 | 5 |'];

describe('{@table}', () => {
  it('stands apart from the text around it, and leaves the JSON and later lines as written', async () => {
    const text = [
      '## Plans',
      'Above',
      '{@table PLANS}',
      'Below',
      '## Next',
      '{@value pro.seats} [a](./b.md)',
    ];
    const result = await folder({ 'a.ts': doc(...text) + PLANS, 'b.md': '' }).generate();
    expect(textOf(result)).toBe(
      ['## Plans', 'Above', '', ...TABLE, '', 'Below', '## Next', '5 [a](../b.md)'].join('\n'),
    );
    expect(sectionsOf(result).map(({ body, origins }) => [body, origins[0].line])).toEqual([
      ['Above\n{@table PLANS}\nBelow', 1],
      ['{@value pro.seats} [a](./b.md)', 5],
    ]);
  });

  it('has the columns and titles that the author asks for', async () => {
    const { page } = await shown('{@table PLANS seats as Users, key as "Plan, in short", price}', PLANS);
    expect(page.split('\n').slice(0, 3)).toEqual([
      '| Users | Plan, in short | Price |',
      TABLE[1],
      '| 1 | free | 0 |',
    ]);
  });

  it.each([
    ['- One\n  {@table PLANS}\n- Two', ['list', 'listItem']],
    ['1. {@table PLANS}\n   Below', ['list', 'listItem']],
    ['> Above\n> {@table PLANS}\n> Below', ['blockquote']],
    ['> - {@table PLANS}', ['blockquote', 'list', 'listItem']],
    ['<details>\n{@table PLANS}\n</details>', []],
  ])('stays in its place in %j', async (text, containers) => {
    let node = parseMarkdown((await shown(text, PLANS)).page);
    for (const type of [...containers, 'table']) node = node.children.find((child) => child.type === type);
    expect(node.children).toHaveLength(3);
  });

  it('shows a whole data file', async () => {
    const yaml = 'free: { price: 0, seats: 1 }\npro: { price: 12, seats: 5 }\n';
    expect((await shown('{@table ./plans.yaml}', '', { 'plans.yaml': yaml })).page).toBe(TABLE.join('\n'));
  });

  it('shows cells as text', async () => {
    const texts = ['*a* | [b](c)', '<img src=x>', 'a\\|b', '{@value PLANS}', '`'];
    const { page } = await shown('{@table LIST}', `const LIST = ${JSON.stringify(texts)};\n`);
    const [, ...rows] = parseMarkdown(page).children[0].children;
    expect(rows).toMatchObject(
      texts.map((value) => ({ children: [{ children: [{ type: 'text', value }] }] })),
    );
  });

  it.each(Object.entries(SAMPLES))('works in the text of %s', async (dialect, { path, text }) => {
    const up = '../'.repeat(path.split('/').length - 1) || './';
    const tag = `{@table ${up}plans.ts#PLANS}`;
    // Deliminator joins the lines of a paragraph.
    const description = dialect === 'deliminator' ? ['Above', '', tag, '', 'Below'] : ['Above', tag, 'Below'];
    const { text: page } = await read(dialect, {
      [path]: text.replace(/^([^\w\n]*)(.*)Café au lait/m, (_, margin, field) => {
        if (field === 'description: ')
          return `${margin}${field}|${description.map((line) => `\n    ${line}`).join('')}`;
        return margin + field + description.join(`\n${margin.replace(/@\[?$/, '')}`);
      }),
      'plans.ts': PLANS,
    });
    expect(page).toContain(['Above', '', ...TABLE, '', 'Below'].join('\n'));
  });
});

describe('{@snippet}', () => {
  const PRICING = lines(
    'export class Pricing {',
    '  discount(total: number) {',
    '    //@@ Ten percent off.',
    '    //@@',
    '    // Rounded down.',
    '    return `\\`\\`\\`` + Math.floor(total * 0.9);',
    '  }',
    '}',
  );

  it('shows a declaration without its indentation or our lines, also through an import', async () => {
    const { page, problems } = await shown(
      '- {@snippet ./b.ts#discount}\n\n{@snippet Pricing}',
      "import { Pricing } from './b';\n",
      {
        'b.ts': PRICING,
      },
    );
    const [list, imported] = parseMarkdown(page).children;
    const body = [
      'discount(total: number) {',
      '  // Rounded down.',
      `  ${PRICING.split('\n')[5].trim()}`,
      '}',
    ];
    expect(list.children[0].children).toMatchObject([{ type: 'code', lang: 'ts', value: body.join('\n') }]);
    expect(imported.value).toBe(
      ['export class Pricing {', ...body.map((line) => `  ${line}`), '}'].join('\n'),
    );
    expect(problems).toEqual([]);
  });

  it('shows a region in any language, and leaves out the comments of any dialect', async () => {
    const { page } = await shown('{@snippet ./q.sql#open orders}\n{@snippet ./b.css#box}', '', {
      'q.sql': lines('-- #region open orders', '  SELECT 1;', '-- #endregion'),
      'b.css': `/* #region box */\n${kss('Box', 'Styleguide box')}.box { top: 0 }\n/* #endregion */\n`,
    });
    expect(page).toBe('```sql\nSELECT 1;\n```\n\n```css\n.box { top: 0 }\n```');
  });
});
