import type { Nodes } from 'mdast';
import { childrenOf, spanOf } from '../../nodes.js';
import { type Edit, replaceIn } from '../../splice.js';
import { entity } from '../codeBlocks.js';
import { indentAt, lineStart, prefixAt, withoutTabs } from '../margins.js';
import { asHtmlWhere, type NodeTest } from './asHtml.js';
import { continuesList, insert, type Rule, replace, type Spot } from './respell.js';
import { destinationOf, tagsForMarks, voidEndTags, writtenLinks } from './rules.js';

// What kramdown and Python-Markdown have in common. Both are older than CommonMark.

/** Where one of them differs from the other. */
interface OlderParser {
  /** The rules that only it needs. */
  own: Rule[];
  hasNoSpelling: NodeTest;
  /** Whether a block that is written as HTML must stand in a paragraph. */
  needsParagraph?: boolean;
  joins(first: Nodes, second: Nodes): boolean;
  runTogether(first: Spot, second: Spot): boolean;
  pairedAsterisks: RegExp;
  lineStartIn(paragraph: Spot): RegExp;
  keptEscape: RegExp;
  misreadsAddress(address: string, spot: Spot): boolean;
  takesNext(reference: Spot, next: Nodes | undefined): boolean;
}

const BLOCK = /^(?:paragraph|heading|thematicBreak|blockquote|list|table|code|html|definition)$/;

export function isUnderlined({ node, source }: Spot): boolean {
  return node.type === 'heading' && source.includes('\n');
}

/** Puts an empty line between two blocks on adjacent lines that the generator would read as one. */
function emptyLines(spot: Spot, { runTogether, joins }: OlderParser): Edit[] | undefined {
  const { node, previous, text, start } = spot;
  if (!previous || !BLOCK.test(node.type) || !BLOCK.test(previous.node.type)) return undefined;
  // In a quotation, remark lets a list end after the margin of the next line.
  const end = previous.start + previous.source.replace(/\n[\s>]*$/, '').length;
  const isAdjacent = previous.text === text && /^[^\n]*\n[^\n]*$/.test(text.slice(end, start));
  if (!isAdjacent || !runTogether(previous, spot)) return undefined;
  if (end < previous.end && (node.type !== 'list' || joins(previous.node, node))) return undefined;
  return insert(lineStart(text, start), `${marginIn(spot).trimEnd()}\n`);
}

/** Puts a comment between two lists or quotations that the generator would join in spite of an empty line. */
function partitions(spot: Spot, { joins }: OlderParser): Edit[] | undefined {
  const { node, previous, text, start } = spot;
  if (!previous || !joins(previous.node, node) || continuesList(spot)) return undefined;
  const margin = marginIn(spot);
  const empty = `${margin.trimEnd()}\n`;
  const comment = `${start === 0 ? '' : empty}${margin}<!-- -->\n${empty}`;
  return insert(lineStart(text, start), comment);
}

/** What starts each line of the blocks in this one's list item or quotation, with spaces for tabs. */
export function marginIn({ parent, text }: Spot): string {
  if (!parent) return '';
  const outer = withoutTabs(indentAt(text, parent.start));
  if (parent.node.type === 'blockquote') return `${outer}> `;
  if (parent.node.type !== 'listItem') return `${outer}    `;
  const line = withoutTabs(outer + parent.source.split('\n', 1)[0]).slice(outer.length);
  const [, marker = '', gap = ''] = /^( *\S+)( {1,4}(?=\S))?/.exec(line) ?? [];
  return outer + ' '.repeat(marker.length + (gap.length || 1));
}

/** The older parsers know a heading only at the margin, and on one line. */
const plainHeadings: Rule = (spot) => {
  const { node, source, text, start, end, parent } = spot;
  // remark lets an underlined heading start with the definitions above it.
  if (node.type !== 'heading' || (spot.previous?.node.type === 'definition' && spot.previous.start === start))
    return undefined;
  const lines = source.split('\n');
  const prefix = parent ? '' : prefixAt(text, start);
  const from = start - prefix.length;
  if (!isUnderlined(spot)) return prefix ? replace({ start: from, end: start }, '') : undefined;
  if (parent || (lines.length === 2 && !/^\s/.test(lines[1] ?? ''))) return undefined;
  const title = lines.slice(0, -1).map((line) => line.trim());
  return replace({ start: from, end }, `${'#'.repeat(node.depth)} ${title.join(' ')}`);
};

/** `1)` starts no list in the older parsers. */
export const numbersWithDots: Rule = (spot) =>
  spot.node.type === 'listItem' ? replaceIn(spot, /(?<=^\d+)\)/g, () => '.') : undefined;

/** The older parsers number every list from 1, and need a space after an item's marker. */
export function isUnusualList(node: Nodes, text: string): boolean {
  if (node.type !== 'list') return false;
  const startsEmpty = (item: Nodes): boolean =>
    /^\S+(?:\n|$)/.test(text.slice(spanOf(item).start, spanOf(item).start + 12));
  return (node.ordered === true && node.start !== 1) || node.children.some(startsEmpty);
}

/** The older parsers end emphasis at the next mark of its kind, so they cannot nest it in itself. */
function nestsInItself(spot: Spot): boolean {
  const holdsSame = (node: Nodes): boolean =>
    childrenOf(node).some(
      (child) => child.type === spot.node.type || (child.type !== 'link' && holdsSame(child)),
    );
  const isSameMark = spot.source.slice(2, -2).includes(spot.source.charAt(0));
  return spot.node.type !== 'delete' && isSameMark && holdsSame(spot.node);
}

/** Escapes the asterisks that are text on GitHub, as in `*.js or *.ts`, where they would make emphasis. */
function literalAsterisks(
  { node, source, text }: Spot,
  { pairedAsterisks }: OlderParser,
): Edit[] | undefined {
  // An escape would become part of an address that is its own text.
  if (node.type === 'link' && !source.startsWith('[')) return undefined;
  const spans = childrenOf(node)
    .filter(({ type, position }) => type === 'text' && position)
    .map(spanOf);
  const words = spans.map(({ start, end }) => text.slice(start, end).replace(/\\./g, '..'));
  if (!pairedAsterisks.test(words.join('.').replace(/(?<!\S)\*(?!\S)/g, '.'))) return undefined;
  return spans.flatMap(({ start }, place) =>
    [...(words[place] ?? '').matchAll(/\*/g)].flatMap(({ index }) => insert(start + index, '\\')),
  );
}

/** The older parsers take `[text] [label]` for one link. */
const bracketsBeforeLinks: Rule = ({ node, previous, start }) => {
  if (node.type !== 'linkReference' || previous?.node.type !== 'text') return undefined;
  return /\[[^[\]]*[^\\]\]\s$/.test(previous.source)
    ? replace({ start: start - 2, end: start - 1 }, entity(']'))
    : undefined;
};

/** The older parsers keep the backslash of a `keptEscape` in an address or a title, and know titles only in quotes. */
function plainDestinations(spot: Spot, { keptEscape, misreadsAddress }: OlderParser): Edit[] | undefined {
  const { node, source, start, end } = spot;
  if (!('url' in node) || !/^!?\[/.test(source)) return undefined;
  const isDefinition = node.type === 'definition';
  const from = (isDefinition ? source.indexOf(']:') : source.replace(/\\./g, '..').lastIndexOf('](')) + 2;
  const written = source.slice(from, isDefinition ? undefined : -1).trim();
  const address = /^<[^>]*>|^\S*/.exec(written)?.[0] ?? '';
  const hasOddTitle = !isDefinition && Boolean(node.title) && written.endsWith(')');
  const keepsEscape =
    /\\[()<>]/.test(address) || written.match(/\\./g)?.some((escaped) => keptEscape.test(escaped));
  if (!keepsEscape && !hasOddTitle && !misreadsAddress(address, spot)) return undefined;
  return replace({ start: start + from, end }, isDefinition ? ` ${targetOf(node)}` : `${targetOf(node)})`);
}

function targetOf({ url, title }: { url: string; title?: string | null | undefined }): string {
  return destinationOf(url) + (title ? ` "${title.replace(/["\\\n|]|\](?=\()|&(?=#?\w+;)/g, entity)}"` : '');
}

/** The older parsers take a bracket after a space for the label of the link before it. */
function inlineReferences(spot: Spot, { takesNext }: OlderParser): Edit[] | undefined {
  const { node, source, text, start, end, parent, definitions } = spot;
  if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined;
  const definition = definitions.get(node.identifier);
  if (!definition || !parent || parent.end <= end + 1 || !/^\s\[/.test(text.slice(end, end + 2)))
    return undefined;
  const next = childrenOf(parent.node).find((sibling) => spanOf(sibling).start === end + 1);
  if (!takesNext(spot, next)) return undefined;
  const from = node.referenceType === 'shortcut' ? end : start + source.lastIndexOf('[');
  return replace({ start: from, end }, `(${targetOf(definition)})`);
}

/** Escapes the last sign of what would start a block on a line of a paragraph. */
function escapedLineStarts(spot: Spot, { lineStartIn }: OlderParser): Edit[] | undefined {
  const { node, source, start, parent } = spot;
  if (node.type !== 'paragraph') return undefined;
  const literal = node.children.filter(({ type }) => type === 'inlineCode' || type === 'html').map(spanOf);
  const margins = parent ? /^[ \t>]*/gm : /^/gm;
  return [...source.matchAll(margins)].flatMap(({ 0: margin, index }): Edit[] => {
    const from = index + margin.length;
    const found = lineStartIn(spot).exec(source.slice(from, from + 16))?.[0];
    const end = start + from + (found?.length ?? 0);
    if (!found || literal.some((span) => span.start < end && end <= span.end)) return [];
    return replace({ start: end - 1, end }, entity(found.slice(-1)));
  });
}

export function rulesFor(parser: OlderParser): Rule[] {
  const inline = [literalAsterisks, escapedLineStarts, plainDestinations, inlineReferences];
  return [
    (spot) => partitions(spot, parser),
    asHtmlWhere(parser.hasNoSpelling, parser.needsParagraph),
    (spot) => emptyLines(spot, parser),
    ...parser.own,
    ...inline.map((rule) => (spot: Spot) => rule(spot, parser)),
    plainHeadings,
    tagsForMarks(nestsInItself),
    // `portable` writes out those with a scheme.
    writtenLinks((address) => !/^https?:/.test(address)),
    bracketsBeforeLinks,
    voidEndTags,
  ];
}
