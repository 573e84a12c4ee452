const LONGEST_PARSED = 100_000;

/** Whether two Markdown texts read the same: they differ only in wrapping, bullets, emphasis marks and the like. */
export async function sameButForFormatting(before: string, after: string): Promise<boolean> {
  // Most edits change a letter, which shows without loading a parser. List numbers do not count.
  const letters = (text: string): string =>
    text.replace(/^[ \t>]*\d+[.)] /gm, '').replace(/[^\p{L}\p{N}]+/gu, '');
  if (letters(before) !== letters(after)) return false;
  if (before.length > LONGEST_PARSED) return before.replace(/\s+/g, ' ') === after.replace(/\s+/g, ' ');
  const { meaningOf } = await import('../markdown/parseMarkdown.js');
  return meaningOf(before) === meaningOf(after);
}
