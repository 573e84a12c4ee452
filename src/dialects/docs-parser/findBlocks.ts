import type { SourceLine } from '../../base/model/note.js';
import type { Plugin } from '../../base/model/plugin.js';
import { dedent, isBlank, trimBlankLines } from '../../base/text/indentation.js';
import {
  type DelimitedBlock,
  type Delimiters,
  delimitedBlocks,
} from '../../code/comments/delimitedBlocks.js';
import { readTags, textOf } from '../../code/comments/readTags.js';
import type { TaggedComment } from '../shared/tagData.js';

export interface Style {
  header: Delimiters;
  body: Delimiters;
}

const HASHES: Style = { header: { start: '###', line: '##', end: '###' }, body: { line: '##' } };

export const USUAL_STYLE: Style = {
  header: { start: '////', line: '///', end: '////' },
  body: { line: '///' },
};
export const STYLES: Record<string, Style> = {
  // The original wants `***/` and `**/`, and reads on to the end of the file after a plain `*/`.
  css: { header: { start: '/***', line: '*', end: '*/' }, body: { start: '/**', line: '*', end: '*/' } },
  html: { header: { start: '<!----', end: '/--->' }, body: { start: '<!---', end: '/-->' } },
  cfm: { header: { start: '<!-----', end: '/--->' }, body: { start: '<!----', end: '/--->' } },
  rb: HASHES,
  py: HASHES,
  coffee: HASHES,
  sh: HASHES,
};

/** This many blank lines end the code of a block. */
const GAP = 4;

export function findBlocks(
  text: string,
  style: Style,
  plugins: readonly Plugin[],
): { header: TaggedComment | undefined; body: TaggedComment[] } {
  const source = text.split('\n');
  const annotated = (lines: string[], delimiters: Delimiters): TaggedComment[] =>
    delimitedBlocks(lines, delimiters)
      .map((block) => ({ ...block, ...readTags(withoutDecoration(block), plugins), code: '' }))
      .filter(({ tags, closed }) => closed && tags.length > 0);

  const [header] = annotated(source, style.header);
  const rest = header
    ? source.map((line, index) => (index + 1 >= header.line && index < header.endLine ? '' : line))
    : source;
  const body = annotated(rest, style.body);
  return {
    header,
    body: body.map((block, index) => ({
      ...block,
      code: codeIn(rest.slice(block.endLine, (body[index + 1]?.line ?? rest.length + 1) - 1)),
    })),
  };
}

function withoutDecoration({ lines }: DelimitedBlock): SourceLine[] {
  const isOuter = (index: number): boolean => index === 0 || index === lines.length - 1;
  return dedent(lines.filter(({ text }, index) => !(isOuter(index) && /^\s*[*/#]+$/.test(text))));
}

function codeIn(lines: string[]): string {
  const gap = lines.findIndex(
    (_, index) => index + GAP <= lines.length && lines.slice(index, index + GAP).every(isBlank),
  );
  return textOf(
    dedent(trimBlankLines(lines.slice(0, gap === -1 ? undefined : gap).map((text) => ({ text, line: 0 })))),
  );
}
