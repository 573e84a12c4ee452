import { type Passage, toSourceLines } from '../../base/model/note.js';
import type { Stretch } from '../../base/model/outline.js';
import { isBlank } from '../../base/text/indentation.js';
import { findHeadings, plainTitle } from '../headings.js';

/** Cuts prose at its headings. Stretches that are blank are left out. */
export function stretchesOf(passage: Passage): Stretch[] {
  const lines = toSourceLines(passage).map(({ text }) => text);
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) as number) + line.length + 1);
  const skipBlanks = (from: number, to: number): number => {
    let index = from;
    while (index < to && isBlank(lines[index] as string)) index++;
    return index;
  };

  const headings = findHeadings(lines);
  return [undefined, ...headings].flatMap((heading, position) => {
    let endLine = headings[position]?.index ?? lines.length;
    const firstLine = skipBlanks(heading?.index ?? 0, endLine);
    if (firstLine === endLine) return [];
    while (isBlank(lines[endLine - 1] as string)) endLine--;
    const bodyLine = skipBlanks(firstLine + (heading?.lineCount ?? 0), endLine);
    return {
      start: offsets[firstLine] as number,
      bodyStart: offsets[bodyLine] as number,
      end: (offsets[endLine] as number) - 1,
      firstLine,
      bodyLine,
      endLine,
      depth: heading?.depth ?? 0,
      title: plainTitle(heading?.title ?? ''),
    };
  });
}
