import { type ProblemNote, problem, type Value } from '../../../base/model/note.js';
import type { Library } from '../../extract/tags/citedFile.js';
import { fillTable } from '../fillTable.js';
import { findMarkers } from '../findMarkers.js';
import type { MarkedPage } from '../marker.js';

export function hasUncertainCell(value: Value | undefined): boolean {
  return value?.table?.rows.some((row) => row.some(({ isUncertain }) => isUncertain)) ?? false;
}

/** What only the authors can add to a page, once it is `filled`: cells that the code leaves open, and what `{@covers}` misses. */
export async function gapsIn(page: MarkedPage, filled: string, library: Library): Promise<ProblemNote[]> {
  const hasCovers = page.markers.some(({ form }) => form === 'covers');
  if (!hasCovers && ![...page.values.values()].some(hasUncertainCell)) return [];
  const { markers } = filled === page.text ? page : await findMarkers(filled, page.path);
  const emptyCells = markers.flatMap(({ tags: [tag], slot, text, line }) => {
    const value = tag && page.values.get(tag.target);
    const table =
      value &&
      hasUncertainCell(value) &&
      fillTable(filled.slice(slot.start, slot.end), value, '', tag.argument);
    return table && 'warnings' in table
      ? table.warnings.map((cause) => problem('warning', line, `${text} ${cause}`))
      : [];
  });
  const uncovered = hasCovers
    ? await (await import('../covers.js')).checkCovers({ text: filled, markers }, library)
    : [];
  return [...emptyCells, ...uncovered];
}
