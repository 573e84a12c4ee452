import type { Nodes } from 'mdast';
import type { Span } from '../../../base/model/outline.js';
import { childrenOf, spanOf } from '../../nodes.js';
import { codeElement, readCodeBlock, refenced } from '../codeBlocks.js';
import { prefixAt, withoutTabs } from '../margins.js';
import { holds } from './asHtml.js';
import { isUnderlined, isUnusualList, marginIn, numbersWithDots, rulesFor } from './olderParsers.js';
import { type Rule, replace, type Spot } from './respell.js';
import { hasOneTilde, tagsForMarks } from './rules.js';

// Where Jekyll's parser reads Markdown otherwise than GitHub.

/** kramdown leaves a fence's own indentation in its code, and turns the tabs that start an item's lines into spaces. */
const fencesAtMargin: Rule = (spot) => {
  const { node, source, text, start, end, parent } = spot;
  if (node.type !== 'code' || !parent) return undefined;
  const prefix = prefixAt(text, start);
  const block = readCodeBlock(node, source);
  const margin = marginIn(spot);
  const losesTabs = /^\t/m.test(node.value) && /^\t/.test(prefix);
  if (!block.closer || /[^\s>]/.test(prefix)) return undefined;
  if (withoutTabs(prefix).length <= margin.length && !losesTabs) return undefined;
  const fence = refenced(block, block.info).split('\n');
  const lines = fence.map((line) => (line ? margin + line : margin.trimEnd()));
  return replace({ start: start - prefix.length, end }, lines.join('\n'));
};

/** kramdown takes a backtick between spaces for text. */
const spacedCodeSpans: Rule = (spot) => {
  const { node, source, text, start } = spot;
  if (node.type !== 'inlineCode' || !/^`[ \t\n]/.test(source) || /\S$/.test(prefixAt(text, start)))
    return undefined;
  return replace(spot, codeElement(node.value.replaceAll('\n', ' ')));
};

export const KRAMDOWN_RULES: Rule[] = rulesFor({
  own: [fencesAtMargin, numbersWithDots, spacedCodeSpans, tagsForMarks(hasOneTilde)],
  hasNoSpelling,
  joins,
  runTogether,
  pairedAsterisks: /\*[^\s*](?:[^*]*[^\s*])?\*/,
  // A definition list, a list that starts in a paragraph, and the end of a block.
  lineStartIn: () => /^(?::(?=[ \t])|\d+\.(?=[ \t])|\^(?=\n|$))/,
  keptEscape: /\\[!-/:-@[-`{-~]/,
  misreadsAddress: (address, spot) =>
    (address.includes('|') && looksLikeTable(spot.parent)) || isWrappedDefinition(spot),
  takesNext: ({ node }) => 'referenceType' in node && node.referenceType === 'shortcut',
});

export function hasNoSpelling(node: Nodes, text: string): boolean {
  return isUnusualList(node, text) || isUnevenTable(node, text);
}

function joins(first: Nodes, second: Nodes): boolean {
  return first.type === 'list' && second.type === 'list' && first.ordered === second.ordered;
}

function runTogether(first: Spot, second: Spot): boolean {
  const [above, below] = [first.node.type, second.node.type];
  // The target puts an empty line before a fence where one is needed.
  if (below === 'code') return false;
  if (above === 'table' || below === 'table' || isUnderlined(second)) return true;
  // It nests a list in the last item of another, unless that one is written as HTML.
  if (above === 'list' && below === 'list')
    return !joins(first.node, second.node) && !holds(first.node, first.text, hasNoSpelling);
  if (above === 'list' || above === 'blockquote') return below !== 'html' && below !== above;
  return above === 'paragraph' && below === 'thematicBreak' && !/^[*-] /.test(second.source);
}

/** It needs a row under the head and a bar in each row, and shows the cells that GitHub cuts off. */
function isUnevenTable(node: Nodes, text: string): boolean {
  if (node.type !== 'table') return false;
  const isBare = ({ start, end }: Span): boolean => !text.slice(start, end).includes('|');
  const isUneven = (row: Nodes): boolean =>
    isBare(spanOf(row)) || childrenOf(row).length > (node.align?.length ?? 0);
  return node.children.length === 1 || node.children.some(isUneven);
}

function isWrappedDefinition({ node, source }: Spot): boolean {
  return node.type === 'definition' && /^[^\n]*\]:[ \t]*\n/.test(source);
}

/** Any paragraph with a bar on each line is a table there. */
function looksLikeTable(spot: Spot | undefined): boolean {
  if (spot?.node.type !== 'paragraph') return spot !== undefined && looksLikeTable(spot.parent);
  return spot.source.split('\n').every((line) => line.includes('|'));
}
