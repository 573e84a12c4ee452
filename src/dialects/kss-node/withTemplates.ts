import type { AttachNote, Example, FileNotes, SectionNote, SourceLine } from '../../base/model/note.js';
import { fillPlaceholder } from '../../base/text/modifierMarkup.js';
import { example } from '../shared/sectionNote.js';

/** A section may have only the file that shows its template in use. */
export function templateRequest({ text, line }: SourceLine): AttachNote {
  return { kind: 'attach', target: text, fallback: text.replace(/[^/\\]*$/, 'kss-example-$&'), line };
}

export function templateExample(template: string, more: Partial<Example> = {}): Example {
  const code = fillPlaceholder(template, '');
  return example(code ?? template, code === undefined ? more : { ...more, template });
}

/** Puts the text of each template file in place of its name. */
export function withTemplates(file: FileNotes): FileNotes {
  const filled = (note: SectionNote): SectionNote => {
    const found = note.examples.map(({ options }) => file.attachments.get(String(options.file)));
    if (!found.some(Boolean)) return note;
    return {
      ...note,
      examples: note.examples.map((old, index) =>
        found[index] && !found[index].guess
          ? templateExample(found[index].text.trim(), { options: old.options })
          : old,
      ),
      templates: (note.templates ?? []).map((old, index) =>
        found[index] ? { ...found[index], line: 1 } : old,
      ),
    };
  };
  return { ...file, notes: file.notes.map((note) => (note.kind === 'section' ? filled(note) : note)) };
}
