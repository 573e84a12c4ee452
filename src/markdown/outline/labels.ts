import type { LabelSpan } from '../../base/model/outline.js';

/** Markdown ignores a label's case and spacing. Only both conversions together fold letters such as ẞ. */
export function labelAt(kind: LabelSpan['kind'], text: string, start: number): LabelSpan {
  const spaced = text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
  return { kind, name: spaced.toLowerCase().toUpperCase().toLowerCase(), start, end: start + text.length };
}
