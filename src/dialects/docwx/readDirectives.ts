import { type Note, problem, type SourceLine, toPassage } from '../../base/model/note.js';
import { dedent, isBlank, trimBlankLines } from '../../base/text/indentation.js';
import { nameOf } from '../../base/text/paths.js';
import { capitalize } from '../../base/text/wording.js';
import { codeBlock } from '../../markdown/markdownText.js';
import { closeVerbatim } from '../../markdown/verbatim.js';
import { outdentHeadings } from './outdentHeadings.js';

interface OpenPage {
  kind: 'page';
  line: number;
  path: string;
}

interface OpenSection {
  kind: 'section';
  line: number;
  page: string;
  number: number;
  lines: SourceLine[];
}

const DIRECTIVE = /^@(page|section|code|end(?:page|section|code))(?:\s*\((.*)\))?$/;
const MOST_NESTING = 50;

/** `textOf` gives a line without its prefix, or undefined for code. */
export function readDirectives(
  source: readonly string[],
  textOf: (line: string) => string | undefined,
  syntax: string,
): Note[] {
  const reader = new Reader(syntax);
  for (const [index, raw] of source.entries()) reader.read(raw, textOf(raw), index + 1);
  return reader.finish();
}

class Reader {
  readonly #syntax: string;
  readonly #notes: Note[] = [];
  readonly #open: (OpenPage | OpenSection)[] = [];
  /** Text since the last directive. It is indented as its own directives are. */
  #run: SourceLine[] = [];
  #code: { line: number; lines: SourceLine[] } | undefined;

  constructor(syntax: string) {
    this.#syntax = syntax;
  }

  read(raw: string, text: string | undefined, line: number): void {
    const [, name, argument] = DIRECTIVE.exec(text?.trim() ?? '') ?? [];
    if (this.#code && name !== 'endcode') {
      if (name)
        this.#fail(
          line,
          `@${name} stands inside the @code of line ${this.#code.line}. Close that with @endcode.`,
        );
      else if (text === undefined) {
        this.#flush();
        this.#code.lines.push({ text: raw, line });
      } else {
        // Documentation in the middle of code divides it in two.
        this.#emitCode();
        this.#run.push({ text: text.trimEnd(), line });
      }
    } else if (name) {
      this.#flush();
      this.#directive(name, argument?.trim(), line);
    } else if (text !== undefined) this.#run.push({ text: text.trimEnd(), line });
  }

  #directive(name: string, argument: string | undefined, line: number): void {
    const page = this.#open.findLast((open) => open.kind === 'page');
    if (this.#open.length >= MOST_NESTING && !name.startsWith('end'))
      this.#fail(line, `directives nest past the limit of ${MOST_NESTING}.`);
    else if (name === 'page') {
      const path = /^"(.+)"$/.exec(argument ?? '')?.[1];
      if (path === undefined) this.#fail(line, '@page needs a path in quotes, as in @page("intro").');
      this.#open.push({
        kind: 'page',
        line,
        path: `${(path ?? 'unnamed').replaceAll('\\', '/').replace(/^\.\/|\.md$/g, '')}.md`,
      });
    } else if (name === 'section') {
      if (!page) this.#fail(line, '@section stands outside any @page.');
      else if (!/^\d{1,15}$/.test(argument ?? ''))
        this.#fail(line, '@section needs a number, as in @section(10).');
      this.#open.push({ kind: 'section', line, page: page?.path ?? '', number: Number(argument), lines: [] });
    } else if (name === 'code') this.#code = { line, lines: [] };
    else if (name === 'endcode') this.#endCode(line);
    else this.#close(name.slice('end'.length), line);
  }

  #endCode(line: number): void {
    if (!this.#code) this.#fail(line, '@endcode has no @code before it.');
    this.#emitCode();
    this.#code = undefined;
  }

  #emitCode(): void {
    const lines = dedent(trimBlankLines(this.#code?.lines.splice(0) ?? []));
    if (!lines[0]) return;
    const [first, last] = [lines[0].line, (lines.at(-1) as SourceLine).line];
    const block = ['', ...codeBlock(toPassage(lines).text, this.#syntax).split('\n'), ''];
    this.#emit(block.map((text, index) => ({ text, line: Math.min(last, first + Math.max(0, index - 2)) })));
  }

  #close(kind: string, line: number): void {
    const open = this.#open.at(-1);
    if (open?.kind !== kind) {
      this.#fail(
        line,
        open
          ? `@end${kind} comes before the @${open.kind} of line ${open.line} is closed.`
          : `@end${kind} has no @${kind} before it.`,
      );
      // Taking the inner one for closed keeps one slip from causing an error at every later directive.
      if (open && kind === 'page')
        this.#open.length = Math.max(
          0,
          this.#open.findLastIndex((each) => each.kind === 'page'),
        );
      return;
    }
    this.#open.pop();
    if (open.kind === 'page' || open.page === '' || Number.isNaN(open.number)) return;
    const { lines, problems } = closeVerbatim(trimBlankLines(open.lines));
    const page = { path: open.page, title: capitalize(nameOf(open.page).slice(0, -'.md'.length)) };
    this.#notes.push(
      { kind: 'prose', page, passage: toPassage(lines), position: { number: open.number, line: open.line } },
      ...problems,
    );
  }

  #flush(): void {
    this.#emit(outdentHeadings(dedent(this.#run)));
    this.#run = [];
  }

  /** Nesting is projection: text goes to every section that is open. */
  #emit(lines: SourceLine[]): void {
    const sections = this.#open.filter((open) => open.kind === 'section');
    for (const section of sections) for (const line of lines) section.lines.push(line);
    const lost = sections.length === 0 && lines.find(({ text }) => !isBlank(text));
    if (lost)
      this.#notes.push(
        problem('warning', lost.line, 'this text stands outside any @section, so it is on no page.'),
      );
  }

  #fail(line: number, message: string): void {
    this.#notes.push(problem('error', line, message));
  }

  finish(): Note[] {
    this.#flush();
    if (this.#code) this.#fail(this.#code.line, '@code is never closed with @endcode.');
    for (const { kind, line } of this.#open) this.#fail(line, `@${kind} is never closed with @end${kind}.`);
    return this.#notes;
  }
}
