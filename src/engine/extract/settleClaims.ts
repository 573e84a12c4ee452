import type { Note, SectionNote } from '../../base/model/note.js';

/**
 * Gives a comment that several dialects can read to the one that is surest of it, or else to the one
 * listed first. What the others have to say about that comment is dropped.
 */
export function settleClaims(notes: Record<string, Note[]>): Record<string, Note[]> {
  const entries = Object.entries(notes);
  if (entries.length < 2) return notes;
  const owners = new Map<number, { dialect: string; note: SectionNote }>();
  const lenient = new Map<number, SectionNote>();
  for (const [dialect, own] of entries) {
    for (const note of own) {
      if (note.kind !== 'section') continue;
      if (note.duplicates === 'warn') lenient.set(note.line, note);
      const rival = owners.get(note.line);
      if (rival && (rival.dialect === dialect || (rival.note.claim ?? 0) >= (note.claim ?? 0))) continue;
      for (let line = note.line; line <= note.endLine; line++) owners.set(line, { dialect, note });
    }
  }
  const kept = entries.map(
    ([dialect, own]) =>
      [
        dialect,
        own
          .filter((note) => note.kind === 'prose' || (owners.get(note.line)?.dialect ?? dialect) === dialect)
          .map((note) => (note.kind === 'section' ? reconciled(note, lenient.get(note.line)) : note)),
      ] as const,
  );
  return Object.fromEntries(kept.filter(([, own]) => own.length > 0));
}

/**
 * A reference means the same whichever dialect gets its comment: `2.0` is the section `2` if the other
 * reads it so, and repeating it is fatal only in a comment that is surely the strict dialect's.
 */
function reconciled(note: SectionNote, other: SectionNote | undefined): SectionNote {
  if (!other || note.duplicates !== 'error' || note.role !== 'base') return note;
  if (note.id.replace(/(?:\.0)+$/, '') !== other.id) return note;
  return {
    ...note,
    id: other.id,
    steps: note.id === other.id ? note.steps : other.steps,
    duplicates: note.examples.length > 0 ? 'error' : 'warn',
  };
}
