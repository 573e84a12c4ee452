import type { Generator } from '../../../base/model/target.js';
import { isWithin, joinPath } from '../../../base/text/paths.js';
import { withGithubAnchors } from '../../../markdown/anchors.js';
import { writeTag } from '../../../markdown/html/htmlTags.js';
import { htmlComment } from '../../../markdown/markdownText.js';
import { type CodeBlock, codeElement, preElement, refenced } from '../../../markdown/publish/codeBlocks.js';
import { portable } from '../../../markdown/publish/portable.js';
import { blocksBeyondHtml } from '../../../markdown/publish/respell/asHtml.js';
import { hasNoSpelling, KRAMDOWN_RULES } from '../../../markdown/publish/respell/kramdown.js';
import { respell } from '../../../markdown/publish/respell/respell.js';

/** The elements in which kramdown reads blocks of Markdown. In the others it reads a line of text. */
const HOLDS_BLOCKS = /^(?:blockquote|d[dl]|details|div|fig\w+|li|[ou]l|t(?:able|body|foot|head|d|r))$/;

function forKramdown(block: CodeBlock): string | undefined {
  const { code, info, closer, prefix, containers, elements, follows } = block;
  if (!HOLDS_BLOCKS.test(elements.at(-1) ?? 'div')) return codeElement(code);
  // Without an empty line, these take the fence for more of their own text.
  const gap = follows && /^(?:blockquote|list|table|footnoteDefinition)$/.test(follows) ? '\n' : '';
  if (breaksInList(block)) return gap + preElement(block);
  // Its fences are closed, and have one word at most after the opening one.
  const isFence = closer && /^[^\s`~]*$/.test(info) && (containers.length > 0 || prefix === '');
  return isFence && !gap ? undefined : gap + refenced(block, block.language);
}

function breaksInList({ code, prefix, containers }: CodeBlock): boolean {
  const items = containers.filter(({ node }) => node.type === 'listItem').map(({ source }) => source);
  // `1)` starts no list there, so the fence has to be one on its own.
  if (items.some((item) => /^\d+\)/.test(item)) && !/^ {0,3}$/.test(prefix)) return true;
  // Until an item's first empty line, kramdown cuts it at anything that looks like a nested item.
  const nested = /^ {0,3}(?:[-*+]|\d+\.)[ \t|].*/m.exec(code)?.[0];
  const item = items.at(-1);
  return (
    nested !== undefined && item !== undefined && !/\n[\s>]*\n/.test(item.slice(0, item.indexOf(nested)))
  );
}

/** The words under those keys of the settings that match `keys`. */
function wordsUnder(settings: string, keys: string): string[] {
  const lists = settings.match(new RegExp(`^(?:${keys}):.*(?:\\n(?:[ \\t-].*)?$)*`, 'gm')) ?? [];
  return lists.flatMap((list) => list.split(/[\s,:"'[\]{}]+/).slice(1));
}

function isNamedIn(settings: string, name: string): boolean {
  const words = wordsUnder(settings, 'include|collections').flatMap((word) => word.split('/'));
  return name === '_posts' || words.includes(name) || words.includes(name.replace(/^_/, ''));
}

export const generator: Generator = {
  settingsFiles: ['_config.yml', '_config.yaml'],
  published(settings, wanted = '') {
    // Hexo's settings have the same name.
    if (/^(?:source_dir|public_dir):/m.test(settings)) return undefined;
    const source = joinPath(/^source:\s*["']?([^"'\s#]+)/m.exec(settings)?.[1] ?? '');
    const excluded = wordsUnder(settings, 'exclude').filter(Boolean);
    return excluded.some((path) => isWithin(joinPath(source, path), wanted)) ? undefined : source;
  },
  hides(path, settings) {
    const name = path.split('/').find((part) => /^[_#~]|~$/.test(part));
    // `include` and `collections` can name it.
    if (name) return isNamedIn(settings, name) ? undefined : `names such as ${name}`;
    const excluded = /^(?:gemfiles|Gemfile|vendor\/(?:bundle|cache|gems|ruby)\/)/.exec(path)?.[0];
    return excluded && `paths that start with ${excluded}`;
  },
  cannotShow: (markdown) => blocksBeyondHtml(markdown, hasNoSpelling),
  orderKey: 'nav_order',
  // Links assume these addresses, whatever style the site has for its other pages.
  frontMatter: { permalink: '/:path/:basename:output_ext' },
  comment: htmlComment,
  address: (url) => url.replace(/\.md(?=[?#]|$)/, '.html'),

  adapt(markdown) {
    const text = portable(respell(withGithubAnchors(markdown), KRAMDOWN_RULES), {
      predatesCommonMark: true,
      tag(tag) {
        if (!tag.wraps) return undefined;
        // In a `p`, kramdown shows the tags of blocks as text.
        const name = tag.name === 'p' && tag.holdsBlocks ? 'div' : tag.name;
        return writeTag({ ...tag, name, attributes: [...tag.attributes, ['markdown', '1']] });
      },
      codeSpan(code, source, prefix) {
        // kramdown takes a backtick between spaces for text, and leaves the backslash of `\|` in a table's code.
        const isBare = /^`\s/.test(source) && !/[^\s>|*_[]$/.test(prefix) && /[<{]/.test(code);
        return isBare || code.includes('|') ? codeElement(code) : undefined;
      },
      codeBlock: forKramdown,
    });
    if (!/\{[{%]/.test(text)) return text;
    const shielded = text.replace(/\{%(?=-?\s*endraw)/g, '{% endraw %}{{ "{%" }}{% raw %}');
    // In comments, so that GitHub's view of the file does not show them.
    return `<!-- {% raw %} -->\n\n${shielded}\n<!-- {% endraw %} -->\n`;
  },
};
