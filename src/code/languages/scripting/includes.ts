// Scripts build the path of an included file as they run. Here it is a text with `*` for what is not known.

import { addTo } from '../../../base/text/addTo.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Include } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';

/** Stands for the file's own folder. */
export const HERE = '\0';
const MOST_PATHS = 16;
export const LONGEST_PATH = 300;

const pathsByName = oncePer(() => new Map<string, string[]>());

/** Remembers what a name is set to, since it may become a part of a path. */
export function notePaths(name: string, paths: readonly string[], { file }: Collector): void {
  for (const path of paths) addTo(pathsByName(file), name, path);
}

/** All that a name has been set to so far. */
export function pathsNamed(name: string, { file }: Collector): string[] {
  return pathsByName(file).get(name)?.slice(-MOST_PATHS) ?? ['*'];
}

/** Each of `starts` followed by each of `ends`. */
export function combined(starts: readonly string[], ends: readonly string[]): string[] {
  const paths = starts.flatMap((start) => ends.map((end) => start + end));
  return [...new Set(paths.map((path) => (path.length > LONGEST_PATH ? '*' : path)))].slice(-MOST_PATHS);
}

/** The file that is meant, if there is one path and it starts in this file's folder. Else how the paths end. */
export function targetOf(paths: readonly string[], scope: Collector): Pick<Include, 'files' | 'endings'> {
  const [only = ''] = paths;
  const isBeside = paths.length === 1 && only.startsWith(HERE) && /^\/[\w./-]+$/.test(only.slice(1));
  return isBeside ? { files: [scope.beside(only.slice(2))] } : { files: [], endings: endingsOf(paths) };
}

/** What follows the last folder that is not known. A path that is wholly unknown is taken to lead out of the repository. */
export function endingsOf(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const names = path.replaceAll(HERE, '*').split('/');
    const start = names.slice(0, -1).findLastIndex((name) => /^\.{0,2}$|\*/.test(name)) + 1;
    const ending = names.slice(start).join('/');
    return /^\**$/.test(ending) ? [] : ending;
  });
}
