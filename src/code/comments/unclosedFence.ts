import type { SourceLine } from '../../base/model/note.js';
import { FenceTracker } from '../../markdown/fences.js';

/** The index of the line that opens a fence which nothing closes, or the number of lines. */
export function unclosedFence(lines: readonly SourceLine[]): number {
  const fences = new FenceTracker();
  let opened = 0;
  for (const [index, { text }] of lines.entries()) {
    if (fences.closingLine === undefined) opened = index;
    fences.step(text);
  }
  return fences.closingLine === undefined ? lines.length : opened;
}
