import { toSourceLines } from '../../base/model/note.js';
import type { Origin, Section } from '../../base/model/page.js';
import { isBlank } from '../../base/text/indentation.js';
import { textOf } from '../entries.js';

/** One comment, or the part of it that belongs to one section. */
export interface SectionNote {
  origin: Origin;
  /** All that it says, with its heading and examples. */
  text: string;
  /** What a review shows of it. */
  words: string;
  first: number;
  last: number;
}

const HEADING = /^ {0,3}#{1,6} +(.*)\n*/;

/** The comments that a section is made of, in the files that pass a test. */
export function notesOf(section: Section, isWanted: (origin: Origin) => boolean): SectionNote[] {
  if (section.layers.length > 0)
    return section.layers
      .filter(({ applied, origin }) => applied && isWanted(origin))
      .map(({ origin, note }) => ({
        origin,
        text: `${note.title}\n${textOf(note)}`,
        words: note.passage.text.trim() || note.title,
        first: note.line,
        last: note.endLine,
      }));

  const origins = new Map(section.origins.filter(isWanted).map((origin) => [origin.path, origin]));
  const notes: SectionNote[] = [];
  for (const passage of section.passages) {
    const origin = origins.get(passage.path);
    if (!origin) continue;
    let open: SectionNote | undefined;
    for (const { text, line } of toSourceLines(passage)) {
      if (open && line >= open.first && line <= open.last + 1) {
        open.text += `\n${text}`;
        open.last = Math.max(open.last, line);
      } else if (!isBlank(text)) {
        open = { origin: { ...origin, line }, text, words: '', first: line, last: line };
        notes.push(open);
      }
    }
  }
  for (const note of notes)
    note.words = note.text.replace(HEADING, '').trim() || note.text.replace(HEADING, '$1');
  return notes;
}
