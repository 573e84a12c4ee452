import type { Modifier } from '../../base/model/details.js';
import type { SourceLine } from '../../base/model/note.js';
import { FenceTracker } from '../../markdown/fences.js';

const SEPARATOR = /(?<=\S)\s+-\s+/;

/** Blank lines in fenced code do not divide. */
export function paragraphsOf(lines: readonly SourceLine[]): SourceLine[][] {
  const fences = new FenceTracker();
  const paragraphs: SourceLine[][] = [[]];
  for (const line of lines) {
    if (fences.step(line.text) || line.text !== '') paragraphs.at(-1)?.push(line);
    else paragraphs.push([]);
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}

/** Empty ones are left out. */
export function joinParagraphs(paragraphs: readonly SourceLine[][]): SourceLine[] {
  return paragraphs
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) =>
      index > 0 && lines[0] ? [{ text: '', line: lines[0].line }, ...lines] : lines,
    );
}

/** A paragraph of `name - description` lines, which may wrap. Undefined for any other paragraph. */
export function parseDefinitions(paragraph: readonly SourceLine[]): Modifier[] | undefined {
  const definitions: Modifier[] = [];
  for (const { text } of paragraph) {
    const line = text.trim();
    const match = SEPARATOR.exec(line);
    const open = definitions.at(-1);
    if (match)
      definitions.push({
        name: line.slice(0, match.index),
        description: line.slice(match.index + match[0].length),
      });
    else if (open) open.description += ` ${line}`;
    else return undefined;
  }
  return definitions;
}

/** The parts of a list or a path, without white space around them and without empty ones. */
export function partsOf(text: string, separator: string | RegExp): string[] {
  return text.split(separator).flatMap((part) => part.trim() || []);
}
