import { raw } from 'hast-util-raw';
import { toHast } from 'mdast-util-to-hast';
import { parseMarkdown } from '../../src/markdown/parseMarkdown.js';

/** Each piece of text as a browser gets it, with the elements around it. A footnote's text stands for its number. */
export function asRead(markdown = '') {
  const pieces = [];
  const footnotes = new Map();
  (function walk(node, around, into) {
    if (node.type === 'text' && node.value.trim()) into.push({ text: node.value.trim(), around });
    const { href, id, dataFootnoteRef, dataFootnoteBackref, dataFootnotes } = node.properties ?? {};
    if (dataFootnoteRef !== undefined) return into.push({ note: href.slice(1), around });
    if (dataFootnoteBackref !== undefined) return;
    const own =
      node.tagName === 'li' && id ? footnotes.set(id, []).get(id) : dataFootnotes === undefined ? into : [];
    // Two lists that meet become one, whose items get paragraphs.
    const name = ['p', undefined].includes(node.tagName) ? '' : `${node.tagName}${href ? `(${href})` : ''} `;
    for (const child of node.children ?? []) walk(child, around + name, own);
  })(raw(toHast(parseMarkdown(markdown), { allowDangerousHtml: true })), '', pieces);
  return pieces.map(
    ({ text, note, around }) => around + (text ?? footnotes.get(note).map((each) => each.text)),
  );
}
