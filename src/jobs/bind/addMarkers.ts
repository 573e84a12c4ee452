// Puts markers into a page, but only those under which a build leaves the page as it is.

import type { Tag, Value } from '../../base/model/note.js';
import type { Span } from '../../base/model/outline.js';
import { lineIn } from '../../base/text/lineAt.js';
import { keepAligned } from '../../engine/markers/alignTable.js';
import { fillMarkers } from '../../engine/markers/fillMarkers.js';
import { findMarkers } from '../../engine/markers/findMarkers.js';
import { markerWriter } from '../../engine/markers/markerWriter.js';
import { type Edit, splice } from '../../markdown/splice.js';
import { DELIMITER_ROW } from './findPassages.js';

export interface Tie {
  slot: Span;
  tag: Tag;
  value: Value;
}

export type Placing = 'tied' | 'spelled otherwise' | 'no place';

interface Draft {
  tie: Tie;
  line: number;
  edits: Edit[];
  placing: Placing;
}

export async function addMarkers(
  page: { path: string; text: string },
  ties: readonly Tie[],
): Promise<{ text: string; placings: Map<Tie, Placing> }> {
  const write = markerWriter(page.text, page.path);
  const drafts = ties.map((tie): Draft => {
    const edits = write(tie.slot, `{@${tie.tag.name} ${tie.tag.argument}}`) ?? [];
    return { tie, line: lineIn(page, tie.slot.end), edits, placing: edits.length > 0 ? 'tied' : 'no place' };
  });
  // One problem hides what a build would do with the other markers, so try again without those that failed.
  for (;;) {
    const kept = drafts.filter(({ placing }) => placing === 'tied');
    const edits = kept.flatMap((draft) => draft.edits);
    const text = withTablesAligned(page.text, splice(page.text, edits));
    await tryOut(text, page.path, kept);
    if (kept.every(({ placing }) => placing === 'tied'))
      return { text, placings: new Map(drafts.map(({ tie, placing }) => [tie, placing])) };
  }
}

/** Sets the `placing` of each draft whose marker a build would miss, refuse or act on. */
async function tryOut(text: string, path: string, drafts: readonly Draft[]): Promise<void> {
  const found = await findMarkers(text, path);
  const keyOf = (line: number, tag?: Tag): string => `${line} ${tag?.name} ${tag?.argument}`;
  const byKey = new Map(found.markers.map((marker) => [keyOf(marker.line, marker.tags[0]), marker]));
  const markers = drafts.map(({ line, tie }) => byKey.get(keyOf(line, tie.tag)));
  const values = new Map(drafts.map(({ tie }, index) => [markers[index]?.tags[0]?.target ?? '', tie.value]));
  const own = new Set(drafts.map(({ line, tie }) => keyOf(line, tie.tag)));
  const tried = found.markers.filter(({ line, tags }) => own.has(keyOf(line, tags[0])));
  const { corrections, problems } = await fillMarkers(text, tried, values);
  const refused = new Set([...found.problems, ...problems].map(({ line }) => line));
  const corrected = new Set(corrections.map(({ marker }) => keyOf(marker.line, marker.tags[0])));
  for (const [index, draft] of drafts.entries()) {
    if (!markers[index] || refused.has(draft.line)) draft.placing = 'no place';
    else if (corrected.has(keyOf(draft.line, draft.tie.tag))) draft.placing = 'spelled otherwise';
  }
}

/** Markers add no line, so a table has the same lines in both texts. */
function withTablesAligned(before: string, after: string): string {
  const [old, lines] = [before.split('\n'), after.split('\n')];
  for (let head = 0; head < old.length; head++) {
    if (!old[head]?.includes('|') || !DELIMITER_ROW.test(old[head + 1] ?? '')) continue;
    let end = head + 1;
    while (old[end]?.includes('|')) end++;
    const aligned = keepAligned(old.slice(head, end).join('\n'), lines.slice(head, end).join('\n'));
    for (const [index, line] of aligned.split('\n').entries()) lines[head + index] = line;
    head = end;
  }
  return lines.join('\n');
}
