import type { Generator } from '../../../base/model/target.js';
import { withGithubAnchors } from '../../../markdown/anchors.js';
import { asMarkdownImage, writeTag } from '../../../markdown/html/htmlTags.js';
import { htmlComment } from '../../../markdown/markdownText.js';
import { type CodeBlock, codeElement, preElement, refenced } from '../../../markdown/publish/codeBlocks.js';
import { portable } from '../../../markdown/publish/portable.js';
import { blocksBeyondHtml } from '../../../markdown/publish/respell/asHtml.js';
import {
  hasNoSpelling,
  PYTHON_MARKDOWN_RULES,
  PYTHON_MARKDOWN_TAGS,
} from '../../../markdown/publish/respell/pythonMarkdown.js';
import { respell } from '../../../markdown/publish/respell/respell.js';
import { withWideLists } from '../../../markdown/publish/wideLists.js';
import { withPlainFootnotes } from '../../../markdown/publish/withPlainFootnotes.js';

/** The line with which the snippets extension includes a file, even inside a fence. */
const SNIPPET = /^[ \t]*-+8<-+(?:[ \t]+["'].*)?$/gm;
/** The options of a fence that only change how its code is shown. */
const OPTION = /\b(?:title|linenums|hl_lines)=(?:"[^"{}<]*"|'[^'{}<]*')/g;
const PLAIN_INFO = /^[\w#.+-]* *(?:hl_lines=(?:"[\d -]*"|'[\d -]*'))?$/;

/** Python-Markdown's fences stand at the margin, close as they open, and take options only in braces. */
function forPythonMarkdown(block: CodeBlock): string | undefined {
  const { code, info, fence, closer, language, prefix, containers } = block;
  if (code.search(SNIPPET) !== -1) return preElement(block);
  if (containers.length > 0) return isInPlainList(block) ? undefined : preElement(block);
  const isKnown = PLAIN_INFO.test(info) || /^\{(?: *[.#][\w+#-]+)* *\}$/.test(info.replace(OPTION, ''));
  if (isKnown && fence && closer === fence && prefix === '') return undefined;
  const options = info.match(OPTION);
  return refenced(block, options ? `{ .${language || 'text'} ${options.join(' ')} }` : language);
}

/** In such lists `withWideLists` turns fences into indented code. */
function isInPlainList({ containers }: CodeBlock): boolean {
  return (
    containers[0]?.node.position?.start.column === 1 &&
    containers.every(({ node, source }) =>
      node.type === 'listItem'
        ? /^(?:[-*+]|\d+[.)]) (?! *(?:[-*+]|\d+[.)])\s)/.test(source)
        : node.type === 'list',
    )
  );
}

export const generator: Generator = {
  settingsFiles: ['mkdocs.yml', 'mkdocs.yaml'],
  published: (settings) => /^docs_dir:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? 'docs',
  hides(path, settings, hasFile) {
    // Since MkDocs 1.5, `exclude_docs` can take the folder back.
    if (path.startsWith('templates/') && !/!\/?templates/.test(settings)) return 'the folder templates';
    const isShadowed = /(?:^|\/)README\.md$/.test(path) && hasFile(path.replace(/README\.md$/, 'index.md'));
    return isShadowed ? 'a README.md beside an index.md' : undefined;
  },
  // Footnotes are HTML already by the time a block is.
  cannotShow: (markdown) => blocksBeyondHtml(markdown, hasNoSpelling, ({ type }) => type === 'definition'),
  comment: htmlComment,

  adapt(markdown) {
    const respelled = respell(withPlainFootnotes(withGithubAnchors(markdown)), PYTHON_MARKDOWN_RULES);
    const text = portable(respelled, {
      predatesCommonMark: true,
      // MkDocs mends only Markdown's addresses, and reads no Markdown in an element that starts a line.
      tag: (tag) =>
        `${tag.wraps || (tag.leadsImage && tag.name !== 'img') ? '<span></span>' : ''}${asMarkdownImage(tag) ?? writeTag(tag)}`,
      codeSpan: (code, source) => (source.includes('\\|') ? codeElement(code) : undefined),
      codeBlock: forPythonMarkdown,
    });
    // A snippet's line can still stand in a comment or an attribute.
    return withWideLists(respell(text, PYTHON_MARKDOWN_TAGS)).replace(SNIPPET, (line) =>
      line.replace('<', '&lt;'),
    );
  },
};
