import type { Nodes, Table } from 'mdast';
import { childrenOf, spanOf } from '../../nodes.js';
import { codeElement, entity } from '../codeBlocks.js';
import { lineStart } from '../margins.js';
import { type Definitions, linkedBlocks } from '../parsedBlocks.js';
import { continuesList, type Rule, replace } from './respell.js';
import { destinationOf, INLINE_TAGS } from './rules.js';

interface Writing {
  definitions: Definitions;
  /** MkDocs mends only the addresses of Markdown's links, so there the HTML stands in a paragraph that has such. */
  inParagraph: boolean;
}

export type NodeTest = (node: Nodes, text: string, ancestors: Nodes[]) => boolean;

/** The last resort: a block that holds something for which the generator has no Markdown becomes one line of HTML. */
export function asHtmlWhere(hasNoSpelling: NodeTest, inParagraph = false): Rule {
  return (spot) => {
    const { node, text, start, end, parent, definitions } = spot;
    if (parent || continuesList(spot)) return undefined;
    if (!holds(node, text, hasNoSpelling) || holds(node, text, isBound)) return undefined;
    const html = (inParagraph ? '<span></span>' : '') + write(node, { definitions, inParagraph });
    const from = lineStart(text, start);
    const before = from === 0 || text.endsWith('\n\n', from) ? '' : '\n';
    const after = /^\n?$|^\n\n/.test(text.slice(end, end + 2)) ? '' : '\n';
    return replace({ start: from, end }, before + html + after);
  };
}

/** Where the blocks start that need HTML but cannot be written as such, because they hold a node of this kind. */
export function blocksBeyondHtml(markdown: string, hasNoSpelling: NodeTest, binds = isBound): number[] {
  if (!/\[\^|\]:/.test(markdown)) return [];
  return linkedBlocks(markdown).blocks.flatMap(({ start, text, tree }) =>
    tree.children
      .filter((node) => holds(node, text, hasNoSpelling) && holds(node, text, binds))
      .map((node) => start + spanOf(node).start),
  );
}

export function holds(node: Nodes, text: string, test: NodeTest, ancestors: Nodes[] = []): boolean {
  return (
    test(node, text, ancestors) ||
    childrenOf(node).some((child) => holds(child, text, test, [...ancestors, node]))
  );
}

/** Footnotes and definitions mean something only as Markdown. */
function isBound(node: Nodes): boolean {
  return (
    /^(?:definition|footnote)/.test(node.type) || (node.type === 'text' && /\[\^[\w-]+\]/.test(node.value))
  );
}

function write(node: Nodes, writing: Writing): string {
  const inner = (parent: Nodes = node): string =>
    childrenOf(parent)
      .map((child) => write(child, writing))
      .join('');
  const element = (name: string, attributes = ''): string => `<${name}${attributes}>${inner()}</${name}>`;
  switch (node.type) {
    case 'text':
      return inert(node.value);
    case 'html':
      return node.value.replaceAll('\n', node.value.includes('<pre') ? entity('\n') : ' ');
    case 'inlineCode':
      return codeElement(node.value.replaceAll('\n', ' '));
    case 'code':
      return `<pre>${codeElement(node.value)}</pre>`;
    case 'break':
      return '<br>';
    case 'thematicBreak':
      return '<hr>';
    case 'emphasis':
    case 'strong':
    case 'delete':
      return element(INLINE_TAGS[node.type]);
    case 'heading':
      return element(`h${node.depth}`);
    case 'paragraph':
      return element('p');
    case 'blockquote':
      return element('blockquote');
    case 'list':
      return node.ordered ? element('ol', ` start="${node.start}"`) : element('ul');
    case 'listItem': {
      const box = typeof node.checked === 'boolean' ? `${node.checked ? '☒' : '☐'} ` : '';
      const blocks = node.children.map((child, place) =>
        place === 0 && child.type === 'paragraph' ? inner(child) : write(child, writing),
      );
      return `<li>${box}${blocks.join('')}</li>`;
    }
    case 'table':
      return writeTable(node, inner);
    case 'link':
    case 'linkReference':
    case 'image':
    case 'imageReference': {
      const target = 'url' in node ? node : writing.definitions.get(node.identifier);
      const isImage = node.type === 'image' || node.type === 'imageReference';
      const label = isImage ? inert(node.alt ?? '') : inner();
      const address = destinationOf(target?.url ?? '');
      const title = inert(target?.title ?? '');
      if (writing.inParagraph) return `${isImage ? '!' : ''}[${label}](${address}${title && ` "${title}"`})`;
      const titled = title && ` title="${title}"`;
      return isImage
        ? `<img src="${address}" alt="${label}"${titled}>`
        : `<a href="${address}"${titled}>${label}</a>`;
    }
    default:
      return inner();
  }
}

/** Each row has as many cells as the first, as on GitHub. */
function writeTable({ align, children }: Table, contentOf: (cell: Nodes) => string): string {
  const [head, ...body] = children.map((row, place) => {
    const name = place === 0 ? 'th' : 'td';
    const cells = (align ?? []).map((side, column) => {
      const cell = row.children[column];
      return `<${name}${side ? ` align="${side}"` : ''}>${cell ? contentOf(cell) : ''}</${name}>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  });
  return `<table><thead>${head}</thead><tbody>${body.join('')}</tbody></table>`;
}

/** Text that means the same in HTML, in an attribute and in Markdown. */
function inert(text: string): string {
  return text.replaceAll('\n', ' ').replace(/[&<>"\\`*_[\]{}|~$@]|:(?=\/)/g, entity);
}
