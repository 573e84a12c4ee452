import type { Modifier } from '../../base/model/details.js';
import type { SourceLine } from '../../base/model/note.js';
import { dedent } from '../../base/text/indentation.js';
import { textOf } from '../../code/comments/readTags.js';
import { unclosedFence } from '../../code/comments/unclosedFence.js';
import { joinParagraphs, parseDefinitions } from '../shared/definitions.js';
import { divideComment, propertyIn } from './divideComment.js';

const FENCE = /^\s*(?:```|~~~)/;
const NO_DEFINITION = /^\s*(?:[-*+>#] |```|~~~|\d+\. |(?:deprecated|experimental):)/i;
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
  markups: SourceLine[];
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
  const { reference, referenceLine, trailing } = divided;
  const paragraphs: SourceLine[][] = [];
  const properties = new Map<string, SourceLine[]>();
  const markups: SourceLine[][][] = [];
  let open: SourceLine[][] | undefined;
  for (const paragraph of divided.paragraphs) {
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
      if (name && !properties.has(name)) properties.set(name, value);
      else paragraphs.push(paragraph);
    }
  }

  const [opening] = paragraphs;
  if (opening && (opening === trailing || FENCE.test(opening[0]?.text ?? ''))) paragraphs.unshift([]);

  // A remark under the reference must not cost the list above it its place as the last paragraph.
  const index = paragraphs.findLastIndex((paragraph) => paragraph !== trailing);
  const last = index > 0 ? (paragraphs[index] as SourceLine[]) : [];
  const definitions = NO_DEFINITION.test(last[0]?.text ?? '') ? [] : (parseDefinitions(last) ?? []);
  if (definitions.length > 0) paragraphs.splice(index, 1);
  const texts = markups
    .map((markup) => dedent(joinParagraphs(markup)))
    .flatMap((markup) => (markup[0] ? { text: textOf(markup), line: markup[0].line } : []));
  return { reference, referenceLine, paragraphs, markups: texts, properties, definitions };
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
