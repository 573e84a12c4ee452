import type { Nodes } from 'mdast';
import { encodePath, escapeMarkdown } from '../../markdownText.js';
import { childrenOf, spanOf, textOf } from '../../nodes.js';
import type { Edit } from '../../splice.js';
import { codeElement, entity } from '../codeBlocks.js';
import { prefixAt } from '../margins.js';
import { insert, type Rule, replace, replaceIn, type Spot } from './respell.js';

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
    return [
      ...replace({ start, end: start + width }, `<${name}>`),
      ...replace({ start: end - width, end }, `</${name}>`),
    ];
  };
}

export function hasOneTilde({ node, source }: Spot): boolean {
  return node.type === 'delete' && !source.startsWith('~~');
}

/** The older parsers end emphasis at the next mark of its kind, so they cannot nest it in itself. */
export function nestsInItself(spot: Spot): boolean {
  const holdsSame = (node: Nodes): boolean =>
    childrenOf(node).some(
      (child) => child.type === spot.node.type || (child.type !== 'link' && holdsSame(child)),
    );
  const isSameMark = spot.source.slice(2, -2).includes(spot.source.charAt(0));
  return spot.node.type !== 'delete' && isSameMark && holdsSame(spot.node);
}

/** Python-Markdown ends emphasis at the marks of strong text inside it, unless the two start together. */
export function holdsStrong({ node, source, text }: Spot): boolean {
  const mark = source.charAt(0);
  if (node.type !== 'emphasis' || source.startsWith(mark.repeat(3))) return false;
  return node.children.some((child) => child.type === 'strong' && text[spanOf(child).start] === mark);
}

/** Escapes the asterisks that are text on GitHub, as in `*.js or *.ts`, where they match `paired` and would make emphasis. */
export function literalAsterisks(paired: RegExp): Rule {
  return ({ node, source, text }) => {
    // An escape would become part of an address that is its own text.
    if (node.type === 'link' && !source.startsWith('[')) return undefined;
    const spans = childrenOf(node)
      .filter(({ type, position }) => type === 'text' && position)
      .map(spanOf);
    const words = spans.map(({ start, end }) => text.slice(start, end).replace(/\\./g, '..'));
    if (!paired.test(words.join('.').replace(/(?<!\S)\*(?!\S)/g, '.'))) return undefined;
    return spans.flatMap(({ start }, place) =>
      [...(words[place] ?? '').matchAll(/\*/g)].flatMap(({ index }) => insert(start + index, '\\')),
    );
  };
}

/** The older parsers take `[text] [label]` for one link. */
export const bracketsBeforeLinks: Rule = ({ node, previous, start }) => {
  if (node.type !== 'linkReference' || previous?.node.type !== 'text') return undefined;
  return /\[[^[\]]*[^\\]\]\s$/.test(previous.source)
    ? replace({ start: start - 2, end: start - 1 }, entity(']'))
    : undefined;
};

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

/** The older parsers keep the backslash of a `keptEscape` in an address or a title, and know titles only in quotes. */
export function plainDestinations(
  keptEscape: RegExp,
  isMisread: (address: string, spot: Spot) => boolean,
): Rule {
  return (spot) => {
    const { node, source, start, end } = spot;
    if (!('url' in node) || !/^!?\[/.test(source)) return undefined;
    const isDefinition = node.type === 'definition';
    const from = (isDefinition ? source.indexOf(']:') : source.replace(/\\./g, '..').lastIndexOf('](')) + 2;
    const written = source.slice(from, isDefinition ? undefined : -1).trim();
    const address = /^<[^>]*>|^\S*/.exec(written)?.[0] ?? '';
    const hasOddTitle = !isDefinition && Boolean(node.title) && written.endsWith(')');
    const keepsEscape =
      /\\[()<>]/.test(address) || written.match(/\\./g)?.some((escaped) => keptEscape.test(escaped));
    if (!keepsEscape && !hasOddTitle && !isMisread(address, spot)) return undefined;
    return replace({ start: start + from, end }, isDefinition ? ` ${targetOf(node)}` : `${targetOf(node)})`);
  };
}

function targetOf({ url, title }: { url: string; title?: string | null | undefined }): string {
  return destinationOf(url) + (title ? ` "${title.replace(/["\\\n|]|\](?=\()|&(?=#?\w+;)/g, entity)}"` : '');
}

/** The older parsers take a bracket after a space for the label of the link before it. */
export function inlineReferences(takesNext: (spot: Spot, next: Nodes | undefined) => boolean): Rule {
  return (spot) => {
    const { node, source, text, start, end, parent, definitions } = spot;
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined;
    const definition = definitions.get(node.identifier);
    if (!definition || !parent || parent.end <= end + 1 || !/^\s\[/.test(text.slice(end, end + 2)))
      return undefined;
    const next = childrenOf(parent.node).find((sibling) => spanOf(sibling).start === end + 1);
    if (!takesNext(spot, next)) return undefined;
    const from = node.referenceType === 'shortcut' ? end : start + source.lastIndexOf('[');
    return replace({ start: from, end }, `(${targetOf(definition)})`);
  };
}

/** Escapes the last sign of `pattern` where that starts a line of a paragraph. */
export function escapedLineStarts(patternFor: (paragraph: Spot) => RegExp): Rule {
  return (spot) => {
    const { node, source, start, parent } = spot;
    if (node.type !== 'paragraph') return undefined;
    const literal = node.children.filter(({ type }) => type === 'inlineCode' || type === 'html').map(spanOf);
    const lineStart = parent ? /^[ \t>]*/gm : /^/gm;
    return [...source.matchAll(lineStart)].flatMap(({ 0: margin, index }): Edit[] => {
      const from = index + margin.length;
      const found = patternFor(spot).exec(source.slice(from, from + 16))?.[0];
      const end = start + from + (found?.length ?? 0);
      if (!found || literal.some((span) => span.start < end && end <= span.end)) return [];
      return replace({ start: end - 1, end }, entity(found.slice(-1)));
    });
  };
}

/** Python-Markdown breaks a line only after two spaces. */
export const breaksAsTags: Rule = ({ node, source, start }) =>
  node.type === 'break' && source.startsWith('\\') ? replace({ start, end: start + 1 }, '<br>') : undefined;

/** kramdown takes a backtick between spaces for text. */
export const spacedCodeSpans: Rule = (spot) => {
  const { node, source, text, start } = spot;
  if (node.type !== 'inlineCode' || !/^`[ \t\n]/.test(source) || /\S$/.test(prefixAt(text, start)))
    return undefined;
  return replace(spot, codeElement(node.value.replaceAll('\n', ' ')));
};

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
