import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buildModel, readExpected, type Suite } from './suite.js';

interface Doc {
  title: string;
  body: string;
  context: string | null;
  contextLine: number;
  lineNumber: number;
}

export const quenya: Suite = (folder) => [
  [
    'comment forms',
    () => {
      const actual = buildModel(join(folder, 'input'), 'quenya').sections.map(({ title, body, data }) => {
        const { context, contextLine, lineNumber } = data;
        return { title, body, context, contextLine, lineNumber };
      });
      // The one intended difference: Quenya takes the last line of a comment that ends its file for code.
      const expected = readExpected<Doc[]>(folder);
      const last = expected.pop() as Doc;
      const mended = {
        ...last,
        body: `${last.body}\n${last.context?.replace('# ', '')}`,
        context: null,
        contextLine: last.contextLine + 1,
      };
      assert.deepEqual(actual, [...expected, mended]);
      return `${actual.length} comments`;
    },
  ],
];
