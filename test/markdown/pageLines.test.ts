import fc from 'fast-check';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { pageLines } from '../../src/markdown/pageLines.js';
import { parseMarkdown } from '../../src/markdown/parseMarkdown.js';
import { RUNS } from '../support/arbitraries.js';

it('takes the same words for code as remark', () => {
  const margin = fc.constantFrom('', '', '', '  ', '    ', '      ', '\t', '> ', '- ', '1. ', '> - ', '>   ');
  const text = fc.constantFrom('word', 'word', '## word', '```', '````', '~~~', '***');
  const line = fc.oneof(
    { weight: 3, arbitrary: fc.tuple(margin, text).map((both) => both.join('')) },
    fc.constant(''),
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
      const page = lines.join('\n');
      const inCode = [];
      visit(parseMarkdown(page), 'code', ({ position: { start, end } }) => {
        for (const { index } of page.slice(start.offset, end.offset).matchAll(/word/g))
          inCode.push(start.offset + index + 4);
      });
      const ours = pageLines(page, false).filter(
        ({ kind, end }) => /fence|code/.test(kind) && page.endsWith('word', end),
      );
      expect(ours.map(({ end }) => end)).toEqual(inCode);
    }),
    { seed: 31, numRuns: RUNS(300) },
  );
});
