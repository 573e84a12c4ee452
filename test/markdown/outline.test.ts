import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mayHoldAny, outline } from '../../src/markdown/outline/outline.js';
import { plainOutline } from '../../src/markdown/outline/plainOutline.js';
import { outlineOf } from '../../src/markdown/parseMarkdown.js';

const RUNS = Number(process.env.OUTLINE_RUNS ?? 800);

const COMMON = [
  ...[
    'word',
    'a b',
    ' ',
    ' ',
    ', ',
    '*',
    '**',
    '_',
    '[a](b.md)',
    '![a](../b.png "t")',
    '[x](#y)',
    '`c`',
    '`[a](b)`',
  ],
  ...[
    '[a]',
    '[a][B  c]',
    '[a][]',
    '[^n]',
    '[![a](b)](c)',
    '[a](https://e.x/y)',
    '[a\nb](c)',
    '`a\nb`',
    ' | ',
  ],
];
const ODD = [
  ...'[ ] ![ ]( ][ ]: [^ ( ) ` `` ``` ~~~ \\ \\[ \\] \\` \\\\ \\| | < > " \' ! ^ : # & &amp; ~ @ - = ẞ'.split(
    ' ',
  ),
  ...[
    '<b>',
    '</b>',
    '<a href="x">',
    '<!--',
    '-->',
    '<pre>',
    '<https://e.x/[a]>',
    '<a`@b.c>',
    '< ',
    '[ ]',
    '[x] ',
  ],
  ...['http://e.x', 'www.e.x', 'a@e.x', '[http://e.x]', '(b c)', '(<b>)', '[a|b](c)', '`|`', '![a][b]', '[]'],
  ...['\t', '  ', '\xa0', '\n', '\r', '\0', ' #', ' "t"'],
];
const MARGINS = [
  '- ',
  '* ',
  '1. ',
  '10.  ',
  '> ',
  '>',
  ' ',
  '  ',
  '    ',
  '\t',
  '-     ',
  '# ',
  '### ',
  '| ',
  '[^n]: a',
];
const LINES = [
  ...[
    '',
    '',
    '',
    '',
    '```',
    '```js',
    '````',
    '~~~',
    '---',
    '===',
    '-',
    '|-|-|',
    '|-|',
    ':-',
    '***',
    '"t"',
    '<div>',
  ],
  ...['[a]: b.md', '[B c]: ../d "t"', '[a]:', '[^n]: Note [a].', '- [x] done', '## Title', '#'],
];

function texts(oddness) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...COMMON), weight: 10 },
    { arbitrary: fc.constantFrom(...ODD), weight: oddness },
  );
  const joined = (part, maxLength, gap = '') => fc.array(part, { maxLength }).map((parts) => parts.join(gap));
  const margin = fc.oneof(fc.constant(''), joined(fc.constantFrom(...MARGINS), 2));
  const line = fc.tuple(margin, fc.oneof(joined(piece, 5), fc.constantFrom(...LINES)));
  return joined(
    line.map((parts) => parts.join('')),
    6,
    '\n',
  );
}

async function labelsIn(text) {
  const { labels = [] } = await outline(text, false);
  const at = ({ start, end }) => text.slice(start, end);
  return labels.map((label) => [
    label.kind,
    label.name,
    at(label),
    ...(label.whole ? [at(label.whole)] : []),
  ]);
}

describe('Markdown that is read without remark', () => {
  it.each([
    ['ordinary', 1, 0.2],
    ['odd', 15, 0.1],
  ])('has the outline that remark gives, in %s texts', (_, oddness, leastShare) => {
    let [withFinds, settled] = [0, 0];
    fc.assert(
      fc.property(texts(oddness), (text) => {
        const expected = outlineOf(text);
        const [links, all] = [plainOutline(text, false), plainOutline(text, true)];
        if (links) expect(links).toEqual({ ...expected, headings: [] });
        if (all) expect(all).toEqual(expected);
        if (!mayHoldAny(text, true)) expect([...expected.labels, ...expected.headings]).toEqual([]);
        if (Object.values(expected).flat().length === 0) return;
        withFinds++;
        if (all) settled++;
      }),
      { seed: 13, numRuns: RUNS },
    );
    expect(settled / withFinds).toBeGreaterThan(leastShare);
  });

  it.each([
    'See [the terms](../../terms.txt) and [x](#feature-0).\n\n- one\n    - [two](b.md)',
    '## Use\n\n```js\na[0](b)\n```\n\n| a | `b` |\n| - | - |\n| ![c](c.png) | *d* |',
    'Read [this][a] and [b].[^1]\n\n[a]: a.md "A"\n[b]: https://example.com\n\n[^1]: Why.',
  ])('includes %j', (text) => {
    expect(plainOutline(text, true)).toEqual(outlineOf(text));
  });
});

describe('an outline', () => {
  it('leaves out absolute addresses, headings that were not asked for, and empty lists', async () => {
    expect(await outline('# A\n\n[a](https://example.com) `[b]`', false)).toStrictEqual({});
  });

  it('leaves out an absolute address that follows a no-break space', async () => {
    expect((await outline('[a]:\xa0https://example.com', false)).urls).toBeUndefined();
  });

  it('has addresses in order', async () => {
    const text = 'Intro\n\n<img src="a.png"> [b [c]](b.md)\n\n[d](d.md)';
    const { urls = [] } = await outline(text, false);
    expect(urls.map(({ start, end }) => text.slice(start, end))).toEqual(['a.png', 'b.md', 'd.md']);
  });

  it.each(['', ' <i class="x">'])('has uses of labels that it does not define%s', async (doubt) => {
    expect(await labelsIn(`Intro\n\n[a][B  c], [D][], ![e], [^F] and \`[g]\`${doubt}`)).toEqual([
      ['full', 'b c', 'B  c'],
      ['collapsed', 'd', 'D'],
      ['shortcut', 'e', 'e'],
      ['call', 'f', 'F'],
    ]);
  });

  it('has all of a definition that takes several lines', async () => {
    expect(await labelsIn('Intro\n\n[A\\]]: b\n  "t"\n\n[^n]: One.\n\n    Two [c][^m].\n\nEnd')).toEqual([
      ['definition', 'a\\]', 'A\\]', '[A\\]]: b\n  "t"'],
      ['footnote', 'n', 'n', '[^n]: One.\n\n    Two [c][^m].'],
      ['call', 'm', 'm'],
    ]);
  });
});
