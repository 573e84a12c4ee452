import type { Generator } from '../../../base/model/target.js';
import { isWithin, joinPath } from '../../../base/text/paths.js';
import { outsideFences } from '../../../markdown/fences.js';
import { asMarkdownImage, type Tag } from '../../../markdown/html/htmlTags.js';
import { htmlComment } from '../../../markdown/markdownText.js';
import { type CodeBlock, refenced } from '../../../markdown/publish/codeBlocks.js';
import { portable } from '../../../markdown/publish/portable.js';
import { respell } from '../../../markdown/publish/respell/respell.js';
import { joinedTagLines, voidEndTags } from '../../../markdown/publish/respell/rules.js';

/** Docusaurus runs what follows this line as MDX, even inside another fence, unless a space ends the line. */
const MDX_FENCE = /^ *`{3,4} *mdx-code-block$/gm;

function forMdx(block: CodeBlock): string | undefined {
  const code = block.code.replace(MDX_FENCE, '$& ');
  // `live` makes a playground that runs the code.
  const info = block.info.replace(/^mdx-code-block$/, 'mdx').replace(/\s+live(?=\s|$)/g, '');
  // In MDX a closing fence may be indented by any amount.
  const closesEarly = block.fence && new RegExp(`^[ \\t]*${block.fence}+[ \\t]*$`, 'm').test(code);
  return closesEarly || code !== block.code || info !== block.info
    ? refenced({ ...block, code }, info)
    : undefined;
}

/** Only Markdown's own images are bundled unasked. In a block of HTML, `resume` follows the image. */
function bundledImage(tag: Tag, resume = ''): string | undefined {
  const image = asMarkdownImage(tag);
  return image && tag.isBlock ? `\n\n${image}\n\n${resume}` : image;
}

/** Its link check knows the ids of headings alone, and a page's first heading loses its id. */
function withHeadingIds(text: string): string {
  return outsideFences(text, (prose) =>
    prose.replace(/^<a id="([^"{}\s]+)"><\/a>\n\n(#{2,6} .*)/gm, '$2 \\{#$1}'),
  );
}

/** By default Docusaurus reads `.md` as MDX too. */
export const generator: Generator = {
  settingsFiles: ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts'].map((type) => `docusaurus.config.${type}`),
  published(settings, wanted = '') {
    // The options of `docs` may hold objects of their own before the path.
    const docs =
      /\bdocs["']?:\s*\{(?:[^{}]|\{[^{}]*\})*?\bpath["']?:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? 'docs';
    // Each further plugin for docs, a blog or pages has a path too.
    const others = settings.match(/(?<=\bpath["']?:\s{0,9}["'`])[^"'`]+/g) ?? [];
    return [docs, ...others, 'blog', 'src/pages'].find((path) => isWithin(joinPath(path), wanted)) ?? docs;
  },
  orderKey: 'sidebar_position',
  hides(path, settings) {
    const name = path.split('/').find((part) => part.startsWith('_'));
    // `exclude` replaces the default patterns.
    return name && !/\bexclude:/.test(settings) ? `names such as ${name}` : undefined;
  },
  escapesFields: true,
  comment: (text) => `{/* ${text} */}`,

  adapt(markdown) {
    const text = portable(respell(markdown, [joinedTagLines, voidEndTags]), {
      lacksIndentedCode: true,
      comment: () => '{/* */}',
      // A line of JSX may open what a later one closes only if it holds nothing but tags and expressions.
      htmlText(words, partsWords) {
        if (/^\s*\n\s*$/.test(words)) return partsWords ? '{" "}' : '';
        const text = JSON.stringify(words);
        return words.includes('&') ? `<span dangerouslySetInnerHTML={{ __html: ${text} }} />` : `{${text}}`;
      },
      codeBlock: forMdx,
      tag: bundledImage,
    });
    return withHeadingIds(text);
  },

  commonMark: {
    // The page then stays right when the site's format changes.
    frontMatter: { mdx: { format: 'md' } },
    comment: htmlComment,
    // The `div` keeps what follows the image from being read as Markdown.
    adapt: (markdown) =>
      withHeadingIds(
        portable(respell(markdown, [voidEndTags]), {
          codeBlock: forMdx,
          tag: (tag) => bundledImage(tag, '<div></div>'),
        }),
      ),
  },
};
