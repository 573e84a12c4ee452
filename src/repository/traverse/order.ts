import { cached } from '../../base/text/cached.js';
import { foldName } from '../../base/text/compareNames.js';
import { nameOf, parentOf } from '../../base/text/paths.js';

export const ORDERS = ['breadth-first', 'nested'] as const;
export type Order = (typeof ORDERS)[number];

/** Puts the files of one source in the order in which a walk would reach them, each once. */
export function sortPaths(paths: readonly string[], order: Order): string[] {
  const folders = new Map([['', '']]);
  const keyOfFolder = (folder: string): string =>
    cached(folders, folder, () => keyOfFolder(parentOf(folder)) + keyOfName(nameOf(folder), 2));
  // In a folder: `index.*` and `main.*`, then other files, then subfolders.
  const keyOf = (path: string): string =>
    (order === 'breadth-first' ? String.fromCharCode(path.split('/').length) : '') +
    keyOfFolder(parentOf(path)) +
    keyOfName(nameOf(path), /(?:^|\/)(?:index|main)\.[^/]*$/i.test(path) ? 0 : 1);
  const byKey = new Map(paths.map((path) => [keyOf(path), path]));
  return [...byKey.keys()].sort().map((key) => byKey.get(key) as string);
}

/** NUL sorts before any letter, so a name comes before its longer relatives. */
function keyOfName(name: string, rank: number): string {
  return `${rank}${foldName(name)}\0${name}\0`;
}
