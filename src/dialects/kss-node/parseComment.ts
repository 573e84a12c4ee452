import type { Modifier } from '../../base/model/details.js';
import type { SourceLine } from '../../base/model/note.js';
import { dedent } from '../../base/text/indentation.js';
import { textOf } from '../../code/comments/readTags.js';
import { unclosedFence } from '../../code/comments/unclosedFence.js';
import { joinParagraphs, parseDefinitions } from '../shared/definitions.js';
import { divideComment, propertyIn } from './divideComment.js';

const FENCE = /^\s*(?:```|~~~)/;
const COLOR = /^(?:(\S+)\s*:\s*)?([a-z]+|#[0-9a-f]{3,8}|[a-z]+\([^()]*\))(?:\s*-\s*(.*))?$/i;

interface Color {
  color: string;
  name?: string;
  description?: string;
}

export interface KssComment {
  reference: string;
  referenceLine: number;
  /** The title, which may be empty, then the description. */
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
  const known = new Set(['markup', 'colors', 'weight', ...custom.map((name) => name.toLowerCase())]);
  const divided = divideComment(lines, known);
  if (!divided) return undefined;
  const { reference, referenceLine, paragraphs, trailing } = divided;
  const comment: KssComment = {
    reference,
    referenceLine,
    paragraphs: [],
    markups: [],
    properties: new Map(),
    definitions: [],
  };
  const markups: SourceLine[][][] = [];
  let open: SourceLine[][] | undefined;
  for (const paragraph of paragraphs) {
    const [first, ...rest] = paragraph as [SourceLine, ...SourceLine[]];
    const { name = '', value: text = '' } = propertyIn(first.text, known) ?? {};
    const value = text ? [{ ...first, text }, ...rest] : rest;
    if (name === 'markup') {
      open = [value];
      markups.push(open);
    } else if (open && !name && paragraph !== trailing && continuesMarkup(open, paragraph))
      open.push(paragraph);
    else {
      open = undefined;
      if (name && !comment.properties.has(name)) comment.properties.set(name, value);
      else comment.paragraphs.push(paragraph);
    }
  }
  comment.markups = markups
    .map((paragraphs) => dedent(joinParagraphs(paragraphs)))
    .flatMap((markup) => (markup[0] ? { text: textOf(markup), line: markup[0].line } : []));

  const [opening] = comment.paragraphs;
  if (opening && (opening === trailing || FENCE.test(opening[0]?.text ?? ''))) comment.paragraphs.unshift([]);

  // A remark under the reference must not cost the list above it its place as the last paragraph.
  const index = comment.paragraphs.findLastIndex((paragraph) => paragraph !== trailing);
  const last = index > 0 ? (comment.paragraphs[index] as SourceLine[]) : [];
  const definitions = /^\s*(?:[-*+>#] |```|~~~|\d+\. |(?:deprecated|experimental):)/i.test(
    last[0]?.text ?? '',
  )
    ? undefined
    : parseDefinitions(last);
  if (definitions?.length) comment.paragraphs.splice(index, 1);
  return { ...comment, definitions: definitions ?? [] };
}

/** After a blank line, markup goes on while it is empty, an element is open, or the next paragraph is markup too. */
function continuesMarkup(markup: SourceLine[][], paragraph: SourceLine[]): boolean {
  const start = paragraph[0]?.text ?? '';
  if (/^\s*(?:<[a-z!/]|\{[{%])/i.test(start) && /[>}]$/.test(textOf(paragraph)))
    return !/^[\w./-]+$/.test(textOf(markup.flat()));
  if (parseDefinitions(paragraph) || unclosedFence(paragraph) === 0) return false;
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
