import { describedIn, markdownOf, withMarkdown } from '../../../base/model/details.js';
import { type Filled, type Note, type Value, valuesIn } from '../../../base/model/note.js';
import { splice } from '../../../markdown/splice.js';
import { outlineNotes } from '../outlineNotes.js';
import { fillTags, tagsToFill } from './fillTags.js';

/** A file's notes, with the values of the settled tags among them filled in. A tag whose value was not found stays. */
export async function fillValues(notes: Note[]): Promise<Note[]> {
  const values = valuesIn(notes);
  return values.size === 0
    ? notes
    : outlineNotes(await Promise.all(notes.map((note) => filled(note, values))));
}

async function filled(note: Note, values: ReadonlyMap<string, Value>): Promise<Note> {
  if (!('passage' in note)) return note;
  const { text, lines } = note.passage;
  const others = note.kind === 'section' ? [note.title, ...describedIn(note.details).map(markdownOf)] : [];
  const tags = tagsToFill(text, values);
  const used: Filled['values'] = [...tags, ...others.flatMap((each) => tagsToFill(each, values, true))].map(
    ({ value, target, index }) => ({ ...value, target, at: lines[index] ?? 1 }),
  );
  if (used.length === 0) return note;

  const { text: filledText, origins } = await fillTags(text, tags);
  const passage = { text: filledText, lines: origins.flatMap((index) => lines[index] ?? []) };
  if (note.kind === 'prose') return { ...note, passage, filled: { written: text, origins, values: used } };

  const fill = async (written: string, isInline: boolean): Promise<string> =>
    (await fillTags(written, tagsToFill(written, values, isInline))).text;
  const inDetails = new Map<string, string>();
  for (const written of describedIn(note.details).map(markdownOf))
    inDetails.set(written, await fill(written, true));
  // A title is plain text until it is rendered.
  const inTitle = tagsToFill(note.title, values, true).map((tag) => ({ ...tag, text: tag.value.text }));
  return {
    ...note,
    passage,
    title: splice(note.title, inTitle),
    body: await fill(note.body, false),
    details: withMarkdown(note.details, (item) => inDetails.get(markdownOf(item)) ?? markdownOf(item)),
    filled: { written: note.body, values: used, ...(used.length > tags.length && { details: note.details }) },
  };
}
