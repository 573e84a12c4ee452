import { type ProblemNote, problem, type Value, type ValueNote } from '../../../base/model/note.js';
import type { ActiveDialect } from '../../extract/activeDialects.js';
import type { Library } from '../../extract/tags/citedFile.js';
import { settleTag } from '../../extract/tags/settleTag.js';
import { fillWhatFits } from '../fillMarkers.js';
import { fillTable } from '../fillTable.js';
import { findMarkers } from '../findMarkers.js';
import type { MarkedPage, Marker } from '../marker.js';
import { PLAIN_NUMBER } from '../slots/fitNumber.js';

/** What the tags of the page at `path` can see. */
interface Scope {
  path: string;
  library: Library;
  dialects: readonly ActiveDialect[];
}

/**
 * Finds a page's markers and their values, and fills it. Notes may have tags in any comment, and report their own
 * problems. So in `noteLines`, a comment that may be an ordinary one never fails as a marker, and never puts a
 * number in the place of a word.
 */
export async function settlePage(
  text: string,
  noteLines: ReadonlySet<number>,
  scope: Scope,
): Promise<{ page: MarkedPage; problems: ProblemNote[] }> {
  const found = findMarkers(text, scope.path);
  const settled = await settleMarkers(found.markers, scope);
  const isSure = ({ form, slot, line }: Marker): boolean =>
    !noteLines.has(line) ||
    (form === 'value' ? /[\d`]/.test(text.slice(slot.start, slot.end)) : form !== 'line');
  const hasNumber = ({ tags }: Marker): boolean =>
    tags.some(({ target }) => PLAIN_NUMBER.test(settled.values.get(target)?.text ?? ''));
  const markers = found.markers.filter((each) => isSure(each) || each.form === 'line' || !hasNumber(each));
  const targets = new Set(markers.flatMap(({ tags }) => tags.map(({ target }) => target)));
  const values = new Map([...settled.values].filter(([target]) => targets.has(target)));

  const page = { path: scope.path, text, markers, values, filled: fillWhatFits(text, markers, values) };
  const gaps = await gapsIn(page, scope.library);
  const problems = [...found.problems, ...settled.problems, ...page.filled.problems, ...gaps];
  const sure = new Set(markers.filter(isSure).map(({ line }) => line));
  return { page, problems: problems.filter(({ line }) => sure.has(line) || !noteLines.has(line)) };
}

/** The values by their tags' targets. A tag that has a problem gets none, and the others keep theirs. */
export async function settleMarkers(
  markers: readonly Marker[],
  { path, library, dialects }: Scope,
): Promise<{ values: Map<string, Value>; problems: ProblemNote[] }> {
  const values = new Map<string, Value>();
  const problems: ProblemNote[] = [];
  const settings = { computes: true, isMarker: true, dialects };
  for (const { tags, line } of markers) {
    for (const { name, argument, target, index } of tags) {
      if (values.has(target)) continue;
      const tag: ValueNote = { kind: 'value', name, argument, target, line: line + index };
      const [{ found }, ...reported] = await settleTag(tag, path, library, settings);
      // Advice is for a value that would be shown as code, or cut. A note may show that, but no sentence of an author's.
      const causes = found?.advice
        ? [problem('error', tag.line, `{@${name} ${argument}} ${found.advice}`)]
        : reported;
      // A table's uncertain cells are judged one by one, as it is filled.
      if (found && (causes.length === 0 || hasUncertainCell(found))) values.set(target, found);
      else problems.push(...causes.map((cause): ProblemNote => ({ ...cause, severity: 'error' })));
    }
  }
  return { values, problems };
}

function hasUncertainCell({ table }: Value): boolean {
  return table?.rows.some((row) => row.some(({ isUncertain }) => isUncertain)) ?? false;
}

/** What only the authors can add to a page, once it is filled: cells that the code leaves open, and what `{@covers}` misses. */
async function gapsIn(page: MarkedPage, library: Library): Promise<ProblemNote[]> {
  const hasCovers = page.markers.some(({ form }) => form === 'covers');
  if (!hasCovers && ![...page.values.values()].some(hasUncertainCell)) return [];
  const { text } = page.filled;
  const { markers } = text === page.text ? page : findMarkers(text, page.path);
  const emptyCells = markers.flatMap(({ tags: [tag], slot, text: said, line }) => {
    const value = tag && page.values.get(tag.target);
    if (!value || !hasUncertainCell(value)) return [];
    const table = fillTable(text.slice(slot.start, slot.end), value, '', tag.argument);
    return 'fault' in table
      ? []
      : table.warnings.map((cause) => problem('warning', line, `${said} ${cause}`));
  });
  if (!hasCovers) return emptyCells;
  const { checkCovers } = await import('../covers.js');
  return [...emptyCells, ...(await checkCovers({ text, markers }, library))];
}
