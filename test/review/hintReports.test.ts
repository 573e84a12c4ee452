import { expect, it } from 'vitest';
import { jsonReport } from '../../src/review/report/jsonReport.js';
import { markdownReport } from '../../src/review/report/markdownReport.js';
import { textReport } from '../../src/review/report/textReport.js';
import { lines } from '../support/project.js';

const PLAIN = new Proxy({}, { get: () => String });
const hint = (more = {}) => ({
  page: 'features.md',
  id: 'friends',
  title: 'Friends',
  parents: [],
  source: { path: 'users.py', line: 4, external: false },
  code: 'def may_invite(user):',
  gone: [],
  evidence: [],
  words: '# Friends\nAnyone in **good standing**\nmay bring a [friend](friends.md).',
  lines: [
    { kind: 'removed', line: 6, text: 'return user.is_good' },
    { kind: 'added', line: 6, text: 'return user.is_good and not user.is_new' },
  ],
  moreLines: 0,
  rank: 'behaviour',
  open: true,
  ...more,
});
const reviewWith = (...stale) => ({ changes: [], stale, baseIncomplete: false });

it('quotes the note above its changed lines, with a link, and asks', () => {
  const link = ({ path, line }) => `https://github.com/a/b/blob/c/${path}#L${line}`;
  expect(markdownReport(reviewWith(hint()), { link }).split('\n\n')).toEqual([
    '**Documentation:** No changes to the text. 1 note to check.',
    '**Is this still true?**',
    '<b>Friends</b> in [<code>users.py:4</code>](https://github.com/a/b/blob/c/users.py#L4)',
    '<blockquote>Anyone in good standing may bring a friend.</blockquote>',
    '```diff\n- return user.is_good\n+ return user.is_good and not user.is_new\n```\n',
  ]);
});

it('shows the same in a terminal, and counts the folded ones', () => {
  expect(textReport(reviewWith(hint({ moreLines: 2 }), hint({ open: false })), PLAIN)).toBe(
    lines(
      'No changes to the text. 1 note to check.',
      '',
      'Is this still true?',
      '  Friends  users.py:4',
      '    > Anyone in good standing may bring a friend.',
      '    - return user.is_good',
      '    + return user.is_good and not user.is_new',
      '      … and 2 more lines',
      '',
      'The code of 1 more note changed. Is it still true? See --format markdown.',
    ),
  );
});

it('gives JSON the words and lines beside the earlier keys', () => {
  const { parents, source, ...keys } = hint();
  expect(JSON.parse(jsonReport(reviewWith(hint()))).stale).toEqual([{ ...keys, path: 'users.py', line: 4 }]);
});

it('quotes the part of a long note that the evidence is about', () => {
  const words = `${'Some words come first. '.repeat(40)}A code has at least 6 digits.`;
  const report = markdownReport(reviewWith(hint({ words, evidence: [{ kind: 'value', text: '6' }] })), {});
  expect(report).toContain('<blockquote>… A code has at least 6 digits.</blockquote>');
});

it('keeps five in the open, and stays within the limit', () => {
  const many = Array.from({ length: 500 }, () => hint({ words: 'Long & wordy. '.repeat(100) }));
  const report = markdownReport(reviewWith(...many), { limit: { most: 10_000, unit: 'characters' } });
  expect(report.split('<details>')[0].match(/<blockquote>/g)).toHaveLength(5);
  expect(report).toMatch(/495 more notes[\s\S]*<\/details>\n\nSome hints are left out for size\.\n$/);
  expect(report.length).toBeLessThanOrEqual(10_000);
});

it("keeps users' words and code inert", () => {
  const text = '``` </blockquote></details> @octocat #12 <img src=x>';
  const report = markdownReport(
    reviewWith(hint({ words: `See ${text}`, lines: [{ kind: 'added', line: 1, text }] })),
    {},
  );
  const [outside, inside] = report.split('````diff\n');
  expect(outside).not.toMatch(/<img|<\/details>|@octocat|[^&]#12\b/);
  expect(inside).toBe(`+ ${text}\n\`\`\`\`\n`);
});
