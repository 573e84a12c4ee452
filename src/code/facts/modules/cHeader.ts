import type { CodeFile, CodeFiles } from '../model.js';

/** The first of `nearby` that exists. Failing that, the compiler is told of a folder, so it is the only file of that name. */
export async function cHeader(
  files: CodeFiles,
  name: string,
  nearby: readonly string[],
): Promise<CodeFile | undefined> {
  const named = await files.endingIn(`/${name}`);
  const path = nearby.find((each) => named.includes(each)) ?? (named.length === 1 ? named[0] : undefined);
  return path === undefined ? undefined : files.open(path);
}
