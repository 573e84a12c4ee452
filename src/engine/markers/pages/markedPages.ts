import type { Diagnostic } from '../../../base/model/diagnostic.js';
import type { FileNotes, Note, ProblemNote } from '../../../base/model/note.js';
import type { Remember } from '../../../base/model/remember.js';
import { addTo } from '../../../base/text/addTo.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import type { Gate } from '../../../repository/traverse/gate.js';
import { GatedFiles } from '../../extract/tags/gatedFiles.js';
import { type MoveSettings, suggestMovedNames } from '../../extract/tags/movedNames.js';
import { settlePage } from './settlePage.js';
import { type Marking, noMarking, type TaggedPages } from './taggedPages.js';

interface Surroundings extends MoveSettings {
  gate: Gate;
  remember: Remember;
  files: FileNotes[];
  /** Extracts the notes again, with these texts in the place of their files. */
  extractWith(texts: ReadonlyMap<string, string>): Promise<FileNotes[]>;
}

/** Settles the markers of the pages. Where a page also gives notes, those are of its filled text, so that one run is enough. */
export async function withMarkedPages(
  found: TaggedPages,
  { workspace, gate, remember, dialects, files, extractWith, searchWords }: Surroundings,
): Promise<Marking & { files: FileNotes[]; problems: Diagnostic[] }> {
  const gated = new GatedFiles(gate, workspace, remember);
  const notesByPath = new Map<string, Note[][]>();
  for (const { path, notes } of files) addTo(notesByPath, path, notes);

  const marking = noMarking(found);
  const reported: { from: FoundFile; notes: ProblemNote[] }[] = [];
  const filledSources = new Map<string, string>();
  /** The tags of marked tables and fences. To a note, each is one that lacks a line of its own. */
  const blockTags = new Set<string>();
  for (const { file, text } of found.tagged) {
    const { path } = file;
    const notes = notesByPath.get(path)?.flat() ?? [];
    const noteLines = new Set(notes.flatMap((note) => ('passage' in note ? note.passage.lines : [])));
    marking.markerInputs.files.add(path);
    const library = gated.libraryFor(file, marking.markerInputs);
    const { page, problems: own } = await settlePage(text, noteLines, { path, library, dialects });
    reported.push({ from: file, notes: own });
    if (page.markers.length > 0) marking.marked.push(page);
    if (notes.length > 0 && page.filled.text !== text) filledSources.set(path, page.filled.text);
    for (const { form, text: said } of page.markers)
      if (form === 'table' || form === 'snippet') blockTags.add(`${path} ${said}`);
  }
  await suggestMovedNames(reported, gated, {
    workspace,
    dialects,
    searchWords,
    computes: true,
    isMarker: true,
  });
  const problems = reported.flatMap(({ from: { path }, notes }) =>
    notes.map(({ severity, line, message }) => ({ severity, path, line, message })),
  );
  const current = filledSources.size > 0 ? await extractWith(filledSources) : files;
  for (const file of current)
    file.notes = file.notes.filter(
      (note) => note.kind !== 'problem' || !blockTags.has(`${file.path} ${note.misplaced}`),
    );
  return { ...marking, files: current, problems };
}
