import type { Nodes } from 'mdast';
import { encodePath, escapeMarkdown } from '../../markdownText.js';
import { childrenOf, spanOf, textOf } from '../../nodes.js';
import { replaceIn } from '../../splice.js';
import { entity } from '../codeBlocks.js';
import { type Rule, replace, type Spot } from './respell.js';

export const INLINE_TAGS = { emphasis: 'em', strong: 'strong', delete: 'del' } as const;

/** An address with none of the signs that end it, or start something else, in some parser. */
export function destinationOf(url: string): string {
  return url.replace(/[\s()<>"\\|`{}]/g, encodePath);
}

/** Writes emphasis or struck text with HTML tags in place of its marks. */
export function tagsForMarks(isMisread: (spot: Spot) => boolean): Rule {
  return (spot) => {
    const { node, source, start, end } = spot;
    if (node.type !== 'emphasis' && node.type !== 'strong' && node.type !== 'delete') return undefined;
    if (!isMisread(spot)) return undefined;
    const width = node.type === 'strong' || source.startsWith('~~') ? 2 : 1;
    const name = INLINE_TAGS[node.type];
    const opener = { start, end: start + width, text: `<${name}>` };
    return [opener, { start: end - width, end, text: `</${name}>` }];
  };
}

export function hasOneTilde({ node, source }: Spot): boolean {
  return node.type === 'delete' && !source.startsWith('~~');
}

/** Writes out the links that GitHub makes of bare addresses, where `isMissed` says that the generator makes none. */
export function writtenLinks(isMissed: (address: string, before: string) => boolean): Rule {
  return ({ node, text, start, end }) => {
    let from = start;
    return childrenOf(node).flatMap((child) => {
      const placed = child.position && spanOf(child);
      const label = child.type === 'link' ? textOf(child) : '';
      // remark finds some addresses only after parsing, and gives those no position.
      const found = placed?.start ?? (label.includes('@') ? text.indexOf(label, from) : -1);
      from = placed?.end ?? Math.max(from, found + label.length);
      const isBare = label !== '' && found !== -1 && from <= end && text.slice(found, from) === label;
      if (child.type !== 'link' || !isBare || !isMissed(label, text.slice(start, found))) return [];
      return replace({ start: found, end: from }, `[${escapeMarkdown(label)}](${destinationOf(child.url)})`);
    });
  };
}

/** Browsers pass over the end tag of an element that has none, but take `</br>` for a break. */
export const voidEndTags: Rule = (spot) =>
  spot.node.type === 'html' && !spot.source.startsWith('<!--')
    ? replaceIn(spot, /<\/(?:br|hr|img|source)\s*>/gi, (tag) => (/br/i.test(tag) ? '<br>' : ''))
    : undefined;

/** In MDX a line of nothing but tags ends its paragraph, so it is joined to its neighbours. */
export const joinedTagLines: Rule = (spot) => {
  const { node, source, start } = spot;
  if (node.type !== 'paragraph' || !node.children.some(({ type }) => type === 'html')) return undefined;
  const lines = source.split('\n');
  const isTags = (line = ''): boolean => /^[\s>]*(?:<\/?(?:a|b|br|img|span|su[bp])\b[^<>]*>\s*)+$/.test(line);
  // Tags alone stay together anyway, unless more such lines stand above them.
  const followsTags =
    spot.previous?.node.type === 'paragraph' && isTags(spot.previous.source.split('\n').at(-1));
  if (lines.every((line) => isTags(line)) && !followsTags) return undefined;
  const texts = node.children.filter(({ type }) => type === 'text').map(spanOf);
  return [...source.matchAll(/\n[ \t>]*/g)].flatMap(({ 0: found, index }, line) => {
    const span = { start: start + index, end: start + index + found.length };
    const isText = texts.some((text) => text.start <= span.start && span.start < text.end);
    const isBroken = /<br\b[^<>]*>\s*$/.test(lines[line] ?? '');
    return isText && !isBroken && (isTags(lines[line]) || isTags(lines[line + 1]))
      ? replace(span, entity(' '))
      : [];
  });
};

/** Vue drops a line end between two elements, and their words run together. */
export const spacesBetweenElements: Rule = ({ node, text }) => {
  const hasWords = (other: Nodes | undefined): boolean =>
    other !== undefined &&
    (other.type === 'inlineCode' ||
      childrenOf(other).some((inner) => (inner.type === 'text' ? /\S/.test(inner.value) : hasWords(inner))));
  const children = childrenOf(node);
  return children.flatMap((child, place) => {
    const [before, after] = [children[place - 1], children[place + 1]];
    if (child.type !== 'text' || child.value !== '\n' || !before?.position || !after?.position) return [];
    const span = { start: spanOf(before).end, end: spanOf(after).start };
    return hasWords(before) && hasWords(after) && /^[\s>]+$/.test(text.slice(span.start, span.end))
      ? replace(span, ' ')
      : [];
  });
};

/** The box of a task, for generators that have none. `portable` keeps no `input`, so this comes after it. */
export const taskBoxes: Rule = (spot) => {
  const { node } = spot;
  if (node.type !== 'listItem' || typeof node.checked !== 'boolean') return undefined;
  const box = `<input type="checkbox" disabled${node.checked ? ' checked' : ''}>`;
  return replaceIn(spot, /(?<=^\S+\s+)\[[ xX]\]/g, () => box);
};
