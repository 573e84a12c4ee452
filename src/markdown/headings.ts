import { isBlank } from '../base/text/indentation.js';
import { VerbatimTracker } from './verbatim.js';

export interface Heading {
  /** Index of its first line. */
  index: number;
  /** 2 for an underlined heading. */
  lineCount: number;
  depth: number;
  title: string;
}

const ATX = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)[ \t]*$/;
const NOT_A_PARAGRAPH = /^(?:\s|[>|<]|(?:[-*+]|\d+[.)])\s|[-*_ ]+$)/;

/** Matches in every text that has more to it than lines which start with hashes. A comment on one line hides no other. */
const DOUBTFUL = /```|~~~|<(?:[?pst]|!(?!--.*-->))|^ {0,3}(?:=+|-+)[ \t]*$/im;

/** The titles of `findHeadings`, in less time. */
export function headingTitles(text: string): string[] {
  if (DOUBTFUL.test(text)) return findHeadings(text.split('\n')).map(({ title }) => title);
  return (text.match(/(?<=^|\n) {0,3}#{1,6}(?![^ \t\n])[^\n]*/g) ?? []).map(atxTitle);
}

function atxTitle(line: string): string {
  const text = line.replace(ATX, '').trim();
  return text.endsWith('#') ? text.replace(/(?:^|[ \t])#+$/, '').trimEnd() : text;
}

/** The headings that divide a text into sections. Those in code, quotes and comments do not. */
export function findHeadings(lines: readonly string[]): Heading[] {
  const verbatim = new VerbatimTracker();
  const headings: Heading[] = [];
  let startsBlock = true;
  for (const [index, text] of lines.entries()) {
    const literal = verbatim.step(text);
    const hashes = literal ? undefined : ATX.exec(text);
    const underline = startsBlock && !literal && !isBlank(text) && UNDERLINE.exec(lines[index + 1] ?? '');
    if (hashes) {
      headings.push({ index, lineCount: 1, depth: hashes[1]?.length ?? 1, title: atxTitle(text) });
    } else if (underline && !NOT_A_PARAGRAPH.test(text)) {
      headings.push({ index, lineCount: 2, depth: underline[1] ? 1 : 2, title: text.trim() });
    }
    const last = headings.at(-1);
    startsBlock =
      literal || isBlank(text) || (last !== undefined && last.index + last.lineCount - 1 === index);
  }
  return headings;
}

/** A heading as a reader sees it, without its inline Markdown. */
export function plainTitle(title: string): string {
  if (!/[`[<*_~\\&]/.test(title)) return title.trim();
  return title
    .split(/((?<!`)`+[^`]+`+)/)
    .map((part, index) =>
      index % 2
        ? part.replaceAll('`', '').trim()
        : part
            .replace(/!\[[^[\]]*\]\([^()]*\)|(?<!\\)<\/?[a-z][^<>]*>/gi, '')
            .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, '$1')
            .replace(/(?<![\\\w*~])([*_~]{1,3})(?=\S)([^*~]{1,200}?)(?<=[^\s\\])\1(?!\w)/g, '$2')
            .replace(/\\([!-/:-@[-`{-~])/g, '$1')
            .replaceAll('&amp;', '&'),
    )
    .join('')
    .trim();
}
