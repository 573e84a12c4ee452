import { describedIn, markdownOf, withMarkdown } from '../../../base/model/details.js';
import { type Filled, type Note, problem, type Value, valuesIn } from '../../../base/model/note.js';
import { splice } from '../../../markdown/splice.js';
import { outlineNotes } from '../outlineNotes.js';
import { type FilledCode, fillCode } from './codeTags.js';
import { fillTags, tagsToFill } from './fillTags.js';

/** A file's notes, with the values of the settled tags among them filled in. A tag whose value was not found stays. */
export async function fillValues(notes: Note[], fillsCode = false): Promise<Note[]> {
  const values = valuesIn(notes);
  if (values.size === 0 && !fillsCode) return notes;
  const results = await Promise.all(notes.map((note) => filled(note, values, fillsCode)));
  return outlineNotes([...results.map(([note]) => note), ...results.flatMap(([, ...problems]) => problems)]);
}

/** The note, and then its problems. */
async function filled(
  note: Note,
  values: ReadonlyMap<string, Value>,
  fillsCode: boolean,
): Promise<[Note, ...Note[]]> {
  if (!('passage' in note)) return [note];
  const { text, lines } = note.passage;
  // Code is filled first. That moves no line, and what it writes stays code.
  const withCode = async (written: string): Promise<FilledCode> =>
    fillsCode ? fillCode(written, values) : { text: written, used: [], warnings: [] };
  const texts = [
    text,
    ...(note.kind === 'section' ? [note.title, ...describedIn(note.details).map(markdownOf)] : []),
  ];
  const parts = await Promise.all(
    texts.map(async (written, place) => {
      const code = await withCode(written);
      return { ...code, written, tags: tagsToFill(code.text, values, place > 0) };
    }),
  );
  const lineOf = (index: number): number => lines[index] ?? ('line' in note ? note.line : 1);
  const problems = parts.flatMap(({ warnings }) =>
    warnings.map(({ index, message }) => problem('warning', lineOf(index), message)),
  );
  const used: Filled['values'] = parts
    .flatMap((part) => [...part.tags, ...part.used])
    .map(({ value, target, index }) => ({ ...value, target, at: lines[index] ?? 1 }));
  const [main, title, ...details] = parts;
  const isChanged = (part: (typeof parts)[number]): boolean =>
    part.tags.length > 0 || part.text !== part.written;
  if (!main || !parts.some(isChanged)) return [note, ...problems];

  const { text: filledText, origins } = await fillTags(main.text, main.tags);
  const passage = { text: filledText, lines: origins.flatMap((index) => lines[index] ?? []) };
  if (note.kind === 'prose')
    return [{ ...note, passage, filled: { written: text, origins, values: used } }, ...problems];

  const inDetails = new Map<string, string>();
  for (const each of details) inDetails.set(each.written, (await fillTags(each.text, each.tags)).text);
  const body = (await withCode(note.body)).text;
  // A title is plain text until it is rendered.
  const inTitle = title?.tags.map((tag) => ({ ...tag, text: tag.value.text })) ?? [];
  const section: Note = {
    ...note,
    passage,
    title: splice(title?.text ?? note.title, inTitle),
    body: (await fillTags(body, tagsToFill(body, values))).text,
    details: withMarkdown(note.details, (item) => inDetails.get(markdownOf(item)) ?? markdownOf(item)),
    filled: {
      written: note.body,
      values: used,
      ...(parts.slice(1).some(isChanged) && { details: note.details }),
    },
  };
  return [section, ...problems];
}
