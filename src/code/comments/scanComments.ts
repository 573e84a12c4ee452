import type { SourceLine } from '../../base/model/note.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { dedent, isBlank, trimBlankLines } from '../../base/text/indentation.js';
import { oncePer } from '../../base/text/oncePer.js';
import type { Syntax } from './languages.js';

/** A block comment, or a run of line comments. */
export interface Comment {
  /** As written: `/*`, `/**`, `//`, `///`. */
  opener: string;
  /** The text without comment syntax, shared indentation and outer blank lines. */
  lines: SourceLine[];
  line: number;
  endLine: number;
  /** Offsets in the file's text. */
  start: number;
  end: number;
}

interface Span extends Omit<Comment, 'lines'> {
  block: boolean;
  ownLine: boolean;
  texts: string[];
}

/** Finds the comments of a text in one pass. Comment syntax inside strings is left alone. */
export function scanComments(
  text: string,
  fileSyntax: Syntax,
  onLiteral?: (start: number, end: number) => void,
): Comment[] {
  const lineAt = lineCounter(text);
  const spans: Span[] = [];

  /** Reads the tokens that start in a range, and returns the offset at which to go on. */
  const scan = (language: Syntax, from: number, to: number): number => {
    const tokens = tokenPattern(language);
    tokens.lastIndex = from;
    let reached = to;
    for (let match = tokens.exec(text); match && match.index < to; match = tokens.exec(text)) {
      const [token] = match;
      const start = match.index;
      const after = start + token.length;
      const part = language.embedded?.find((_, index) => match?.[index + 1] !== undefined);
      if (part) {
        part.close.lastIndex = after;
        // Without its end tag, the start tag was only mentioned.
        tokens.lastIndex = scan(part.syntax, after, part.close.exec(text)?.index ?? after);
        continue;
      }
      const close = language.block.find(([open]) => open === token)?.[1];
      if (close === undefined && !language.line.includes(token)) {
        tokens.lastIndex = skipString(text, after, token, language);
        onLiteral?.(start, tokens.lastIndex);
        continue;
      }
      const ownLine = signBefore(text, start) === '\n';
      if (close === undefined && language.wholeLineOnly && !ownLine) continue;
      if (token === '/*' && language.embedded && !ownLine && signBefore(text, start) !== '{') continue;

      const found = text.indexOf(close ?? '\n', after);
      const stop = found === -1 ? text.length : found;
      const end = Math.min(text.length, stop + (close?.length ?? 0));
      const content = text.slice(after, stop);
      const extra = decoration(content, token, close !== undefined);
      const span: Span = {
        opener: token + extra,
        block: close !== undefined,
        ownLine,
        texts: content.slice(extra.length).split('\n'),
        line: lineAt(start),
        endLine: lineAt(end),
        start,
        end,
      };
      const previous = spans.at(-1);
      if (previous && continues(previous, span)) {
        previous.texts.push(...span.texts);
        previous.endLine = span.endLine;
        previous.end = end;
      } else spans.push(span);
      tokens.lastIndex = end;
      reached = Math.max(to, end);
    }
    return reached;
  };
  scan(fileSyntax, 0, text.length);
  return spans.map(toComment);
}

const tokenPattern = oncePer(({ block, line, quotes, long = [], literal, embedded = [] }: Syntax): RegExp => {
  const openers = [...block, ...long].map(([open]) => open);
  const tokens = [...openers, ...line, ...quotes].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const parts = embedded.map(({ open }) => `(${open})`);
  return new RegExp([...parts, ...(literal ? [literal] : []), ...tokens].join('|'), 'gm');
});

/** The offset after the string that `token` opens. Any other token is a whole literal already. */
function skipString(text: string, from: number, token: string, { quotes, long }: Syntax): number {
  const [, close = token, raw] = long?.find(([open]) => open === token) ?? [];
  const short = quotes.includes(token);
  if (!short && !long?.some(([open]) => open === token)) return from;
  for (let index = from; index < text.length; index++) {
    if (text[index] === '\\' && !raw) index++;
    else if (text[index] === '\n' && short) return index;
    else if (text.startsWith(close, index)) return index + close.length;
  }
  // A long string that never ends was not one: a stray backtick must not hide the rest of the file.
  return short ? text.length : from;
}

/** What authors add to an opener: the second star of `/**`, the third slash of `///`. */
function decoration(content: string, token: string, block: boolean): string {
  if (block) return token === '/*' ? (/^(?:\*+|!)/.exec(content)?.[0] ?? '') : '';
  let length = 0;
  while (content[length] === token.at(-1)) length++;
  return content.slice(0, length);
}

/** The nearest character that is no space or tab. The start of the text counts as a line break. */
function signBefore(text: string, offset: number): string {
  let index = offset - 1;
  while (text[index] === ' ' || text[index] === '\t') index--;
  return text[index] ?? '\n';
}

/** Offsets must be asked for in rising order. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    for (; nextBreak !== -1 && nextBreak < offset; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    return line;
  };
}

function continues(previous: Span, next: Span): boolean {
  const bothLines = !previous.block && !next.block && previous.ownLine && next.ownLine;
  return bothLines && previous.opener === next.opener && previous.endLine + 1 === next.line;
}

function toComment({ block, ownLine: _, texts, ...place }: Span): Comment {
  const lines = texts.map((text, index) => ({ text: text.trimEnd(), line: place.line + index }));
  return { ...place, lines: trimBlankLines(block ? cleanBlock(lines) : dedent(lines)) };
}

function cleanBlock([first, ...rest]: SourceLine[]): SourceLine[] {
  const last = rest.at(-1);
  if (last && /^\s*\*+$/.test(last.text)) last.text = '';
  // A comment may hold a bullet list, so a star on some lines does not make it a starred one.
  const filled = rest.filter(({ text }) => !isBlank(text));
  const starred = [filled[0], filled.at(-1)].every((line) => line && /^\s*\*/.test(line.text));
  const body = starred ? rest.map(({ text, line }) => ({ text: text.replace(/^\s*\*/, ''), line })) : rest;
  return first ? [{ text: first.text.trimStart(), line: first.line }, ...dedent(body)] : [];
}
