import { expect, it } from 'vitest';
import { jsonReport } from '../../src/review/report/jsonReport.js';
import { markdownReport } from '../../src/review/report/markdownReport.js';
import { lines, repo } from '../support/project.js';
import { reviewOf } from '../support/review.js';

const settings = (more = {}) => ({
  'docstrata.config.json': JSON.stringify({ computeValues: true, ...more }),
});
const price = (euros) => ({
  'price.ts': lines('//@@ # Price', '//@@ It costs {@value PRICE} euros.', `export const PRICE = ${euros};`),
});
const seats = (name, days = 3) => ({
  'seats.ts': lines(
    '//@@ # Seats',
    '//@@ You get {@value SEATS} seats for {@value DAYS} days.',
    `export const ${name} = 5;`,
    `export const DAYS = ${days};`,
  ),
});
const kss = (title, reference) => lines('/*', title, '', `About ${title}.`, '', reference, '*/');

async function reportOf(files, changes) {
  const report = JSON.parse(jsonReport(await reviewOf(files, changes)));
  return { ...report, listed: report.changes.map(({ kind, title }) => `${kind} ${title}`) };
}

it('shows the error, then the price that changed with it, in every format, and fails', () => {
  const project = repo({ ...settings(), ...price(10), ...seats('SEATS') });
  project.write({ ...price(12), ...seats('PLACES') });
  const [text, markdown, json] = ['text', 'markdown', 'json'].map((format) =>
    project.run('diff', '--format', format),
  );
  for (const { status, stderr } of [text, markdown, json]) {
    expect(status).toBe(1);
    expect(stderr).toContain('seats.ts:2: error: {@value SEATS}');
  }
  expect(text.stdout).toMatch(/^1 error to mend\. 1 section changed\.\n[\s\S]*\[-10-\] \{\+12\+\}/);
  expect(text.stdout).not.toContain('Seats');
  expect(markdown.stdout).toMatch(
    /seats.ts:2<\/code> \*\*error:\*\* <code>\{@value SEATS\}[\s\S]*<del>10<\/del>/,
  );
  expect(JSON.parse(json.stdout)).toMatchObject({
    errors: [{ path: 'seats.ts', line: 2 }],
    changes: [{ title: 'Price' }],
    stale: [],
  });
});

it('shows a value that changed in the same sentence as the broken tag', async () => {
  const { changes } = await reportOf({ ...settings(), ...seats('SEATS') }, seats('PLACES', 4));
  expect(changes).toMatchObject([
    {
      before: 'You get 5 seats for 3 days.',
      after: 'You get 5 seats for 4 days.',
      values: [{ name: 'DAYS' }],
    },
  ]);
});

it('takes neither a broken table nor a broken tag in a heading for a change', async () => {
  const plans = (table, most) => ({
    'a.ts': lines(
      '//@@ # Up to {@value MOST} plans',
      '//@@ {@table PLANS}',
      `export const ${table} = { pro: { seats: 5 } };`,
      `export const ${most} = 3;`,
    ),
  });
  const review = await reviewOf({ ...settings(), ...plans('PLANS', 'MOST') }, plans('TIERS', 'LIMIT'));
  expect(review).toMatchObject({ changes: [], stale: [] });
  expect(markdownReport(review, {})).toContain('2 errors to mend. No other changes to the text.');
});

it('does the same for a tag that only strict makes an error', async () => {
  const strict = settings({ computeValues: false, strict: true });
  const report = await reportOf(
    { ...strict, ...price(10), ...seats('SEATS') },
    { ...price(12), ...seats('N') },
  );
  expect(report).toMatchObject({ listed: ['changed Price'], errors: [{ path: 'seats.ts' }], withheld: 0 });
});

it('shows the other markers of a hand-written page that has a broken one', async () => {
  const code = (name, euros) => ({
    'a.ts': lines(`export const ${name} = 5;`, `export const PRICE = ${euros};`),
  });
  const page = lines(
    'You get 5<!-- {@value ./a.ts#SEATS} --> seats.',
    '',
    'Pay 10<!-- {@value ./a.ts#PRICE} -->.',
  );
  const report = await reportOf({ 'README.md': page, ...code('SEATS', 10) }, code('PLACES', 12));
  expect(report.errors).toMatchObject([{ path: 'README.md', line: 1 }]);
  expect(report.marked).toMatchObject([{ line: 3, before: '10', after: '12' }]);
});

it('does not call a section removed that a broken import cut off, but one that was deleted', async () => {
  const index = (target, days) => ({
    'index.js': lines('//@@ # Shop', `//@@ Open ${days} days.`, '//@@ ## Terms', `//@@ +import ${target}`),
  });
  const report = await reportOf(
    {
      ...index('.terms.js', 5),
      '.terms.js': '//@@ ### Refunds\n//@@ Always.\n',
      'old.js': '//@@ # Old\n//@@ Text.\n',
    },
    { ...index('.trems.js', 6), 'old.js': '' },
  );
  expect(report).toMatchObject({ listed: ['changed Shop', 'removed Old'], withheld: 1 });
});

it('does not report the loss of a layer whose reference is misspelt', async () => {
  const review = await reviewOf(
    { 'a.css': kss('Button', 'Styleguide button'), 'b.css': kss('Round', 'StyleguideExtendAfter button') },
    { 'b.css': kss('Round', 'StyleguideExtendAfter buton') },
  );
  expect(review.changes).toEqual([]);
  expect(markdownReport(review, {})).toContain(
    '1 error to mend. Not shown: 1 change that an error may have caused.',
  );
});

it('does not take both sides of a merge conflict for new text', async () => {
  const report = await reportOf(
    { 'a.js': lines('//@@ # A', '//@@ One.') },
    { 'a.js': lines('//@@ # A', '<<<<<<< ours', '//@@ Two.', '=======', '//@@ Three.', '>>>>>>> theirs') },
  );
  expect(report).toMatchObject({ listed: [], withheld: 1 });
});
