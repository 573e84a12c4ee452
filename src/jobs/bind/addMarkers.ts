// Puts markers into a page, but only those under which a build leaves the page as it is.

import type { Tag, Value } from '../../base/model/note.js';
import type { Span } from '../../base/model/outline.js';
import { countLeading } from '../../base/text/countLeading.js';
import { lineIn } from '../../base/text/lineAt.js';
import { keepAligned } from '../../engine/markers/alignTable.js';
import { fillMarkers } from '../../engine/markers/fillMarkers.js';
import { findMarkers } from '../../engine/markers/findMarkers.js';
import { markerWriter } from '../../engine/markers/markerWriter.js';
import { pageLines } from '../../markdown/pageLines.js';
import { isMdx } from '../../markdown/regions.js';
import { type Edit, splice } from '../../markdown/splice.js';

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

export function addMarkers(
  page: { path: string; text: string },
  ties: readonly Tie[],
): { text: string; placings: Map<Tie, Placing> } {
  const write = markerWriter(page.text, page.path);
  const drafts = ties.map((tie): Draft => {
    const edits = write(tie.slot, `{@${tie.tag.name} ${tie.tag.argument}}`) ?? [];
    return { tie, line: lineIn(page, tie.slot.end), edits, placing: edits.length > 0 ? 'tied' : 'no place' };
  });
  // One problem hides what a build would do with the other markers, so try again without those that failed.
  for (;;) {
    const kept = drafts.filter(({ placing }) => placing === 'tied');
    const edits = kept.flatMap((draft) => draft.edits);
    const text = withEdits(page, edits);
    tryOut(text, page.path, kept);
    if (kept.every(({ placing }) => placing === 'tied'))
      return { text, placings: new Map(drafts.map(({ tie, placing }) => [tie, placing])) };
  }
}

/** Sets the `placing` of each draft whose marker a build would miss, refuse or act on. */
function tryOut(text: string, path: string, drafts: readonly Draft[]): void {
  const found = findMarkers(text, path);
  const keyOf = (line: number, tag?: Tag): string => `${line} ${tag?.name} ${tag?.argument}`;
  const byKey = new Map(found.markers.map((marker) => [keyOf(marker.line, marker.tags[0]), marker]));
  const markers = drafts.map(({ line, tie }) => byKey.get(keyOf(line, tie.tag)));
  const values = new Map(drafts.map(({ tie }, index) => [markers[index]?.tags[0]?.target ?? '', tie.value]));
  const own = new Set(drafts.map(({ line, tie }) => keyOf(line, tie.tag)));
  const tried = found.markers.filter(({ line, tags }) => own.has(keyOf(line, tags[0])));
  const { corrections, problems } = fillMarkers(text, tried, values);
  const refused = new Set([...found.problems, ...problems].map(({ line }) => line));
  const corrected = new Set(corrections.map(({ marker }) => keyOf(marker.line, marker.tags[0])));
  for (const [index, draft] of drafts.entries()) {
    if (!markers[index] || refused.has(draft.line)) draft.placing = 'no place';
    else if (corrected.has(keyOf(draft.line, draft.tie.tag))) draft.placing = 'spelled otherwise';
  }
}

/** The page with its edits made, and its aligned tables padded again. */
function withEdits({ path, text }: { path: string; text: string }, edits: readonly Edit[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const editsBefore = (offset: number): number => countLeading(sorted, ({ start }) => start < offset);
  const blocks = pageLines(text, isMdx(path)).flatMap((line) => {
    if (line !== line.block[0]) return [];
    const span = { start: line.start, end: (line.block.at(-1) ?? line).end };
    const edited = splice(text, sorted.slice(editsBefore(span.start), editsBefore(span.end + 1)), span);
    return {
      ...span,
      text: line.kind === 'row' ? keepAligned(text.slice(span.start, span.end), edited) : edited,
    };
  });
  return splice(text, blocks);
}
