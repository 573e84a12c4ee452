import { diffArrays, type StructuredPatchHunk, structuredPatch } from 'diff';

/** The search for the shortest diff is quadratic in the number of changed lines. */
const MOST_EDITS = 2000;

/** The hunks that turn one text into the other. Wholly different texts give one hunk that replaces all. */
export function diffHunks(before: string, after: string, context = 3): StructuredPatchHunk[] {
  const patch =
    before && after
      ? structuredPatch('', '', before, after, '', '', { context, maxEditLength: MOST_EDITS })
      : undefined;
  if (patch) return patch.hunks;
  const [removed = [], added = []] = [before, after].map((text) =>
    text ? text.replace(/\n$/, '').split('\n') : [],
  );
  const lines = [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)];
  const [oldLines, newLines] = [removed.length, added.length];
  return lines.length
    ? [{ oldStart: Math.min(1, oldLines), oldLines, newStart: Math.min(1, newLines), newLines, lines }]
    : [];
}

export interface FileChange {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** The lines of a patch as `git diff` prints it. */
export function unifiedDiff({ path, before, after }: FileChange): string[] {
  return [
    `--- ${before === undefined ? '/dev/null' : `a/${path}`}`,
    `+++ ${after === undefined ? '/dev/null' : `b/${path}`}`,
    ...diffHunks(before ?? '', after ?? '').flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ];
}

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
