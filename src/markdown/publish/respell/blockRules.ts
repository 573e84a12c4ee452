import type { List, Nodes } from 'mdast';
import { childrenOf, spanOf } from '../../nodes.js';
import { preElement, readCodeBlock, refenced } from '../codeBlocks.js';
import { indentAt, prefixAt, withoutTabs } from '../margins.js';
import { insert, type Rule, replace, replaceIn, type Spot } from './respell.js';

const BLOCK = /^(?:paragraph|heading|thematicBreak|blockquote|list|table|code|html|definition)$/;

export function isUnderlined({ node, source }: Spot): boolean {
  return node.type === 'heading' && source.includes('\n');
}

/** Puts an empty line between two blocks on adjacent lines that the generator would read as one. */
export function emptyLines(runTogether: (first: Spot, second: Spot) => boolean): Rule {
  return (spot) => {
    const { node, previous, text, start } = spot;
    if (!previous || !BLOCK.test(node.type) || !BLOCK.test(previous.node.type)) return undefined;
    const isAdjacent = previous.text === text && /^[^\n]*\n[^\n]*$/.test(text.slice(previous.end, start));
    if (!isAdjacent || /\n[\s>]*$/.test(previous.source) || !runTogether(previous, spot)) return undefined;
    return insert(start - prefixAt(text, start).length, `${marginOf(spot).trimEnd()}\n`);
  };
}

/** Puts a comment between two lists or quotations that the generator would join in spite of an empty line. */
export function partitions(joins: (first: Nodes, second: Nodes) => boolean): Rule {
  return (spot) => {
    const { node, previous, text, start } = spot;
    if (!previous || !joins(previous.node, node) || continuesList(spot)) return undefined;
    const margin = marginOf(spot);
    const empty = `${margin.trimEnd()}\n`;
    return insert(
      start - prefixAt(text, start).length,
      `${start === 0 ? '' : empty}${margin}<!-- -->\n${empty}`,
    );
  };
}

/** Whether this is a further part of a list too long to be parsed at once. */
export function continuesList({ node, source, previous, text }: Spot): boolean {
  const marker = (list: string): string | undefined => /[-*+.)]/.exec(list)?.[0];
  return (
    node.type === 'list' &&
    previous?.node.type === 'list' &&
    previous.text !== text &&
    marker(previous.source) === marker(source)
  );
}

/** What starts each line of the blocks in this one's list item or quotation, with spaces for tabs. */
function marginOf({ parent, text }: Spot): string {
  if (!parent) return '';
  const outer = withoutTabs(indentAt(text, parent.start));
  if (parent.node.type === 'blockquote') return `${outer}> `;
  if (parent.node.type !== 'listItem') return `${outer}    `;
  const [, marker = '', gap = ''] =
    /^( *\S+)( {1,4}(?=\S))?/.exec(
      withoutTabs(outer + parent.source.split('\n', 1)[0]).slice(outer.length),
    ) ?? [];
  return outer + ' '.repeat(marker.length + (gap.length || 1));
}

/** The older parsers know a heading only at the margin, and on one line. */
export const plainHeadings: Rule = (spot) => {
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

/** Python-Markdown drops the hash of a title such as "C#", and keeps closing hashes that spaces follow. */
export const closingHashes: Rule = (spot) => {
  const last = childrenOf(spot.node).at(-1);
  if (spot.node.type !== 'heading' || isUnderlined(spot) || !last?.position) return undefined;
  const { end } = spanOf(last);
  if (/[^\\]#$/.test(spot.text.slice(spot.start, end))) return insert(end - 1, '\\');
  return /# +$/.test(spot.text.slice(end, spot.end)) ? replace({ start: end, end: spot.end }, '') : undefined;
};

/** Python-Markdown ends a fence only at the margin. */
export const closersAtMargin: Rule = (spot) => {
  const { node, source, parent } = spot;
  if (node.type !== 'code' || parent || !/^(?:```|~~~)/.test(source)) return undefined;
  return node.value.endsWith(source.slice(source.lastIndexOf('\n') + 1))
    ? undefined
    : replaceIn(spot, /(?<=\n) {1,3}(?=(?:`+|~+) *$)/g, () => '');
};

/** `1)` starts no list in kramdown. */
export const numbersWithDots: Rule = (spot) =>
  spot.node.type === 'listItem' ? replaceIn(spot, /(?<=^\d+)\)/g, () => '.') : undefined;

/** kramdown leaves a fence's own indentation in its code, and turns the tabs that start an item's lines into spaces. */
export const fencesAtMargin: Rule = (spot) => {
  const { node, source, text, start, end, parent } = spot;
  if (node.type !== 'code' || !parent) return undefined;
  const prefix = prefixAt(text, start);
  const block = readCodeBlock(node, source, { prefix, containers: [], elements: [], follows: undefined });
  const margin = marginOf(spot);
  const losesTabs = /^\t/m.test(node.value) && /^\t/.test(prefix);
  if (!block.closer || /[^\s>]/.test(prefix)) return undefined;
  if (withoutTabs(prefix).length <= margin.length && !losesTabs) return undefined;
  const fence = refenced(block, block.info).split('\n');
  const lines = fence.map((line) => (line ? margin + line : margin.trimEnd()));
  return replace({ start: start - prefix.length, end }, lines.join('\n'));
};

/** Python-Markdown turns all tabs into spaces, which breaks code in these languages. */
export const significantTabs: Rule = (spot) => {
  const { node, source } = spot;
  if (
    node.type !== 'code' ||
    !node.value.includes('\t') ||
    !/^(?:make(?:file)?|mk|tsv)$/i.test(node.lang ?? '')
  )
    return undefined;
  return replace(
    spot,
    preElement(readCodeBlock(node, source, { prefix: '', containers: [], elements: [], follows: undefined })),
  );
};

/** The older parsers number every list from 1, and need a space after an item's marker. */
export function isUnusualList({ ordered, start, children }: List, text: string): boolean {
  const startsEmpty = (item: Nodes): boolean =>
    /^\S+(?:\n|$)/.test(text.slice(spanOf(item).start, spanOf(item).start + 12));
  return (ordered === true && start !== 1) || children.some(startsEmpty);
}

/** Whether a row of a table is written without any bar. */
export function hasBareRow(table: Nodes, text: string): boolean {
  return childrenOf(table)
    .map(spanOf)
    .some(({ start, end }) => !text.slice(start, end).includes('|'));
}
