import { problem } from '../../../base/model/note.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { fillMarkers } from '../fillMarkers.js';
import { findMarkers } from '../findMarkers.js';
import type { FilledPage, MarkedPage, Marker } from '../marker.js';
import { encodeLike } from './encodeLike.js';

const UNWRITABLE = 'this value cannot be written in the encoding of this file. Save it as UTF-8.';

/**
 * Puts a page's values into any version of it. Every other byte stays. The only `problems` are those of
 * the encoding, since the rest were reported when the page was settled.
 */
export async function fillPage(
  bytes: Buffer,
  { path, values }: Pick<MarkedPage, 'path' | 'values'>,
): Promise<Omit<FilledPage, 'text'> & { content: Buffer }> {
  const before = decodeText(bytes) ?? '';
  const { markers } = await findMarkers(before, path);
  const { text, corrections } = await fillWhatFits(before, markers, values);
  const content = text === before ? bytes : encodeLike(bytes, before, text);
  if (content) return { content, corrections, problems: [] };
  const culprit = corrections.find(({ after }) => /[^\0-\x7f]/.test(after));
  return {
    content: bytes,
    corrections: [],
    problems: [problem('error', culprit?.marker.line ?? 1, UNWRITABLE)],
  };
}

/** Fills all markers but those that have a problem, such as one in an unstaged edit or a comment that only looks like one. */
export async function fillWhatFits(
  text: string,
  markers: readonly Marker[],
  values: MarkedPage['values'],
): Promise<FilledPage> {
  const filled = await fillMarkers(text, markers, values);
  if (filled.problems.length === 0) return filled;
  const lines = new Set(filled.problems.map(({ line }) => line));
  const rest = await fillMarkers(
    text,
    markers.filter(({ line }) => !lines.has(line)),
    values,
  );
  return { ...rest, problems: [...filled.problems, ...rest.problems] };
}
