import type { Page } from '../../base/model/page.js';

/** Counts the sections that somebody wrote, as opposed to the tree nodes above them. */
export function countSections(pages: readonly Page[]): number {
  return pages.flatMap(({ sections }) => sections).filter(({ origins }) => origins.length > 0).length;
}
