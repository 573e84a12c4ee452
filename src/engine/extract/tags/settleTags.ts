import { isUnsettled, type Note, type ValueInputs } from '../../../base/model/note.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import type { GatedFiles } from './gatedFiles.js';
import { settleTag, type TagSettings } from './settleTag.js';

/**
 * Settles the unsettled tags in a list, for any file. Each keeps its place, and their problems go at the end.
 * Watch the `inputs` of all calls together, since a search that tags share is recorded only for the first.
 */
export async function settleTags(
  tags: readonly Note[],
  file: FoundFile,
  gated: GatedFiles,
  settings: TagSettings,
): Promise<{ notes: Note[]; inputs: ValueInputs }> {
  const inputs: ValueInputs = { files: new Set(), folders: new Set(), endings: new Set() };
  const library = gated.libraryFor(file, inputs);
  const notes = [...tags];
  for (const [index, tag] of tags.entries()) {
    if (!isUnsettled(tag)) continue;
    const [settled, ...problems] = await settleTag(tag, file.path, library, settings);
    notes[index] = settled;
    notes.push(...problems);
  }
  return { notes, inputs };
}
