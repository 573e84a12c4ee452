import { describe, expect, it } from 'vitest';
import { markdownReport } from '../../src/review/report/markdownReport.js';
import { kss } from '../support/project.js';
import { changesOf, doc, reviewOf } from '../support/review.js';

const edit = (before, after) => changesOf({ 'a.md': doc(before) }, { 'a.md': doc(after) });
const LONG = 'A customer may return any order within fourteen days of its delivery.';

describe('prose', () => {
  it.each([
    ['nothing', '# A\na', '# A\na\n\n\n', []],
    [
      'added, removed and changed sections',
      '# A\na\n# B\nb\n# C\nc',
      '# A\nx\n# C\nc\n# D\nd',
      ['changed | a', 'removed | b', 'added | d'],
    ],
    [
      'one of two equal headings',
      '# A\n## Limits\n1\n# B\n## Limits\n2',
      '# A\n## Limits\n1\n# B\n## Limits\n3',
      ['changed | b/limits'],
    ],
    ['a twin inserted above', '# N\nold', '# N\nnew\n# N\nold', ['added | n']],
    [
      'a renamed parent, but not its children',
      '# A\n## X\nx\n## Y\ny',
      '# B\n## X\nx\n## Y\nz',
      ['renamed | b | was “A”', 'changed | b/y'],
    ],
    [
      'a rename with an edit',
      `# A\n${LONG}`,
      `# B\n${LONG.replace('fourteen', 'thirty')}`,
      ['renamed | b | was “A”'],
    ],
    ['a new parent', '# A\n## X\nx\n# B\nb', '# A\n# B\nb\n## X\nx', ['moved | b/x | from “A” to “B”']],
    ['a heading added over others', '## X\nx\n## Y\ny', '# Top\n## X\nx\n## Y\ny', ['added | top']],
    ['rewrapping', '# A\none two\nthree', '# A\none\ntwo three', ['formatting | a']],
    ['other bullets and emphasis marks', '# A\n* *a*\n* b', '# A\n- _a_\n- b', ['formatting | a']],
    ['new emphasis', '# A\nnever', '# A\n**never**', ['changed | a']],
    ['a flipped sign', '# A\na < b', '# A\na > b', ['changed | a']],
    ['indentation in code', '# A\n```py\nif a:\n  b\n```', '# A\n```py\nif a:\nb\n```', ['changed | a']],
    ['front matter', '---\nt: 1\n---\n# A', '---\nt: 2\n---\n# A', ['changed | a']],
  ])('reports %s', async (_, before, after, expected) => {
    expect(await edit(before, after)).toEqual(expected);
  });

  const FILES = { 'a.md': doc('# A\na\n## A1\nx'), 'b.md': doc('# B\nb'), 'c.md': doc('# C\nc') };

  it('shows reordering with +ref as one move', async () => {
    expect(await changesOf(FILES, { 'c.md': doc('# C\nc\n+ref a.md') })).toEqual([
      'moved | a | now after “C”',
    ]);
  });

  it('shows the same for text without a heading of its own', async () => {
    const files = { ...FILES, 'd.js': '//@@ one', 'e.js': '//@@ two' };
    expect(await changesOf(files, { 'e.js': '//@@ two\n//@@ +ref d.js' })).toEqual([
      'moved | c | its parts are in another order',
    ]);
    expect(await changesOf(files, { 'b.md': doc('# B\nb\n+ref d.js') })).toEqual([
      'moved | b | the text of d.js came from “C”',
    ]);
  });

  it('marks the changed words, whatever the wrapping, and points at the changed line', async () => {
    const result = await reviewOf(
      { 'a.md': doc(`# A\nFirst.\n\n${LONG}`) },
      {
        'a.md': doc(
          `# A\nFirst.\n\n${LONG.replace('fourteen days', 'thirty\ndays').replace('.', ', free.')}`,
        ),
      },
    );
    expect(markdownReport(result, {})).toContain(
      '<blockquote>A customer may return any order within <del>fourteen</del> <b><ins>thirty</ins></b> days of its delivery<b><ins>, free</ins></b>.</blockquote>',
    );
    expect(result.changes[0].source).toMatchObject({ path: 'a.md', line: 5 });
  });
});

describe('layers', () => {
  const base = (text, reference = 'ui.card') => kss('Cards', text, `Styleguide ${reference}`);
  const FILES = {
    'docstrata.config.json': { sources: ['base', 'theme'] },
    'base/a.css': base('Flat.'),
    'theme/a.css': '',
  };
  const EXTEND = { 'theme/a.css': kss('Round.', 'StyleguideExtendAfter ui.card') };
  const REPLACE = { 'theme/a.css': kss('Tiles', 'Ours.', 'StyleguideReplace ui.card') };

  it.each([
    [{}, EXTEND, ['changed | ui.card | extended by theme/']],
    [EXTEND, { 'theme/a.css': '' }, ['changed | ui.card | no longer extended by theme/']],
    [EXTEND, { 'base/a.css': base('Raised.') }, ['changed | ui.card | changed in base/']],
    [{}, REPLACE, ['changed | ui.card | was “Cards” | replaced by theme/']],
    [
      REPLACE,
      { 'base/a.css': base('Raised.') },
      ['shadowed | ui.card | changed in base/, but replaced by theme/'],
    ],
    [{}, { 'base/a.css': base('Flat.', 'ui.tile') }, ['renamed | ui.tile | was ui.card']],
    [{}, { 'base/a.css': null, 'base/b.css': base('Flat.') }, []],
    [{}, { 'base/b.css': kss('Interface', 'Styleguide ui') }, ['added | ui']],
  ])('names the cause (%#)', async (before, changes, expected) => {
    expect(await changesOf({ ...FILES, ...before }, changes)).toEqual(expected);
  });
});

it('folds a long diff and leaves a short one open', async () => {
  const report = markdownReport(
    await reviewOf({}, { 'a.md': doc(`# Short\na\n# Long\n${'- item\n'.repeat(30)}`) }),
    {},
  );
  expect(report).toMatch(/^\*\*Documentation:\*\* 2 sections added\.\n\n\| Change/);
  expect(report.match(/<details.*/g)).toEqual([
    '<details open><summary><b>Short</b> (added)</summary>',
    '<details><summary><b>Long</b> (added)</summary>',
  ]);
});
