import type { SourceLine } from '../../base/model/note.js';
import { dedent, trimBlankLines } from '../../base/text/indentation.js';

/** A comment style that the settings may choose. Without `start` and `end`, a block is a run of `line` lines. */
export interface Delimiters {
  start?: string | undefined;
  line?: string | undefined;
  end?: string | undefined;
}

export interface DelimitedBlock {
  lines: SourceLine[];
  line: number;
  endLine: number;
  closed: boolean;
}

/** For formats that go by lines and know nothing of the language around them. */
export function delimitedBlocks(
  source: readonly string[],
  { start, line: prefix = '', end }: Delimiters,
): DelimitedBlock[] {
  const blocks: DelimitedBlock[] = [];
  const opener = start && end ? start : prefix;
  const strip = (text: string): string | undefined =>
    prefix && text.trimStart().startsWith(prefix) ? text.trimStart().slice(prefix.length) : undefined;
  // In a style made of line comments, the first line of code ends the block at the latest.
  const needsPrefix = prefix !== '' && opener.startsWith(prefix);

  for (let index = 0; index < source.length && opener; index++) {
    if (!source[index]?.trimStart().startsWith(opener)) continue;
    const block: DelimitedBlock = { lines: [], line: index + 1, endLine: index + 1, closed: !(start && end) };
    for (let at = index; at < source.length; at++) {
      const raw =
        at === index ? (source[at] as string).trimStart().slice(opener.length) : (source[at] as string);
      const ends = start && end ? raw.trimEnd().endsWith(end) : false;
      const content = ends ? raw.trimEnd().slice(0, -(end as string).length) : raw;
      const text = at === index ? content : strip(content);
      if (text === undefined && needsPrefix && !ends) break;
      block.lines.push({ text: (text ?? content).trimEnd(), line: at + 1 });
      block.endLine = at + 1;
      block.closed ||= ends;
      if (ends) break;
    }
    blocks.push({ ...block, lines: dedent(trimBlankLines(block.lines)) });
    index = block.endLine - 1;
  }
  return blocks;
}
