import { rebase, type Surroundings } from '../links/addresses.js';
import { outline } from '../markdown/outline.js';
import type { HeadingSpan, Outline, Span } from '../model/outline.js';
import type { Page, PlacedPassage, Section } from '../model/page.js';

interface Edit extends Span {
  text: string;
}

const outlines = new WeakMap<PlacedPassage, Outline>();
const PLAIN: Outline = {};

/**
 * Parses those passages of a page that may need it, once for both rendering and link checks. A prose
 * page's headings stay as they are, so are not asked for.
 */
export async function parsePassages(page: Page): Promise<void> {
  for (const passage of passagesOf(page)) {
    if (!outlines.has(passage)) outlines.set(passage, await outline(passage.text, page.layout !== 'prose'));
  }
}

export function passagesOf(page: Page): PlacedPassage[] {
  return page.text ?? page.sections.flatMap(({ passages }) => passages);
}

/** Call `parsePassages` first. */
export function outlineOfPassage(passage: PlacedPassage): Outline {
  return outlines.get(passage) ?? PLAIN;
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
  if (!passages.some((passage) => outlines.has(passage))) return passages.map(({ text }) => text);
  const outlined = passages.map((passage) => ({ ...passage, ...outlineOfPassage(passage) }));
  const top = outlined
    .flatMap(({ headings = [] }) => headings)
    .reduce((least, heading) => Math.min(least, heading.depth), 6);

  return outlined.map(({ text, path, urls = [], headings = [] }) => {
    const edits: Edit[] = urls.map((url) => ({
      ...url,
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
