import { expect, it } from 'vitest';
import { markdownReport } from '../../src/review/report/markdownReport.js';
import { lines, repo, template } from '../support/project.js';
import { reviewOf } from '../support/review.js';
import { hosted } from '../support/workflow.js';

const rates = (base) => ({
  'rates.js': lines(`export const BASE = ${base};`, 'export const FREE_FROM = BASE * 5;'),
});
const SENTENCE = 'Orders of €50<!-- {@value ./rates.js#FREE_FROM} --> ship free.';
const SHOP = { ...rates(10), 'README.md': lines('# Shop', '', SENTENCE) };
const shop = template(() => repo(SHOP));

it.each([false, true])('names the page and the constant, with the page built: %s', (isBuilt) => {
  const project = shop().write(rates(12));
  if (isBuilt) project.run('build');
  expect(project.run('diff', '--exit-code')).toMatchObject({
    status: 1,
    stdout: lines(
      '1 value changed in 1 hand-written page.',
      '',
      'README.md:3 [-€50-] {+€60+} from FREE_FROM at rates.js:2, because BASE at rates.js:1 went from 10 to 12',
    ),
  });
  expect(JSON.parse(project.run('diff', '--format', 'json').stdout)).toMatchObject({
    changes: [],
    marked: [{ page: 'README.md', line: 3, before: '€50', after: '€60', values: [{ name: 'FREE_FROM' }] }],
  });
});

it('sees no change in markers that were added or moved, but follows a moved one', () => {
  const project = shop().write({
    'README.md': 'The base is 10<!-- {@value ./rates.js#BASE} -->.\n',
    'guide/orders.md': lines(SENTENCE.replace('./', '../')),
  });
  expect(project.run('diff', '--exit-code')).toMatchObject({
    status: 0,
    stdout: 'No documentation changes.\n',
  });
  const { marked } = JSON.parse(project.write(rates(12)).run('diff', '--format', 'json').stdout);
  expect(marked).toMatchObject([{ page: 'guide/orders.md', after: '€60' }]);
});

it('shows the rows, the lines and the names that changed', () => {
  const code = (seats, fee, ...names) => ({
    'shop.js': lines(
      `export const PLANS = { free: { seats: 1 }, team: { seats: ${seats} } };`,
      `export function fee() {\n  return ${fee};\n}`,
      ...names.map((name) => `use(process.env.${name});`),
    ),
  });
  const page = lines(
    '<!-- {@table ./shop.js#PLANS key as Plan, seats as Seats} -->\n',
    '| Plan | Seats |\n| --- | --- |\n| free | 1 |\n| team | 5 |\n',
    '<!-- {@snippet ./shop.js#fee} -->\n\n```js\n```\n',
    '<!-- npm i shop@{@value ./package.json#version} -->\n\n```sh\nnpm i shop@1.4.0\n```\n',
    '<!-- {@covers env ./shop.js} -->',
  );
  const project = repo({
    ...code(5, 2, 'OLD_PORT'),
    'package.json': '{"version":"1.4.0"}',
    'README.md': page,
  });
  project.write({ ...code(8, 3, 'NEW_HOST', 'OLD_PORT'), 'package.json': '{"version":"1.5.0"}' });
  const { stdout } = project.run('diff');
  expect(stdout).toMatch(
    /README.md:1 the table PLANS at shop.js:1 changed\n.*\n {2}~ team +\[-5-\] ?\{\+8\+\}/,
  );
  expect(stdout).toContain('  -  return 2;\n  +  return 3;');
  expect(stdout).toContain('[-npm i shop@1.4.0-] {+npm i shop@1.5.0+}');
  expect(stdout).toContain('NEW_HOST');
  expect(stdout).not.toContain('OLD_PORT');
});

it('keeps the parts of a credential out of the review', () => {
  const code = (first) => ({ 'a.js': `const FIRST = '${first}';\nexport const API_KEY = FIRST + 'x';\n` });
  const project = repo({ ...code('one'), 'a.md': 'It is onex<!-- {@value ./a.js#API_KEY} -->.\n' });
  expect(project.write(code('two')).run('diff').stdout).toContain('because FIRST at a.js:1 changed');
});

it('stays within the size of a comment, and says how many values it leaves out', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `LIMIT_${index}`);
  const code = (value) => ({ 'a.js': lines(...names.map((name) => `export const ${name} = ${value};`)) });
  const page = lines(...names.map((name) => `- At most 1<!-- {@value ./a.js#${name}} -->`));
  const review = await reviewOf({ ...code(1), 'a.md': page }, code(2));
  const report = markdownReport(review, { limit: { most: 5000, unit: 'characters' } });
  expect(report.length).toBeLessThan(5000);
  expect(report).toContain(`The list leaves out ${200 - report.split('<del>').length + 1} values.`);
});

it("posts the Action's comment for a marked value alone", async () => {
  const { github, pullRequest, run } = await hosted(SHOP);
  const { outputs } = await run(pullRequest(rates(12)), { mode: 'comment' });
  expect(outputs.changed).toBe('true');
  expect(github.comments[0].body).toMatch(
    /README.md\?plain=1#L3\) <del>€50<\/del> <b><ins>€60<\/ins><\/b> from \[<code>FREE&#95;FROM<\/code>\]\(\S+rates.js#L2\)/,
  );
});

it("explains a page's values", () => {
  expect(shop().run('explain', 'README.md').stdout).toBe(
    lines(
      'README.md is hand-written, and has 1 marker:',
      '  line 3: {@value ./rates.js#FREE_FROM} is 50, from rates.js:2',
    ),
  );
});
