import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toPassage } from '../../src/base/model/note.js';
import { findHeadings, headingTitles } from '../../src/markdown/headings.js';
import { stretchesOf } from '../../src/markdown/outline/stretches.js';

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

it('cuts prose at every heading, and loses no line that has text', () => {
  fc.assert(
    fc.property(text, (lines) => {
      const passage = toPassage(lines.map((each, index) => ({ text: each, line: index + 1 })));
      const stretches = stretchesOf(passage);
      const withText = (all) => all.filter((each) => each.trim() !== '');
      const cut = stretches.flatMap(({ start, end }) => passage.text.slice(start, end).split('\n'));
      expect(withText(cut)).toEqual(withText(lines));
      expect(stretches.filter(({ depth }) => depth > 0).map(({ firstLine }) => firstLine)).toEqual(
        findHeadings(lines).map(({ index }) => index),
      );
    }),
    { seed: 13, numRuns: 1000 },
  );
});
