import type { Span } from '../../base/model/outline.js';
import { countLeading } from '../../base/text/countLeading.js';
import { type PageLine, pageLines } from '../../markdown/pageLines.js';
import { findRegions, isMdx } from '../../markdown/regions.js';

export interface Comment extends Span {
  /** What it says, trimmed. */
  text: string;
  opener: string;
  /** Of its first line, from 0. */
  index: number;
}

/** A hand-written page, as far as markers need to know it. */
export interface ScannedPage {
  text: string;
  isMdx: boolean;
  /** Those of generated regions count as code. */
  lines: PageLine[];
  /** Those outside code, in order. */
  comments: Comment[];
  /** In order. */
  codeSpans: Span[];
}

/** The last is what Prettier leaves of an MDX comment, where it takes the stars for emphasis. */
const CLOSERS: Record<string, string> = { '<!--': '-->', '{/*': '*/}', '{/_': '_/}' };

export function scanPage(text: string, path: string): ScannedPage {
  const lines = pageLines(text, isMdx(path));
  const page: ScannedPage = { text, isMdx: isMdx(path), lines, comments: [], codeSpans: [] };
  for (const { begin, end = begin } of findRegions(text.split('\n')))
    for (const line of lines.slice(begin, end + 1)) line.kind = 'code';
  for (const line of lines) {
    if (line.kind === 'row') scanInline(page, line.content, line.end);
    else if (line === line.block[0] && !/^(?:blank|fence|code)/.test(line.kind))
      scanInline(page, line.content, (line.block.at(-1) ?? line).end);
  }
  return page;
}

/** The index of the line that holds an offset. */
export function lineIndexAt({ lines }: ScannedPage, offset: number): number {
  return countLeading(lines, ({ end }) => end < offset);
}

/** The last of some ordered spans that starts before an offset. */
export function lastBefore<Item extends Span>(spans: readonly Item[], offset: number): Item | undefined {
  return spans[countLeading(spans, ({ start }) => start < offset) - 1];
}

export function spellComment(words: string, isMdx = false): string {
  return isMdx ? `{/* ${words} */}` : `<!-- ${words} -->`;
}

/** Adds the comments and code spans of one paragraph or row. Whichever starts first hides the other. */
function scanInline(page: ScannedPage, from: number, to: number): void {
  const text = page.text.slice(from, to);
  const openers = /\\.|`+|<!--|\{\/[*_]/g;
  const neverClosed = new Set<string>();
  for (let found = openers.exec(text); found; found = openers.exec(text)) {
    const [opener] = found;
    if (opener.startsWith('\\') || neverClosed.has(opener)) continue;
    const closer = CLOSERS[opener];
    const inner = openers.lastIndex;
    const at = closer ? text.indexOf(closer, inner) : indexOfTicks(text, opener, inner);
    if (at === -1) {
      neverClosed.add(opener);
      continue;
    }
    openers.lastIndex = at + (closer ?? opener).length;
    const span = { start: from + found.index, end: from + openers.lastIndex };
    if (!closer) page.codeSpans.push(span);
    else {
      const said = text.slice(inner, at).replace(/\n[ \t>]*/g, '\n');
      page.comments.push({ ...span, text: said.trim(), opener, index: lineIndexAt(page, span.start) });
    }
  }
}

function indexOfTicks(text: string, ticks: string, from: number): number {
  const runs = /`+/g;
  runs.lastIndex = from;
  for (let run = runs.exec(text); run; run = runs.exec(text)) if (run[0] === ticks) return run.index;
  return -1;
}
