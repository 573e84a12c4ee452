import { outline } from '../markdown/outline.js';
import type { Note, Passage } from '../model/note.js';

/** Gives the notes that lack it their outline. Prose keeps its headings as they are, so is not asked for them. */
export async function outlineNotes(notes: Note[]): Promise<Note[]> {
  const outlined: Note[] = [];
  for (const note of notes) {
    const lacksIt = 'passage' in note && !note.passage.outline;
    outlined.push(
      lacksIt ? { ...note, passage: await withOutline(note.passage, note.kind === 'section') } : note,
    );
  }
  return outlined;
}

export async function withOutline<T extends Passage>(passage: T, withHeadings: boolean): Promise<T> {
  return { ...passage, outline: await outline(passage.text, withHeadings) };
}
