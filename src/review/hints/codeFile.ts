import type { FileNotes, Note } from '../../base/model/note.js';
import { cached } from '../../base/text/cached.js';
import { once } from '../../base/text/once.js';
import { firstDeclaration, linesWithoutComments } from '../../code/comments/codeAfter.js';
import { isStylesheet, languageOf } from '../../code/comments/languages.js';
import { HIDDEN } from '../../code/facts/credentials.js';
import { quoteLine, touchedAmong } from '../../code/facts/quoting.js';
import { textOf } from '../entries.js';
import { type Code, tokenize } from './codeChange.js';
import { type Shown, withoutShown } from './shownCode.js';
import { type StyleName, styleNames } from './styleNames.js';

/** A file's text, and its notes in all dialects. */
export interface SourceText {
  text: string;
  notes: FileNotes[];
}

/** The code under a comment. */
export interface Documented extends Code {
  source: CodeFile;
  /** Its first line, with nothing hidden. A message takes it through `CodeFile.quote`. */
  firstLine: string | undefined;
  /** For each comment, the lines up to the next documentation comment. */
  regions: string[][];
  /** All those lines. */
  region: string[];
  /** What the region of a stylesheet defines. */
  names(): StyleName[];
}

export class CodeFile {
  readonly stylesheet: boolean;
  readonly names: () => StyleName[];
  /** The text of all its documentation comments. */
  readonly comments: () => string;
  readonly #written: string[];
  /** The same lines without comments. */
  readonly #lines: string[];
  readonly #documentation: Set<number>;
  readonly tokens: Set<string>;
  readonly #touched = new Map<CodeFile, (line: string) => boolean>();

  constructor(
    readonly path: string,
    { text, notes }: SourceText,
  ) {
    this.stylesheet = isStylesheet(path);
    this.#written = text.split('\n');
    // What stands between the notes of a Markdown file is not code.
    this.#lines = languageOf(path)?.name === 'markdown' ? [] : linesWithoutComments(text, languageOf(path));
    this.tokens = new Set(tokenize(this.#lines.join('\n'), this.stylesheet));
    const all = notes.flatMap((file) => file.notes);
    this.#documentation = new Set(
      all.flatMap((note) =>
        note.kind === 'prose' ? note.passage.lines : note.kind === 'problem' ? [] : note.line,
      ),
    );
    this.names = once(() => (this.stylesheet ? styleNames(this.#lines) : []));
    this.comments = once(() => all.map(writtenIn).join('\n'));
  }

  /** A comment as it is written, with its tags, and without the marks that start its lines. */
  commentAt(lines: readonly number[]): string {
    return lines.map((line) => this.#written[line - 1]?.replace(/^\s*[^\w\s]+(?:\s|$)/, '')).join('\n');
  }

  /** One of its lines as a review may show it, given the file's other version. Empty if that is nothing. */
  quote(line: string, other: CodeFile): string {
    const isTouched = cached(this.#touched, other, () => touchedAmong(this.#lines, other.#lines));
    const quoted = quoteLine(line, this.path, isTouched(line)).trim();
    return quoted === HIDDEN ? '' : quoted;
  }

  /** `ends` are the last lines of comments. What their section shows through tags is hidden. */
  under(ends: readonly number[], shown: Shown): Documented {
    const spans = ends.map((end) => {
      let stop = end;
      while (stop < this.#lines.length && !this.#documentation.has(stop + 1)) stop++;
      return { end, stop };
    });
    const regionsIn = (lines: string[]): string[][] => spans.map(({ end, stop }) => lines.slice(end, stop));
    const code = shown.values.length > 0 ? withoutShown(this.#lines, this.#written, shown) : this.#lines;
    const regions = regionsIn(code);
    return {
      source: this,
      tokens: tokenize(declarationsIn(regions).join('\n'), this.stylesheet),
      file: this.tokens,
      firstLine: declarationsIn(regionsIn(this.#lines))[0],
      regions,
      region: regions.flat(),
      names: () =>
        this.names().filter(({ line }) => spans.some(({ end, stop }) => line > end && line <= stop)),
    };
  }
}

/** A note's text with its tags, since a value that it shows is nothing that its author has documented. */
function writtenIn(note: Note): string {
  if (note.kind === 'prose') return note.filled?.written ?? note.passage.text;
  if (note.kind !== 'section') return '';
  const { written = note.body, details = note.details } = note.filled ?? {};
  return textOf({ body: written, examples: note.examples, details });
}

function declarationsIn(regions: readonly string[][]): string[] {
  return regions
    .flatMap(firstDeclaration)
    .filter((line) => !/^\s*(?:@import|@use|@forward|import|from \S+ import|#include|using)\s/.test(line));
}
