import type { Modifier } from '../../base/model/details.js';
import {
  type Example,
  type Note,
  type ProblemNote,
  problem,
  type SourceLine,
} from '../../base/model/note.js';
import { indentOf, isBlank, trimBlankLines } from '../../base/text/indentation.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { FenceTracker } from '../../markdown/fences.js';
import { joinParagraphs, paragraphsOf, parseDefinitions } from '../shared/definitions.js';
import { sectionNotes } from '../shared/sectionNote.js';
import { EXAMPLE_START, parseExample } from './example.js';
import { fromPythonMarkdown } from './pythonMarkdown.js';
import type { Reference } from './reference.js';

/** Reads a comment whose last line is the reference line. */
export async function parseSection(comment: Comment, reference: Reference): Promise<Note[]> {
  const { role, keyword, segments, sortKey } = reference;
  const id = segments.join('.');
  const declarationLine = comment.lines.at(-1)?.line ?? comment.line;
  const [first, ...others] = comment.lines.slice(0, -1);
  if (!first) {
    const message = `${keyword} ${id} is skipped because no text stands above it in the comment.`;
    return [problem('warning', declarationLine, message)];
  }

  const marked = /^Title:(.*)$/.exec(first.text.trim())?.[1]?.trim();
  const untitled = role.startsWith('extend') && marked === undefined;
  const problems: ProblemNote[] = [];
  const { description: text, examples } = await parseBody(untitled ? [first, ...others] : others, problems);
  const { description, modifiers } =
    role === 'base' ? { description: text, modifiers: [] } : takeModifiers(text);

  const notes = sectionNotes({
    role,
    id,
    declaration: `${keyword} ${id}`,
    steps: segments.map((key, index) => (index === segments.length - 1 ? { key, sortKey } : { key })),
    duplicates: 'error',
    claim: role !== 'base' || examples.length > 0 ? 3 : 1,
    title: untitled ? '' : role === 'base' ? first.text.trim() : (marked ?? first.text.trim()),
    description,
    respell: fromPythonMarkdown,
    examples,
    details: { modifiers },
    data: { ...(sortKey !== undefined && { sortkey: sortKey }), ...(modifiers.length > 0 && { modifiers }) },
    place: comment,
    declarationLine,
  });
  return [...notes, ...problems];
}

/** In a layer, a paragraph of `.class - description` lines adds modifiers. pythonkss itself has none. */
function takeModifiers(lines: SourceLine[]): { description: SourceLine[]; modifiers: Modifier[] } {
  const modifiers: Modifier[] = [];
  const others = paragraphsOf(lines).filter((paragraph) => {
    const found = parseDefinitions(paragraph);
    const fits = found?.every(({ name }) => /^(?:[.:]+[\w-]|\[)/.test(name));
    if (found && fits) modifiers.push(...found);
    return !fits;
  });
  return { description: modifiers.length > 0 ? joinParagraphs(others) : lines, modifiers };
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
