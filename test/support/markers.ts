import { fillMarkers } from '../../src/engine/markers/fillMarkers.js';
import { findMarkers } from '../../src/engine/markers/findMarkers.js';

/** A page on which `§` stands for the marker of `{@value X}`, and `¶` for `{@start}`. */
export function marked(page, path = 'page.md') {
  const comment = (words) => (path.endsWith('.mdx') ? `{/* ${words} */}` : `<!-- ${words} -->`);
  return page.replaceAll('§', comment('{@value X}')).replaceAll('¶', comment('{@start}'));
}

/** Fills a page in which every tag has one value: a text, or the fields of a value. */
export async function fillPage(page, value, path = 'page.md') {
  const { markers, problems } = findMarkers(page, path);
  const found = {
    isCode: false,
    path: 'a.ts',
    line: 1,
    ...(typeof value === 'string' ? { text: value } : value),
  };
  const values = new Map(markers.flatMap(({ tags }) => tags.map(({ target }) => [target, found])));
  const filled = fillMarkers(page, markers, values);
  const messages = [...problems, ...filled.problems].map(({ line, message }) => `${line}: ${message}`);
  return { ...filled, markers, messages };
}
