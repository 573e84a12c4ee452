import type { Comment } from '../../comments/scanComments.js';
import {
  type Example,
  type Note,
  type ProblemNote,
  problem,
  type SourceLine,
  toPassage,
} from '../../model/note.js';
import { FenceTracker } from '../../text/fences.js';
import { indentOf, isBlank, trimBlankLines } from '../../text/indentation.js';
import { closeVerbatim } from '../../text/verbatim.js';
import { convertDefinitionLists } from './definitionLists.js';
import { EXAMPLE_START, parseExample } from './example.js';
import type { Reference } from './reference.js';

const BOOK = { folder: 'styleguide', title: 'Style guide' };

/** Reads a comment whose last line is the reference line. */
export async function parseSection(comment: Comment, reference: Reference): Promise<Note[]> {
  const { role, keyword, segments, sortKey } = reference;
  const id = segments.join('.');
  const declarationLine = comment.lines.at(-1)?.line ?? comment.line;
  const [first, ...others] = comment.lines.slice(0, -1);
  if (!first) {
    return [
      problem(
        'warning',
        declarationLine,
        `${keyword} ${id} is skipped because no text stands above it in the comment.`,
      ),
    ];
  }

  const marked = /^Title:(.*)$/.exec(first.text.trim())?.[1]?.trim();
  const untitled = role.startsWith('extend') && marked === undefined;
  const problems: ProblemNote[] = [];
  const { description, examples } = await parseBody(untitled ? [first, ...others] : others, problems);
  const closed = closeVerbatim(description);

  const section: Note = {
    kind: 'section',
    role,
    id,
    declaration: `${keyword} ${id}`,
    book: BOOK,
    segments,
    ...(sortKey !== undefined && { sortKey }),
    title: untitled ? '' : role === 'base' ? first.text.trim() : (marked ?? first.text.trim()),
    body: toPassage(description).text,
    passage: toPassage(convertDefinitionLists(closed.lines)),
    examples,
    data: sortKey === undefined ? {} : { sortkey: sortKey },
    line: comment.line,
    endLine: comment.endLine,
    declarationLine,
  };
  return [section, ...problems, ...closed.problems];
}

async function parseBody(
  lines: SourceLine[],
  problems: ProblemNote[],
): Promise<{ description: SourceLine[]; examples: Example[] }> {
  const fences = new FenceTracker();
  const description: SourceLine[] = [];
  const blocks: { head: SourceLine; body: SourceLine[] }[] = [];
  let open: SourceLine[] | undefined;
  for (const line of lines) {
    if (open && (isBlank(line.text) || indentOf(line.text) >= 2)) {
      open.push(line);
    } else if (!fences.step(line.text) && line.text.startsWith(EXAMPLE_START)) {
      open = [];
      blocks.push({ head: line, body: open });
    } else {
      // The text on either side of an example is two paragraphs.
      if (open && description.at(-1)?.text) description.push({ text: '', line: line.line });
      open = undefined;
      description.push(line);
    }
  }
  const examples: Example[] = [];
  for (const { head, body } of blocks) {
    const example = await parseExample(head, body, problems);
    if (example) examples.push(example);
  }
  return { description: trimBlankLines(description), examples };
}
