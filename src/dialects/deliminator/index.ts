import type { Dialect } from '../../base/model/dialect.js';
import { type Note, type ProblemNote, problem, type SourceLine, toPassage } from '../../base/model/note.js';
import { dedent, indentOf, trimBlankLines } from '../../base/text/indentation.js';
import { type DelimitedBlock, delimitedBlocks } from '../../code/comments/delimitedBlocks.js';
import { closeVerbatim } from '../../markdown/verbatim.js';
import type { OptionsOf } from '../settings.js';
import { joinParagraphs } from '../shared/definitions.js';
import { acceptsCode } from '../shared/sourceFiles.js';
import { type Entry, renderTag } from './renderTag.js';

const PAGE = { path: 'deliminator.md', title: 'Documentation' };
const USUAL = [
  { comment: '*', start: '/**!', end: '*/!' },
  { comment: '#', start: '#****', end: '#****' },
];
const TAG = /^@((?:(?!->)[^:]){1,200})(?:->\s*(\w+)\s*(?:\(([^)]*)\))?\s*)?(?::\s*|$)/;

export function create(options: OptionsOf<'deliminator'>): Dialect {
  const styles = options.blocks ?? USUAL;
  return {
    markers: styles.map(({ start }) => (/^[ -~]+$/.test(start) ? start : '@')),
    looksFor: `blocks that start with ${styles.map(({ start }) => start).join(' or ')}`,
    writes: [PAGE.path],
    accepts: acceptsCode(options),
    detects: ({ text }) => /^[ \t]{0,40}(?:\/\*\*!|#\*{4})\n[ \t#*\n]{0,40}@\w/m.test(text),
    extract({ text }) {
      const source = text.split('\n');
      return styles
        .flatMap(({ comment, start, end = start }) =>
          delimitedBlocks(source, { start, end, line: comment }).map((block) => ({ block, end })),
        )
        .sort((a, b) => a.block.line - b.block.line)
        .flatMap(({ block, end }) => toNotes(block, end));
    },
  };
}

function toNotes(block: DelimitedBlock, end: string): Note[] {
  const intro: SourceLine[] = [];
  const entries: (Entry & { indent: number; first: string })[] = [];
  for (const { text, line } of block.lines) {
    const open = entries.at(-1);
    // A tag that is indented below another is nested in it.
    const match = indentOf(text) <= (open?.indent ?? Number.POSITIVE_INFINITY) ? TAG.exec(text.trim()) : null;
    if (!match) (open?.content ?? intro).push({ text, line });
    else {
      const [head, name = '', style, argument] = match;
      entries.push({
        name: name.trim(),
        style,
        argument: argument?.trim().replace(/^"(.*)"$/, '$1'),
        content: [],
        line,
        indent: indentOf(text),
        first: text.trim().slice(head.length),
      });
    }
  }
  // A row of stars in an ordinary comment is no block.
  if (entries.length === 0) return [];
  if (!block.closed) return [problem('error', block.line, `this block is never closed with ${end}`)];

  const problems: ProblemNote[] = [];
  const rendered = entries.map(({ first, content, ...entry }) =>
    renderTag({ ...entry, content: [{ text: first, line: entry.line }, ...dedent(content)] }, problems),
  );
  const closed = closeVerbatim(joinParagraphs([trimBlankLines(intro), ...rendered]));
  return [{ kind: 'prose', page: PAGE, passage: toPassage(closed.lines) }, ...problems, ...closed.problems];
}
