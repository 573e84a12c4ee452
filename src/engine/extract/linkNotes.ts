import type { FileNotes, Note } from '../../base/model/note.js';
import { joinPath } from '../../base/text/paths.js';
import type { ActiveDialect } from './activeDialects.js';
import { outlineNotes } from './outlineNotes.js';

/** Lets each dialect resolve what its files say about each other, and applies its `folder` setting. */
export async function linkNotes(
  files: readonly FileNotes[],
  dialects: readonly ActiveDialect[],
): Promise<FileNotes[]> {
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
