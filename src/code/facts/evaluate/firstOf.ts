import type { CodeFile, CodeFiles } from '../model.js';

/** The first of the files that can be opened. */
export async function firstOf(files: CodeFiles, paths: readonly string[]): Promise<CodeFile | undefined> {
  for (const path of paths) {
    const file = await files.open(path);
    if (file) return file;
  }
  return undefined;
}
