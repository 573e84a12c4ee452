/** Whether the setting `branches` wants current pages on a branch. A detached commit is on none. */
export async function keepsPages(
  branches: readonly string[] | undefined,
  branch: string | undefined,
): Promise<boolean> {
  if (branches === undefined) return true;
  if (branch === undefined) return false;
  return (await import('picomatch')).default.isMatch(branch, [...branches], { dot: true, nonegate: true });
}
