// Puts markers into a page, but only those under which a build leaves the page as it is.

import type { Tag, Value } from '../../base/model/note.js';
import { countLeading } from '../../base/text/countLeading.js';
import { lineIn } from '../../base/text/lineAt.js';
import { keepAligned } from '../../engine/markers/alignTable.js';
import { fillMarkers } from '../../engine/markers/fillMarkers.js';
import { findMarkers } from '../../engine/markers/findMarkers.js';
import { markerWriter } from '../../engine/markers/markerWriter.js';
import { pageLines } from '../../markdown/pageLines.js';
import { isMdx } from '../../markdown/regions.js';
import { type Edit, splice } from '../../markdown/splice.js';
import type { Finding } from './judgeClaims.js';

interface Draft {
  finding: Finding;
  value: Value;
  line: number;
  /** Tells its marker from the others. */
  key: string;
  edits: Edit[];
}

/** Returns the new text, and sets the `outcome` of each finding that has a tie. */
export function addMarkers(page: { path: string; text: string }, findings: Finding[]): string {
  const write = markerWriter(page.text, page.path);
  const drafts = findings.flatMap((finding): Draft | [] => {
    const { slot, tie } = finding;
    if (!tie) return [];
    const edits = write(slot, `{@${tie.tag.name} ${tie.tag.argument}}`) ?? [];
    finding.outcome = edits.length > 0 ? 'tied' : 'no place';
    const line = lineIn(page, slot.end);
    return { finding, value: tie.value, line, key: keyOf({ line, tags: [tie.tag] }), edits };
  });
  const isTied = ({ finding }: Draft): boolean => finding.outcome === 'tied';
  // One problem hides what a build would do with the other markers, so try again without those that failed.
  for (;;) {
    const kept = drafts.filter(isTied);
    const edits = kept.flatMap((draft) => draft.edits);
    const text = withEdits(page, edits);
    tryOut(text, page.path, kept);
    if (kept.every(isTied)) return text;
  }
}

function keyOf({ line, tags: [tag] }: { line: number; tags: readonly Tag[] }): string {
  return `${line} ${tag?.name} ${tag?.argument}`;
}

/** Sets the `outcome` for each draft whose marker a build would miss, refuse or act on. */
function tryOut(text: string, path: string, drafts: readonly Draft[]): void {
  const found = findMarkers(text, path);
  const byKey = new Map(found.markers.map((marker) => [keyOf(marker), marker]));
  const values = new Map(drafts.map(({ key, value }) => [byKey.get(key)?.tags[0]?.target ?? '', value]));
  const own = new Set(drafts.map(({ key }) => key));
  const tried = found.markers.filter((marker) => own.has(keyOf(marker)));
  const { corrections, problems } = fillMarkers(text, tried, values);
  const refused = new Set([...found.problems, ...problems].map(({ line }) => line));
  const corrected = new Set(corrections.map(({ marker }) => keyOf(marker)));
  for (const { finding, line, key } of drafts) {
    if (!byKey.has(key) || refused.has(line)) finding.outcome = 'no place';
    else if (corrected.has(key)) finding.outcome = 'spelled otherwise';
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
    const isTable = line.kind === 'row';
    return { ...span, text: isTable ? keepAligned(text.slice(span.start, span.end), edited) : edited };
  });
  return splice(text, blocks);
}
