import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import type { PlacedProse } from './orderProse.js';

/** Puts prose that has numbers in their order. A number may be used once on a page. */
export function sortByPosition(prose: readonly PlacedProse[]): {
  prose: PlacedProse[];
  diagnostics: Diagnostic[];
} {
  const diagnostics: Diagnostic[] = [];
  const used = new Map<string, string>();
  for (const {
    file,
    note: { page, position },
  } of prose) {
    if (!position) continue;
    const key = `${page.path}\n${position.number}`;
    const first = used.get(key);
    if (first)
      diagnostics.push(
        errorAt(
          { path: file.path, line: position.line },
          `duplicate section number ${position.number} on the page ${page.path}, first used at ${first}.`,
        ),
      );
    else used.set(key, `${file.path}:${position.line}`);
  }
  const numberOf = ({ note }: PlacedProse): number => note.position?.number ?? 0;
  return {
    prose: used.size === 0 ? [...prose] : prose.toSorted((a, b) => numberOf(a) - numberOf(b)),
    diagnostics,
  };
}
