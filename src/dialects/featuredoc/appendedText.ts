import { isBlank } from '../../base/text/indentation.js';
import { endsInBackslash, PREFIX, withoutPrefix } from './syntax.js';

interface Appended {
  text: string;
  /** How many source lines the text uses up. */
  lines: number;
}

const LINE_COMMENT = /^(?:\/\/[/!]<|\/\/+!?|#+!?(?=\s|$)|(?:--|;+)(?=\s))/;
const DOC_COMMENT = /^\/\/[/!](?![/!])/;
const PREPROCESSOR = /^#\s*(?:define|undef|include|pragma|ifn?def)\b/;
/** Strings come first, so that what they hold is no comment. Neither is the `/*` of a glob. */
const TOKEN =
  /(?<block>^"""|\{\/\*+|(?<![\w*./])\/\*+(?!\/)[!<]?|\/\*+(?=\s|$)|<!--|\{#(?=\s|$))|(?<line>(?<=[;,{]\s{0,80})\/\/+[!<]?)|(?<stray>(?<=^|\s)\*+\/\}?|(?<!\*)\*+\/\}?$|-->$)|"(?:[^"\\]|\\.){0,500}"|(?<!\w)'(?:[^'\\]|\\.){0,500}'|`[^`]*`/g;

/** What a backslash appends from the line at `index`. `hashComments` says that the prefix before it was `##`. */
export function appendedText(source: readonly string[], index: number, hashComments: boolean): Appended {
  const next = source[index] ?? '';
  if (isBlank(next)) return { text: '', lines: 0 };
  const documented = withoutPrefix(next);
  if (documented !== undefined) return { text: ` ${documented}`, lines: 1 };
  const { text, lines } = withoutCommentSyntax(source, index, hashComments);
  return { text: /^\s/.test(next) || text !== next.trim() ? ` ${text}` : text, lines };
}

function withoutCommentSyntax(source: readonly string[], index: number, hashComments: boolean): Appended {
  const line = (source[index] as string).trim();
  if (PREPROCESSOR.test(line) && !(hashComments && /^#\s/.test(line))) return codeLine(line, source, index);
  const leader = (LINE_COMMENT.exec(line) ?? (hashComments ? /^#+(?![#[!])/.exec(line) : null))?.[0];
  if (leader === undefined) return codeLine(line.replace(/^\*(?=\s)/, ''), source, index);
  const first = line.slice(leader.length);
  const sign = DOC_COMMENT.exec(line)?.[0];
  // Plain line comments have nothing to tell a wrapped line from the next remark.
  if (!sign) return { text: first, lines: 1 };
  return paragraph(first, source, index, (raw) => ({
    words: raw.startsWith(sign) && DOC_COMMENT.test(raw) ? raw.replace(LINE_COMMENT, '') : '',
    last: false,
  }));
}

/** Code and comments keep their words and lose the delimiters. */
function codeLine(line: string, source: readonly string[], index: number): Appended {
  const tokens = new RegExp(TOKEN);
  const pieces: string[] = [];
  const joined = (): string => pieces.flatMap((piece) => piece.trim() || []).join(' ');
  let from = 0;
  for (let match = tokens.exec(line); match; match = tokens.exec(line)) {
    const { block, line: remark, stray } = match.groups ?? {};
    if (!block && !remark && !stray) continue;
    pieces.push(line.slice(from, match.index));
    from = tokens.lastIndex;
    if (remark) break;
    if (!block) continue;
    const closer = closerOf(block);
    const end = closer.exec(line.slice(from));
    pieces.push(line.slice(from, end ? from + end.index : undefined));
    if (!end)
      return paragraph(joined(), source, index, (raw) => {
        const [words = '', after] = raw.split(closer);
        return { words: words.replace(/^(?:\*+|\/\/+|#+|--|;+)(?=\s|$)/, ''), last: after !== undefined };
      });
    from += end.index + end[0].length;
    tokens.lastIndex = from;
  }
  pieces.push(line.slice(from));
  return { text: joined(), lines: 1 };
}

function closerOf(opener: string): RegExp {
  if (opener.startsWith('{/')) return /(?<!\*)\*+\/\}?/;
  return { '"""': /"""/, '<!--': /-->/, '{#': /#\}/ }[opener] ?? /(?<!\*)\*+\//;
}

/** A comment that wraps is read up to its first empty line or tag. */
function paragraph(
  first: string,
  source: readonly string[],
  index: number,
  read: (line: string) => { words: string; last: boolean },
): Appended {
  const parts = [first.trim()];
  for (let closed = false; !closed; ) {
    const raw = source[index + parts.length] ?? '';
    const { words, last } = read(raw.trim());
    if (isBlank(words) || /^\s*@/.test(words) || PREFIX.test(raw)) break;
    parts.push(words.trim());
    closed = last;
  }
  const text = parts
    .map((part, at) => (at < parts.length - 1 && endsInBackslash(part) ? part.slice(0, -1).trimEnd() : part))
    .join(' ');
  return { text: text.trim(), lines: parts.length };
}
