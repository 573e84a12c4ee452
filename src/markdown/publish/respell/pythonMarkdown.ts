import type { Nodes } from 'mdast';
import { childrenOf, spanOf } from '../../nodes.js';
import { replaceIn } from '../../splice.js';
import { preElement, readCodeBlock } from '../codeBlocks.js';
import { isUnderlined, isUnusualList, numbersWithDots, rulesFor } from './olderParsers.js';
import { insert, type Rule, replace, type Spot } from './respell.js';
import { tagsForMarks, taskBoxes } from './rules.js';

// Where MkDocs's parser reads Markdown otherwise than GitHub.

/** Python-Markdown drops the hash of a title such as "C#", and keeps closing hashes that spaces follow. */
const closingHashes: Rule = (spot) => {
  const last = childrenOf(spot.node).at(-1);
  if (spot.node.type !== 'heading' || isUnderlined(spot) || !last?.position) return undefined;
  const { end } = spanOf(last);
  if (/[^\\]#$/.test(spot.text.slice(spot.start, end))) return insert(end - 1, '\\');
  return /# +$/.test(spot.text.slice(end, spot.end)) ? replace({ start: end, end: spot.end }, '') : undefined;
};

/** Python-Markdown ends a fence only at the margin. */
const closersAtMargin: Rule = (spot) => {
  const { node, source, parent } = spot;
  if (node.type !== 'code' || parent || !/^(?:```|~~~)/.test(source)) return undefined;
  return node.value.endsWith(source.slice(source.lastIndexOf('\n') + 1))
    ? undefined
    : replaceIn(spot, /(?<=\n) {1,3}(?=(?:`+|~+) *$)/g, () => '');
};

/** Python-Markdown breaks a line only after two spaces. */
const breaksAsTags: Rule = ({ node, source, start }) =>
  node.type === 'break' && source.startsWith('\\') ? replace({ start, end: start + 1 }, '<br>') : undefined;

/** Python-Markdown turns all tabs into spaces, which breaks code in these languages. */
const significantTabs: Rule = (spot) => {
  const { node, source } = spot;
  if (node.type !== 'code' || !/^(?:make(?:file)?|mk|tsv)$/i.test(node.lang ?? '')) return undefined;
  return node.value.includes('\t') ? replace(spot, preElement(readCodeBlock(node, source))) : undefined;
};

/** `withWideLists` renumbers the other lists. */
const quotedNumbers: Rule = (spot) => (isInside(spot, 'blockquote') ? numbersWithDots(spot) : undefined);

export const PYTHON_MARKDOWN_RULES: Rule[] = rulesFor({
  own: [
    significantTabs,
    closersAtMargin,
    closingHashes,
    tagsForMarks(holdsStrong),
    breaksAsTags,
    quotedNumbers,
  ],
  hasNoSpelling,
  needsParagraph: true,
  joins: (first, second) => first.type === second.type && /^(?:list|blockquote)$/.test(first.type),
  runTogether,
  pairedAsterisks: /\*[^*]+\*/,
  // A heading needs no space after its hash there, and in a list any number starts an item.
  lineStartIn: (paragraph) => (isInside(paragraph, 'listItem') ? /^(?:#|\d+\.(?= ))/ : /^#/),
  keptEscape: /\\[$%&,/:;<=?@^~]/,
  misreadsAddress: (address) => /".*"\)/.test(address),
  takesNext: takesNextLabel,
});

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
  return isUnusualList(node, text) || isNarrowInQuotation(node, ancestors);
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

/** Python-Markdown ends emphasis at the marks of strong text inside it, unless the two start together. */
function holdsStrong({ node, source, text }: Spot): boolean {
  const mark = source.charAt(0);
  if (node.type !== 'emphasis' || source.startsWith(mark.repeat(3))) return false;
  return node.children.some((child) => child.type === 'strong' && text[spanOf(child).start] === mark);
}

function isInside({ parent }: Spot, type: Nodes['type']): boolean {
  return parent !== undefined && (parent.node.type === type || isInside(parent, type));
}
