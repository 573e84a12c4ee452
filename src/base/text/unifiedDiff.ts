import { type StructuredPatchHunk, structuredPatch } from 'diff';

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
