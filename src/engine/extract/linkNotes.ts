import type { FileNotes, Note, Value } from '../../base/model/note.js';
import { joinPath } from '../../base/text/paths.js';
import type { ActiveDialect } from './activeDialects.js';
import { outlineNotes } from './outlineNotes.js';

/** Lets each dialect resolve what its files say about each other, and applies its `folder` setting. */
export async function linkNotes(
  extracted: readonly FileNotes[],
  dialects: readonly ActiveDialect[],
): Promise<FileNotes[]> {
  const files: FileNotes[] = [];
  for (const file of extracted) files.push(file.values?.size ? await withValues(file, file.values) : file);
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

async function withValues(file: FileNotes, values: ReadonlyMap<string, Value>): Promise<FileNotes> {
  const { fillValues } = await import('./tags/fillValues.js');
  const notes = await Promise.all(file.notes.map((note) => fillValues(note, values)));
  return { ...file, notes: await outlineNotes(notes) };
}

function inFolder(note: Note, folder: string): Note {
  if (note.kind === 'section') return { ...note, book: { ...note.book, folder: joinPath(folder) } };
  return note.kind === 'prose'
    ? { ...note, page: { ...note.page, path: joinPath(folder, note.page.path) } }
    : note;
}
