import { rebase, type Surroundings } from '../links/addresses.js';
import type { HeadingSpan, Span } from '../model/outline.js';
import type { Page, Section } from '../model/page.js';

interface Edit extends Span {
  text: string;
}

/**
 * The authors' Markdown with only two things changed: relative addresses lead from the page, and
 * the headings of a description nest under the section's.
 */
export function renderPassages(
  { passages, depth }: Pick<Section, 'passages' | 'depth'>,
  page: Page,
  surroundings: Surroundings,
): string[] {
  let top = 6;
  for (const { outline } of passages)
    for (const heading of outline?.headings ?? []) top = Math.min(top, heading.depth);

  return passages.map(({ text, path, outline: { urls = [], headings = [] } = {} }) => {
    const edits: Edit[] = urls.map((url) => ({
      start: url.start,
      end: url.end,
      text: rebase(text.slice(url.start, url.end), url, path, page.path, surroundings),
    }));
    for (const heading of page.layout === 'prose' ? [] : headings) {
      edits.push(...setDepth(text, heading, Math.min(6, depth + 1 + heading.depth - top)));
    }
    return applyEdits(text, edits);
  });
}

function setDepth(text: string, { start, end, content }: HeadingSpan, depth: number): Edit[] {
  // Only an underlined heading can span lines; one with hashes cannot.
  const breaks = [...text.slice(content.start, content.end).matchAll(/\n[ \t>]*/g)].map(
    ({ index, 0: match }) => ({
      start: content.start + index,
      end: content.start + index + match.length,
      text: ' ',
    }),
  );
  return [
    { start, end: content.start, text: `${'#'.repeat(depth)} ` },
    ...breaks,
    { start: content.end, end, text: '' },
  ];
}

function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let from = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}
