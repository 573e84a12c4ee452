import { LIMITS } from '../base/model/limits.js';
import { indentOf, isBlank } from '../base/text/indentation.js';
import { count } from '../base/text/wording.js';
import { VerbatimTracker } from './verbatim.js';

interface Excess {
  /** Of the line that passes the limit. */
  index: number;
  message: string;
}

const CONTAINER = /[ \t]*(>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$)|\[\^[^\s[\]]+\]:)/gy;
const RULE = /^[ \t]*(?:-[- \t]*|\*[* \t]*)$/;
/** Escapes and code spans come first, so that the marks in them are passed over. */
const MARK = /\\.|`[^`]+`|\]\(|[[\])]|\*+|_+|~+|<!--|-->|<\?|\?>|<!\[CDATA\[|<![a-z]|>/gi;
const HTML_CLOSERS: Record<string, string> = { '<!--': '-->', '<?': '?>', '<![CDATA[': ']' };

const TOO_DEEP = `quotations and lists here are past the nesting limit of ${LIMITS.markdownDepth} levels. If this is not Markdown, put it in a code fence.`;
const TOO_OPEN = `this paragraph is past the limit of ${LIMITS.markdownDepth} brackets, emphasis marks or HTML comments open at once. If it is not Markdown, put it in a code fence.`;
const TOO_LONG = `this paragraph is past the limit of ${count(LIMITS.paragraphMarks, 'bracket')} and emphasis marks. Split it with blank lines, or put it in a code fence.`;

/**
 * Where a text first passes the limits within which remark is safe. It recurses into what is nested,
 * and searches the whole paragraph for each mark's partner.
 */
export function findExcess(markdown: string): Excess | undefined {
  if (!hasManyMarks(markdown)) return undefined;
  const verbatim = new VerbatimTracker();
  /** Where the marks of the open quotations and lists stand. */
  const columns: number[] = [];
  let paragraph: Paragraph | undefined;
  for (const [index, line] of markdown.split('\n').entries()) {
    const isCode = verbatim.step(line) || (!paragraph && columns.length === 0 && indentOf(line) >= 4);
    if (isCode || isBlank(line)) {
      paragraph = undefined;
      continue;
    }
    const containers = RULE.test(line) ? [] : [...line.matchAll(CONTAINER)];
    if (!paragraph && !/^\s/.test(line)) columns.length = 0;
    let margin = 0;
    for (const { 0: whole, 1: mark = '' } of containers) {
      margin += whole.length;
      const column = margin - mark.length;
      while ((columns.at(-1) ?? -1) >= column) columns.pop();
      if (columns.push(column) > LIMITS.markdownDepth) return { index, message: TOO_DEEP };
      if (mark !== '>') paragraph = undefined;
    }
    const text = line.slice(margin);
    // Table rows, headings and definitions are each read on their own.
    if (!paragraph || /^\s*(?:\||#+ |\[[^[\]]+\]:)/.test(text)) paragraph = new Paragraph();
    const message = paragraph.read(text);
    if (isBlank(text)) paragraph = undefined;
    if (message) return { index, message };
  }
  return undefined;
}

function hasManyMarks(markdown: string): boolean {
  if (markdown.length <= LIMITS.markdownDepth) return false;
  return (markdown.match(/[<>[\]*_~+-]|\d[.)]/g)?.length ?? 0) > LIMITS.markdownDepth;
}

class Paragraph {
  /** How many are open, by the mark that would close them. */
  readonly #open = new Map<string, number>();
  #marks = 0;

  /** Takes the next line, and names the limit that it passes. */
  read(line: string): string | undefined {
    for (const { 0: mark, index } of line.matchAll(MARK)) {
      const first = mark.charAt(0);
      let open = 0;
      if (first === '<') open = this.#add(HTML_CLOSERS[mark] ?? '>', 1);
      else if (mark.endsWith('>') || mark === ')') this.#open.delete(mark);
      else if (first === '[' || first === ']') {
        this.#marks++;
        open = Math.max(this.#add(']', first === '[' ? 1 : -1), this.#add(')', mark === '](' ? 1 : 0));
      } else if ('*_~'.includes(first))
        open = this.#emphasis(mark, line[index - 1] ?? ' ', line[index + mark.length] ?? ' ');
      if (open > LIMITS.markdownDepth) return TOO_OPEN;
      if (this.#marks > LIMITS.paragraphMarks) return TOO_LONG;
    }
    return undefined;
  }

  #emphasis(run: string, before: string, after: string): number {
    const mark = run.charAt(0);
    const [mayOpen, mayClose] = [/\S/.test(after), /\S/.test(before)];
    const inWord = mark === '_' && /^[\p{L}\p{N}]{2}$/u.test(before + after);
    if (inWord || !(mayOpen || mayClose)) return 0;
    this.#marks++;
    const closes = !mayOpen || (mayClose && Boolean(this.#open.get(mark)));
    // Two in a row make one level.
    return this.#add(mark, (closes ? -run.length : run.length) / 2);
  }

  #add(closer: string, change: number): number {
    const open = Math.max(0, (this.#open.get(closer) ?? 0) + change);
    this.#open.set(closer, open);
    return open;
  }
}
