import { type ProblemNote, problem, type Value } from '../../base/model/note.js';
import type { Span } from '../../base/model/outline.js';
import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { type Edit, splice } from '../../markdown/splice.js';
import { keepAligned } from './alignTable.js';
import { fillTable } from './fillTable.js';
import { findMarkers } from './findMarkers.js';
import type { FilledPage, Fitted, Marker } from './marker.js';
import { fitLine } from './slots/fitLine.js';
import { fitValue, unclearStart } from './slots/fitValue.js';

type Values = ReadonlyMap<string, Value>;

const LOST_LINE =
  'would no longer fit its line alone, with the new value in it. Copy more of the line into the comment.';

/** A page with the values of its markers, by their tags' targets. A marker without them is skipped. On a problem the page stays. */
export function fillMarkers(text: string, markers: readonly Marker[], values: Values): FilledPage {
  const filled = fillOnce(text, markers, values);
  const problems = filled.problems.length > 0 ? filled.problems : lostValues(filled, markers, values);
  return problems.length > 0 ? { text, corrections: [], problems } : filled;
}

/** Fills all markers but those that have a problem, such as one in an unstaged edit or a comment that only looks like one. */
export function fillWhatFits(text: string, markers: readonly Marker[], values: Values): FilledPage {
  const filled = fillMarkers(text, markers, values);
  if (filled.problems.length === 0) return filled;
  const lines = new Set(filled.problems.map(({ line }) => line));
  const sound = markers.filter(({ line }) => !lines.has(line));
  const rest = fillMarkers(text, sound, values);
  return { ...rest, problems: [...filled.problems, ...rest.problems] };
}

function fillOnce(text: string, markers: readonly Marker[], values: Values): FilledPage {
  const page: FilledPage = { text, corrections: [], problems: [] };
  /** The slot's new text, if it has one. */
  const fill = (marker: Marker, written: string): string | undefined => {
    const fitted = fit(text, marker, written, values);
    if (!fitted) return undefined;
    if ('fault' in fitted)
      page.problems.push(problem('error', marker.line, `${marker.text} ${fitted.fault}`));
    if ('fault' in fitted || fitted.text === written) return undefined;
    page.corrections.push({ marker, before: fitted.before, after: fitted.after });
    return fitted.text;
  };

  /** By their starts, so that a table's edit replaces that of its cells. */
  const edits = new Map<number, Edit>();
  const tables = new Map<number, { table: Span; cells: Edit[] }>();
  for (const marker of markers.filter(({ form }) => form !== 'table')) {
    const { slot, table } = marker;
    const filled = fill(marker, text.slice(slot.start, slot.end));
    if (filled === undefined) continue;
    if (table)
      cached(tables, table.start, () => ({ table, cells: [] })).cells.push({ ...slot, text: filled });
    else edits.set(slot.start, { ...slot, text: filled });
  }
  for (const { table, cells } of tables.values()) {
    const aligned = keepAligned(text.slice(table.start, table.end), splice(text, cells, table));
    edits.set(table.start, { ...table, text: aligned });
  }
  for (const marker of markers.filter(({ form }) => form === 'table')) {
    const { slot } = marker;
    const filled = fill(marker, edits.get(slot.start)?.text ?? text.slice(slot.start, slot.end));
    if (filled !== undefined) edits.set(slot.start, { ...slot, text: withEmptyLines(text, slot, filled) });
  }
  page.corrections.sort((a, b) => a.marker.line - b.marker.line);
  return { ...page, text: splice(text, [...edits.values()]) };
}

/** Undefined for a marker whose values are not given. */
function fit(text: string, marker: Marker, written: string, all: Values): Fitted | undefined {
  const values = marker.tags.flatMap(({ target }) => all.get(target) ?? []);
  const [value] = values;
  if (!value || values.length < marker.tags.length) return undefined;
  const whole = (after: string): Fitted => ({ text: after, before: written, after });
  if (marker.form === 'snippet')
    return whole(fitSnippet(written, value.text, marginAt(text, marker.slot.start)));
  if (marker.form === 'table') {
    const table = fillTable(written, value, marginAt(text, marker.slot.start), marker.tags[0]?.argument);
    return 'fault' in table ? table : whole(table.text);
  }
  if (values.some(({ isCode }) => isCode))
    return {
      fault:
        'has no value that can be worked out, and source code is never written into a page. Name a constant.',
    };
  const texts = values.map((each) => each.text);
  return marker.form === 'value' ? fitValue(text, marker, value.text) : fitLine(written, marker, texts);
}

/** What a further line must start with, to stay in the quotation or list item of the line at an offset. */
function marginAt(text: string, offset: number): string {
  const lead = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset + 200);
  return (/^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*/.exec(lead)?.[0] ?? '').replace(/[^\s>]/g, ' ');
}

/** A fence with other code. Its first and last line stay, unless the code would close it. */
function fitSnippet(fence: string, code: string, margin: string): string {
  const [opening = '', ...oldLines] = fence.split('\n');
  const closing = oldLines.pop() ?? '';
  const lines = code === '' ? [] : code.split('\n').map((line) => (line ? margin + line : margin.trimEnd()));
  const isCurrent =
    lines.length === oldLines.length &&
    lines.every((line, index) => line.trimEnd() === oldLines[index]?.trimEnd());
  if (isCurrent) return fence;
  const sign = opening.charAt(0);
  // Prettier wants a fence longer than any run in it, even within a line.
  const runs: string[] = code.match(new RegExp(`${sign}+`, 'g')) ?? [];
  const longest = runs.reduce((most, run) => Math.max(most, run.length), 0);
  const grown = (line: string): string => line.replace(/`+|~+/, (run) => run.padEnd(longest + 1, sign));
  return [grown(opening), ...lines, grown(closing)].join('\n');
}

/** Without an empty line above it, Jekyll loses a table. A new one needs one below, too. */
function withEmptyLines(text: string, { start, end }: Span, table: string): string {
  const empty = marginAt(text, start).trimEnd();
  const hasText = (line: string): boolean => /[^\s>]/.test(line);
  if (start < end)
    return hasText(text.slice(text.lastIndexOf('\n', start - 2) + 1, start)) ? `${empty}\n${table}` : table;
  const below = text.slice(end + 1, end + 200).replace(/\n.*/s, '');
  return `\n${empty}\n${table}${hasText(below) ? `\n${empty}` : ''}`;
}

/** An error for each new value that its marker would not find again, and so would damage on the next run. */
function lostValues(
  { text, corrections }: FilledPage,
  markers: readonly Marker[],
  values: Values,
): ProblemNote[] {
  const corrected = corrections
    .map(({ marker }) => marker)
    .filter(({ form }) => form === 'value' || form === 'line');
  if (corrected.length === 0) return [];
  const again = findMarkers(text, corrected[0]?.isMdx ? 'page.mdx' : 'page.md');
  const isSettled = (marker: Marker): boolean => {
    const written = text.slice(marker.slot.start, marker.slot.end);
    const fitted = marker.form === 'table' ? undefined : fit(text, marker, written, values);
    return fitted !== undefined && 'text' in fitted && fitted.text === written;
  };
  // Lines move, so a marker is known by what it says, and by its turn among those that say the same.
  const [before, after] = [byText(markers), byText(again.markers)];
  const lost = new Set<Marker>();
  for (const [said, own] of before) {
    const settled = (after.get(said) ?? []).map(isSettled);
    const isLost = own.length > settled.filter(Boolean).length;
    for (const [turn, marker] of own.entries())
      if (isLost && (own.length !== settled.length || !settled[turn])) lost.add(marker);
  }
  const causeOf = (marker: Marker): string => (marker.form === 'line' ? LOST_LINE : unclearStart(marker));
  return corrected
    .filter((marker) => lost.has(marker))
    .map((marker) => problem('error', marker.line, `${marker.text} ${causeOf(marker)}`));
}

function byText(markers: readonly Marker[]): Map<string, Marker[]> {
  const groups = new Map<string, Marker[]>();
  for (const marker of markers) addTo(groups, marker.text, marker);
  return groups;
}
