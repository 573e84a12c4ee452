import type { PlacedPassage } from '../base/model/page.js';
import { addTo } from '../base/text/addTo.js';
import { countLeading } from '../base/text/countLeading.js';
import { groupBy } from '../base/text/groupBy.js';
import type { Entry } from './change.js';
import type { Matches } from './matchSections.js';

/** The fewest sections whose moving explains the new order. Those below a moved one go with it. */
export function movedSections(base: readonly Entry[], matches: Matches, head: readonly Entry[]): Set<Entry> {
  const position = new Map(base.map((entry, index) => [entry, index]));
  const survivors = new Set(matches.values());
  const moved = new Set<Entry>();
  const families = new Map<Entry | string, Entry[]>();

  for (const entry of head) {
    const was = matches.get(entry);
    if (!was) continue;
    // Adding or removing a heading above a section does not move it.
    const parent = nearest(entry, (above) => matches.has(above));
    const samePlace = nearest(was, (above) => survivors.has(above)) === (parent && matches.get(parent));
    const prose = entry.page.layout === 'prose';
    if (!samePlace || (prose && was.page.path !== entry.page.path)) moved.add(entry);
    else addTo(families, parent ?? entry.page.parent?.path ?? entry.page.path, entry);
  }
  for (const siblings of families.values()) {
    const steady = longestRising(siblings.map((entry) => position.get(matches.get(entry) as Entry) ?? 0));
    for (const [index, entry] of siblings.entries()) if (!steady.has(index)) moved.add(entry);
  }
  return moved;
}

function nearest(entry: Entry, wanted: (above: Entry) => boolean): Entry | undefined {
  let above = entry.parent;
  while (above && !wanted(above)) above = above.parent;
  return above;
}

/** The indexes of a longest rising subsequence. */
function longestRising(values: readonly number[]): Set<number> {
  const tails: number[] = [];
  const previous: (number | undefined)[] = [];
  for (const [index, value] of values.entries()) {
    const low = countLeading(tails, (tail) => (values[tail] as number) < value);
    previous[index] = tails[low - 1];
    tails[low] = index;
  }
  const kept = new Set<number>();
  for (let index = tails.at(-1); index !== undefined; index = previous[index]) kept.add(index);
  return kept;
}

export interface Traveller {
  passage: PlacedPassage;
  from: Entry;
}

/** Files' texts that have no heading of their own, and now stand unchanged under another one. Each is listed under both. */
export function travellingPassages(
  base: readonly Entry[],
  head: readonly Entry[],
  matches: Matches,
): Map<Entry, Traveller[]> {
  const before = loosePassages(base);
  const travellers = new Map<Entry, Traveller[]>();
  for (const [key, [now, twin]] of loosePassages(head)) {
    const [was, oldTwin] = before.get(key) ?? [];
    if (!now || !was || twin || oldTwin || matches.get(now.from) === was.from) continue;
    for (const entry of [was.from, now.from]) addTo(travellers, entry, was);
  }
  return travellers;
}

/** The passages without a heading, by file and text. */
function loosePassages(entries: readonly Entry[]): Map<string, Traveller[]> {
  const prose = entries.filter(({ page }) => page.layout === 'prose');
  const passages = prose.flatMap((from) =>
    from.section.passages.slice(from.section.depth === 0 ? 0 : 1).map((passage) => ({ passage, from })),
  );
  return groupBy(passages, ({ passage }) => `${passage.path}\n${passage.text}`);
}
