import { joinPath, parentOf } from '../../../base/text/paths.js';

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
