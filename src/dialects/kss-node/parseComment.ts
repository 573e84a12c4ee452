import { textOf } from '../../comments/readTags.js';
import type { Modifier } from '../../model/details.js';
import type { SourceLine } from '../../model/note.js';
import { dedent } from '../../text/indentation.js';
import { joinParagraphs, paragraphsOf, parseDefinitions } from '../shared/definitions.js';

const REFERENCE = /^style\s?guide(?:\s?[-:]\s?|\s|(?=\d))\s*(?=\S)/i;
const PROPERTY = /^\s*([A-Za-z][\w -]{0,40}):(?:[ \t]+|$)/;
const COLOR = /^(?:(\S+)\s*:\s*)?([a-z]+|#[0-9a-f]{3,8}|[a-z]+\([^()]*\))(?:\s*-\s*(.*))?$/i;

interface Color {
  color: string;
  name?: string;
  description?: string;
}

export interface KssComment {
  reference: string;
  referenceLine: number;
  /** The title, then the description. */
  paragraphs: SourceLine[][];
  markups: { text: string; line: number }[];
  /** By lower-case name. */
  properties: Map<string, SourceLine[]>;
  definitions: Modifier[];
}

/** Undefined for a comment without a reference. */
export function parseComment(
  lines: readonly SourceLine[],
  custom: readonly string[],
): KssComment | undefined {
  const all = paragraphsOf(detachReference(lines));
  const found = all.findLast((paragraph) => referenceIn(paragraph) !== undefined);
  const reference = found && referenceIn(found);
  if (!found || !reference) return undefined;

  const known = new Set(['markup', 'colors', 'weight', ...custom.map((name) => name.toLowerCase())]);
  const comment: KssComment = {
    reference,
    referenceLine: found[0]?.line ?? 1,
    paragraphs: [],
    markups: [],
    properties: new Map(),
    definitions: [],
  };
  const markups: SourceLine[][][] = [];
  let open: SourceLine[][] | undefined;
  for (const paragraph of all.filter((each) => each !== found)) {
    const [first, ...rest] = paragraph as [SourceLine, ...SourceLine[]];
    const [label = '', written = ''] = PROPERTY.exec(first.text) ?? [];
    const name = written.toLowerCase();
    const value = [
      ...(first.text.length > label.length ? [{ ...first, text: first.text.slice(label.length) }] : []),
      ...rest,
    ];
    if (name === 'markup') {
      open = [value];
      markups.push(open);
    } else if (open && !known.has(name) && continuesMarkup(open, paragraph)) open.push(paragraph);
    else {
      open = undefined;
      if (known.has(name) && !comment.properties.has(name)) comment.properties.set(name, value);
      else comment.paragraphs.push(paragraph);
    }
  }
  comment.markups = markups
    .map((paragraphs) => dedent(joinParagraphs(paragraphs)))
    .flatMap((markup) => (markup[0] ? { text: textOf(markup), line: markup[0].line } : []));

  const last = comment.paragraphs.length > 1 ? (comment.paragraphs.at(-1) as SourceLine[]) : [];
  const definitions = /^\s*(?:[-*+>#] |```|\d+\. |(?:deprecated|experimental):)/i.test(last[0]?.text ?? '')
    ? undefined
    : parseDefinitions(last);
  if (definitions?.length) comment.paragraphs.pop();
  return { ...comment, definitions: definitions ?? [] };
}

/** kss-node wants a blank line before the reference, and skips the comment in silence without one. */
function detachReference(lines: readonly SourceLine[]): readonly SourceLine[] {
  const last = lines.at(-1);
  return last &&
    lines.length > 1 &&
    /^style\s?guide:? +[\w.-]+(?: - .+)?$/i.test(last.text) &&
    /[:.\d]/.test(last.text)
    ? [...lines.slice(0, -1), { ...last, text: '' }, last]
    : lines;
}

function referenceIn(paragraph: SourceLine[]): string | undefined {
  const text = textOf(paragraph).trim();
  const match = text.length < 500 && REFERENCE.exec(text);
  return match ? text.slice(match[0].length).replace(/\s+/g, ' ') : undefined;
}

/** After a blank line, markup goes on while it is empty, an element is open, or the next paragraph is markup too. */
function continuesMarkup(markup: SourceLine[][], paragraph: SourceLine[]): boolean {
  const start = paragraph[0]?.text ?? '';
  if (/^\s*(?:<[a-z!/]|\{[{%])/i.test(start) && /[>}]$/.test(textOf(paragraph)))
    return !/^[\w./-]+$/.test(textOf(markup.flat()));
  if (parseDefinitions(paragraph)) return false;
  return (
    markup.flat().length === 0 ||
    /^\s/.test(start) ||
    (/<\/[a-z][\w-]*>$/i.test(textOf(paragraph)) && !/>$/.test(textOf(markup.flat())))
  );
}

/** The colours, and the lines that are none. */
export function parseColors(lines: readonly SourceLine[]): { colors: Color[]; others: SourceLine[] } {
  const colors: Color[] = [];
  const others = lines.filter(({ text }) => {
    const [, name, color, description] = (text.length < 1000 && COLOR.exec(text.trim())) || [];
    if (color) colors.push({ color, ...(name && { name }), ...(description && { description }) });
    return !color;
  });
  return { colors, others };
}
