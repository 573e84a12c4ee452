import { type Note, problem, type SourceLine, toPassage } from '../../base/model/note.js';
import { dedent, isBlank, trimBlankLines } from '../../base/text/indentation.js';
import { nameOf } from '../../base/text/paths.js';
import { capitalize } from '../../base/text/wording.js';
import { codeBlock } from '../../markdown/markdownText.js';
import { closeVerbatim } from '../../markdown/verbatim.js';
import { outdentHeadings } from './outdentHeadings.js';

type Open =
  | { kind: 'page'; line: number; path: string }
  | { kind: 'section'; line: number; page: string; number: number; lines: SourceLine[] };

const DIRECTIVE = /^@(page|section|code|end(?:page|section|code))(?:\s*\((.*)\))?$/;
const MOST_NESTING = 50;

/** `textOf` gives a line without its prefix, or undefined for code. */
export function readDirectives(
  source: readonly string[],
  textOf: (line: string) => string | undefined,
  syntax: string,
): Note[] {
  const notes: Note[] = [];
  const open: Open[] = [];
  /** Text since the last directive. It is indented as its own directives are. */
  const run: SourceLine[] = [];
  let code: { line: number; lines: SourceLine[] } | undefined;

  const fail = (line: number, message: string): void => void notes.push(problem('error', line, message));
  const emitText = (): void => emit(outdentHeadings(dedent(run.splice(0))));
  const emitCode = (): void => emit(fenced(code?.lines.splice(0) ?? [], syntax));

  /** Nesting is projection: text goes to every section that is open. */
  function emit(lines: SourceLine[]): void {
    const sections = open.filter((each) => each.kind === 'section');
    for (const section of sections) for (const line of lines) section.lines.push(line);
    const lost = sections.length === 0 && lines.find(({ text }) => !isBlank(text));
    if (lost)
      notes.push(
        problem('warning', lost.line, 'this text stands outside any @section, so it is on no page.'),
      );
  }

  function follow(directive: string, argument: string | undefined, line: number): void {
    if (open.length >= MOST_NESTING && !directive.startsWith('end'))
      fail(line, `directives nest past the limit of ${MOST_NESTING}.`);
    else if (directive === 'page') {
      const written = /^"(.+)"$/.exec(argument ?? '')?.[1];
      if (written === undefined) fail(line, '@page needs a path in quotes, as in @page("intro").');
      const path = `${(written ?? 'unnamed').replaceAll('\\', '/').replace(/^\.\/|\.md$/g, '')}.md`;
      open.push({ kind: 'page', line, path });
    } else if (directive === 'section') {
      const page = open.findLast((each) => each.kind === 'page');
      if (!page) fail(line, '@section stands outside any @page.');
      else if (!/^\d{1,15}$/.test(argument ?? '')) fail(line, '@section needs a number, as in @section(10).');
      open.push({ kind: 'section', line, page: page?.path ?? '', number: Number(argument), lines: [] });
    } else if (directive === 'code') code = { line, lines: [] };
    else if (directive === 'endcode') {
      if (!code) fail(line, '@endcode has no @code before it.');
      emitCode();
      code = undefined;
    } else close(directive.slice('end'.length), line);
  }

  function close(kind: string, line: number): void {
    const last = open.at(-1);
    if (!last) fail(line, `@end${kind} has no @${kind} before it.`);
    else if (last.kind === kind) notes.push(...notesOf(open.pop() as Open));
    else {
      fail(line, `@end${kind} comes before the @${last.kind} of line ${last.line} is closed.`);
      // Taking the inner one for closed keeps one slip from causing an error at every later directive.
      const page = open.findLastIndex((each) => each.kind === 'page');
      if (kind === 'page') open.length = Math.max(0, page);
    }
  }

  for (const [index, raw] of source.entries()) {
    const [text, line] = [textOf(raw), index + 1];
    const [, directive, argument] = DIRECTIVE.exec(text?.trim() ?? '') ?? [];
    if (directive && code && directive !== 'endcode')
      fail(line, `@${directive} stands inside the @code of line ${code.line}. Close that with @endcode.`);
    else if (directive) {
      emitText();
      follow(directive, argument?.trim(), line);
    } else if (text !== undefined) {
      // Documentation in the middle of code divides it in two.
      if (code) emitCode();
      run.push({ text: text.trimEnd(), line });
    } else if (code) {
      emitText();
      code.lines.push({ text: raw, line });
    }
  }
  emitText();
  if (code) fail(code.line, '@code is never closed with @endcode.');
  for (const { kind, line } of open) fail(line, `@${kind} is never closed with @end${kind}.`);
  return notes;
}

function fenced(code: readonly SourceLine[], syntax: string): SourceLine[] {
  const lines = dedent(trimBlankLines(code));
  if (!lines[0]) return [];
  const [first, last] = [lines[0].line, (lines.at(-1) as SourceLine).line];
  const block = ['', ...codeBlock(toPassage(lines).text, syntax).split('\n'), ''];
  return block.map((text, index) => ({ text, line: Math.min(last, first + Math.max(0, index - 2)) }));
}

function notesOf(closed: Open): Note[] {
  if (closed.kind === 'page' || closed.page === '' || Number.isNaN(closed.number)) return [];
  const { lines, problems } = closeVerbatim(trimBlankLines(closed.lines));
  const page = { path: closed.page, title: capitalize(nameOf(closed.page).slice(0, -'.md'.length)) };
  const position = { number: closed.number, line: closed.line };
  return [{ kind: 'prose', page, passage: toPassage(lines), position }, ...problems];
}
