// The blocks of a whole page, line by line. remark knows neither MDX nor MkDocs, and its time grows with the square of a table's rows.

import type { Span } from '../base/model/outline.js';
import { splitFrontMatter } from './frontMatter.js';

export interface PageLine extends Span {
  /** Where its text starts, after indentation and the marks of quotations and list items. */
  content: number;
  /** A `title` is a first-level heading. `code` is indented code, a script or a style sheet. */
  kind:
    | 'blank'
    | 'text'
    | 'title'
    | 'heading'
    | 'rule'
    | 'row'
    | 'comment'
    | 'fence'
    | 'fence end'
    | 'code'
    | 'front matter';
  /** The lines of its paragraph, table, comment or fence. */
  block: PageLine[];
}

const RULE = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const LIST_MARK = /^(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$)/;
/** A callout, tab or definition of MkDocs, or a footnote. What is indented below it is text, not code. */
const HOLDS_INDENTED = /^(?:(?:!!!|\?\?\?\+?) +\w|===[!+]? +"|: +\S|\[\^[^\s\]]+\]:)/;
const FENCE = /^(?:`{3,}(?!.*`)|~{3,})/;
const DELIMITER_CELL = /^[ \t]*:?-+:?[ \t]*$/;
/** The blocks that only their own closer ends, besides fences. */
const ENCLOSED: [opener: RegExp, closer: RegExp, kind: PageLine['kind']][] = [
  [/^<!--/, /-->/, 'comment'],
  [/^\{\/\*/, /\*\/\s*\}/, 'comment'],
  [/^<(?:script|style)(?:[\s>]|$)/i, /<\/(?:script|style)>|^<[^<>]*\/>/i, 'code'],
];

/** A quotation, or the width by which a list item's lines are indented. */
type Container = '>' | number;

export function pageLines(text: string, isMdx: boolean): PageLine[] {
  const texts = text.split('\n');
  const frontMatter = frontMatterLength(texts);
  const lines: PageLine[] = [];
  const containers: Container[] = [];
  let enclosed: { closer: RegExp; isFence: boolean } | undefined;

  for (const [index, written] of texts.entries()) {
    const above = lines.at(-1);
    const start = above ? above.end + 1 : 0;
    // MDX has no indented code.
    const margin = new Margin(written, isMdx ? Number.POSITIVE_INFINITY : 3);
    const add = (kind: PageLine['kind'], block: PageLine[] = []): void => {
      const line = { start, content: start + margin.at, end: start + written.length, kind, block };
      block.push(line);
      lines.push(line);
    };
    if (index < frontMatter) {
      add('front matter', above?.block);
      continue;
    }

    const depth = margin.follow(containers);
    const isInside = depth === containers.length;
    if (enclosed && above && isInside) {
      const closes = enclosed.closer.test(margin.rest) && !(enclosed.isFence && margin.isCode);
      add(closes && enclosed.isFence ? 'fence end' : above.kind, above.block);
      if (closes) enclosed = undefined;
      continue;
    }
    enclosed = undefined;

    const opened = margin.open();
    const { rest } = margin;
    const open = opened.length === 0 && (above?.kind === 'text' || above?.kind === 'row') ? above : undefined;
    const paragraph = open?.kind === 'text' && isInside && !margin.isCode ? open : undefined;
    const fence = FENCE.exec(rest)?.[0];
    const [, closer, kind] = ENCLOSED.find(([opener]) => opener.test(rest)) ?? [];
    const hashes = /^#{1,6}(?=[ \t]|$)/.exec(rest)?.[0];

    if (rest === '') add('blank');
    else if (margin.isCode)
      add(open?.kind === 'text' ? 'text' : 'code', open?.kind === 'text' ? open.block : []);
    else if (fence) {
      add('fence');
      enclosed = { closer: new RegExp(`^${fence}+[ \\t]*$`), isFence: true };
    } else if (closer && kind) {
      add(kind);
      if (!closer.test(rest)) enclosed = { closer, isFence: false };
    } else if (hashes) add(hashes === '#' ? 'title' : 'heading');
    else if (paragraph && /^(?:=+|-+)[ \t]*$/.test(rest)) {
      for (const line of paragraph.block) line.kind = rest.startsWith('=') ? 'title' : 'heading';
      add('rule');
    } else if (RULE.test(rest)) add('rule');
    else if (paragraph && isDelimiterRow(rest)) {
      paragraph.block.pop();
      Object.assign(paragraph, { kind: 'row', block: [paragraph] });
      add('row', paragraph.block);
    } else if (open && (isInside || open.kind === 'text')) add(open.kind, open.block);
    else add('text');

    // A paragraph may go on without the marks of its containers.
    if (lines.at(-1)?.block !== above?.block) containers.splice(depth, containers.length, ...opened);
    if (!isMdx && !margin.isCode && HOLDS_INDENTED.test(rest)) containers.push(4);
  }
  return lines;
}

function frontMatterLength(texts: readonly string[]): number {
  if (texts[0] === '+++') return texts.indexOf('+++', 1) + 1;
  return texts.length - splitFrontMatter(texts.map((text, line) => ({ text, line }))).rest.length;
}

function isDelimiterRow(text: string): boolean {
  const cells = text.trim().replace(/^\||\|$/g, '');
  return text.includes('|') && cells.split('|').every((cell) => DELIMITER_CELL.test(cell));
}

/** Reads the start of a line: its indentation, and the marks of quotations and list items. */
class Margin {
  /** The offset of the first sign that is not read yet. */
  at = 0;
  #column = 0;
  /** The column where the content of the innermost container starts. */
  #edge = 0;
  readonly #line: string;
  readonly #mostIndent: number;

  constructor(line: string, mostIndent: number) {
    this.#line = line;
    this.#mostIndent = mostIndent;
    this.#pass(0);
  }

  get rest(): string {
    return this.#line.slice(this.at);
  }

  get isCode(): boolean {
    return this.#column - this.#edge > this.#mostIndent;
  }

  /** Passes the marks of the open containers, and says how many of those the line is in. */
  follow(containers: readonly Container[]): number {
    for (const [depth, container] of containers.entries()) {
      if (container === '>') {
        if (!this.#passQuote()) return depth;
      } else if (this.rest === '' || this.#column - this.#edge >= container) this.#edge += container;
      else return depth;
    }
    return containers.length;
  }

  /** Passes the marks of the containers that start on this line. */
  open(): Container[] {
    const opened: Container[] = [];
    while (!this.isCode && !RULE.test(this.rest)) {
      const mark = LIST_MARK.exec(this.rest)?.[0];
      if (mark) {
        const [outer, afterMark] = [this.#edge, this.#column + mark.length];
        this.#pass(mark.length);
        this.#edge = this.rest === '' || this.#column - afterMark > 4 ? afterMark + 1 : this.#column;
        opened.push(this.#edge - outer);
      } else if (this.#passQuote()) opened.push('>');
      else break;
    }
    return opened;
  }

  #passQuote(): boolean {
    if (this.isCode || this.#line[this.at] !== '>') return false;
    const afterMark = this.#column + 1;
    this.#pass(1);
    this.#edge = Math.min(afterMark + 1, this.#column);
    return true;
  }

  /** Passes so many signs, and the spaces after them. */
  #pass(length: number): void {
    this.at += length;
    this.#column += length;
    for (; /[ \t]/.test(this.#line.charAt(this.at)); this.at++)
      this.#column += this.#line[this.at] === '\t' ? 4 - (this.#column % 4) : 1;
  }
}
