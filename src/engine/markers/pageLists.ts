// The names that a page mentions, and those that it lists as the rows of a table or as headings side by side.

import type { Nodes, Table } from 'mdast';
import { blank } from '../../base/text/blank.js';
import { lineIn } from '../../base/text/lineAt.js';
import { childrenOf, spanOf } from '../../markdown/nodes.js';
import { parseMarkdown } from '../../markdown/parseMarkdown.js';
import { namesIn } from './cellText.js';

export interface Entry {
  name: string;
  line: number;
  /** It is set in code, so it is no ordinary word. */
  isCode: boolean;
  isHeading: boolean;
}

/** One column of a table, or the headings of one depth under the same heading. */
export interface PageList {
  kind: 'rows' | 'headings';
  /** Those that look like a name in code. */
  entries: Entry[];
}

export interface PageOutline {
  lists: PageList[];
  headings: { line: number; depth: number }[];
}

const COMMENT = /<!--.*?(?:-->|$)|\{\/\*.*?(?:\*\/\}|$)/gs;
const WORD = /[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*/gu;
/** A name, and what may follow it: `size?`, `open()`, `PORT=80`, `size: number`, `PORT (required)`, `size {#anchor}`. */
const ENTRY = /^["']?([\p{L}_$][\p{L}\p{N}_$]*(?:[-.][\p{L}\p{N}_$]+)*)["']?(?:$|[?*:=(<]| +[-–—=({*[])/u;
/** Struck out, or said in words: the page lists it as something that is gone. */
const SAID_TO_BE_GONE = /~~|<(?:del|s)>|[\s(](?:removed|deprecated|renamed|obsolete)\b/i;
/** In HTML: the start of a table or of a list of terms, or else the first cell of a row, or a term. */
const HTML_ENTRY = /<(?:table|dl)\b|(?:<tr\b[^<>]*>\s*<td|<dt)\b[^<>]*>(.*?)(?=<\/?(?:t[dr]|d[dt])\b|$)/gis;
/** Names stand in a table's first column, or in its second after a label. */
const NAME_COLUMNS = [0, 1];

/** A test for whether readers can find a name on the page. */
export function mentionsIn(page: string): (name: string) => boolean {
  const text = page.replace(COMMENT, ' ').replace(/\\(?=[_$*.-])/g, '');
  // Underscores around a word may be emphasis.
  const words = new Set(text.match(WORD)?.flatMap((word) => [word, word.replace(/^_+|(?<!_)_+$/g, '')]));
  return (name) => words.has(name) || (name.match(WORD)?.[0] !== name && text.includes(name));
}

export function outlinePage(page: { text: string }): PageOutline {
  const outline: PageOutline = { lists: [], headings: [] };
  /** The list that a heading of each depth would join. */
  const open: (PageList | undefined)[] = [];
  const entryAt = (offset: number, content: string, isHeading = false): Entry[] => {
    const name = namesIn(content)
      .map((text) => ENTRY.exec(text)?.[1])
      .find(Boolean);
    if (!name || SAID_TO_BE_GONE.test(content)) return [];
    return [{ name, line: lineIn(page, offset), isCode: /`|<code>/.test(content), isHeading }];
  };
  const written = (node: Nodes): string => page.text.slice(spanOf(node).start, spanOf(node).end);
  const contentOf = (node: Nodes): string => {
    const [first, last] = [childrenOf(node)[0], childrenOf(node).at(-1)];
    return first && last ? page.text.slice(spanOf(first).start, spanOf(last).end) : '';
  };
  const addTable = ({ children: [, ...rows] }: Table): void => {
    for (const column of NAME_COLUMNS) {
      const entries = rows.flatMap((row) => {
        const cell = row.children[column];
        return cell ? entryAt(spanOf(row).start, contentOf(cell)) : [];
      });
      outline.lists.push({ kind: 'rows', entries });
    }
  };
  /** An empty line cuts HTML into several nodes, so a list goes on in the next. */
  let inHtml: Entry[] = [];
  const addHtml = (node: Nodes): void => {
    for (const { 1: content, index } of written(node).replace(COMMENT, blank).matchAll(HTML_ENTRY)) {
      if (content !== undefined)
        inHtml.push(...entryAt(spanOf(node).start + index, content.trim().replace(/\s+/g, ' ')));
      else {
        inHtml = [];
        outline.lists.push({ kind: 'rows', entries: inHtml });
      }
    }
  };
  const visit = (node: Nodes): void => {
    const { start } = spanOf(node);
    if (node.type === 'table') addTable(node);
    else if (node.type === 'html') addHtml(node);
    else if (node.type === 'heading') {
      outline.headings.push({ line: lineIn(page, start), depth: node.depth });
      const list = open[node.depth] ?? { kind: 'headings', entries: [] };
      if (!open[node.depth]) outline.lists.push(list);
      open.length = node.depth;
      open.push(list);
      list.entries.push(...entryAt(start, contentOf(node), true));
    } else if (node.type !== 'paragraph') childrenOf(node).forEach(visit);
  };
  visit(parseMarkdown(page.text));
  return outline;
}
