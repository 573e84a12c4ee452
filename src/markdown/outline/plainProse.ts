import type { LabelSpan, Outline } from '../../base/model/outline.js';
import { labelAt } from './labels.js';

/** What can open a link or hide one. Emphasis does neither. */
const TOKEN = /!?\[|\]|`+|\\[!-/:-@[-`{-~]|<(?!\s)|~~~|www\.|https?:\/\//gi;
/** All that may stand before a block inside lists and quotations, and a little more. */
const MARGIN = /[ \t>*+\-\d.)]*/y;
const RESOURCE = /\(([^\s\p{Cc}()<>\\]+)(?: +"[^"\n\\]*")?\)/uy;
const REFERENCE = /\[([^[\]\n]*)\](?![([])/y;
const LABEL = /^(?!\s*\^)[^[\]`<\\\n\t]{1,900}$/;
const FOOTNOTE_LABEL = /^\^[\w-]{1,900}$/;
/** The next line must not be one that could hold a title. */
const DEFINITION = /(: +)([^\s\p{Cc}()<>\\]+)(?: +"[^"\n\\]*")?(?=$|\n(?![ \t"'(]))/uy;
const ONE_LINE_FOOTNOTE = /: [a-z](?:.*\S)?(?=\n*$|\n\n+\S|\n\[\^[\w-]{1,900}\]:)/iy;
const AUTOLINK = /<https?:[^\s\p{Cc}<>]*>/uy;
const BARE_TAG = /<\/?[a-z][a-z\d]*(?: ?\/)?>/iy;
const BARE_ADDRESS = /[^ \t\n[\]`\\<]*(?![^ \t\n])/y;
const TASK = /^ {0,3}[-*+] \[[xX]\] \S/;
/** The line under a table's head. Cells are cut before anything in them is read. */
const TABLE_RULE = /^(?=.*-)(?=.*[|:])[ \t>|:-]+$/m;
const UNDERLINE = /[^\n]\n[ \t>]*(?:=+|-+)[ \t]*$/m;
const HEADING = /^([ \t>*+\-\d.)]*)(#{1,6})(?![^ \t\n])([ \t]*)(.*)/gm;
/** Closing hashes, or text in which remark may find an address, which it gives no position. */
const ODD_HEADING = /^$|[#\s]$|[@\\]|&\S|www|(?<!\]\()https?:/i;
/** Indented code can start only after a wide gap behind a marker, or where no paragraph is open. */
const CODE_START =
  /(?<![^\n])[ \t>*+\-\d.)]*[>*+\-.)](?: {4}| *\t)|(?:^|(?<![^\n])(?:[^a-z\n]*|[ \t>*+\-\d.)]*#.*)\n)(?: {4}| *\t)/i;

/** Reads Markdown that has no fences. A method that returns false or undefined is in doubt. */
export class PlainProse {
  readonly #text: string;
  readonly #offset: number;
  readonly #found: Required<Outline>;
  /** The positions of the brackets that are open. */
  readonly #open: { at: number; image: boolean; startsBlock: boolean }[] = [];
  #line = { start: 0, margin: 0, end: -1, indented: false };
  #definitionEnd = -1;
  #hasTable: boolean | undefined;
  #hasUnderline: boolean | undefined;
  #hasCode: boolean | undefined;

  constructor(text: string, offset: number, found: Required<Outline>) {
    this.#text = text;
    this.#offset = offset;
    this.#found = found;
  }

  readHeadings(): boolean {
    if (UNDERLINE.test(this.#text)) return false;
    if (!this.#text.includes('#')) return true;
    for (const { index, 0: line, 1: margin, 2: hashes = '', 4: title = '' } of this.#text.matchAll(HEADING)) {
      if (margin || ODD_HEADING.test(title)) return false;
      const start = this.#offset + index;
      const end = start + line.length;
      const content = { start: end - title.length, end };
      this.#found.headings.push({ start, end, depth: hashes.length, content });
    }
    return true;
  }

  readLinks(): boolean {
    for (let at: number | undefined = 0; at !== undefined; ) {
      TOKEN.lastIndex = at;
      const token = TOKEN.exec(this.#text);
      if (!token) return this.#open.length === 0;
      at = this.#step(token[0], token.index);
    }
    return false;
  }

  /** Gives the position to go on from, as do the methods it calls. */
  #step(token: string, at: number): number | undefined {
    const after = at + token.length;
    switch (token[0]) {
      case '[':
      case '!':
        return this.#openBracket(after - 1, token[0] === '!');
      case ']':
        return this.#closeBracket(at);
      case '`':
        return this.#skipCode(token, at);
      case '<':
        return this.#skipTag(at);
      case '\\':
        return after;
      case '~':
        return undefined;
      default:
        // Outside brackets, a bare address swallows the syntax that follows it.
        if (this.#open.length > 0) return after;
        return this.#match(BARE_ADDRESS, at) ? BARE_ADDRESS.lastIndex : undefined;
    }
  }

  #skipCode(ticks: string, at: number): number | undefined {
    if (ticks.length > 2) return undefined;
    const closing = this.#text.indexOf(ticks, at + ticks.length);
    const end = closing + ticks.length;
    return closing !== -1 && this.#text[end] !== '`' && this.#holdsTogether(at, end) ? end : undefined;
  }

  #skipTag(at: number): number | undefined {
    const tag = this.#match(AUTOLINK, at) ?? (this.#lineAt(at).margin < at && this.#match(BARE_TAG, at));
    return tag && this.#holdsTogether(at, at + tag[0].length) ? at + tag[0].length : undefined;
  }

  #openBracket(at: number, image: boolean): number | undefined {
    if (this.#open.length > (image ? 1 : 0)) return undefined;
    const { margin, indented } = this.#lineAt(at);
    if (indented && this.#mayHaveCode()) return undefined;
    this.#open.push({ at, image, startsBlock: at === margin });
    return at + 1;
  }

  #closeBracket(at: number): number | undefined {
    const opening = this.#open.pop();
    if (!opening) return undefined;
    const next = this.#text[at + 1];
    if (next === '(' || next === '[') {
      const target = this.#match(next === '(' ? RESOURCE : REFERENCE, at + 1);
      if (!target || this.#text[opening.at + 1] === '^') return undefined;
      const { 0: whole, 1: inside = '' } = target;
      const end = at + 1 + whole.length;
      if (!this.#holdsTogether(opening.at, end)) return undefined;
      if (next === '(') this.#addUrl(inside, at + 2);
      else if (
        inside ? !this.#addLabel('full', at + 2, end - 1) : !this.#addLabel('collapsed', opening.at + 1, at)
      )
        return undefined;
      return end;
    }
    if (!this.#holdsTogether(opening.at, at)) return undefined;
    if (opening.startsBlock && next === ':') return this.#readDefinition(opening.at, at);
    const label = this.#text.slice(opening.at + 1, at);
    if (label === '' || label === ' ') return at + 1;
    if (opening.startsBlock && /^x$/i.test(label)) return this.#isTask(at) ? at + 1 : undefined;
    const kind = label[0] === '^' && !opening.image ? 'call' : 'shortcut';
    return this.#addLabel(kind, opening.at + 1, at) && at + 1;
  }

  /** Only a paragraph has a check box: in a heading or a table, `[x]` is a reference. */
  #isTask(bracket: number): boolean {
    this.#hasUnderline ??= UNDERLINE.test(this.#text);
    return (
      TASK.test(this.#text.slice(this.#line.start, bracket + 3)) &&
      !this.#hasUnderline &&
      !this.#mayHaveTable()
    );
  }

  #readDefinition(start: number, bracket: number): number | undefined {
    const text = this.#text;
    // A definition cannot interrupt a paragraph.
    const followsBreak = start < 2 || text[start - 2] === '\n' || this.#definitionEnd === start - 1;
    if (start !== this.#line.start || !followsBreak || this.#mayHaveTable()) return undefined;
    const isFootnote = text[start + 1] === '^';
    const rest = this.#match(isFootnote ? ONE_LINE_FOOTNOTE : DEFINITION, bracket + 1);
    const label = rest && this.#addLabel(isFootnote ? 'footnote' : 'definition', start + 1, bracket);
    if (!label) return undefined;
    this.#definitionEnd = bracket + 1 + rest[0].length;
    label.whole = { start: this.#offset + start, end: this.#offset + this.#definitionEnd };
    if (isFootnote) return bracket + 1;
    const { 1: gap = '', 2: url = '' } = rest;
    this.#addUrl(url, bracket + 1 + gap.length);
    return this.#definitionEnd;
  }

  #addUrl(url: string, at: number): void {
    const start = this.#offset + at;
    this.#found.urls.push({ start, end: start + url.length, syntax: 'markdown' });
  }

  #addLabel(kind: LabelSpan['kind'], start: number, end: number): LabelSpan | undefined {
    const text = this.#text.slice(start, end);
    const caret = kind === 'call' || kind === 'footnote' ? 1 : 0;
    if (!(caret ? FOOTNOTE_LABEL : LABEL).test(text) || text.trim() === '') return undefined;
    const label = labelAt(kind, text.slice(caret), this.#offset + start + caret);
    this.#found.labels.push(label);
    return label;
  }

  /** Whether a stretch surely lies within one paragraph, heading or table cell. */
  #holdsTogether(start: number, end: number): boolean {
    const stretch = this.#text.slice(start, end);
    if (!stretch.includes('\n')) return !stretch.includes('|') || !this.#mayHaveTable();
    if (/\n(?! *[a-z])/i.test(stretch) || this.#mayHaveTable() || this.#mayHaveCode()) return false;
    return this.#text[this.#lineAt(start).margin] !== '#';
  }

  #mayHaveTable(): boolean {
    this.#hasTable ??= TABLE_RULE.test(this.#text);
    return this.#hasTable;
  }

  #mayHaveCode(): boolean {
    this.#hasCode ??= CODE_START.test(this.#text) || this.#mayHaveTable();
    return this.#hasCode;
  }

  /** Remembers the last line, so that a long one with many links is measured once. */
  #lineAt(at: number): { margin: number; indented: boolean } {
    if (at < this.#line.start || at > this.#line.end) {
      const start = this.#text.lastIndexOf('\n', at) + 1;
      const end = this.#text.indexOf('\n', at);
      const margin = this.#match(MARGIN, start)?.[0] ?? '';
      this.#line = {
        start,
        margin: start + margin.length,
        end: end === -1 ? this.#text.length : end,
        indented: margin.includes('    ') || margin.includes('\t'),
      };
    }
    return this.#line;
  }

  #match(sticky: RegExp, at: number): RegExpExecArray | null {
    sticky.lastIndex = at;
    return sticky.exec(this.#text);
  }
}
