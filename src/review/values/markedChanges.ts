import type { Diagnostic } from '../../base/model/diagnostic.js';
import type { Value } from '../../base/model/note.js';
import { groupBy } from '../../base/text/groupBy.js';
import type { MarkedPage, Marker } from '../../engine/markers/marker.js';
import { fitValue } from '../../engine/markers/slots/fitValue.js';
import type { MarkedChange } from '../change.js';
import { tableDifference } from '../report/tableDifference.js';
import { lineDifference, type Piece } from '../report/textDifference.js';
import type { QuoteCause } from './quoteCauses.js';
import { unmatched } from './valueAdvice.js';
import { changeOf, nameInTag, type Shown } from './valueChanges.js';

/** A value that a page shows, in however many of its markers. */
type OnPage = Shown & { page: string };

const MOST_SNIPPET_LINES = 12;

/**
 * The markers whose values differ in the two versions. The values come from the code, so it does not matter
 * whether the pages were built. A marker that was only added, moved or removed changes no value.
 */
export async function markedChanges(
  base: readonly MarkedPage[],
  head: readonly MarkedPage[],
  quote: QuoteCause,
): Promise<MarkedChange[]> {
  const earlierOf = earlierValues(base.flatMap(valuesOn), head.flatMap(valuesOn));
  const changes: MarkedChange[] = [];
  for (const page of head) {
    for (const marker of page.markers) {
      const pairs = marker.tags.flatMap(({ target }): [OnPage, OnPage][] => {
        const value = page.values.get(target);
        const current = value && { ...value, target, page: page.path };
        return current ? [[earlierOf(current) ?? current, current]] : [];
      });
      const differing = pairs.filter(([old, current]) => differs(old, current));
      const [first] = differing;
      if (!first || pairs.length < marker.tags.length) continue;
      const [olds, currents] = [pairs.map(([old]) => old), pairs.map(([, current]) => current)];
      changes.push({
        page: page.path,
        line: marker.line,
        before: asShown(page, marker, olds),
        after: asShown(page, marker, currents),
        values: await Promise.all(differing.map(([old, current]) => changeOf(old, current, quote))),
        difference: differenceOf(...first),
      });
    }
  }
  return changes;
}

/** The warnings of `{@covers}` that a change brings about. One that only moved is no news. */
export function newlyUncovered(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic[] {
  const isOfCovers = ({ message }: Diagnostic): boolean => message.includes('{@covers');
  return unmatched(
    after.filter(isOfCovers),
    before.filter(isOfCovers),
    ({ path, message }) => `${path}\0${message.replace(/:\d+/g, '')}`,
  );
}

function valuesOn({ path, values }: MarkedPage): OnPage[] {
  return [...values].map(([target, value]) => ({ ...value, target, page: path }));
}

/**
 * Finds a value's earlier version: that of the same tag on the same page. Or else one of the same name whose tag
 * is gone, if it comes from the same file (the marker or its page moved) or stood on the same page (the code moved).
 */
function earlierValues(before: OnPage[], after: OnPage[]): (value: OnPage) => OnPage | undefined {
  const keyOf = ({ page, target }: OnPage): string => `${page}\0${target}`;
  const nameOf = (value: OnPage): string => `${/^@\w+/.exec(value.target) ?? ''} ${nameInTag(value)}`;
  const kept = new Set(after.map(keyOf));
  const stayed = new Map(before.map((old) => [keyOf(old), old]));
  const gone = before.filter((old) => !kept.has(keyOf(old)));
  const left = groupBy(gone, nameOf);
  return (value) => {
    const namesakes = left.get(nameOf(value));
    return (
      stayed.get(keyOf(value)) ??
      namesakes?.find(({ path }) => path === value.path) ??
      namesakes?.find(({ page }) => page === value.page)
    );
  };
}

/** A page keeps its own order of rows, so a table whose rows only moved in the code is the same. */
function differs(old: Value, current: Value): boolean {
  const content = ({ table, text }: Value): string => (table ? text.split('\n').sort().join('\n') : text);
  return content(old) !== content(current);
}

/** What a marker says with these values, one for each of its tags. A number is in the page's style: `€1,200`. */
function asShown({ text }: MarkedPage, marker: Marker, values: readonly Value[]): string {
  if (marker.form === 'line') {
    return marker.tags
      .reduceRight(
        (line, { start, end }, index) => line.slice(0, start) + values[index]?.text + line.slice(end),
        marker.text,
      )
      .trim();
  }
  const value = values[0]?.text ?? '';
  const fitted = marker.holds === 'word' && /^-?[\d.]+$/.test(value) && fitValue(text, marker, value);
  return fitted && 'text' in fitted ? fitted.text : value;
}

function differenceOf(old: Value, current: Value): Piece | undefined {
  if (old.table && current.table) {
    const [before = [], after = []] = [old.table, current.table].map(({ columns, rows }) => [
      columns,
      ...rows.map((row) => row.map(({ text }) => text)),
    ]);
    const table = tableDifference(before, after);
    return table && { table };
  }
  if (!current.snippet) return undefined;
  const lines = lineDifference(old.text, current.text);
  return { lines: lines.length > MOST_SNIPPET_LINES ? [...lines.slice(0, MOST_SNIPPET_LINES), ' …'] : lines };
}
