import type { ExtractedFile, FileNotes, Note } from '../model/note.js';
import { joinPath } from '../text/paths.js';
import type { ActiveDialect } from './activeDialects.js';
import { outlineNotes } from './outlineNotes.js';

export function loadNotes({
  path,
  layer,
  external,
  findings,
  problems,
  targets,
  attachments,
}: ExtractedFile): FileNotes {
  const notes = [...findings.notes(), ...problems];
  return { path, layer, external, dialect: findings.dialect, notes, targets, attachments };
}

/** Lets each dialect resolve what its files say about each other, and applies its `folder` setting. */
export async function linkNotes(
  extracted: readonly ExtractedFile[],
  dialects: readonly ActiveDialect[],
): Promise<FileNotes[]> {
  const files = extracted.map(loadNotes);
  for (const [index, { values }] of extracted.entries()) {
    const file = files[index] as FileNotes;
    if (!values?.size) continue;
    const { fillValues } = await import('./fillValues.js');
    file.notes = await outlineNotes(file.notes.map((note) => fillValues(note, values)));
  }
  const linked = new Map<FileNotes, FileNotes>();
  for (const { name, dialect, options } of dialects) {
    const { folder } = options;
    if (!dialect.link && folder === undefined) continue;
    const own = files.filter((file) => file.dialect === name);
    for (const [index, file] of (dialect.link?.(own) ?? own).entries()) {
      const notes = await outlineNotes(file.notes);
      linked.set(own[index] as FileNotes, {
        ...file,
        notes: folder === undefined ? notes : notes.map((note) => inFolder(note, folder)),
      });
    }
  }
  return files.map((file) => linked.get(file) ?? file);
}

function inFolder(note: Note, folder: string): Note {
  if (note.kind === 'section') return { ...note, book: { ...note.book, folder: joinPath(folder) } };
  return note.kind === 'prose'
    ? { ...note, page: { ...note.page, path: joinPath(folder, note.page.path) } }
    : note;
}
