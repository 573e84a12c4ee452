import type { Span } from '../base/model/outline.js';

export interface Edit extends Span {
  text: string;
}

/** The text, or a span of it, with those edits made that lie inside. */
export function splice(
  text: string,
  edits: Edit[],
  { start, end }: Span = { start: 0, end: text.length },
): string {
  let result = '';
  let from = start;
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < start || edit.end > end) continue;
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from, end);
}

/** The edits that replace each match in a piece of text, which stands at `start`. */
export function replaceIn(
  { source, start }: { source: string; start: number },
  pattern: RegExp,
  change: (found: string) => string,
): Edit[] {
  return [...source.matchAll(pattern)].map(({ 0: found, index }) => ({
    start: start + index,
    end: start + index + found.length,
    text: change(found),
  }));
}
