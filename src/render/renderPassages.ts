import type { PlacedPassage } from '../model/page.js';
import { rebase, type Surroundings } from './links.js';
import { HEADING_HINT, outline, URL_HINT } from './outline.js';
import type { HeadingSpan, Span } from './parseMarkdown.js';

interface Edit extends Span {
  text: string;
}

const EITHER_HINT = new RegExp(`${URL_HINT.source}|${HEADING_HINT.source}`, 'im');

/**
 * The authors' Markdown with only two things changed: relative addresses lead from the page, and,
 * when `under` is given, headings nest under one of that depth.
 */
export async function renderPassages(
  passages: readonly PlacedPassage[],
  page: string,
  surroundings: Surroundings,
  under?: number,
): Promise<string[]> {
  const hint = under === undefined ? URL_HINT : EITHER_HINT;
  const outlined = await Promise.all(
    passages.map(async (passage) => ({ ...passage, ...(await outline(passage.text, hint)) })),
  );
  const top = outlined
    .flatMap(({ headings }) => headings)
    .reduce((least, { depth }) => Math.min(least, depth), 6);

  return outlined.map(({ text, path, urls, headings }) => {
    const edits: Edit[] = urls.map((url) => ({
      ...url,
      text: rebase(text.slice(url.start, url.end), url, path, page, surroundings),
    }));
    for (const heading of under === undefined ? [] : headings) {
      edits.push(...setDepth(text, heading, Math.min(6, (under ?? 0) + 1 + heading.depth - top)));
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
