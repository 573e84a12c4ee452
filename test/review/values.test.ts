import { describe, expect, it } from 'vitest';
import { openProject } from '../../src/engine/config/project.js';
import { generate } from '../../src/engine/generate.js';
import { explain } from '../../src/jobs/explain.js';
import { review } from '../../src/jobs/review.js';
import { jsonReport } from '../../src/review/report/jsonReport.js';
import { markdownReport } from '../../src/review/report/markdownReport.js';
import { textReport } from '../../src/review/report/textReport.js';
import { folder, kss, lines } from '../support/project.js';

const COMPUTING = { 'docstrata.config.json': '{ "computeValues": true }' };
const link = ({ path, line }) => `https://example.com/${path}#L${line}`;
const open = (files) => openProject({ cwd: folder(files).dir });

/** The review of replacing texts, given as `[from, to]`, wherever they stand in the files. */
async function reviewOf(files, ...edits) {
  const edit = (text) => edits.reduce((result, [from, to]) => result.replace(from, () => to), text);
  const edited = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, edit(text)]));
  expect(edited).not.toEqual(files);
  const [base, head] = [await generate(await open(files)), await generate(await open(edited))];
  expect([...base.diagnostics, ...head.diagnostics].filter(({ severity }) => severity === 'error')).toEqual(
    [],
  );
  const result = await review(base, head);
  return {
    result,
    text: textReport(result, new Proxy({}, { get: () => String })),
    markdown: markdownReport(result, { link }),
    json: JSON.parse(jsonReport(result)),
  };
}

const MENTORS = lines(
  'const NEW_USER_DAYS = 70;',
  '//@@ # Mentors',
  '//@@ They help for {@value MENTOR_DAYS} days.',
  'const MENTOR_DAYS = NEW_USER_DAYS * 2;',
);
const PLANS = lines(
  'const SEATS = 5;',
  '//@@ # Plans',
  '//@@ {@table PLANS}',
  'const PLANS = {',
  '  free: { seats: 1, price: 0 },',
  '  trial: { seats: 2, price: 1 },',
  '  pro: { seats: SEATS, price: 20 },',
  '};',
);
const DISCOUNT = lines(
  '//@@ # Discount',
  '//@@ {@snippet discount}',
  'function discount(total) {',
  '  return total > 50 ? 10 : 0;',
  '}',
);

describe('a changed value', () => {
  it('names the constant that caused it, in every format', async () => {
    const { text, markdown, json } = await reviewOf({ ...COMPUTING, 'a.ts': MENTORS }, ['70', '90']);
    expect(text).toContain(
      'MENTOR_DAYS at a.ts:4 went from 140 to 180, because NEW_USER_DAYS at a.ts:1 went from 70 to 90',
    );
    expect(markdown).toContain('(https://example.com/a.ts#L1) went from 70 to 90');
    const cause = { name: 'NEW_USER_DAYS', path: 'a.ts', line: 1, before: '70', after: '90' };
    expect(json.changes[0].values).toEqual([
      {
        kind: 'value',
        name: 'MENTOR_DAYS',
        path: 'a.ts',
        line: 4,
        before: '140',
        after: '180',
        causes: [cause],
      },
    ]);
  });

  it('is not its own cause', async () => {
    const { json } = await reviewOf({ ...COMPUTING, 'a.ts': MENTORS }, ['* 2', '* 3']);
    expect(json.changes[0].reasons).toEqual(['MENTOR_DAYS at a.ts:4 went from 140 to 210']);
  });

  it('is compared with its own earlier version, where several files of a section cite one name', async () => {
    const limit = (name, value) => lines(`//@@ - ${name} allows {@value MAX}.`, `const MAX = ${value};`);
    const files = { 'a.ts': limit('A', 1), 'b.ts': limit('B', 2), 'c.ts': limit('C', 3) };
    const { json } = await reviewOf(files, ['MAX = 2', 'MAX = 1'], ['MAX = 3', 'MAX = 4']);
    expect(json.changes[0].values).toMatchObject([
      { path: 'b.ts', before: '2', after: '1' },
      { path: 'c.ts', before: '3', after: '4' },
    ]);
  });

  it('is traced through an import and through arithmetic in the tag', async () => {
    const files = {
      'a.ts': lines('//@@ # Cache', '//@@ {@value TTL / 60} minutes.', "import { TTL } from './b';"),
      'b.ts': 'export const TTL = 120;\n',
    };
    const { text } = await reviewOf(files, ['120', '180']);
    expect(text).toContain('went from 2 to 3, because TTL at b.ts:1 went from 120 to 180');
  });

  it('is explained by its sources', async () => {
    const { answers } = await explain(await open({ 'a.ts': MENTORS }), 'mentors', 'mentors');
    expect(answers[0].slice(2)).toEqual([
      '  {@value MENTOR_DAYS} is NEW_USER_DAYS * 2, from a.ts:4',
      '    uses NEW_USER_DAYS  a.ts:1',
      '    With "computeValues": true it would be worked out.',
    ]);
  });
});

describe('an expression that is shown as written', () => {
  it('gives a hint, and no change, when its result changes', async () => {
    const { text, json } = await reviewOf({ 'a.ts': MENTORS }, ['70', '90']);
    expect(json.changes).toEqual([]);
    expect(json.stale[0].evidence).toMatchObject([
      { kind: 'result', result: { before: '…', after: '…', causes: [{ before: '70', after: '90' }] } },
    ]);
    expect(text).toMatch(
      /result of MENTOR_DAYS at a.ts:4 changed, because NEW_USER_DAYS.* 70 to 90.*\n.*"computeValues": true/,
    );
  });

  it('gives none when its result stays, or hints are off', async () => {
    expect((await reviewOf({ 'a.ts': MENTORS }, ['70', '7 * 10'])).json.stale).toEqual([]);
    const quiet = { 'docstrata.config.json': '{ "staleHints": false }', 'a.ts': MENTORS };
    expect((await reviewOf(quiet, ['70', '90'])).json.stale).toEqual([]);
  });
});

describe('a changed table', () => {
  it('shows the cells and rows that differ', async () => {
    const { text, markdown } = await reviewOf(
      { 'a.ts': PLANS },
      ['= 5', '= 8'],
      ['  trial: { seats: 2, price: 1 },\n', ''],
      ['};', '  team: { seats: 50, price: 99 },\n};'],
    );
    expect(text).toBe(
      lines(
        '1 section changed.',
        '',
        'changed Plans  a.ts:3',
        '  (the table PLANS at a.ts:4 changed, because SEATS at a.ts:1 went from 5 to 8)',
        '    Name   Seats        Price',
        '  - trial  2            1',
        '  ~ pro    [-5-] {+8+}  20',
        '  + team   50           99',
        '    Not shown: 1 unchanged row.',
      ),
    );
    expect(markdown).toContain('| Changed | pro | <del>5</del> <b><ins>8</ins></b> | 20 |');
    expect(markdown).toContain('| Removed | <del>trial</del> | <del>2</del> | <del>1</del> |');
  });

  it.each([
    ['a renamed row', ['pro:', 'plus:'], /~ \[-pro-\] \{\+plus\+\} +5 +20\n/],
    ['a new column', ['price: 20', 'price: 20, sso: 1'], /\{\+Sso\+\}\n.*~ pro +5 +20 +\{\+1\+\}\n/],
  ])('shows %s', async (_, edit, expected) => {
    expect((await reviewOf({ 'a.ts': PLANS }, edit)).text).toMatch(expected);
  });

  it.each(['- ', '> '])('is found after %j', async (start) => {
    const { text } = await reviewOf({ 'a.ts': PLANS.replace('{@table', `${start}{@table`) }, ['20', '25']);
    expect(text).toMatch(/~ pro +5 +\[-20-\] \{\+25\+\}/);
  });

  it("keeps users' text in its cell, as text", async () => {
    const { markdown } = await reviewOf({ 'a.ts': PLANS }, ['20', '"a|b <i> @me *x*"']);
    expect(markdown).toContain('<ins>a&#124;b &#60;i&#62; @&#8203;me &#42;x&#42;</ins></b> |\n');
  });

  it('keeps to the limit of the comment, and says what it leaves out', async () => {
    const rows = Array.from({ length: 80 }, (_, index) => `r${index}: 1000`).join(', ');
    const file = lines('//@@ # A', '//@@ {@table T}', `const T = { ${rows} };`);
    const { result, markdown } = await reviewOf({ 'a.ts': file }, [rows, rows.replaceAll('1000', '2000')]);
    expect(markdown).toContain('Not shown: 30 more changed rows.');
    for (const [most, note] of [
      [2000, 'The text of 1 section is left out'],
      [1100, 'The table leaves out 1 row'],
    ]) {
      const cut = markdownReport(result, { limit: { most, unit: 'characters' } });
      expect(cut.length).toBeLessThan(most);
      expect(cut).toContain(note);
    }
  });
});

it('shows the changed lines of a snippet, without its fences', async () => {
  const { text } = await reviewOf({ 'a.ts': DISCOUNT }, ['50', '60']);
  expect(text.split('\n').slice(3, -1)).toEqual([
    '  (the snippet discount at a.ts:3 changed)',
    '   function discount(total) {',
    '  -  return total > 50 ? 10 : 0;',
    '  +  return total > 60 ? 10 : 0;',
    '   }',
  ]);
});

describe('stale hints beside tags', () => {
  const evidenceOf = async (...args) =>
    (await reviewOf(...args)).json.stale.map(({ evidence }) => evidence.map(({ text, tag }) => tag ?? text));
  const BOTH = '//@@ Return within {@value DAYS} days. Free from 50.';

  it.each([
    [
      'under its own comment',
      'a.ts',
      lines(
        '//@@ # A',
        '//@@ {@value DAYS} days.',
        'const DAYS = 14;',
        '//@@ Free from 50.',
        'const FREE = 50;',
      ),
      '{@value FREE}',
    ],
    [
      'in the same run',
      'a.ts',
      lines('//@@ # A', BOTH, 'const DAYS = 14;', 'const FREE = 50;'),
      '{@value FREE}',
    ],
    [
      'on the same line',
      'a.ts',
      lines('//@@ # A', BOTH.replace('DAYS', 'R.days'), 'const R = { days: 14, free: 50 };'),
      '50',
    ],
    [
      'in a stylesheet',
      'a.scss',
      `${kss('A {@value $days}', '', 'Free from 50.', 'Styleguide a')}$days: 14;\n$free: 50;\n`,
      '{@value $free}',
    ],
  ])('tell of another constant %s', async (_, path, text, expected) => {
    expect(await evidenceOf({ [path]: text }, [' 14', ' 30'], [/ 50(?=[; ])/, ' 60'])).toEqual([[expected]]);
  });

  it('do not tell of it once the comment is mended', async () => {
    const file = lines('//@@ # A', BOTH, 'const DAYS = 14;', 'const FREE = 50;');
    expect(
      await evidenceOf({ 'a.ts': file }, ['14', '30'], ['= 50', '= 60'], ['50.', '60, once 50.']),
    ).toEqual([]);
  });

  it.each([
    ['a value', MENTORS, ['* 2', '* 3']],
    ['a value that is written another way', MENTORS, ['NEW_USER_DAYS * 2', '2 * NEW_USER_DAYS']],
    [
      'a factor that became a constant',
      MENTORS,
      [
        'const MENTOR_DAYS = NEW_USER_DAYS * 2',
        'const TIMES = 3;\nconst MENTOR_DAYS = NEW_USER_DAYS * TIMES',
      ],
    ],
    ['a table', PLANS, ['};', '  team: { seats: 50, price: 99 },\n};']],
    ['a snippet', DISCOUNT, ['> 50', '>= 60']],
  ])('are not given for %s, which the page follows', async (_, text, edit) => {
    expect(await evidenceOf({ ...COMPUTING, 'a.ts': text }, edit)).toEqual([]);
  });
});
