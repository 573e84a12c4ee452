import { firstDeclaration, linesWithoutComments } from '../comments/codeAfter.js';
import { isStylesheet, languageOf } from '../comments/languages.js';
import type { FileNotes } from '../model/note.js';
import { once } from '../text/once.js';
import { type Code, tokenize } from './codeChange.js';
import { textOf } from './entries.js';
import { type StyleName, styleNames } from './styleNames.js';

/** A file's text, and its notes in all dialects. */
export interface SourceText {
  text: string;
  notes: FileNotes[];
}

/** The code under a comment. */
export interface Documented extends Code {
  source: CodeFile;
  /** The lines of the first declaration. */
  declaration: string[];
  /** All lines up to the next documentation comment. */
  region: string[];
  /** What the region of a stylesheet defines. */
  names(): StyleName[];
}

export class CodeFile {
  readonly stylesheet: boolean;
  readonly names: () => StyleName[];
  /** The text of all its documentation comments. */
  readonly comments: () => string;
  readonly #lines: string[];
  readonly #documentation: Set<number>;
  readonly #tokens: Set<string>;

  constructor(path: string, { text, notes }: SourceText) {
    this.stylesheet = isStylesheet(path);
    // What stands between the notes of a Markdown file is not code.
    this.#lines = languageOf(path)?.name === 'markdown' ? [] : linesWithoutComments(text, languageOf(path));
    this.#tokens = new Set(tokenize(this.#lines.join('\n'), this.stylesheet));
    const all = notes.flatMap((file) => file.notes);
    this.#documentation = new Set(
      all.flatMap((note) =>
        note.kind === 'prose' ? note.passage.lines : note.kind === 'problem' ? [] : note.line,
      ),
    );
    this.names = once(() => (this.stylesheet ? styleNames(this.#lines) : []));
    this.comments = once(() =>
      all
        .map((note) =>
          note.kind === 'section' ? textOf(note) : note.kind === 'prose' ? note.passage.text : '',
        )
        .join('\n'),
    );
  }

  /** `ends` are the last lines of comments. */
  under(ends: readonly number[]): Documented {
    const spans = ends.map((end) => {
      let stop = end;
      while (stop < this.#lines.length && !this.#documentation.has(stop + 1)) stop++;
      return { end, stop };
    });
    const regions = spans.map(({ end, stop }) => this.#lines.slice(end, stop));
    const declaration = regions
      .flatMap(firstDeclaration)
      .filter((line) => !/^\s*(?:@import|@use|@forward|import|from \S+ import|#include|using)\s/.test(line));
    return {
      source: this,
      tokens: tokenize(declaration.join('\n'), this.stylesheet),
      file: this.#tokens,
      declaration,
      region: regions.flat(),
      names: () =>
        this.names().filter(({ line }) => spans.some(({ end, stop }) => line > end && line <= stop)),
    };
  }
}
