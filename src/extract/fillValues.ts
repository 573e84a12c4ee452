import { splice } from '../markdown/splice.js';
import { valueAsMarkdown, valueTags } from '../markdown/valueTags.js';
import { describedIn, markdownOf, withMarkdown } from '../model/details.js';
import type { Filled, Note, Value } from '../model/note.js';

/** The note with its `{@value}` tags replaced. A tag whose value was not found stays. */
export function fillValues(note: Note, values: ReadonlyMap<string, Value>): Note {
  if (!('passage' in note)) return note;
  const { text, lines } = note.passage;
  const others = note.kind === 'section' ? [note.title, ...describedIn(note.details).map(markdownOf)] : [];
  const used: Filled['values'] = [text, ...others].flatMap(valueTags).flatMap(({ target, index }) => {
    const value = values.get(target);
    return value ? { ...value, target, at: lines[index] ?? 1 } : [];
  });
  if (used.length === 0) return note;

  const fill = (written: string, show = valueAsMarkdown): string =>
    splice(
      written,
      valueTags(written).flatMap((tag) => {
        const value = values.get(tag.target);
        return value ? { ...tag, text: show(value, written, tag) } : [];
      }),
    );
  const passage = { text: fill(text), lines };
  if (note.kind === 'prose') return { ...note, passage, filled: { written: text, values: used } };
  return {
    ...note,
    passage,
    // A title is plain text until it is rendered.
    title: fill(note.title, (value) => value.text),
    body: fill(note.body),
    details: withMarkdown(note.details, (item) => fill(markdownOf(item))),
    filled: { written: note.body, values: used },
  };
}
