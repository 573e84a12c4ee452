import { findHeadings, headingTitles } from '../markdown/headings.js';
import type { Page } from '../model/page.js';

/** Those that somebody wrote, as opposed to the tree nodes above them. Prose is not divided for this. */
export function countSections(pages: readonly Page[]): number {
  let sections = 0;
  for (const page of pages) {
    if (!page.text) sections += page.sections.filter(({ origins }) => origins.length > 0).length;
    for (const { text } of page.text ?? []) sections += headingTitles(text).length;
    const opening = page.text?.find(({ text }) => text.trim() !== '')?.text.replace(/^\s*\n/, '');
    if (opening && findHeadings(opening.split('\n', 2))[0]?.index !== 0) sections++;
  }
  return sections;
}
