// The ways in which the finders of modules look for files.

import { joinPath, parentOf } from '../../../base/text/paths.js';
import type { CodeFile, CodeFiles } from '../model.js';

/** How far above the project folder a settings file is looked for. A project may be one folder of a repository. */
const LEVELS_ABOVE_PROJECT = 4;

/** The folders that hold a path, from its own outward. */
export function foldersAbove(path: string): string[] {
  const top = Array(LEVELS_ABOVE_PROJECT).fill('..').join('/');
  const folders = [parentOf(path)];
  for (let folder = parentOf(path); !folder.startsWith(top); folders.push(folder))
    folder = joinPath(folder, '..');
  return folders;
}

/** The first of the files that can be opened. */
export async function firstOf(files: CodeFiles, paths: readonly string[]): Promise<CodeFile | undefined> {
  for (const path of paths) {
    const file = await files.open(path);
    if (file) return file;
  }
  return undefined;
}

/** Those of the files that can be opened. */
export async function opened(files: CodeFiles, paths: readonly string[]): Promise<CodeFile[]> {
  return (await Promise.all(paths.map((path) => files.open(path)))).filter((file) => file !== undefined);
}

export async function pathsEndingInAny(files: CodeFiles, endings: readonly string[]): Promise<string[]> {
  return (await Promise.all(endings.map((ending) => files.endingIn(ending)))).flat();
}
