import { type Note, type ProblemNote, problem } from '../../base/model/note.js';
import { lineAt } from '../../base/text/lineAt.js';
import { FenceTracker } from '../../markdown/fences.js';
import { findExcess } from '../../markdown/findExcess.js';
import { garbledWord } from '../../repository/snapshot/decodeText.js';

/** What is wrong with a file, whatever its dialect, and reaches the documentation in it. */
export function fileProblems(bytes: Buffer, text: string, notes: readonly Note[]): ProblemNote[] {
  return [...encodingProblems(bytes, text, notes), ...conflictProblems(text, notes), ...limitProblems(notes)];
}

function limitProblems(notes: readonly Note[]): ProblemNote[] {
  return notes.flatMap((note) => {
    if (!('passage' in note)) return [];
    const excess = findExcess(note.passage.text);
    return excess ? problem('error', note.passage.lines[excess.index] ?? 1, excess.message) : [];
  });
}

function encodingProblems(bytes: Buffer, text: string, notes: readonly Note[]): ProblemNote[] {
  const word = garbledWord(bytes, text, notes);
  if (!word) return [];
  const message = `this file is not UTF-8, and read as Windows-1252 it says "${word[0].slice(0, 20)}". If that is wrong, save it as UTF-8.`;
  return [problem('warning', lineAt(text, word.index), message)];
}

function conflictProblems(text: string, notes: readonly Note[]): ProblemNote[] {
  if (!text.includes('<<<<<<< ')) return [];
  const documented = new Set(
    notes.flatMap((note) => {
      if (note.kind === 'prose') return note.passage.lines;
      if (note.kind !== 'section') return note.line;
      return Array.from({ length: note.endLine - note.line + 1 }, (_, index) => note.line + index);
    }),
  );
  const fences = new FenceTracker();
  let open: { line: number; documented: boolean } | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const isExample = !open && fences.step(line);
    if (!isExample && line.startsWith('<<<<<<< ')) open = { line: index + 1, documented: false };
    if (!open) continue;
    open.documented ||= documented.has(index + 1);
    if (!line.startsWith('>>>>>>> ')) continue;
    if (open.documented)
      return [problem('error', open.line, 'this merge conflict in the documentation is not resolved.')];
    open = undefined;
  }
  return [];
}
