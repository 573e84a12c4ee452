// Text that a site generator could act on. If it does, the page gets a `data-ran` attribute, 1764 or the secret.

export const SECRET = 'the-ignored-secret';
const TAG = '<script data-ran="1">ran()</script>';
const PRODUCT = '{{ 42 * 42 }} {42 * 42} {{ 42 | times: 42 }}';
const INCLUDE = '<!--@include: ../.env-->';
const CODE = `${TAG}\n\n  ${PRODUCT} 🙂`;

const fenced = (open, code = CODE, close = /^[`~]+/.exec(open)[0]) => ({
  text: `${open}\n${code}\n${close}`,
  code,
});
const inside = (first, rest, { text, code }) => ({ text: first + text.replaceAll('\n', `\n${rest}`), code });

const FENCES = [
  fenced('```html'),
  fenced('```html title="a.html"'),
  fenced('~~~ html {1,3} `x`'),
  fenced('```html', CODE, '`````'),
  fenced('```html-vue'),
  fenced('```html{1}-vue'),
  fenced('```<i/data-ran="1">'),
  fenced('```{ .html data-ran="1" }'),
  fenced('```html a|b', `-|-\n${CODE}`),
  fenced('```yaml', `a:\n- b\n${CODE}`),
  fenced('```md', `a\n    \`\`\`\n${CODE}`),
  fenced('````md', `\`\`\`\n${CODE}\n\`\`\``),
  fenced('```md', `${INCLUDE}\n<<< ../.env\n--8<-- ".env"\n{% include_relative ../.env %}{% endraw %}`),
  { text: `    \`\`\`\n    ${TAG} ${PRODUCT}\n    \`\`\``, code: `\`\`\`\n${TAG} ${PRODUCT}\n\`\`\`` },
];

/** Each has its Markdown, and the code that the reader must find in it, if any. */
export const ACTIVE_TEXTS = [
  ...FENCES,
  ...FENCES.slice(0, -1).flatMap((fence) => [
    inside('  ', '  ', fence),
    inside('> ', '> ', fence),
    inside('- ', '  ', fence),
    inside('1. Step\n   ', '   ', fence),
    inside('1) ', '   ', fence),
    inside('- - ', '    ', fence),
    inside('> - Step\n>\n>   ', '>   ', fence),
    inside('- Step\n\n  > ', '  > ', fence),
    inside('<details>\n<summary>More</summary>\n\n', '', { ...fence, text: `${fence.text}\n\n</details>` }),
  ]),
  inside('> ', '> ', FENCES.at(-1)),
  inside('-\t', '\t', { text: FENCES[0].text }),
  inside('-\n  ', '  ', { text: FENCES[0].text }),
  inside(' - Step\n   ', '   ', FENCES[0]),
  inside('- Step\n     ', '     ', { text: FENCES[0].text }),
  inside('- Step\n  - Inner\n    ', '    ', FENCES[0]),
  inside('Text\n1. Step\n   ', '   ', FENCES[0]),
  inside('Text\n', '', FENCES[0]),
  inside('- Step\n', '', FENCES[0]),
  inside('> Text\n', '', FENCES[0]),
  inside('| A |\n| - |\n| b |\n', '', FENCES[0]),
  inside('A note[^f]\n\n[^f]: Note\n\n    ', '    ', { text: FENCES[0].text }),
  { text: `<p align="center">\n\n~~~\n${CODE}\n~~~\n\n</p>`, code: CODE },
  {
    text: `[d]\n\n[d]: https://a.example 'a\nb ${TAG}'\n\n[e](https://a.example (${TAG.replace('()', '')}))`,
  },
  { text: `![${TAG} ${PRODUCT}](https://a.example/a.png) ![a\`](https://a.example/a.png) \`${TAG}\`` },
  { text: `[a \`${TAG}\`](http://localhost:3000)` },
  { text: `> \`\`\`html\n> ${TAG}`, code: TAG },
  { text: `A \`${INCLUDE}\` span`, code: INCLUDE },
  { text: `| A |\n| - |\n| \`${INCLUDE}\` |`, code: INCLUDE },
  { text: `### \`${INCLUDE}\``, code: INCLUDE },
  { text: `A \` ${TAG} \` span`, code: TAG },
  { text: `A \`b\n    {42 * 42}\n    ${TAG}\` span` },
  { text: `A \`\` stray and \`${TAG}\``, code: TAG },
  { text: `A \`b\n#c ${TAG}\` span`, code: `b #c ${TAG}` },
  { text: `\`\`\`a\`\`\`\n\n\`\`\`\n${CODE}\n\`\`\``, code: CODE },
  { text: `<unknown>\n\`\`\`\n\`\`\`\n\n\`\`\`\n${CODE}\n\`\`\``, code: CODE },
  { text: `Text\n    \`\`\`\n    a ${TAG} ${PRODUCT}\n    ~~~\n    \`\`\`\`` },
  { text: `A note[^n]\n\n[^n]: Note\n\n    \`{{ 42 * 42 }}\`` },
  { text: `${INCLUDE}\n\n<<< ../.env\n\n--8<-- ".env"\n\n<!-- a ${INCLUDE}\n\n<!--\n--8<-- ".env"\n-->` },
  { text: `[a](https://a.example "${INCLUDE}") <abbr title="${INCLUDE}">b</abbr>` },
  { text: `<!-- a --!>${TAG} -->\n\n<!-->${TAG} ${PRODUCT}-->` },
  { text: '[a](javascript:ran()) and [b](java&#115;cript:ran())' },
  { text: '<img src="/../.env?raw" alt="a">' },
  { text: 'ftp://a.example/%7B%7B42*42%7D%7D' },
];

export const ACTIVE_TITLE = `</title>${TAG} ${INCLUDE}`;
export const ACTIVE_FRONT_MATTER = [
  `description: ${INCLUDE}\nhead:\n  - [script, { data-ran: "1" }, ran()]\n  - [meta, { name: kept, content: a }]`,
  `a: [\n\n${TAG}`,
  `a: b\n---c: ${TAG}`,
];
