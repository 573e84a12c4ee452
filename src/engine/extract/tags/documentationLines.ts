import type { Note } from '../../../base/model/note.js';
import { cached } from '../../../base/text/cached.js';
import { isBlank, withPlainGaps } from '../../../base/text/indentation.js';
import { languageOf } from '../../../code/comments/languages.js';
import { scanComments } from '../../../code/comments/scanComments.js';
import { splice } from '../../../markdown/splice.js';
import type { ActiveDialect } from '../activeDialects.js';
import { notesOf } from '../notesOf.js';
import { dialectsFor } from '../patches.js';

type TextFile = { path: string; text: string };

const linesByFile = new WeakMap<TextFile, Promise<Set<number>>>();

/** The numbers of a file's lines that hold documentation and no code. A snippet leaves them out. */
export function documentationLines(file: TextFile, dialects: readonly ActiveDialect[]): Promise<Set<number>> {
  return cached(linesByFile, file, () => findLines(file, dialects));
}

async function findLines(file: TextFile, dialects: readonly ActiveDialect[]): Promise<Set<number>> {
  const { path } = file;
  const text = withPlainGaps(file.text);
  const code = withoutComments(path, text).split('\n');
  const found = new Set<number>();
  for (const active of dialectsFor(path, dialects).filter(({ marker }) => marker.test(text))) {
    const notes = await notesOf({ path, name: path, text }, active);
    for (const line of notes.flatMap(linesOf)) if (isBlank(code[line - 1] ?? '')) found.add(line);
    // Prose has a marker on each line, also on its blank lines and directives, which are in no passage.
    if (!notes.some(({ kind }) => kind === 'prose' || kind === 'import' || kind === 'ref')) continue;
    for (const [index, line] of text.split('\n').entries())
      if (line.trimStart().search(active.marker) === 0) found.add(index + 1);
  }
  return found;
}

function linesOf(note: Note): number[] {
  if (note.kind === 'prose') return note.passage.lines;
  if (note.kind !== 'section') return [];
  return Array.from({ length: note.endLine - note.line + 1 }, (_, index) => note.line + index);
}

/** Lines keep their numbers. */
function withoutComments(path: string, text: string): string {
  const language = languageOf(path);
  const comments = language ? scanComments(text, language) : [];
  return splice(
    text,
    comments.map(({ start, end }) => ({ start, end, text: text.slice(start, end).replace(/[^\n]/g, '') })),
  );
}
