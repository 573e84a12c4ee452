import type { Generator } from '../../../base/model/target.js';
import { outsideFences } from '../../../markdown/fences.js';
import { asMarkdownImage } from '../../../markdown/html/htmlTags.js';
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

/** Docusaurus reads `.md` as MDX too. */
export const generator: Generator = {
  settingsFiles: ['js', 'ts', 'mjs', 'cjs'].map((type) => `docusaurus.config.${type}`),
  published: (settings) => /\bdocs:\s*\{[^{}]*?\bpath:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? 'docs',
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
      // Only Markdown's own images are bundled unasked.
      tag(tag) {
        const image = asMarkdownImage(tag);
        return image && tag.isBlock ? `\n\n${image}\n\n` : image;
      },
    });
    // Its link check knows the ids of headings alone, and a page's first heading loses its id.
    return outsideFences(text, (prose) =>
      prose.replace(/^<a id="([^"{}\s]+)"><\/a>\n\n(#{2,6} .*)/gm, '$2 \\{#$1}'),
    );
  },
};
