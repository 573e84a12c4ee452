import { describedIn, markdownOf } from '../../base/model/details.js';
import type { Note, Passage, ProseNote, SectionNote } from '../../base/model/note.js';
import { closeHtml } from '../../markdown/html/openHtml.js';
import { mayHoldAny, outline } from '../../markdown/outline/outline.js';
import { stretchesOf } from '../../markdown/outline/stretches.js';

/**
 * Makes a file's notes ready to stand among others: their HTML is closed, and they have their outlines.
 * What is done already is left alone. `source` is the file's text, where that is at hand.
 */
export async function outlineNotes(given: readonly Note[], source = ''): Promise<Note[]> {
  const notes = [...given];
  for (const group of groupsOf(given)) {
    const own = group.map((index) => given[index] as ProseNote | SectionNote);
    const closed = await closeHtml(own.map(({ passage }) => passage));
    notes.push(...(closed?.problems ?? []));
    for (const [place, note] of own.entries()) {
      // A description's headings are nested under its section's. Prose keeps its own, and is cut at them.
      const passage = await withOutline(closed?.passages[place] ?? note.passage, note.kind === 'section');
      notes[group[place] as number] =
        note.kind === 'prose' ? { ...note, passage, stretches: stretchesOf(passage) } : { ...note, passage };
    }
  }
  for (const [index, note] of notes.entries()) {
    const texts = note.kind === 'section' ? describedIn(note.details).map(markdownOf) : [];
    const linked = texts.filter((text) => mayHoldAny(text, false));
    if (note.kind === 'section' && linked.length > 0)
      notes[index] = {
        ...note,
        asides: await Promise.all(linked.map((text) => asideOf(text, note, source))),
      };
  }
  return notes;
}

/** The positions of the notes that lack an outline. A file's running prose may open an element before an import and close it after. */
function groupsOf(notes: readonly Note[]): number[][] {
  const running: number[] = [];
  const groups = [running];
  for (const [index, note] of notes.entries()) {
    if (!('passage' in note) || note.passage.outline) continue;
    if (note.kind === 'prose' && !note.position) running.push(index);
    else groups.push([index]);
  }
  return running.length > 0 ? groups : groups.slice(1);
}

/** Details do not say where they stand, so the text is looked for in the comment. */
async function asideOf(
  text: string,
  { asides, line, endLine }: SectionNote,
  source: string,
): Promise<Passage> {
  const known = asides?.find((aside) => aside.text === text);
  if (known) return known;
  const comment = source.split('\n', endLine).slice(line - 1);
  const lines = text.split('\n').map(
    (part) =>
      line +
      Math.max(
        0,
        comment.findIndex((each) => each.includes(part.trim().slice(-20))),
      ),
  );
  return withOutline({ text, lines }, false);
}

export async function withOutline<T extends Passage>(passage: T, withHeadings: boolean): Promise<T> {
  return { ...passage, outline: await outline(passage.text, withHeadings) };
}
