import { describedIn, markdownOf } from '../../../base/model/details.js';
import {
  isUnsettled,
  type Note,
  type ProblemNote,
  problem,
  type ValueNote,
} from '../../../base/model/note.js';
import { rememberNothing } from '../../../base/model/remember.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import { dotNameRefusal } from '../../../repository/traverse/uses.js';
import { outlineNotes } from '../outlineNotes.js';
import { citedFile, type Library, refused } from './citedFile.js';
import { codeTags } from './codeTags.js';
import { fillValues } from './fillValues.js';
import type { TagSettings } from './settleTag.js';
import { slipsIn, type ValueTag, valueTags } from './valueTags.js';

/** Ends the attempt to settle a tag with its own file alone. */
class NeedsOtherFile extends Error {}

/** A file's notes with their tags. If no tag needs another file, the notes are filled here, and so cached with their values. */
export async function withTags(
  notes: readonly Note[],
  file: FoundFile,
  { bytes, text }: { bytes: Buffer; text: string },
  settings: TagSettings,
): Promise<Note[]> {
  const lines = text.split('\n');
  const uses = (await Promise.all(notes.map((note) => usesIn(note, lines, settings)))).flat();
  const all = await outlineNotes(notes, text);
  if (uses.length === 0) return fillValues(all, settings.fillsCode);

  const { settleTag } = await import('./settleTag.js');
  const library = ownFileOnly(file, bytes);
  for (const use of uses) {
    try {
      if (use.kind === 'problem') all.push(use);
      else all.push(...(await settleTag(use, file.path, library, settings)));
    } catch (error) {
      if (!(error instanceof NeedsOtherFile)) throw error;
      all.push(use);
    }
  }
  return all.some(isUnsettled) ? all : fillValues(all, settings.fillsCode);
}

function ownFileOnly({ path, rootPath }: FoundFile, bytes: Buffer): Library {
  // An imported dot file gives its comments, but not the values in its code.
  const refusal = dotNameRefusal(rootPath, 'value');
  const own = refusal ? refused(refusal) : citedFile(path, bytes, rememberNothing);
  const giveUp = (): Promise<never> => Promise.reject(new NeedsOtherFile());
  return {
    own: async () => own,
    named: giveUp,
    at: giveUp,
    beside: giveUp,
    endingIn: giveUp,
    allEndingIn: giveUp,
  };
}

async function usesIn(
  note: Note,
  source: readonly string[],
  { computes, fillsCode }: TagSettings,
): Promise<(ValueNote | ProblemNote)[]> {
  if (!('passage' in note)) return [];
  const { text, lines } = note.passage;
  const tagsIn = async (markdown: string, isInline = false): Promise<ValueTag[]> => [
    ...valueTags(markdown, isInline),
    ...(fillsCode ? await codeTags(markdown) : []),
  ];
  const tags = (await tagsIn(text)).map((tag) => ({ ...tag, line: lines[tag.index] ?? 1 }));
  const slips = slipsIn(text, fillsCode).map(({ index, message }) =>
    problem('warning', lines[index] ?? 1, message),
  );
  if (note.kind === 'section') {
    // Titles and details do not say where they stand.
    const comment = source.slice(note.line - 1, note.endLine);
    const lineOf = (tag: string): number =>
      note.line +
      Math.max(
        0,
        comment.findIndex((line) => line.includes(tag)),
      );
    for (const written of [note.title, ...describedIn(note.details).map(markdownOf)]) {
      for (const tag of await tagsIn(written, true))
        tags.push({ ...tag, line: lineOf(written.slice(tag.start, tag.end)) });
      for (const { message, whole } of slipsIn(written, fillsCode))
        slips.push(problem('warning', lineOf(whole), message));
    }
  }
  const uses = tags.map(({ name, argument, target, line, fault, misplaced }): ValueNote | ProblemNote =>
    fault
      ? { ...problem(computes ? 'error' : 'warning', line, fault), ...(misplaced && { misplaced }) }
      : { kind: 'value', name, argument, target, line },
  );
  return [...uses, ...slips];
}
