import type { Note } from '../../base/model/note.js';
import { countLeading } from '../../base/text/countLeading.js';
import { once } from '../../base/text/once.js';
import { oncePer } from '../../base/text/oncePer.js';
import { isStylesheet } from '../../code/comments/languages.js';
import { HIDDEN, looksLikeCredential } from '../../code/facts/credentials.js';
import { mayQuote, quoteLine, touchedAmong } from '../../code/facts/quoting.js';
import { isText, type Range, type Token, type TokenizedFile } from '../../code/syntax/tokens.js';
import { textOf } from '../entries.js';
import { type StyleName, styleNames } from './styleNames.js';
import { tokenizeFile } from './tokenizeFile.js';

/** The code that a note covers. */
export interface Documented {
  source: CodeFile;
  range: Range;
  /** The tokens of that range. */
  all: Token[];
  /** Those that count: without silent ones, and without what the note's section shows through tags. */
  tokens: Token[];
  shown: ReadonlySet<Token>;
  /** The lines between the note and the next. In a stylesheet, a note often speaks of all of them. */
  span: [after: number, last: number];
  region(): string[];
  /** The tokens from its start to the end of that span. */
  untilNextNote(): Token[];
  /** What the region of a stylesheet defines. */
  names(): StyleName[];
}

export class CodeFile {
  readonly stylesheet: boolean;
  /** The text of all its documentation comments. */
  readonly comments = once(() => this.notes.map(writtenIn).join('\n'));
  /** How often it has each token. */
  readonly counts = new Map<string, number>();
  readonly wordsInStrings = once(() => wordsInStrings(this.code.tokens));
  readonly definedNames = once(() => new Set(this.#names().map(({ name }) => name)));
  readonly #names = once(() =>
    (this.stylesheet ? styleNames(this.code.lines) : []).sort((a, b) => a.line - b.line),
  );
  readonly #touched = oncePer((other: CodeFile) => touchedAmong(this.code.lines, other.code.lines));
  /** For each token under a note, where the code of the innermost such note starts. */
  readonly #owners = new Map<Token, number>();

  /** `written` has its lines, and `notes` its notes in all dialects. */
  static async read(path: string, written: string[], notes: Note[]): Promise<CodeFile> {
    const noteLines = [...new Set(notes.flatMap(linesOf))].sort((a, b) => a - b);
    const lastFreeLine = (line: number): number =>
      (noteLines[countLeading(noteLines, (each) => each <= line)] ?? written.length + 1) - 1;
    const code = await tokenizeFile(path, written.join('\n'), lastFreeLine);
    const file = new CodeFile(path, written, code, notes, lastFreeLine);
    for (const line of noteLines) {
      const range = file.#rangeAfter(line);
      for (const token of code.tokens.slice(...range)) file.#owners.set(token, range[0]);
    }
    return file;
  }

  private constructor(
    readonly path: string,
    readonly written: string[],
    readonly code: TokenizedFile,
    private readonly notes: Note[],
    private readonly lastFreeLine: (line: number) => number,
  ) {
    this.stylesheet = isStylesheet(path);
    for (const { text } of code.tokens) this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
  }

  /** One of its lines as a review may show it, given the file's other version. */
  quote(number: number, other: CodeFile): string {
    const { lines, inText, inSecret } = this.code;
    const line = lines[number - 1]?.trimEnd() ?? '';
    const isTouched = this.#touched(other);
    // A comment on the line is not shown, but may be what says that it holds a credential.
    const mayShow =
      isTouched(line) && !inSecret.has(number) && !looksLikeCredential(this.written[number - 1] ?? '');
    if (inText.has(number) && !mayQuote(line, mayShow)) return /^\s*/.exec(line)?.[0] + HIDDEN;
    return quoteLine(line, this.path, mayShow);
  }

  /** The index of the first token on a line, or after it. */
  tokenAt(line: number): number {
    return countLeading(this.code.tokens, (token) => token.line < line);
  }

  /** Whether a note inside the documented code covers a token, and so answers for it. */
  hasOwnNote(token: Token, { range }: Documented): boolean {
    return (this.#owners.get(token) ?? range[0]) > range[0];
  }

  /** The code under the note that ends on a line. */
  under(end: number, shown: ReadonlySet<Token>): Documented {
    const range = this.#rangeAfter(end);
    const last = this.lastFreeLine(end);
    const all = this.code.tokens.slice(...range);
    const namesUpTo = (limit: number): number => countLeading(this.#names(), ({ line }) => line <= limit);
    return {
      source: this,
      range,
      all,
      tokens: thatCount(all, shown),
      shown,
      span: [end, last],
      region: once(() => this.code.lines.slice(end, last)),
      untilNextNote: () => this.code.tokens.slice(range[0], this.tokenAt(last + 1)),
      names: once(() => this.#names().slice(namesUpTo(end), namesUpTo(last))),
    };
  }

  #rangeAfter(end: number): Range {
    // A note at the end of a line of code is about that line. A stylesheet's may share it with the rule's `{`.
    const first = this.tokenAt(this.stylesheet ? end + 1 : end);
    const line = this.code.tokens[first]?.line;
    if (!line || line > this.lastFreeLine(end)) return [first, first];
    return this.code.declarationAt(this.code.docstringOwners?.get(first) ?? first);
  }
}

export function thatCount(tokens: readonly Token[], shown: ReadonlySet<Token>): Token[] {
  return tokens.filter((token) => !token.isSilent && !shown.has(token));
}

export function wordsInStrings(tokens: readonly Token[]): Set<string> {
  return new Set(tokens.flatMap(({ text }) => (isText(text) && text.match(/[\p{L}\p{N}_]+/gu)) || []));
}

function linesOf(note: Note): number[] {
  if (note.kind === 'prose') return note.passage.lines;
  return note.kind === 'section' ? [note.line, note.endLine] : note.kind === 'problem' ? [] : [note.line];
}

/** A note's text with its tags, since a value that it shows is nothing that its author has documented. */
function writtenIn(note: Note): string {
  if (note.kind === 'prose') return note.filled?.written ?? note.passage.text;
  if (note.kind !== 'section') return '';
  const { written = note.body, details = note.details } = note.filled ?? {};
  return textOf({ body: written, examples: note.examples, details });
}
