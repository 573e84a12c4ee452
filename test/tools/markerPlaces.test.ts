// Readers never see a marker. The oracle is each tool's own page for the same text without its comments.

import { join } from 'node:path';
import { parseFragment } from 'parse5';
import { format } from 'prettier';
import { expect, it } from 'vitest';
import { fillPage, marked } from '../support/markers.js';
import { newRepo } from '../support/project.js';
import { GENERATORS, mdxToHtml } from './generators.js';

const VALUES = `# Shop

Welcome.

Orders of €50§ or 10%§ of \`5\`§, **5**§, **5§**, _5_§ and [5](https://a.example/)§ or [5§](https://a.example/).
It ends after ¶30 minutes§, or **¶30 minutes§**. The gap is 4<!-- {@value ./a.css#-\\-gap} -->.

5§ starts a line.

- 5§
  - After ¶30 minutes§

> 5§

| Name | Default        |
| ---- | -------------: |
| 端口 | \`5\`§         |
| b    | ¶30 minutes§   |

<!-- {@covers env ./a.py} -->

<!-- npm i --save shop@{@value X} -->

\`\`\`sh
npm i --save shop@1.4.0
\`\`\`
`;
const HEADING = '\n## Up to 5§ items\n';
const SNIPPETS = `# Shop

<!-- {@snippet X} -->

<!-- prettier-ignore -->
\`\`\`js
old
\`\`\`

> <!-- {@snippet X} -->
>
> <!-- prettier-ignore -->
> \`\`\`js
> old
> \`\`\`

1. First

   <!-- {@snippet X} -->

   <!-- prettier-ignore -->
   \`\`\`js
   old
   \`\`\`
`;
const TABLE = '# Shop\n\n<!-- {@table X} -->\n| Key |\n| --- |\n';
const ROWS = { text: '', table: { columns: ['Key'], rows: [[{ text: 'longer', isCode: false }]] } };

const SAMPLES = [
  ...['12500', 'en-US', '1.5.0-rc.1', '{{a}}b'].map((value) => [VALUES, value]),
  [SNIPPETS, "const a = {b:'```'}\n\nf( a )"],
  [TABLE, ROWS],
];

/** Each sample as Prettier leaves it, and then filled. */
function filledPages(path) {
  const inMdx = (page) => page.replaceAll('<!--', '{/*').replaceAll('-->', '*/}');
  return Promise.all(
    SAMPLES.map(async ([sample, value]) => {
      const page = path.endsWith('.mdx')
        ? inMdx(marked(sample))
        : marked(sample + (sample === VALUES ? HEADING : ''));
      const written = sample === TABLE ? page : await format(page, { filepath: path });
      const { text, markers, corrections, messages } = await fillPage(written, value, path);
      expect(messages).toEqual([]);
      expect(corrections).toHaveLength(markers.filter(({ form }) => form !== 'covers').length);
      return text;
    }),
  );
}

const withoutComments = (page) => page.replace(/<!--.*?-->|\{\/\*.*?\*\/\}/g, '');

/** The elements, anchors and text of a page's own part. */
function seen(html) {
  const walk = (node) => {
    if (node.nodeName === '#text') return node.value;
    const id = node.attrs?.find(({ name }) => name === 'id')?.value ?? '';
    const inner = (node.childNodes ?? []).map(walk).join('');
    return node.tagName ? ` ⟦${node.tagName} ${id}⟧ ${inner} ⟦/⟧ ` : inner;
  };
  const own = /<h1[^>]*>Shop.*The end/s.exec(html)?.[0];
  expect(own).toContain('12500');
  return walk(parseFragment(own)).replace(/\s+/g, ' ');
}

async function onePage(path) {
  return `${(await filledPages(path)).join('\n')}\nThe end\n`;
}

it('on GitHub', async () => {
  const page = await onePage('a.md');
  const project = newRepo({ 'with.md': page, 'without.md': withoutComments(page) });
  const html = (path) =>
    project.spawn('cmark-gfm', ['--unsafe', '-e', 'table', '-e', 'autolink', path]).output;
  expect(seen(html('with.md'))).toBe(seen(html('without.md')));
});

it.each(Object.keys(GENERATORS))('under %s', async (target) => {
  const { files, out, command } = GENERATORS[target];
  const page = `---\ntitle: A\n---\n\n${await onePage('a.md')}`;
  const project = newRepo({
    ...files,
    [`${out}/with/index.md`]: page,
    [`${out}/without/index.md`]: withoutComments(page),
  });
  const result = project.spawn(command[0], command.slice(1), { env: { LC_ALL: 'C.UTF-8' } });
  expect(result.status, result.output).toBe(0);
  expect(seen(project.read('built/with/index.html'))).toBe(seen(project.read('built/without/index.html')));
});

it('under MDX', async () => {
  const page = await onePage('a.mdx');
  expect(seen(await mdxToHtml(page))).toBe(seen(await mdxToHtml(withoutComments(page))));
});

it.each(['a.md', 'a.mdx'])('Prettier leaves a filled %s as it is', async (path) => {
  for (const page of await filledPages(path)) expect.soft(await format(page, { filepath: path })).toBe(page);
});

it('markdownlint has nothing against a filled page', async () => {
  const pages = (await filledPages('a.md')).map((page, index) => [`${index}.md`, page]);
  const project = newRepo(Object.fromEntries(pages));
  const markdownlint = join(import.meta.dirname, 'node_modules/.bin/markdownlint');
  // A line's length is its authors' business.
  expect(project.spawn(markdownlint, ['.', '--disable', 'MD013'])).toMatchObject({ status: 0, output: '' });
});
