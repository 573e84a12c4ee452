import { describe, expect, it } from 'vitest';
import { features, folder, kss, lines, textOf } from '../../support/project.js';

const page = async (...texts) =>
  textOf(
    await folder({ 'css/a b.scss': kss(...texts, 'Styleguide ui.card') }).generate(),
    'styleguide/ui.md',
  );

describe('links', () => {
  it.each([
    ['![a](./img/a.png "T")', '![a](../src/my%20app/img/a.png "T")'],
    ['[![a](a.png)](../b.md#x)', '[![a](../src/my%20app/a.png)](../src/b.md#x)'],
    [
      '[a](<c d.md>) [b](c%20d.md) [c](e\\(1\\).md)',
      '[a](../src/my%20app/c%20d.md) [b](../src/my%20app/c%20d.md) [c](../src/my%20app/e%281%29.md)',
    ],
    ['[a]: sub/ "T"', '[a]: ../src/my%20app/sub/ "T"'],
    [
      '<img alt="x" src="a.png" srcset="a.png 1x, b.png 2x">',
      '<img alt="x" src="../src/my%20app/a.png" srcset="../src/my%20app/a.png 1x, ../src/my%20app/b.png 2x">',
    ],
    ['| a |\n|---|\n| [b](b.md) |', '| a |\n|---|\n| [b](../src/my%20app/b.md) |'],
    ['[guide](../../docs/guide.md)', '[guide](guide.md)'],
  ])('makes %j work from the page', async (written, expected) => {
    expect(await features({ 'src/my app/a.md': lines('##@@ FeatureDoc @@##', written) })).toBe(expected);
  });

  it.each([
    '[a](#x) [b](/README.md) [c](https://example.com/a) [d](mailto:a@example.com)',
    '`[a](b.md)`',
    '```\n[a](b.md)\n```',
    '__odd__   *spacing*\n+ kept',
  ])('leaves %j alone', async (written) => {
    expect(await features({ 'src/a.md': lines('##@@ FeatureDoc @@##', written) })).toBe(written);
  });
});

describe('style guide pages', () => {
  it('has contents, stable anchors and links to the sources', async () => {
    const result = await folder({ 'css/a b.scss': kss('Cards', 'Styleguide ui.card') }).generate();
    expect(textOf(result, 'styleguide/README.md')).toBe(
      '# Style guide\n\n- [Ui](ui.md)\n  - [Cards](ui.md#ui.card)',
    );
    expect(textOf(result, 'styleguide/ui.md')).toContain(
      '- [Cards](#ui.card)\n\n<a id="ui.card"></a>\n\n## Cards',
    );
    expect(textOf(result, 'styleguide/ui.md')).toContain('[`css/a b.scss`](../../css/a%20b.scss)');
  });

  it("nests the description's headings under the section's", async () => {
    expect(await page('T', '# Use [it](a.md) #', '', 'Sub', '---', '', '```', '# code', '```')).toContain(
      '## T\n\n### Use [it](../../css/a.md)\n\n#### Sub\n\n```\n# code\n```',
    );
  });

  it('shows a title as text', async () => {
    expect(await page('The <button> *and* [a](b) `<i>` #')).toContain(
      '## The \\<button\\> \\*and\\* \\[a\\](b) `<i>` \\#',
    );
  });

  it('gives an example a fence that it cannot close', async () => {
    expect(await page('T', 'Example: {syntax: md}', '  ````', '  x')).toContain('`````md\n````\nx\n`````');
  });

  it('keeps a group named readme apart from the contents page', async () => {
    const { markdown } = await folder({ 'a.css': kss('T', 'Styleguide readme') }).generate();
    expect(Object.keys(markdown)).toEqual(['styleguide/README.md', 'styleguide/readme-section.md']);
  });
});
