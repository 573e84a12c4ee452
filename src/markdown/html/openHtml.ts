import { type Passage, type ProblemNote, toPassage, toSourceLines } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { lineAt } from '../../base/text/lineAt.js';
import { FenceTracker } from '../fences.js';
import { type Edit, splice } from '../splice.js';
import { neverClosed, rawHtmlCloser } from '../verbatim.js';
import type { HtmlPiece } from './htmlPieces.js';
import { scanHtml } from './scanHtml.js';

/** Left open, these hide, indent or restyle all that follows on the page. A browser ends a `p`, and a plain `div` does no harm. */
const LEAKING =
  /^(?:details|summary|table|blockquote|pre|ul|ol|dl|center|template|select|h[1-6]|a|b|strong|i|em|s|strike|del|ins|sub|sup|code|tt|kbd|samp|var|small|mark|q|div)$/;
/** Raw HTML in a list or a quotation, a comment inside a block of HTML, or a tag that does not end on its line. */
const UNFINISHED =
  /^[ \t>*+\d.)-]*(?:[ \t>]<(?:[!?]|script|style|textarea)(?![^\n]*-->)|<[^\n]*<!--(?![^\n]*-->)|<[a-z][^<>\n]*$)/im;

/** In prose, stray quotes could make one tag of several, so a tag with another `<` in it does not count. */
const isText = (written: string): boolean => !written.startsWith('<!--') && written.includes('<', 1);

const MOST_WARNINGS = 20;

interface Opened {
  name: string;
  passage: number;
  start: number;
  /** A bare tag in a sentence, as in "use a <table>". */
  named: boolean;
  leaks: boolean;
}

/** By name, innermost last. */
type OpenElements = Map<string, Opened[]>;

/**
 * Keeps the HTML in a note's passages (its text between imports) from affecting the text after them.
 * What is left open is closed with a warning, and a tag that a sentence only names becomes text.
 */
export async function closeHtml(
  passages: readonly Passage[],
): Promise<{ passages: Passage[]; problems: ProblemNote[] } | undefined> {
  const texts = passages.map(({ text }) => text);
  if (!texts.some((text) => text.includes('<')) || !mayBeOpen(texts.join('\n\n'))) return undefined;
  const { htmlPieces } = await import('./htmlPieces.js');
  const edits = passages.map((): Edit[] => []);
  const problems: ProblemNote[] = [];
  const warn = (passage: number, offset: number, closer: string): void => {
    const { text, lines } = passages[passage] as Passage;
    if (problems.length < MOST_WARNINGS)
      problems.push(neverClosed(lines[lineAt(text, offset) - 1] ?? 1, closer));
  };

  const open: OpenElements = new Map();
  for (const [index, text] of texts.entries()) {
    for (const piece of htmlPieces(text)) {
      const closer = closerOf(piece) ?? '';
      follow(open, piece.html + closer, index, piece);
      if (closer === '') continue;
      const gap = /^["'>]/.test(closer) ? '' : ' ';
      edits[index]?.push({ start: piece.end, end: piece.end, text: gap + closer });
      warn(index, piece.start, closer);
    }
  }
  const closers: string[] = [];
  for (const { name, passage, start, named } of leaking(open)) {
    if (named) edits[passage]?.push({ start, end: start, text: '\\' });
    else {
      closers.unshift(`</${name}>`);
      warn(passage, start, `</${name}>`);
    }
  }

  return {
    problems,
    passages: passages.map((passage, index) => {
      const lines = toSourceLines({ text: splice(passage.text, edits[index] ?? []), lines: passage.lines });
      const line = passage.lines.at(-1) ?? 1;
      // Alone on its line, a closing tag starts a block of HTML and so stands outside any paragraph.
      if (index === passages.length - 1 && closers.length > 0)
        lines.push(...['', ...closers].map((text) => ({ text, line })));
      return toPassage(lines);
    }),
  };
}

/** A quick test that saves parsing most texts. When in doubt, it says yes. */
function mayBeOpen(markdown: string): boolean {
  const fences = new FenceTracker();
  const prose = markdown
    .split('\n')
    .map((line) => (fences.step(line) ? '' : line.replace(/(?<![`\\])`[^`]+`(?!`)/g, '')))
    .join('\n');
  if (UNFINISHED.test(prose)) return true;
  const open: OpenElements = new Map();
  // Without comments, because one that a sentence only names hides nothing.
  follow(open, prose.replaceAll('<!--', ''), 0, { start: 0, isBlock: true });
  return leaking(open).length > 0;
}

/** What a block of HTML needs at its end, for a browser to be done with it when Markdown is. */
function closerOf({ html, isBlock }: HtmlPiece): string | undefined {
  if (!isBlock) return undefined;
  const closer = rawHtmlCloser(html.trimStart());
  if (closer) return html.toLowerCase().includes(closer) ? undefined : closer;
  if (html.lastIndexOf('<!--') > html.lastIndexOf('-->')) return '-->';
  const tag = /^<[a-z][^>]*$/i.exec(html.slice(html.lastIndexOf('<')))?.[0];
  return tag && `${/=\s*(["'])[^"']*$/.exec(tag)?.[1] ?? ''}>`;
}

/** Opens and closes the elements that a piece of HTML has tags for. */
function follow(
  open: OpenElements,
  html: string,
  passage: number,
  piece: Pick<HtmlPiece, 'start' | 'isBlock'>,
): void {
  for (const { name, closes, attributes, index } of scanHtml(html, { names: LEAKING, isText })) {
    const leaks = name === 'div' ? divHasEffect(attributes) : name !== 'a' || /\bhref\b/.test(attributes);
    const named = !piece.isBlock && attributes.trim() === '';
    if (closes) open.get(name)?.pop();
    else if (name) addTo(open, name, { name, passage, start: piece.start + index, leaks, named });
  }
}

function leaking(open: OpenElements): Opened[] {
  const elements = [...open.values()].flat().filter(({ leaks }) => leaks);
  return elements.sort((a, b) => a.passage - b.passage || a.start - b.start);
}

/** Whether a `div` with these attributes changes how its content shows. */
export function divHasEffect(attributes: string): boolean {
  return /\b(?:align|hidden|dir)\b/.test(attributes);
}
