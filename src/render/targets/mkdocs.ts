import { withGithubAnchors } from '../../markdown/anchors.js';
import { withHtmlStrikes, withPlainFootnotes } from '../../markdown/extensions.js';
import { asMarkdownImage, writeTag } from '../../markdown/htmlTags.js';
import { htmlComment } from '../../markdown/markdownText.js';
import { codeElement, portable } from '../../markdown/portable.js';
import { withWideLists } from '../../markdown/wideLists.js';
import type { Generator } from '../../model/target.js';

export const generator: Generator = {
  settingsFiles: ['mkdocs.yml', 'mkdocs.yaml'],
  published: (settings) => /^docs_dir:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? 'docs',
  comment: htmlComment,

  adapt(markdown) {
    const text = portable(withGithubAnchors(markdown), {
      // MkDocs mends only Markdown's addresses, and reads no Markdown in an element that starts a line.
      tag: (tag) =>
        `${tag.wraps || (tag.leadsImage && tag.name !== 'img') ? '<span></span>' : ''}${asMarkdownImage(tag) ?? writeTag(tag)}`,
      codeSpan: (code, source) => (source.includes('\\|') ? codeElement(code) : undefined),
    });
    return withWideLists(withPlainFootnotes(withHtmlStrikes(text)));
  },
};
