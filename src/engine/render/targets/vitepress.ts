import type { Generator } from '../../../base/model/target.js';
import { withGithubAnchors } from '../../../markdown/anchors.js';
import { type Tag, writeTag } from '../../../markdown/html/htmlTags.js';
import { htmlComment } from '../../../markdown/markdownText.js';
import { type CodeBlock, codeElement, preElement, refenced } from '../../../markdown/publish/codeBlocks.js';
import { portable } from '../../../markdown/publish/portable.js';
import { respell } from '../../../markdown/publish/respell/respell.js';
import {
  hasOneTilde,
  spacesBetweenElements,
  tagsForMarks,
  taskBoxes,
  voidEndTags,
  writtenLinks,
} from '../../../markdown/publish/respell/rules.js';
import { withPlainFootnotes } from '../../../markdown/publish/withPlainFootnotes.js';
import { isImage } from '../../links/images.js';

/** VitePress replaces this comment with a file before it parses the page, so code does not shield it. */
const INCLUDE = /<!--\s*@include:/;

/** The endings of the email addresses that markdown-it links by itself. */
const KNOWN_DOMAIN = /\.(?:[a-z]{2}|aero|asia|biz|com|coop|edu|gov|info|museum|name|net|org|pro|shop|web)$/i;

/** Where markdown-it reads Markdown otherwise than GitHub. It links no address that touches an entity. */
const RULES = [
  tagsForMarks(hasOneTilde),
  writtenLinks(
    (address, before) =>
      address.startsWith('www.') ||
      (address.includes('@') && (/[;<]$/.test(before) || !KNOWN_DOMAIN.test(address))),
  ),
  voidEndTags,
  spacesBetweenElements,
];

function forVitePress(block: CodeBlock): string | undefined {
  const { code, info } = block;
  const language = block.language.replace(/-vue.*/, '');
  // The frame and the button are those that the theme gives to a fence.
  if (INCLUDE.test(code))
    return `<div class="language-${language}"><button title="Copy Code" class="copy"></button><span class="lang">${language}</span>${preElement({ ...block, language: '' })}</div>\n`;
  // Without its title and line numbers, the first word goes into the page unescaped.
  const [word = ''] = info
    .replace(/\[.*\]/, '')
    .replace(/\{[\d,-]+\}/, '')
    .trim()
    .split(' ');
  const evaluates = word.includes('-vue') && code.includes('{{');
  const startsTable = info.includes('|') && /^[ \t|:-]+$/m.test(code);
  return evaluates || startsTable || /[<>"&\\]|\{./.test(word) ? refenced(block, language) : undefined;
}

/** Vite imports what `src` names, and from the root that can be any file or script on the machine. */
function withoutImports(tag: Tag): string {
  const imports = (address: string): boolean =>
    /^\/(?!\/)/.test(address) &&
    (/\.\.|^\/@|%2e|&\w+;/i.test(address) || !isImage(address.replace(/[?#].*/, '')));
  const attributes = tag.attributes.filter(
    ([name, value = '']) =>
      !name.startsWith('src') || !value.split(name === 'src' ? '\n' : /[\s,]+/).some(imports),
  );
  return writeTag({ ...tag, attributes });
}

export const generator: Generator = {
  settingsFiles: ['js', 'ts', 'mjs', 'mts'].flatMap((type) => [
    `.vitepress/config.${type}`,
    `.vitepress/config/index.${type}`,
  ]),
  published: (settings) => /\bsrcDir:\s*["'`]([^"'`]+)/.exec(settings)?.[1] ?? '',
  // VitePress itself takes the order from its settings. The plugins that make sidebars read this key.
  orderKey: 'order',
  hides(path) {
    if (/(?:^|\/)dist\//.test(path)) return 'folders named dist';
    return /\[\w+\]/.test(path) ? 'names with a word in brackets' : undefined;
  },
  headKey: 'head',
  comment: htmlComment,

  adapt(markdown) {
    const text = portable(respell(withPlainFootnotes(withGithubAnchors(markdown)), RULES), {
      codeSpan(code, source) {
        if (INCLUDE.test(code)) return codeElement(code);
        return code.includes('{{') ? `<span v-pre>${source}</span>` : undefined;
      },
      htmlText: (_, partsWords) => (partsWords ? ' ' : undefined),
      codeBlock: forVitePress,
      tag: withoutImports,
    });
    // An include can still stand in an attribute, a link's title or another comment.
    return respell(text, [taskBoxes]).replace(new RegExp(INCLUDE, 'g'), (start) =>
      start.replace('<', '&lt;'),
    );
  },
};
