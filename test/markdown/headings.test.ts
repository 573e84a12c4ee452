import fc from 'fast-check';
import { expect, it } from 'vitest';
import { countSections } from '../../src/collate/countSections.js';
import { prosePages } from '../../src/collate/prosePages.js';
import { findHeadings, headingTitles } from '../../src/markdown/headings.js';
import { toPassage } from '../../src/model/note.js';

const line = fc.constantFrom(
  ...[
    '# A',
    '  ## B ##',
    '#',
    '#x',
    '####### G',
    '    # Code',
    '#\tTab #',
    '# a#',
    'Text',
    'Text',
    '',
    ' ',
    '- # Item',
  ],
  ...['<!-- one -->', '<!-- open', '-->', '```', '===', '<pre>'],
);
const text = fc.array(line, { maxLength: 6 });

it('finds the same titles the quick way', () => {
  fc.assert(
    fc.property(text, (lines) => {
      expect(headingTitles(lines.join('\n'))).toEqual(findHeadings(lines).map(({ title }) => title));
    }),
    { seed: 13, numRuns: 2000 },
  );
});

it('counts as many sections as dividing the prose gives', () => {
  fc.assert(
    fc.property(fc.array(text, { maxLength: 3 }), (texts) => {
      const pages = prosePages(
        texts.map((lines) => ({
          file: { path: 'a.js', dialect: 'featuredoc' },
          note: {
            page: { path: 'a.md' },
            passage: toPassage(lines.map((each, index) => ({ text: each, line: index + 1 }))),
          },
        })),
      );
      expect(countSections(pages)).toBe(pages.flatMap(({ sections }) => sections).length);
    }),
    { seed: 13, numRuns: 1000 },
  );
});
