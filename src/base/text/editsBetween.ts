import { diffArrays } from 'diff';

/** One stretch of a list that became another. */
export interface Edit<Item> {
  removed: Item[];
  added: Item[];
  /** Where it starts in the old list, and in the new. */
  at: [before: number, after: number];
}

/** How a list changed. Undefined when more than `most` items came or went, since a diff is slow then. */
export function editsBetween<Item>(
  before: Item[],
  after: Item[],
  isSame: (a: Item, b: Item) => boolean,
  most = 1000,
): Edit<Item>[] | undefined {
  const runs = diffArrays(before, after, { comparator: isSame, maxEditLength: most });
  if (!runs) return undefined;
  const edits: Edit<Item>[] = [{ removed: [], added: [], at: [0, 0] }];
  for (const { added, removed, value, count } of runs) {
    const edit = edits.at(-1) as Edit<Item>;
    const [from, to] = [edit.at[0] + edit.removed.length, edit.at[1] + edit.added.length];
    if (added) edit.added = edit.added.concat(value);
    else if (removed) edit.removed = edit.removed.concat(value);
    else edits.push({ removed: [], added: [], at: [from + count, to + count] });
  }
  return edits.filter(({ removed, added }) => removed.length + added.length > 0);
}
