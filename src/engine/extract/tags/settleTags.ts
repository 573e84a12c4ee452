import {
  type FileNotes,
  type ProblemNote,
  type ValueInputs,
  type ValueNote,
  waitsForOtherFiles,
} from '../../../base/model/note.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import { fillValues } from './fillValues.js';
import type { GatedFiles } from './gatedFiles.js';
import { settleTag, type TagSettings } from './settleTag.js';

/** The tags of any file with what was found for them, in order, and the files whose change may alter that. */
export async function settleTags(
  tags: readonly ValueNote[],
  file: FoundFile,
  gated: GatedFiles,
  settings: TagSettings,
): Promise<{ tags: ValueNote[]; problems: ProblemNote[]; inputs: ValueInputs }> {
  const inputs: ValueInputs = { files: new Set(), folders: new Set(), endings: new Set() };
  const library = gated.libraryFor(file, inputs);
  const results = [];
  for (const tag of tags) results.push(await settleTag(tag, file.path, library, settings));
  return {
    tags: results.map(([tag]) => tag),
    problems: results.flatMap(([, ...problems]) => problems),
    inputs,
  };
}

/** Settles the tags in a file's notes that had to wait for other files, and fills in all its values. */
export async function finishNotes(
  from: FileNotes,
  file: FoundFile,
  gated: GatedFiles,
  settings: TagSettings,
): Promise<void> {
  const { tags, problems, inputs } = await settleTags(
    from.notes.filter(waitsForOtherFiles),
    file,
    gated,
    settings,
  );
  let next = 0;
  const notes = from.notes.map((note) => (waitsForOtherFiles(note) ? (tags[next++] as ValueNote) : note));
  from.notes = await fillValues([...notes, ...problems]);
  from.valueInputs = inputs;
}
