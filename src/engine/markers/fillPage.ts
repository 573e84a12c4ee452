import { problem } from '../../base/model/note.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { encodeLike } from './encodeLike.js';
import { fillMarkers } from './fillMarkers.js';
import { findMarkers } from './findMarkers.js';
import type { FilledPage, MarkedPage } from './marker.js';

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
  const { text, corrections } = await fillMarkers(before, markers, values);
  const content = text === before ? bytes : encodeLike(bytes, before, text);
  if (content) return { content, corrections, problems: [] };
  const culprit = corrections.find(({ after }) => /[^\0-\x7f]/.test(after));
  return {
    content: bytes,
    corrections: [],
    problems: [problem('error', culprit?.marker.line ?? 1, UNWRITABLE)],
  };
}
