import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCopy, type Suite } from './suite.js';

const toLines = (text: string): string[] =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());

export const featuredoc: Suite = (folder) => [
  [
    'nested order',
    () => {
      const actual = toLines(
        buildCopy(join(folder, 'input'), '--stdout', '--dialects', 'featuredoc', '--order', 'nested'),
      );
      const expected = toLines(readFileSync(join(folder, 'expected.md'), 'utf8'));
      // The one intended difference: a blank line before imported text.
      const imported = toLines(readFileSync(join(folder, 'input/nested/include.md'), 'utf8')).at(-1) ?? '';
      assert.deepEqual(actual, expected.toSpliced(expected.indexOf(imported), 0, ''));
      return `${expected.length} lines`;
    },
  ],
];
