import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { fillWhatFits } from '../fillMarkers.js';
import { findMarkers } from '../findMarkers.js';
import type { Correction, MarkedPage } from '../marker.js';
import { encodeLike } from './encodeLike.js';

/**
 * Puts a page's values into any version of it. Every other byte stays. Problems were reported when the page was
 * settled, but for one: the file's encoding lacks a character, which `unwritableLine` then needs.
 */
export function fillPage(
  bytes: Buffer,
  page: Pick<MarkedPage, 'path' | 'values'> & Partial<MarkedPage>,
): { content: Buffer; corrections: Correction[]; unwritableLine?: number } {
  const before = decodeText(bytes) ?? '';
  const { text, corrections } =
    page.filled && before === page.text
      ? page.filled
      : fillWhatFits(before, findMarkers(before, page.path).markers, page.values);
  const content = text === before ? bytes : encodeLike(bytes, before, text);
  if (content) return { content, corrections };
  const culprit = corrections.find(({ after }) => /[^\0-\x7f]/.test(after));
  return { content: bytes, corrections: [], unwritableLine: culprit?.marker.line ?? 1 };
}
