import GithubSlugger from 'github-slugger';
import { expect, it } from 'vitest';
import { markdownToHtml } from '../../src/site/html/markdownToHtml.js';

async function html(markdown) {
  const context = {
    slugger: new GithubSlugger(),
    resolve: async (url) => url,
    showLive: async (markup) => `{${markup}}`,
  };
  return (await markdownToHtml(markdown, context))
    .replace(/<code class="language-docstrata-tag">&#x3C;(.*?)<\/code>/g, '`<$1`')
    .replaceAll('\n', '');
}

it.each(
  'template script select style textarea title iframe noscript xmp plaintext svg math table td div p a b input img option button my-card T /div'.split(
    ' ',
  ),
)('keeps a sentence that names <%s>, and what follows', async (name) => {
  expect(await html(`Wrap it in a <${name}> tag.\n\nThen *more*.`)).toBe(
    `<p>Wrap it in a \`<${name}>\` tag.</p><p>Then <em>more</em>.</p>`,
  );
});

it.each([
  ['From <script> to </script>, all.', '<p>From `<script>` to `</script>`, all.</p>'],
  ['<option> is *old*\n\nNext', '`<option>` is *old*<p>Next</p>'],
  ['<div>Use <template> here</div>', '<div>Use `<template>` here</div>'],
  ['Press <kbd>A</kbd><br><a name="x">', '<p>Press <kbd>A</kbd><br><a name="x"></a></p>'],
  ['<img src="a"></img> one </br>two', '<p><img src="a" alt="" loading="lazy"> one <br>two</p>'],
  ['<ul><li>a<li>b</ul>', '<ul><li>a</li><li>b</li></ul>'],
  ['<details>\n\nText\n\n</details>', '<details><p>Text</p></details>'],
  ['- <button class="a">Pay</button>', '<ul><li><div>{<button class="a">Pay</button>}</div></li></ul>'],
  ['> <div class="a">\n> B</div>', '<blockquote><div>{<div class="a">B</div>}</div></blockquote>'],
  ['<p>Use:</p>\n<div class="a">B</div>', '<p>Use:</p><div>{<div class="a">B</div>}</div>'],
  ['<p>\n<button class="a">B</button>', '<p></p><div>{<button class="a">B</button>}</div>'],
  [
    '<h4>A</h4>\n<hr>\n<b class="a">B</b>\n<i class="a"></i>\nEnd',
    expect.stringMatching(/<hr><div>{<b class="a">B<\/b><i class="a"><\/i>}<\/div>End$/),
  ],
  ['<div class="a">B</div>\nText', '<div>{<div class="a">B</div>}</div>Text'],
  ['<input class="a">', '<div>{<input class="a">}</div>'],
  [
    'Press <button class="a">*Pay*</button> now.',
    '<p>Press <em>Pay</em> now.</p><div>{<button class="a"><em>Pay</em></button>}</div>',
  ],
])('shows %j', async (markdown, expected) => {
  expect(await html(markdown)).toEqual(expected);
});

it('shows a styled element in a table cell', async () => {
  expect(await html('| A |\n| - |\n| <i class="a"></i> |')).toContain(
    '<td style="--letters: 18"><div>{<i class="a"></i>}</div></td>',
  );
});

it("gives a heading that names a tag GitHub's anchor", async () => {
  expect(await html('## The <slot> tag')).toContain('<h2 id="the--tag">The `<slot>` tag');
});

it.each([
  ['elements', `${'<div>'.repeat(3000)}core${'</div>'.repeat(3000)}`],
  ['quotations', `${'>'.repeat(3000)} core`],
  ['lists at the limit', `${'- '.repeat(200)}${'<b>'.repeat(200)}core${'</b>'.repeat(200)}`],
])('keeps the text inside deeply nested %s', async (_, markdown) => {
  expect(await html(markdown)).toContain('core');
});

it('gives no preview to a styled link that leads somewhere', async () => {
  expect(await html('See <a class="link" href="https://a.example">this</a>.')).not.toContain('{');
});
