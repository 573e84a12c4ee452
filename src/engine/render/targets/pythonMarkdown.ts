import type { Nodes } from 'mdast';
import { asHtmlWhere } from '../../../markdown/publish/respell/asHtml.js';
import {
  closersAtMargin,
  closingHashes,
  emptyLines,
  isUnderlined,
  partitions,
  significantTabs,
} from '../../../markdown/publish/respell/blockRules.js';
import {
  breaksAsTags,
  escapedLineStarts,
  holdsStrong,
  inlineReferences,
  literalAsterisks,
  plainDestinations,
  tagsForMarks,
  taskBoxes,
} from '../../../markdown/publish/respell/inlineRules.js';
import { isInside, type Rule, replaceIn, type Spot } from '../../../markdown/publish/respell/respell.js';
import { hasNoOlderSpelling, OLDER_PARSER_RULES } from './olderParsers.js';

/** Where MkDocs's parser reads Markdown otherwise than GitHub. */
export const PYTHON_MARKDOWN_RULES: Rule[] = [
  partitions((first, second) => first.type === second.type && /^(?:list|blockquote)$/.test(first.type)),
  asHtmlWhere(hasNoSpelling, true),
  emptyLines(runTogether),
  significantTabs,
  closersAtMargin,
  closingHashes,
  tagsForMarks(holdsStrong),
  literalAsterisks(/\*[^*]+\*/),
  // A heading needs no space after its hash there, and in a list any number starts an item.
  escapedLineStarts((paragraph) => (isInside(paragraph, 'listItem') ? /^(?:#|\d+\.(?= ))/ : /^#/)),
  breaksAsTags,
  plainDestinations(/\\[$%&,/:;<=?@^~]/, (address) => /".*"\)/.test(address)),
  inlineReferences(takesNextLabel),
  ...OLDER_PARSER_RULES,
];

/** These come after `portable`, which would take the tags that they write for an author's. */
export const PYTHON_MARKDOWN_TAGS: Rule[] = [
  tagsForMarks(({ node }) => node.type === 'delete'),
  taskBoxes,
  // A block of HTML that the target has made a paragraph would break its lines at their trailing spaces.
  (spot) =>
    spot.node.type === 'break' && spot.parent?.source.startsWith('<span></span>')
      ? replaceIn(spot, /^ +/g, () => '')
      : undefined,
];

export function hasNoSpelling(node: Nodes, text: string, ancestors: Nodes[]): boolean {
  return hasNoOlderSpelling(node, text) || isNarrowInQuotation(node, ancestors);
}

function runTogether(first: Spot, second: Spot): boolean {
  const [above, below] = [first.node.type, second.node.type];
  // `withWideLists` parts the blocks of an item.
  if (below === 'code' || (second.parent?.node.type === 'listItem' && !isInside(second, 'blockquote')))
    return false;
  if (above === 'table') return true;
  // Dashes under a single line of any kind make it a heading.
  if (below === 'thematicBreak')
    return /^-+ *$/.test(second.source) && above !== 'heading' && !first.source.includes('\n');
  if (above === 'list' || above === 'blockquote')
    return isUnderlined(second) || /^(?:paragraph|table|list)$/.test(below);
  return above === 'paragraph' && (below === 'table' || (below === 'list' && second.parent !== undefined));
}

/** `withWideLists` does not reach into a quotation, where an item's further blocks need four spaces too. */
function isNarrowInQuotation(node: Nodes, ancestors: Nodes[]): boolean {
  if (node.type !== 'listItem' || !ancestors.some(({ type }) => type === 'blockquote')) return false;
  const { line = 0, column = 0 } = node.position?.start ?? {};
  return node.children.some(
    ({ type, position }) =>
      position && position.start.line > line && (type === 'code' || position.start.column < column + 4),
  );
}

function takesNextLabel({ node }: Spot, next: Nodes | undefined): boolean {
  if (next?.type !== 'linkReference') return false;
  return (
    node.type === 'imageReference' || (node.type === 'linkReference' && node.referenceType === 'shortcut')
  );
}
