import { parseFragment } from 'parse5';

// What a reader sees of a piece of HTML, in a form that is equal for two renderers that agree.

const BLOCKS = /^(?:h[1-6]|[ou]l|li|blockquote|table|tr|t[dh]|hr|details|summary|d[ltd])$/;
/** These only part their text from its neighbours, so a tight list equals a loose one. */
const PARAGRAPHS = /^(?:p|div|section|center|figure|figcaption)$/;
const INLINE = {
  em: 'em',
  i: 'em',
  strong: 'strong',
  b: 'strong',
  del: 'del',
  s: 'del',
  sub: 'sub',
  sup: 'sup',
  kbd: 'kbd',
};
/** What a theme adds around headings and code, and what GitHub does not show. */
const DECORATION = /^(?:header-anchor|headerlink|lang|copy)$/;
/** GitHub hides a tag that it does not know, such as the `<T>` of `List<T>`, and docstrata shows it. */
const UNKNOWN_TAG =
  /<\/?(?!(?:a|b|br|code|details|div|em|h[1-6]|i|img|li|[ou]l|p|pre|span|strong|su[bp]|summary|table|t[dhr])\b)[a-z][\w-]*(?:\s[^<>]*)?\/?>/gi;
/** GitHub makes emoji of these after cmark-gfm has run. */
const EMOJI = /:[a-z\d_+-]+:|\p{Extended_Pictographic}|[\ufe0f\u200d]/gu;
const TYPOGRAPHY = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '--',
  '—': '---',
  '…': '...',
  '«': '<<',
  '»': '>>',
};

const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value;
const textOf = (node) =>
  node.tagName === 'br' ? '\n' : (node.value ?? (node.childNodes ?? []).map(textOf).join(''));
const plain = (text) => text.replace(/[‘’“”–—…«»]/g, (sign) => TYPOGRAPHY[sign]).replace(/\s+/g, ' ');

/** Python-Markdown has no way to keep a tab in code that it colours. */
const withSpaces = (code) =>
  code.replace(/^.*\t.*$/gm, (line) =>
    line.split('\t').reduce((done, part) => done + ' '.repeat(4 - (done.length % 4)) + part),
  );

/** One line for each edge of a block, each run of text with its inline marks, and each block of code. */
export function structureOf(html) {
  return write(parseFragment(html))
    .replace(/(⟦(?:a [^⟧]*|em|strong)⟧)\s+/g, (_, start) => ` ${start}`)
    .replace(/\s+(⟦\/(?:a|em|strong)⟧)/g, '$1 ')
    .replace(/⟦strong⟧⟦em⟧([^⟦]*)⟦\/em⟧⟦\/strong⟧/g, '⟦em⟧⟦strong⟧$1⟦/strong⟧⟦/em⟧')
    .split('\n')
    .map((line) => (line.startsWith('pre ') ? line : tidy(line)))
    .filter(Boolean);
}

function tidy(line) {
  return plain(line.replace(UNKNOWN_TAG, '').replace(EMOJI, ''))
    .replace(/ *(⟦a [^⟧]*⟧ *⟦img⟧ *⟦\/a⟧|⟦br⟧|⟦img⟧) */g, '$1')
    .replace(/^(?:⟦br⟧)+|(?:⟦br⟧)+$/g, '')
    .replace(/ +/g, ' ')
    .trim();
}

function write(node) {
  if (node.nodeName === '#text') return node.value.replace(/\s+/g, ' ');
  const name = node.tagName ?? '';
  if (DECORATION.test(attribute(node, 'class') ?? '')) return '';
  if (name === 'pre')
    return `\npre ${JSON.stringify(
      withSpaces(textOf(node))
        .replace(/[ \t]+$/gm, '')
        .replace(/^\n+|\n+$/g, ''),
    )}\n`;
  if (name === 'code') return `⟦code⟧${plain(textOf(node)).trim()}⟦/code⟧`;
  if (name === 'br') return '⟦br⟧';
  if (name === 'img') return '⟦img⟧';
  if (name === 'input') return attribute(node, 'checked') === undefined ? '☐ ' : '☒ ';
  const inner = (node.childNodes ?? []).map(write).join('');
  if (name === 'a')
    return attribute(node, 'href') && inner.trim() ? `⟦a ${addressOf(node)}⟧${inner}⟦/a⟧` : inner;
  if (Object.hasOwn(INLINE, name)) return inner.trim() && `⟦${INLINE[name]}⟧${inner}⟦/${INLINE[name]}⟧`;
  if (PARAGRAPHS.test(name)) return `\n${inner}\n`;
  const start = name === 'ol' ? ` ${attribute(node, 'start') ?? 1}` : '';
  return BLOCKS.test(name) ? `\n⟦${name}${start}⟧\n${inner}\n⟦/${name}⟧\n` : inner;
}

/** Each generator has its own addresses for the pages of a site, so only those of other sites count. */
function addressOf(link) {
  const href = attribute(link, 'href');
  return /^https?:/.test(href) ? unescape(href.replace(/[^ -~]+/g, encodeURI)) : '';
}
