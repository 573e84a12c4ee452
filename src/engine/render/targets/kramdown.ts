import type { Nodes } from 'mdast';
import { asHtmlWhere } from '../../../markdown/publish/respell/asHtml.js';
import {
  emptyLines,
  fencesAtMargin,
  hasBareRow,
  isUnderlined,
  numbersWithDots,
  partitions,
} from '../../../markdown/publish/respell/blockRules.js';
import {
  escapedLineStarts,
  hasOneTilde,
  inlineReferences,
  literalAsterisks,
  plainDestinations,
  spacedCodeSpans,
  tagsForMarks,
} from '../../../markdown/publish/respell/inlineRules.js';
import type { Rule, Spot } from '../../../markdown/publish/respell/respell.js';
import { hasNoOlderSpelling, OLDER_PARSER_RULES } from './olderParsers.js';

/** Where Jekyll's parser reads Markdown otherwise than GitHub. */
export const KRAMDOWN_RULES: Rule[] = [
  partitions(
    (first, second) => first.type === 'list' && second.type === 'list' && first.ordered === second.ordered,
  ),
  asHtmlWhere(hasNoSpelling),
  emptyLines(runTogether),
  fencesAtMargin,
  numbersWithDots,
  // A definition list, a list that starts in a paragraph, and the end of a block.
  escapedLineStarts(() => /^(?::(?=[ \t])|\d+\.(?=[ \t])|\^(?=\n|$))/),
  spacedCodeSpans,
  literalAsterisks(/\*[^\s*](?:[^*]*[^\s*])?\*/),
  tagsForMarks(hasOneTilde),
  plainDestinations(
    /\\[!-/:-@[-`{-~]/,
    (address, spot) => (address.includes('|') && looksLikeTable(spot.parent)) || isWrappedDefinition(spot),
  ),
  inlineReferences(({ node }) => 'referenceType' in node && node.referenceType === 'shortcut'),
  ...OLDER_PARSER_RULES,
];

export function hasNoSpelling(node: Nodes, text: string): boolean {
  return hasNoOlderSpelling(node, text) || isUnevenTable(node, text);
}

function runTogether(first: Spot, second: Spot): boolean {
  const [above, below] = [first.node.type, second.node.type];
  // The target puts an empty line before a fence where one is needed.
  if (below === 'code') return false;
  if (above === 'table' || below === 'table' || isUnderlined(second)) return true;
  if (above === 'list' || above === 'blockquote') return below !== 'html' && below !== above;
  return above === 'paragraph' && below === 'thematicBreak' && !/^[*-] /.test(second.source);
}

/** It needs a row under the head and a bar in each row, and shows the cells that GitHub cuts off. */
function isUnevenTable(node: Nodes, text: string): boolean {
  if (node.type !== 'table') return false;
  return (
    hasBareRow(node, text) ||
    node.children.length === 1 ||
    node.children.some((row) => row.children.length > (node.align?.length ?? 0))
  );
}

function isWrappedDefinition({ node, source }: Spot): boolean {
  return node.type === 'definition' && /^[^\n]*\]:[ \t]*\n/.test(source);
}

/** Any paragraph with a bar on each line is a table there. */
function looksLikeTable(spot: Spot | undefined): boolean {
  if (spot?.node.type !== 'paragraph') return spot !== undefined && looksLikeTable(spot.parent);
  return spot.source.split('\n').every((line) => line.includes('|'));
}
