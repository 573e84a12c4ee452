import { withGithubAnchors } from '../../markdown/anchors.js';
import { writeTag } from '../../markdown/htmlTags.js';
import { htmlComment } from '../../markdown/markdownText.js';
import { codeElement, portable } from '../../markdown/portable.js';
import type { Generator } from '../../model/target.js';
import { joinPath } from '../../text/paths.js';

export const generator: Generator = {
  settingsFiles: ['_config.yml', '_config.yaml'],
  published(settings, folder) {
    // Hexo's settings have the same name.
    if (/^(?:source_dir|public_dir):/m.test(settings)) return undefined;
    const source = joinPath(/^source:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? '');
    return source || (folder === '' ? 'docs' : '');
  },
  orderKey: 'nav_order',
  // Links assume these addresses, whatever style the site has for its other pages.
  frontMatter: { permalink: '/:path/:basename:output_ext' },
  comment: htmlComment,
  address: (url) => url.replace(/\.md(?=[?#]|$)/, '.html'),

  adapt(markdown) {
    const text = portable(withGithubAnchors(markdown), {
      tag: (tag) =>
        tag.wraps ? writeTag({ ...tag, attributes: [...tag.attributes, ['markdown', '1']] }) : undefined,
      // kramdown leaves the backslash of `\|` in a table's code.
      codeSpan: (code) => (code.includes('|') ? codeElement(code) : undefined),
    });
    if (!/\{[{%]/.test(text)) return text;
    const shielded = text.replace(/\{%(?=-?\s*endraw)/g, '{% endraw %}{{ "{%" }}{% raw %}');
    // In comments, so that GitHub's view of the file does not show them.
    return `<!-- {% raw %} -->\n\n${shielded}\n<!-- {% endraw %} -->\n`;
  },
};
