import type { Note, SectionNote } from '../model/note.js';

/**
 * Gives a comment that several dialects can read to the one that is surest of it, or else to the one
 * listed first. What the others have to say about that comment is dropped.
 */
export function settleClaims(notes: Record<string, Note[]>): Record<string, Note[]> {
  const entries = Object.entries(notes);
  if (entries.length < 2) return notes;
  const owners = new Map<number, { dialect: string; note: SectionNote }>();
  for (const [dialect, own] of entries) {
    for (const note of own) {
      if (note.kind !== 'section') continue;
      const rival = owners.get(note.line);
      if (rival && (rival.dialect === dialect || (rival.note.claim ?? 0) >= (note.claim ?? 0))) continue;
      for (let line = note.line; line <= note.endLine; line++) owners.set(line, { dialect, note });
    }
  }
  const kept = entries.map(
    ([dialect, own]) =>
      [
        dialect,
        own.filter(
          (note) => note.kind === 'prose' || (owners.get(note.line)?.dialect ?? dialect) === dialect,
        ),
      ] as const,
  );
  return Object.fromEntries(kept.filter(([, own]) => own.length > 0));
}
