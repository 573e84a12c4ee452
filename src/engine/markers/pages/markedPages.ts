import type { Diagnostic } from '../../../base/model/diagnostic.js';
import type { FileNotes, Note } from '../../../base/model/note.js';
import type { Remember } from '../../../base/model/remember.js';
import { addTo } from '../../../base/text/addTo.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import type { Gate } from '../../../repository/traverse/gate.js';
import type { ActiveDialect } from '../../extract/activeDialects.js';
import { GatedFiles } from '../../extract/tags/gatedFiles.js';
import type { ValueTag } from '../../extract/tags/valueTags.js';
import type { Marker } from '../marker.js';
import { PLAIN_NUMBER } from '../slots/fitNumber.js';
import { fillWhatFits } from './fillPage.js';
import { addInputs, type SettledPage, settlePage } from './settlePage.js';
import { type Marking, noMarking, type TaggedPages } from './taggedPages.js';

interface Surroundings {
  workspace: Workspace;
  gate: Gate;
  remember: Remember;
  dialects: readonly ActiveDialect[];
  files: FileNotes[];
  /** Extracts the notes again, with these texts in the place of their files. */
  extractWith(texts: ReadonlyMap<string, string>): Promise<FileNotes[]>;
}

/** Settles the markers of the pages. Where a page also gives notes, those are of its filled text, so that one run is enough. */
export async function withMarkedPages(
  found: TaggedPages,
  { workspace, gate, remember, dialects, files, extractWith }: Surroundings,
): Promise<Marking & { files: FileNotes[]; problems: Diagnostic[] }> {
  const gated = new GatedFiles(gate, workspace, remember);
  const notesByPath = new Map<string, Note[][]>();
  for (const { path, notes } of files) addTo(notesByPath, path, notes);

  const { marked, markerInputs } = noMarking(found);
  const problems: Diagnostic[] = [];
  const filledSources = new Map<string, string>();
  for (const tagged of found.tagged) {
    const notes = notesByPath.get(tagged.file.path)?.flat() ?? [];
    const settled = await withoutNotesTags(await settlePage(tagged, gated, dialects), notes);
    const { filled, problems: own, inputs, ...page } = settled;
    addInputs(markerInputs, inputs);
    for (const { severity, line, message } of own)
      problems.push({ severity, path: page.path, line, message });
    if (page.markers.length > 0) marked.push(page);
    if (notes.length > 0 && filled !== page.text) filledSources.set(page.path, filled);
  }
  const current = filledSources.size > 0 ? await extractWith(filledSources) : files;
  const blocks = new Set(
    marked.flatMap(({ path, markers }) =>
      markers.flatMap(({ form, text, tags }) =>
        form === 'table' || form === 'snippet'
          ? tags.map(({ start, end }) => `${path} ${text.slice(start, end)}`)
          : [],
      ),
    ),
  );
  // To a note, the tag of a marked table or fence is one that lacks a line of its own.
  for (const file of current)
    file.notes = file.notes.filter(
      (note) =>
        note.kind !== 'problem' || !blocks.has(`${file.path} ${note.message.split(' must stand ')[0]}`),
    );
  return { marked, markerInputs, files: current, problems };
}

/**
 * Notes may have tags in any comment, and report their own problems. So among notes, a comment that may be
 * an ordinary one never fails as a marker, and never puts a number in the place of a word.
 */
async function withoutNotesTags(page: SettledPage, notes: readonly Note[]): Promise<SettledPage> {
  const inNotes = new Set(notes.flatMap((note) => ('passage' in note ? note.passage.lines : [])));
  if (inNotes.size === 0) return page;
  const { text } = page;
  const isSure = ({ form, slot, line }: Marker): boolean =>
    !inNotes.has(line) ||
    (form === 'value' ? /[\d`]/.test(text.slice(slot.start, slot.end)) : form !== 'line');
  const isNumber = ({ target }: ValueTag): boolean => PLAIN_NUMBER.test(page.values.get(target)?.text ?? '');
  const markers = page.markers.filter(
    (marker) => isSure(marker) || marker.form === 'line' || !marker.tags.some(isNumber),
  );
  const targets = new Set(markers.flatMap(({ tags }) => tags.map(({ target }) => target)));
  const values = new Map([...page.values].filter(([target]) => targets.has(target)));
  const sure = new Set(markers.filter(isSure).map(({ line }) => line));
  return {
    ...page,
    markers,
    values,
    filled: (await fillWhatFits(text, markers, values)).text,
    problems: page.problems.filter(({ line }) => sure.has(line) || !inNotes.has(line)),
  };
}
