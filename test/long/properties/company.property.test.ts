import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RUNS } from '../../support/arbitraries.js';
import { asRead } from '../../support/asRead.js';
import { features } from '../../support/project.js';
import { doc } from '../../support/review.js';

it('reads the same among any neighbours as alone', async () => {
  const word = fc.constantFrom('one', 'two', 'three');
  const block = fc.oneof(
    word.map((text) => `[spec][1] [1]\n\n[1]: https://${text}.example`),
    word.map((text) => `Fact[^1]\n\n[^1]: Note ${text}`),
    fc.constantFrom(
      'Plain',
      '# Title',
      '- item',
      '> quote',
      '    code',
      '| a |\n| - |\n| b |',
      'Under\n===',
      'Use <em>',
    ),
    fc.constantFrom(
      '```\nopen',
      '<!-- open',
      '- <!-- open',
      '<?php 1;',
      '<details>',
      '<pre>',
      '<blockquote>',
      '<b class="x">bold',
    ),
  );
  const note = fc.uniqueArray(block, { minLength: 1, maxLength: 3, selector: (text) => text.slice(0, 5) });
  await fc.assert(
    fc.asyncProperty(fc.array(note, { minLength: 2, maxLength: 4 }), async (notes) => {
      const files = notes.map((blocks, index) => [`${index}.md`, doc(blocks.join('\n\n'))]);
      const alone = await Promise.all(
        files.map(async (file) => asRead(await features(Object.fromEntries([file])))),
      );
      expect(asRead(await features(Object.fromEntries(files)))).toEqual(alone.flat());
    }),
    { seed: 14, numRuns: RUNS(40) },
  );
}, 900_000);
