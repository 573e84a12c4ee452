import { formatPlace } from '../../base/model/diagnostic.js';
import { type FileNotes, type Note, type ValueNote, valuesIn } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { fillValues } from '../../engine/extract/tags/fillValues.js';
import type { Documentation } from '../../engine/generate.js';

/**
 * The head's files, with each broken tag showing what it showed in the base. Left as written, the tag would pass
 * for an edit of the text. A tag that the base lacks is one, and stays.
 */
export function withLastValues(base: Documentation, head: Documentation): Promise<FileNotes[]> {
  const errors = new Set(head.diagnostics.filter(({ severity }) => severity === 'error').map(formatPlace));
  const kept = new Set(head.files.map(({ path }) => path));
  // The files that are gone share one key, since any of them may have been renamed to a new one.
  const earlier = new Map<string | undefined, Note[]>();
  for (const { path, notes } of base.files)
    for (const note of notes)
      if (note.kind === 'value') addTo(earlier, kept.has(path) ? path : undefined, note);

  return Promise.all(
    head.files.map(async (file) => {
      const broken = file.notes.filter(
        (note): note is ValueNote =>
          note.kind === 'value' &&
          !note.found &&
          errors.has(formatPlace({ path: file.path, line: note.line })),
      );
      if (broken.length === 0) return file;
      const values = valuesIn(earlier.get(file.path) ?? earlier.get(undefined) ?? []);
      const standIns = broken.flatMap((tag) => {
        const found = values.get(tag.target);
        return found ? { ...tag, found } : [];
      });
      const rest = file.notes.filter(({ kind }) => kind !== 'value');
      const refilled = await fillValues([...rest, ...standIns], head.project.config.valuesInCode);
      const notes = rest.map((note, index) => joinFills(note, refilled[index] ?? note));
      return { ...file, notes: [...notes, ...file.notes.filter(({ kind }) => kind === 'value')] };
    }),
  );
}

/** A note that was filled twice, which still knows what its author wrote, and all of its values. */
function joinFills(first: Note, second: Note): Note {
  if (!('passage' in first && 'passage' in second)) return second;
  const [one, two] = [first.filled, second.filled];
  if (!one || !two || one === two) return second;
  const origins = two.origins?.map((index) => one.origins?.[index] ?? index);
  return {
    ...second,
    filled: { ...two, ...one, ...(origins && { origins }), values: [...one.values, ...two.values] },
  };
}
